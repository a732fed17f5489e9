import type { ReactNode } from 'react';
import type { Induction } from '../../core/explain/infinite/induction.ts';
import { Segmented } from '../common/controls.tsx';
import { useChosenNumber } from '../common/view-state.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawObligation } from './proof-pictures.ts';

/** One part of an induction at a time. It opens on the step. */
export function InductionFigure({ induction }: { induction: Induction }): ReactNode {
  const { obligations, count, isFamily } = induction;
  const [chosen, choose] = useChosenNumber('case');
  const index =
    chosen !== undefined && obligations[chosen]
      ? chosen
      : Math.max(
          0,
          obligations.findIndex(({ kind }) => kind === 'step'),
        );
  if (count === 0) return <p>Both sides are the same word.</p>;
  const { kind } = obligations[index];
  const caption = (
    <div className="stack">
      {obligations.length > 1 && (
        <div className="cluster" data-controls>
          <Segmented
            label="Part of the induction"
            value={String(index)}
            onChange={(value) => choose(Number(value))}
            choices={obligations.map(({ title }, i) => ({ value: String(i), label: title }))}
          />
        </div>
      )}
      <p>
        {isFamily
          ? CAPTIONS[kind]
          : 'An automaton reads each left side and writes its right side. P and Q stand for what it has read and written so far, and each edge keeps such equations true.'}
        {count > obligations.length && ` The kernel has checked ${count.toLocaleString('en')} such chains.`}
      </p>
    </div>
  );
  return <Diagram name={NAMES[kind]} of={obligations[index]} draw={drawObligation} caption={caption} />;
}

const NAMES = { base: 'The base case', step: 'The induction step', end: 'From the hypothesis to the rule' };
const CAPTIONS = {
  base: 'The induction starts here. Each line replaces the marked part of the line above.',
  step: 'One derivation serves for every value. Each line replaces the marked part of the line above.',
  end: 'What holds for every value gives the rule.',
};
