import type { ReactNode } from 'react';
import type { RunComparison } from '../../worker/features/compare/compare.calls.ts';
import { Badge } from '../common/Badge.tsx';
import { MessageView, PairView } from '../common/Math.tsx';
import styles from './compare.module.css';

const SIGNS: Readonly<
  Record<RunComparison['rows'][number]['kind'], readonly [sign: string, meaning: string]>
> = {
  same: ['≐', 'variants'],
  turned: ['⇄', 'oriented differently'],
  'right side': ['≠', 'another right side'],
  alone: ['', 'on one side only'],
};

/** Two systems side by side, their differences first. */
export function Systems({
  comparison: { similar, reason, rows, count },
}: {
  comparison: RunComparison;
}): ReactNode {
  const signs = [...new Set(rows.map(({ kind }) => SIGNS[kind]))].filter(([sign]) => sign !== '');
  return (
    <>
      <p>
        <strong>Literally similar</strong> <Badge answer={similar ? 'yes' : 'no'} />{' '}
        <MessageView message={reason} />
      </p>
      {signs.length > 0 && (
        <p className={`muted ${styles.legend}`}>
          {signs.map(([sign, meaning]) => (
            <span key={sign}>
              <span className="math">{sign}</span> {meaning}
            </span>
          ))}
        </p>
      )}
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
