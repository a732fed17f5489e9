import type { ReactNode } from 'react';
import type { ModelText } from '../../core/explain/structure/model.ts';
import type { Printed } from '../../worker/session/printing.ts';
import { MessageView } from '../common/Math.tsx';
import styles from './prove.module.css';

/** The tables of a counter-model, and the goal worked out in them. The cells that this reads are marked. */
export function ModelTables({
  model: { values, tables, workings },
}: {
  model: Printed<ModelText>;
}): ReactNode {
  return (
    <section className="stack" aria-label="Counter-model">
      <div className={styles.tables} role="group" aria-label="Tables" tabIndex={0}>
        {tables.map(({ symbol, columns, rows }, k) => (
          <table key={k} className="math">
            <thead>
              <tr>
                <th>
                  <MessageView message={symbol} />
                </th>
                {columns.map((column) => (
                  <th key={column} scope="col">
                    {column}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ head, cells }) => (
                <tr key={head}>
                  {head === '' ? <td /> : <th scope="row">{head}</th>}
                  {cells.map(({ value, isUsed }, i) => (
                    <td key={i}>{isUsed ? <mark>{value}</mark> : value}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
      {values.length > 0 && <MessageView as="p" message={values} />}
      {workings.map(({ at, sides }, k) => (
        <div key={k} className={styles.working}>
          <MessageView as="p" message={at} />
          {sides.map((side, i) => (
            <MessageView key={i} as="p" message={side} />
          ))}
        </div>
      ))}
    </section>
  );
}
