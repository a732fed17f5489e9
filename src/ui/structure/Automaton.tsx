import type { ReactNode } from 'react';
import type { Drawing, TextShape } from '../../core/formats/drawing.ts';
import type { AutomatonView } from '../../worker/api/structure.ts';
import { FailureView } from '../common/controls.tsx';
import { useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawGraph } from '../diagram/graph.ts';
import { line } from '../diagram/shapes.ts';
import { structure } from './api.ts';

function drawAutomaton({ names, edges }: NonNullable<AutomatonView['drawn']>): Drawing {
  const drawing = drawGraph({
    nodes: names.map((name, i) => ({ id: String(i), key: `state ${i}`, label: [name], frame: 'round' })),
    edges: edges.map(({ from, to, letters }) => ({
      from: String(from),
      to: String(to),
      label: [{ math: letters }],
    })),
  });
  const {
    at: [x, y],
    width,
  } = drawing.find(({ key }) => key === 'state 0') as TextShape;
  return [
    ...drawing,
    line(
      [
        [x - width / 2 - 26, y],
        [x - width / 2 - 3, y],
      ],
      { arrow: 'step', tone: 'accent', stroke: 'bold' },
    ),
  ];
}

export function Automaton(): ReactNode {
  const { data, error } = useQuery(structure.automaton());
  if (error) return <FailureView failure={error} />;
  if (!data) return null;
  if (!data.drawn)
    return (
      <p>
        The automaton has {data.states.toLocaleString('en')} states, and is too large to draw even when
        minimised. All counts are made on it.
      </p>
    );
  return (
    <Diagram
      name="The least automaton of normal forms"
      of={data.drawn}
      draw={drawAutomaton}
      caption={
        <p>
          It reads exactly the irreducible words: a missing arrow would complete a left side. A state bears
          the first word that reaches it.
        </p>
      }
    />
  );
}
