import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SumTable } from '../../core/explain/peaks/sums.ts';
import type { Trace } from '../../core/explain/peaks/trace.ts';
import type { Printed } from '../../worker/session/printing.ts';
import { MessageView } from '../common/Math.tsx';
import styles from './peaks.module.css';

export function TraceList({ trace: { steps, omitted } }: { trace: Printed<Trace> }): ReactNode {
  return (
    <>
      {steps.length > 0 && (
        <ol className={styles.unifier}>
          {steps.map(({ equation, action, fails }, i) => (
            <li key={i}>
              <MessageView as="span" message={equation} />
              <MessageView as="span" className={fails ? styles.fails : 'muted'} message={action} />
            </li>
          ))}
        </ol>
      )}
      {omitted > 0 && (
        <p className="muted">{steps.length > 0 ? 'The further steps' : 'The steps'} are too many to list.</p>
      )}
    </>
  );
}

/** For each equation between sums: its Diophantine equation, the basis, and the rows that one unifier takes. */
export function SumTables({ sums }: { sums: Printed<readonly SumTable[]> }): ReactNode {
  return sums.map(({ sums: sides, equation, columns, rows, omitted }, k) => (
    <div key={k} className={styles.sums}>
      <p>
        <MessageView message={sides} /> asks for <span className="math">{equation}</span> in the natural
        numbers.
      </p>
      <table aria-label="Basis">
        <thead>
          <tr>
            <td colSpan={2} />
            {columns.map(({ summand, unknown, isLeft }, i) => (
              <th key={i} scope="col" data-first={(!isLeft && columns[i - 1]?.isLeft) || undefined}>
                <MessageView message={summand} /> <small className="math muted">{unknown}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ value, vector, chosen }, r) => (
            <tr key={r} data-chosen={chosen || undefined}>
              <td>{chosen && <Check aria-label="Taken" />}</td>
              <th scope="row">
                <MessageView message={value} />
              </th>
              {vector.map((count, i) => (
                <td key={i}>{count}</td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              becomes
            </th>
            {columns.map(({ value }, i) => (
              <td key={i}>
                <MessageView message={value} />
              </td>
            ))}
          </tr>
        </tfoot>
      </table>
      {k === 0 && (
        <p className="muted">
          Each row is a minimal solution, and says how often its term goes into each summand. A unifier takes
          some rows: every column must get something, and one that is no variable exactly one.
        </p>
      )}
      {omitted > 0 && (
        <p className="muted">The basis has {omitted} more rows, which this unifier does not take.</p>
      )}
    </div>
  ));
}
