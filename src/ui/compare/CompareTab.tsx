import { useState, type ReactNode } from 'react';
import type { Comparison, Offered, Side, SideView } from '../../worker/api/compare.ts';
import { Badge } from '../canonical/Badge.tsx';
import { FailureView, Segmented, type Choice } from '../common/controls.tsx';
import { MessageView, PairView } from '../common/Math.tsx';
import { useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import styles from './compare.module.css';
import { compare, ComposeFamily, SizeChart } from './Charts.tsx';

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
  const { opened, example, source } = useView((view) => view);
  const [chosen, choose] = useState<Part>();
  const part = chosen ?? (example?.startsWith('compose-') ? 'family' : 'systems');
  return (
    <div className={`${styles.compare} stack padded`}>
      <Segmented label="View" value={part} choices={PARTS} onChange={choose} />
      {part === 'family' ? <ComposeFamily /> : <Sides key={`${opened} ${source}`} part={part} />}
    </div>
  );
}

function Sides({ part }: { part: Part }): ReactNode {
  const started = useView(({ inferences }) => inferences > 0);
  const offered = useQuery(compare.offered()).data;
  const [chosen, choose] = useState<readonly (Side | undefined)[]>([undefined, undefined]);
  const sides = offered && usual(offered, started).map((side, i) => chosen[i] ?? side);
  const { data, error, pending } = useQuery(sides && compare.comparison(sides[0], sides[1]));
  if (!offered || !sides) return <p className="muted">Looking for branches and orders…</p>;
  return (
    <>
      {sides.map((side, i) => (
        <Picker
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
function usual({ branches, orders }: Offered, started: boolean): Side[] {
  const [own, other] = [branches.find(({ ahead }) => ahead), branches.findLast(({ ahead }) => !ahead)];
  const unstarted: Side =
    own && own.node > 0 ? { kind: 'branch', node: own.node } : { kind: 'order', text: orders[0] };
  return [
    started ? { kind: 'here' } : unstarted,
    other ? { kind: 'branch', node: other.node } : { kind: 'order', text: orders[orders.length - 1] },
  ];
}

interface PickerProps {
  readonly index: number;
  readonly side: Side;
  readonly offered: Offered;
  readonly view: SideView | undefined;
  readonly stale: boolean;
  readonly onChange: (side: Side) => void;
}

function Picker({
  index,
  side,
  offered: { branches, orders },
  view,
  stale,
  onChange,
}: PickerProps): ReactNode {
  const name = 'AB'[index];
  const sideOf = (value: string): Side =>
    value === 'here'
      ? { kind: 'here' }
      : value === 'order'
        ? { kind: 'order', text: orders.at(index) ?? orders[0] }
        : { kind: 'branch', node: Number(value) };
  const unlisted = side.kind === 'branch' && !branches.some(({ node }) => node === side.node);
  return (
    <div className={styles.side} data-side={name}>
      <strong>{name}</strong>
      <div className={styles.choice}>
        <select
          className="field"
          aria-label={`Side ${name}`}
          value={side.kind === 'branch' ? side.node : side.kind}
          onChange={({ target }) => onChange(sideOf(target.value))}
        >
          <option value="here">This state</option>
          {branches.map(({ node, label }) => (
            <option key={node} value={node}>
              {label}
            </option>
          ))}
          {unlisted && <option value={side.node}>The state chosen earlier</option>}
          <option value="order">An order</option>
        </select>
        {side.kind === 'order' && (
          <input
            key={side.text}
            className="field code"
            aria-label={`Order ${name}`}
            title={side.text}
            defaultValue={side.text}
            spellCheck={false}
            onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
            onBlur={({ target }) =>
              target.value !== side.text && onChange({ kind: 'order', text: target.value })
            }
          />
        )}
      </div>
      {view && (
        <p className="muted" aria-busy={stale}>
          <MessageView message={view.summary} /> {side.kind !== 'order' && <code>{view.order}</code>}
        </p>
      )}
    </div>
  );
}

const SIGNS: Readonly<Record<Comparison['rows'][number]['kind'], readonly [sign: string, meaning: string]>> =
  {
    same: ['≐', 'variants'],
    turned: ['⇄', 'oriented differently'],
    'right side': ['≠', 'another right side'],
    alone: ['', 'on one side only'],
  };

function Systems({ comparison: { similar, reason, rows, count } }: { comparison: Comparison }): ReactNode {
  return (
    <>
      <p>
        <strong>Literally similar</strong> <Badge answer={similar ? 'yes' : 'no'} />{' '}
        <MessageView message={reason} />
      </p>
      <table className={styles.rules} aria-label="The two systems">
        <thead>
          <tr>
            <th data-side="A">A</th>
            <td />
            <th data-side="B">B</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ kind, first, second }, i) => (
            <tr key={i} data-kind={kind} title={SIGNS[kind][1]}>
              <td data-side={first && 'A'}>{first && <PairView {...first} />}</td>
              <td className="math" aria-label={SIGNS[kind][1]}>
                {SIGNS[kind][0]}
              </td>
              <td data-side={second && 'B'}>{second && <PairView {...second} />}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {count > rows.length && (
        <p className="muted">and {(count - rows.length).toLocaleString('en')} more rows</p>
      )}
    </>
  );
}
