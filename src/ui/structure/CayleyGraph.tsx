import { useMemo, useState, type ReactNode } from 'react';
import { FailureView } from '../common/controls.tsx';
import { TermView } from '../common/Math.tsx';
import { useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { structure } from './api.ts';
import { drawCayley } from './cayley.ts';
import { stressLayout } from './stress.ts';
import { WordField } from './WordField.tsx';

export function CayleyGraph({ exact }: { exact: boolean }): ReactNode {
  const [word, setWord] = useState('');
  const { data: graph, error } = useQuery(structure.cayley());
  const walk = useQuery(word.trim() ? structure.walk(word) : undefined);
  const points = useMemo(() => graph && stressLayout(graph.vertices.length, graph.edges), [graph]);
  const picture = useMemo(() => {
    const path = walk.data?.vertices.map((vertex) => (graph?.vertices[vertex] ? vertex : -1)) ?? [];
    return graph && points && { graph, points, path };
  }, [graph, points, walk.data]);
  if (error) return <FailureView failure={error} />;
  if (!picture) return null;
  const { radius } = picture.graph;
  const caption = (
    <div className="stack">
      <div className="cluster">
        <WordField label="Trace a word" value={word} onChange={setWord} />
        {walk.data && (
          <p role="status" aria-label="End of the path">
            {walk.data.vertices.includes(-1) ? 'leaves the ball, and ends at ' : 'ends at '}
            <TermView term={walk.data.end} />
          </p>
        )}
      </div>
      {walk.error && <FailureView failure={walk.error} />}
      <p className="muted">
        An edge multiplies on the right by its letter, and one without a head goes both ways.
        {!exact && ' The system is not known to be complete, so two vertices may be one element.'}
      </p>
    </div>
  );
  return (
    <Diagram
      name={radius === undefined ? 'The Cayley graph' : `The Cayley graph, within ${radius} of ε`}
      of={picture}
      draw={drawCayley}
      caption={caption}
    />
  );
}
