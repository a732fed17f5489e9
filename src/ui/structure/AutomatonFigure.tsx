import type { ReactNode } from 'react';
import type { AutomatonView } from '../../worker/features/structure/automaton-view.ts';
import type { Call } from '../../worker/session/protocol.ts';
import { FailureView } from '../common/controls.tsx';
import { useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawAutomaton } from './states.ts';

export function AutomatonFigure({ call }: { call: Call<AutomatonView> }): ReactNode {
  const { data, error } = useQuery(call);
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
      name="The least automaton"
      of={data.drawn}
      draw={drawAutomaton}
      caption={
        <p>
          It reads exactly the irreducible words: every state accepts, and a missing arrow would complete a
          left side. A state bears the first word that reaches it.
        </p>
      }
    />
  );
}
