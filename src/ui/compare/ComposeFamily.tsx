import { useMemo, type ReactNode } from 'react';
import { useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { comparing } from './api.ts';
import { drawLineChart, STYLES, type LineChart } from './chart.ts';
import styles from './compare.module.css';

const LARGEST = 8;

export function ComposeFamily(): ReactNode {
  const { data } = useQuery(comparing.composeFamily(LARGEST));
  const chart = useMemo(
    (): LineChart | undefined =>
      data && {
        x: 'n',
        y: 'compose steps',
        series: (['ascending', 'descending'] as const).map((name, i) => ({
          ...STYLES[i],
          name,
          points: data[name].map((steps, n) => [n + 1, steps]),
        })),
      },
    [data],
  );
  if (!data || !chart) return <p className="muted">Running both strategies…</p>;
  const row = (name: string, counts: readonly number[]): ReactNode => (
    <tr>
      <th scope="row">{name}</th>
      {counts.map((count, i) => (
        <td key={i}>{count}</td>
      ))}
    </tr>
  );
  const n = <var>n</var>;
  const i = <var>i</var>;
  return (
    <>
      <p>
        The rules{' '}
        <span className={`math ${styles.formula}`}>
          f(g<sup>{i}</sup>(c)) → g(f<sup>{i}</sup>(c))
        </span>{' '}
        for{' '}
        <span className={`math ${styles.formula}`}>
          0 ≤ {i} ≤ {n}
        </span>{' '}
        are complete but not reduced. Composing them from the last down takes{' '}
        <span className={`math ${styles.formula}`}>
          2<sup>{n}+1</sup> − {n} − 2
        </span>{' '}
        steps; from the first up, reusing finished rules,{' '}
        <span className={`math ${styles.formula}`}>
          {n}({n} + 1)/2
        </span>
        .
      </p>
      <Diagram name="The compose family" of={chart} draw={drawLineChart} />
      <table className={styles.counts} aria-label="Compose steps, counted in runs of the kernel">
        <tbody>
          {row(
            'n',
            data.ascending.map((_, index) => index + 1),
          )}
          {row('descending', data.descending)}
          {row('ascending', data.ascending)}
        </tbody>
      </table>
    </>
  );
}
