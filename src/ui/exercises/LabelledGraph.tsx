import { type ReactNode, useMemo } from 'react';
import type { GraphPicture } from '../../core/formats/print/drawing.ts';
import type { StatementView } from '../../worker/features/exercises/exercise-view.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawGraph } from '../diagram/graph.ts';
import styles from './exercise.module.css';

interface Props {
  readonly statement: StatementView;
  readonly lines?: readonly string[];
  /** The steps of a peak that stays open. */
  readonly blamed?: readonly number[];
}

/** The abstract system, each step with its label so far. A question mark keeps the label's room, so nothing jumps. */
export function LabelledGraph({ statement: { graph, input }, lines, blamed }: Props): ReactNode {
  const picture = useMemo((): GraphPicture => {
    const { elements, steps } = graph!;
    return {
      direction: 'right',
      nodes: elements.map((id) => ({ id, label: [{ math: id }], frame: 'round' })),
      edges: steps.map(({ from, to }, i) => {
        const label = lines?.[input === 'step labels' ? i : elements.indexOf(from)]?.trim().slice(0, 9);
        return {
          from,
          to,
          label: lines && [{ math: label || '?' }],
          tone: blamed?.includes(i) ? 'bad' : label || !lines ? 'ink' : 'muted',
        };
      }),
    };
  }, [graph, input, lines, blamed]);
  return (
    <div className={styles.graph}>
      <Diagram
        name="The system"
        description={graph!.steps.map(({ from, to }) => `${from} to ${to}`).join(', ')}
        of={picture}
        draw={drawGraph}
      />
    </div>
  );
}
