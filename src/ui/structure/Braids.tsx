import { type ReactNode, useMemo } from 'react';
import { CodeField } from '../common/CodeField.tsx';
import { FailureView } from '../common/controls.tsx';
import { usePage } from '../common/store.ts';
import { turnToFrame, useFrame, useViewField } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { Pager } from '../diagram/Pager.tsx';
import { structure } from './api.ts';
import { drawBraids } from './braid.ts';
import styles from './structure.module.css';

/** The reduction of a word, one move of strands at a time. */
export function Braids(): ReactNode {
  const [word = '', setWord] = useViewField('word');
  const selected = usePage(({ selection }) => selection.at(-1));
  const { data, error } = useQuery(structure.braids(word, selected));
  const at = Math.max(0, Math.min(useFrame() ?? 0, (data?.steps.length ?? 0) - 1));
  const picture = useMemo(
    () => data && { strands: data.strands, start: data.start, step: data.steps[at] },
    [data, at],
  );
  const field = (
    <CodeField
      data-controls
      className={styles.wordField}
      label="A word to draw"
      placeholder={data ? `Type a word, such as ${data.text}` : 'A word to draw'}
      value={word}
      onType={setWord}
    />
  );
  return (
    <>
      {(data ?? word) && field}
      {error && <FailureView failure={error} />}
      {data && picture && (
        <Diagram
          name={picture.step ? 'A rewrite step as a move of strands' : 'A word as a braid'}
          of={picture}
          draw={drawBraids}
          caption={
            <div className="stack">
              <Pager noun="move" index={at} count={data.steps.length} onChange={turnToFrame} />
              <p>
                {picture.step &&
                  `Rule ${picture.step.id} ${picture.step.moves ? 'moves the tinted strands, and their ends stay put' : 'only renames the tinted crossings'}. `}
                {at >= data.steps.length - 1 &&
                  (data.ended
                    ? `No rule rewrites ${picture.step ? 'the result' : 'this word'}.`
                    : 'The reduction goes on beyond what can be drawn.')}
              </p>
            </div>
          }
        />
      )}
    </>
  );
}
