import type { ReactNode } from 'react';
import type { SystemSource } from '../../worker/features/canonical/canonical.calls.ts';
import { type Choice, Segmented } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useChoice } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import styles from './canonical.module.css';
import { presentations, PresentationsSection } from './PresentationsSection.tsx';
import { ReductionSection } from './ReductionSection.tsx';

const PARTS: readonly Choice<SystemSource | 'presentations'>[] = [
  {
    value: 'state',
    label: 'This state',
    about: 'The rules on the board; in KBo and KBl, its equations too.',
  },
  {
    value: 'typed',
    label: 'Input as rules',
    about: 'The problem as a rewrite system, read from left to right.',
  },
  { value: 'presentations', label: 'Presentations', about: 'Every canonical system of a ground problem.' },
];

export default function CanonicalTab(): ReactNode {
  const hasRules = useView(({ ruleCount }) => ruleCount > 0);
  const isModulo = useView((view) => view.isModulo);
  const isGround = useQuery(isModulo ? undefined : presentations.isGround()).data;
  const [chosen, choose] = useChoice('canonical', PARTS);
  const choices = isGround ? PARTS : PARTS.slice(0, 2);
  const part = choices.find(({ value }) => value === chosen)?.value ?? (hasRules ? 'state' : 'typed');
  if (isModulo)
    return (
      <p className="padded">
        This view does not apply modulo AC: it would treat the AC symbols as free. The verdict says whether a
        complete system is reduced.
      </p>
    );
  return (
    <div className={`${styles.canonical} stack padded`}>
      <Segmented label="System" value={part} choices={choices} onChange={choose} />
      {part === 'presentations' ? <PresentationsSection /> : <ReductionSection key={part} source={part} />}
    </div>
  );
}
