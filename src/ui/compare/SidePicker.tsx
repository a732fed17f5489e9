import type { ReactNode } from 'react';
import type { ComparedRun, Offered, SideView } from '../../worker/features/compare/compare.calls.ts';
import { CodeField } from '../common/CodeField.tsx';
import { MessageView } from '../common/Math.tsx';
import styles from './compare.module.css';

interface Props {
  readonly index: number;
  readonly side: ComparedRun;
  readonly offered: Offered;
  readonly view: SideView | undefined;
  readonly stale: boolean;
  readonly onChange: (side: ComparedRun) => void;
}

export function SidePicker({
  index,
  side,
  offered: { branches, orders },
  view,
  stale,
  onChange,
}: Props): ReactNode {
  const name = 'AB'[index];
  const sideOf = (value: string): ComparedRun =>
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
          <CodeField
            key={side.text}
            label={`Order ${name}`}
            title={side.text}
            defaultValue={side.text}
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
