import type { ReactNode } from 'react';
import type { RangeView } from '../../worker/features/decreasing/range.calls.ts';
import { Action } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { MessageView } from '../common/Math.tsx';
import { FailureView } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useStateUntil } from '../common/useStateUntil.ts';
import { remote, useQuery } from '../common/worker.ts';
import { ConversionFigure } from '../diagram/ConversionFigure.tsx';
import { useTyped } from '../common/useTyped.ts';
import { PlayButton } from './PlayButton.tsx';
import styles from './decreasing.module.css';
import { usePlay } from './usePlay.ts';

const range = remote<typeof import('../../worker/features/decreasing/range.calls.ts')>('range');

const HEIGHT = 290;

export function MountainRange(): ReactNode {
  const [draft, type] = useTyped('range');
  const suggested = useQuery(draft === undefined ? range.suggestion() : undefined);
  const revision = useView((view) => view.revision);
  const text = draft ?? suggested.data ?? '';
  return (
    <>
      <CodeField
        label="Conversion"
        placeholder="Two equal terms, s = t, or each term on the way"
        value={text}
        onType={type}
      />
      {text.trim() !== '' ? (
        <Erosion text={text} reset={`${revision} ${text}`} />
      ) : (
        !suggested.pending && (
          <p className="muted">
            Type two terms that the run has proved equal. Their proof is drawn with greater terms higher, and
            its peaks can then be replaced one by one.
          </p>
        )
      )}
    </>
  );
}

/** The moves hold until `reset` changes. */
function Erosion({ text, reset }: { text: string; reset: string }): ReactNode {
  const [moves, replay] = useStateUntil<readonly number[]>(reset, []);
  const { data, error, pending } = useQuery(range.view(text, moves));

  // A peak's number means something only in the conversion that the moves so far give.
  const replace = (peak: number): void => {
    if (!pending) replay([...moves, peak]);
  };
  const next = data?.next;
  const [playing, play] = usePlay(
    data,
    next !== undefined || pending ? () => next !== undefined && replace(next) : undefined,
  );
  const back = (
    <>
      <Action className="small" disabled={moves.length === 0} onClick={() => replay(moves.slice(0, -1))}>
        Back
      </Action>
      <Action className="small" disabled={moves.length === 0} onClick={() => replay([])}>
        Start again
      </Action>
    </>
  );
  if (error)
    return (
      <>
        <FailureView failure={error} />
        {moves.length > 0 && <div className="cluster">{back}</div>}
      </>
    );
  if (!data) return null;

  const caption = (
    <div className={styles.caption}>
      <div className="cluster">
        <PlayButton
          playing={playing}
          disabled={next === undefined && moves.length === 0 && !playing}
          onPress={() => {
            if (!playing && next !== undefined) replace(next);
            else if (!playing) replay([]);
            play(!playing);
          }}
        />
        <Action className="small" disabled={next === undefined} onClick={() => replace(next!)}>
          Replace highest
        </Action>
        {back}
      </div>
      <p aria-live="polite" aria-atomic>
        <strong className={styles.conclusion} data-tone={data.isValley ? 'good' : undefined}>
          <MessageView message={data.shape} />
        </strong>{' '}
        {data.event.length > 0 ? (
          <MessageView message={data.event} />
        ) : (
          next !== undefined && 'Click a peak to replace it.'
        )}
      </p>
    </div>
  );
  return (
    <ConversionFigure
      name="Mountain range"
      drawn={data.drawn}
      height={HEIGHT}
      onPick={(peak) => replace(Number(peak))}
      caption={caption}
      aside={<Labels view={data} />}
    />
  );
}

function Labels({ view: { labels, moreLabels, labelling } }: { view: RangeView }): ReactNode {
  const hasEquations = useView((view) => view.equationCount > 0);
  return (
    <div className={styles.reasons}>
      <h3 className="heading">Multiset of labels</h3>
      <ul className={styles.multiset} aria-label="Multiset of labels">
        {labels.map(({ label, change }, i) => {
          const Tag = change === 'gone' ? 'del' : change === 'new' ? 'ins' : 'span';
          return (
            <li key={i}>
              <Tag>
                <MessageView message={label} />
              </Tag>
            </li>
          );
        })}
        {moreLabels > 0 && (
          <li className="muted">and {moreLabels.toLocaleString('en')} more, none greater</li>
        )}
      </ul>
      <p className="muted">
        {labelling === 'modulo'
          ? 'A rule step is labelled with the term it starts from, and an equation step with both its ends.'
          : `A step is labelled with the term it starts from${hasEquations ? ', or with both ends if the order ranks neither higher' : ''}.`}{' '}
        Each replacement strikes out two labels and adds only smaller ones, and that cannot go on for ever.
      </p>
    </div>
  );
}
