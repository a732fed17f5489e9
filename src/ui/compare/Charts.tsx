import { useMemo, useState, type ReactNode } from 'react';
import type { Side, SideView } from '../../worker/api/compare.ts';
import { Segmented, type Choice } from '../common/controls.tsx';
import { act, remote, useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import styles from './compare.module.css';
import { drawChart, type Chart } from './chart.ts';

export const compare = remote<typeof import('../../worker/api/compare.ts')>('compare');
const history = remote<typeof import('../../worker/api/history.ts')>('history');

type Measure = 'rules' | 'equations' | 'symbols';

const MEASURES: readonly Choice<Measure>[] = [
  { value: 'rules', label: 'Rules' },
  { value: 'equations', label: 'Equations' },
  { value: 'symbols', label: 'Symbols', about: 'The size of all equations and rules together.' },
];

const STYLES = [
  { tone: 'inner', stroke: 'bold' },
  { tone: 'outer', stroke: 'dashed' },
] as const;

/** The size of both runs, step by step. A click on a branch of the open run goes there. */
export function SizeChart({
  views,
  sides,
}: {
  views: readonly SideView[];
  sides: readonly Side[];
}): ReactNode {
  const [measure, setMeasure] = useState<Measure>('rules');
  const [withSecond, setWithSecond] = useState(true);
  const [first, second] = sides.map(({ kind }) => kind !== 'order');
  const chart = useMemo(
    (): Chart => ({
      x: 'inferences',
      y: measure,
      series: views.slice(0, withSecond ? 2 : 1).map(({ sizes, node }, i) => ({
        ...STYLES[i],
        name: 'AB'[i],
        current: sizes.findLastIndex((size) => size.node <= node),
        points: sizes.map((size) => [size.inferences, size[measure]]),
        picks: [first, second][i]
          ? sizes.map((size) => ({
              pick: String(size.node),
              title: `Go to step ${size.inferences}, with ${size[measure]} ${measure}`,
            }))
          : undefined,
      })),
    }),
    [views, measure, first, second, withSecond],
  );
  return (
    <Diagram
      name="Size over time"
      of={chart}
      draw={drawChart}
      onPick={(node) => void act(history.goTo(Number(node)))}
      caption={
        <div className="cluster">
          <Segmented label="Measure" value={measure} choices={MEASURES} onChange={setMeasure} />
          <label className="cluster">
            <input
              type="checkbox"
              checked={withSecond}
              onChange={({ target }) => setWithSecond(target.checked)}
            />
            Show B
          </label>
        </div>
      }
    />
  );
}

const LARGEST = 8;

export function ComposeFamily(): ReactNode {
  const { data } = useQuery(compare.composeFamily(LARGEST));
  const chart = useMemo(
    (): Chart | undefined =>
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
      <Diagram name="The compose family" of={chart} draw={drawChart} />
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
