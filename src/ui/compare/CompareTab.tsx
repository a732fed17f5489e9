import type { ReactNode } from 'react';
import type { ComparedRun, Offered } from '../../worker/features/compare/compare.calls.ts';
import { type Choice, FailureView, Segmented } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useChoice, useViewField } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { comparing } from './api.ts';
import styles from './compare.module.css';
import { ComposeFamily } from './ComposeFamily.tsx';
import { SidePicker } from './SidePicker.tsx';
import { SizeChart } from './SizeChart.tsx';
import { Systems } from './Systems.tsx';

type Part = 'systems' | 'size' | 'family';

const PARTS: readonly Choice<Part>[] = [
  { value: 'systems', label: 'Systems', about: 'The rules of two branches or two orders, side by side.' },
  { value: 'size', label: 'Size', about: 'How large the two runs were, step by step.' },
  {
    value: 'family',
    label: 'Compose family',
    about: 'Two strategies for one input: exponential and quadratic.',
  },
];

export default function CompareTab(): ReactNode {
  const example = useView((view) => view.example);
  const [chosen, choose] = useChoice('compare', PARTS);
  const part = chosen ?? (example?.startsWith('compose-') ? 'family' : 'systems');
  return (
    <div className={`${styles.compare} stack padded`}>
      <Segmented label="View" value={part} choices={PARTS} onChange={choose} />
      {part === 'family' ? <ComposeFamily /> : <Sides part={part} />}
    </div>
  );
}

function Sides({ part }: { part: Part }): ReactNode {
  const started = useView(({ inferences }) => inferences > 0);
  const offered = useQuery(comparing.offered()).data;
  const [chosen = [], choose] = useViewField('sides');
  const sides =
    offered && usual(offered, started).map((side, i) => (isOnOffer(chosen[i], offered) ? chosen[i]! : side));
  const { data, error, pending } = useQuery(sides && comparing.comparison(sides[0], sides[1]));
  if (!offered || !sides) return <p className="muted">Looking for branches and orders…</p>;
  return (
    <>
      {sides.map((side, i) => (
        <SidePicker
          key={i}
          index={i}
          side={side}
          offered={offered}
          view={data?.sides[i]}
          stale={pending}
          onChange={(next) => choose(sides.with(i, next))}
        />
      ))}
      {error && !pending && <FailureView failure={error} />}
      {!data && pending && <p className="muted">Completing…</p>}
      {data && (
        <div className={`stack ${styles.result}`} aria-busy={pending}>
          {part === 'size' ? <SizeChart views={data.sides} sides={sides} /> : <Systems comparison={data} />}
        </div>
      )}
    </>
  );
}

/** This state against another branch if there is one, and otherwise against another order. */
function usual({ branches, orders }: Offered, started: boolean): ComparedRun[] {
  const [own, other] = [branches.find(({ ahead }) => ahead), branches.findLast(({ ahead }) => !ahead)];
  const unstarted: ComparedRun =
    own && own.node > 0 ? { kind: 'branch', node: own.node } : { kind: 'order', text: orders[0] };
  return [
    started ? { kind: 'here' } : unstarted,
    other ? { kind: 'branch', node: other.node } : { kind: 'order', text: orders[orders.length - 1] },
  ];
}

/** An edit of the problem takes its branches away. */
function isOnOffer(side: ComparedRun | null | undefined, { branches }: Offered): boolean {
  return side?.kind === 'branch' ? branches.some(({ node }) => node >= side.node) : Boolean(side);
}
