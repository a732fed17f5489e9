import { type ReactNode, useMemo } from 'react';
import { Action } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { FailureView } from '../common/controls.tsx';
import { TermView } from '../common/Math.tsx';
import { useChosenNumber, useViewField } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { stressLayout } from '../diagram/stress.ts';
import { structure } from './api.ts';
import { drawCayley } from './cayley.ts';
import styles from './structure.module.css';

export function CayleyGraph({ exact }: { exact: boolean }): ReactNode {
  const [word = '', setWord] = useViewField('word');
  const [wanted, setWanted] = useChosenNumber('radius');
  const { data: graph, error } = useQuery(structure.cayley(wanted));
  const walk = useQuery(word.trim() ? structure.walk(word, wanted) : undefined);
  const points = useMemo(() => graph && stressLayout(graph.vertices.length, graph.edges), [graph]);
  const picture = useMemo(() => {
    const path = walk.data?.vertices.map((vertex) => (graph?.vertices[vertex] ? vertex : -1)) ?? [];
    return graph && points && { graph, points, path, taken: walk.data?.edges ?? [] };
  }, [graph, points, walk.data]);
  if (error) return <FailureView failure={error} />;
  if (!picture) return null;
  const { radius, mayGrow } = picture.graph;
  const caption = (
    <div className="stack">
      <div className="cluster" data-controls>
        <CodeField
          className={styles.wordField}
          label="Trace a word"
          placeholder="Trace a word"
          value={word}
          onType={setWord}
        />
        {radius !== undefined && (
          <>
            <Action disabled={radius <= 1} onClick={() => setWanted(radius - 1)}>
              Smaller
            </Action>
            <Action disabled={!mayGrow} onClick={() => setWanted(radius + 1)}>
              Larger
            </Action>
          </>
        )}
      </div>
      {walk.error && <FailureView failure={walk.error} />}
      {walk.data ? (
        <p>
          The path {walk.data.vertices.includes(-1) && 'leaves the ball, and '}ends at{' '}
          <TermView term={walk.data.end} />.
        </p>
      ) : (
        <p className="muted">
          An edge multiplies by its letter on the right. One without a head goes both ways.
        </p>
      )}
      {!exact && <p className="muted">Until the system is complete, two vertices may be one element.</p>}
    </div>
  );
  const name = radius === undefined ? 'The Cayley graph' : `The Cayley graph, up to distance ${radius}`;
  return <Diagram name={name} of={picture} draw={drawCayley} caption={caption} />;
}
