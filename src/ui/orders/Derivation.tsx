import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ComparedTerms, ExplanationView } from '../../worker/features/orders/comparison.calls.ts';
import { MatrixView, MessageView, PairView } from '../common/Math.tsx';
import { FailureView } from '../common/controls.tsx';
import { remote, useQuery } from '../common/worker.ts';
import styles from './comparison.module.css';

const api = remote<typeof import('../../worker/features/orders/comparison.calls.ts')>('comparison');

/** A comparison with more premises than this starts folded. */
const MAX_UNFOLDED = 6;

interface Props {
  readonly subject: ComparedTerms;
  readonly reversed: boolean;
  readonly path: readonly number[];
  /** How many levels show their reasons at first. */
  readonly unfolded: number;
}

/** A comparison that unfolds into its reason and the comparisons that it rests on. */
export function Derivation({ subject, reversed, path, unfolded }: Props): ReactNode {
  const { data, error } = useQuery(api.explanation(subject, reversed, path));
  const [toggled, setToggled] = useState<boolean>();
  if (error) return <FailureView failure={error} />;
  if (!data) return null;
  const open = toggled ?? unfolded > 0;
  const { left, right, holds, because, table, premises } = data;
  return (
    <div className={styles.step} data-holds={holds}>
      <button type="button" className={styles.claim} aria-expanded={open} onClick={() => setToggled(!open)}>
        {open ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
        <PairView left={left} relation={holds ? '>' : '≯'} right={right} />
      </button>
      {open && (
        <div className={styles.reasons}>
          <MessageView as="p" message={because} />
          {table && <Figures table={table} />}
          {Array.from({ length: premises }, (_, i) => (
            <Derivation
              key={i}
              subject={subject}
              reversed={reversed}
              path={[...path, i]}
              unfolded={premises > MAX_UNFOLDED ? 0 : unfolded - 1}
            />
          ))}
        </div>
      )}
    </div>
  );
}

function Figures({ table }: { table: NonNullable<ExplanationView['table']> }): ReactNode {
  return (
    <table className={styles.figures}>
      <thead>
        <tr>
          <td />
          <th scope="col">left</th>
          <td />
          <th scope="col">right</th>
        </tr>
      </thead>
      <tbody>
        {table.map(({ label, left, relation, right, entries }, i) => (
          <tr key={i} data-relation={relation}>
            <th scope="row">
              <MessageView message={label} />
            </th>
            <td className="math">
              {entries ? <MatrixView rows={entries[0]} /> : <MessageView message={left} />}
            </td>
            <td className={`math ${styles.relation}`}>{relation}</td>
            <td className="math">
              {entries ? <MatrixView rows={entries[1]} /> : <MessageView message={right} />}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
