import { type ReactNode, useState } from 'react';
import type { Labelling } from '../../core/explain/decreasing/labels.ts';
import type { PeakKey } from '../../core/explain/peaks/overlaps.ts';
import type { DecreasingView } from '../../worker/features/decreasing/decreasing.calls.ts';
import { Action, TextLink } from '../common/Action.tsx';
import { MessageView } from '../common/Math.tsx';
import { FailureView } from '../common/controls.tsx';
import { usePreferences } from '../common/store.ts';
import { act, remote, useQuery } from '../common/worker.ts';
import { ConversionFigure } from '../diagram/ConversionFigure.tsx';
import { peaks, showPeak, usePeaks } from '../peaks/state.ts';
import { PlayButton } from './PlayButton.tsx';
import styles from './decreasing.module.css';
import { usePlay } from './usePlay.ts';

export const decreasing =
  remote<typeof import('../../worker/features/decreasing/decreasing.calls.ts')>('decreasing');

interface Props {
  readonly peak: PeakKey;
  readonly labelling: Labelling;
  readonly values: readonly string[] | undefined;
  /** The choice of labels. */
  readonly labels: ReactNode;
}

/** How many steps of each link are unfolded at first, and at most. */
const FIRST_STEPS = 12;
const MOST_STEPS = 48;
const HEIGHT = 290;

export function PeakDiagram({ peak, labelling, values, labels }: Props): ReactNode {
  const [wanted, setStop] = useState<number>();
  const [most, setMost] = useState(FIRST_STEPS);
  const { data, error } = useQuery(decreasing.diagram({ key: peak, labelling, values, stop: wanted, most }));
  const last = (data?.stops.length ?? 1) - 1;
  const stop = Math.min(wanted ?? last, last);
  const goTo = (next: number): void => setStop(next === last ? undefined : next);
  const [playing, play] = usePlay(stop, stop < last ? () => goTo(stop + 1) : undefined);
  if (error) return <FailureView failure={error} />;
  if (!data) return null;

  const { stops, end, event, conclusion, owed } = data;
  const when =
    stops[data.stop] === 0
      ? 'At the start'
      : `Inference ${stops[data.stop].toLocaleString('en')} of ${end.toLocaleString('en')}`;
  const caption = (
    <div className={styles.caption}>
      {last > 0 && (
        <div className={styles.slider}>
          <PlayButton
            playing={playing}
            onPress={() => {
              if (!playing) goTo(stop === last ? 0 : stop + 1);
              play(!playing);
            }}
          />
          <input
            type="range"
            aria-label="Time in the run"
            aria-valuetext={when}
            min={0}
            max={last}
            value={stop}
            onChange={(change) => goTo(Number(change.target.value))}
          />
          <span className="muted">{when}</span>
        </div>
      )}
      <p aria-live="polite" aria-atomic>
        {last > 0 && <MessageView message={event} />}{' '}
        {conclusion && (
          <strong className={styles.conclusion} data-tone={conclusion.tone}>
            <MessageView message={conclusion.text} />
          </strong>
        )}{' '}
        {data.cut && most < MOST_STEPS && <TextLink onClick={() => setMost(2 * most)}>Unfold more</TextLink>}
      </p>
      {owed && <Owed peak={peak} owed={owed} />}
    </div>
  );
  return (
    <ConversionFigure
      name="Decreasingness diagram"
      drawn={data.drawn}
      height={last > 0 ? HEIGHT : undefined}
      caption={caption}
      aside={<Reasons view={data} labels={labels} />}
    />
  );
}

function Owed({ peak, owed }: { peak: PeakKey; owed: PeakKey }): ReactNode {
  function deduce(): void {
    // The view stays on this peak, to see its gap close.
    usePeaks.setState({ picked: peak });
    void act(peaks.deduce(owed, usePreferences.getState().grain));
  }
  return (
    <div className="cluster">
      <Action className="small primary" onClick={deduce}>
        Deduce the owed pair
      </Action>
      <TextLink onClick={() => showPeak(owed, 'peaks', 'run')}>Show its peak</TextLink>
    </div>
  );
}

function Reasons({
  view: { links, comparisons },
  labels,
}: {
  view: DecreasingView;
  labels: ReactNode;
}): ReactNode {
  return (
    <div className={styles.reasons}>
      {labels}
      {comparisons.length > 0 && (
        <ul aria-label="Comparisons of labels">
          {comparisons.map(({ holds, claim, reasons }, i) => (
            <li key={i}>
              <details open={comparisons.length === 1}>
                <summary data-holds={holds}>
                  <MessageView message={claim} />
                </summary>
                {reasons.map((reason, k) => (
                  <MessageView key={k} as="p" message={reason} />
                ))}
              </details>
            </li>
          ))}
        </ul>
      )}
      <h3 className="heading">{links.length > 1 ? 'Not prime, so two links' : 'What fairness gives'}</h3>
      {links.map((link, i) => (
        <MessageView key={i} as="p" message={link} />
      ))}
    </div>
  );
}
