import { type ReactNode, useMemo, useState } from 'react';
import type { ComparedRun, SideView } from '../../worker/features/compare/compare.calls.ts';
import { type Choice, Segmented } from '../common/controls.tsx';
import { useChoice } from '../common/view-state.ts';
import { act, remote } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawLineChart, type LineChart, STYLES } from './chart.ts';

const history = remote<typeof import('../../worker/features/history/history.calls.ts')>('history');

type Measure = 'rules' | 'equations' | 'symbols';

const MEASURES: readonly Choice<Measure>[] = [
  { value: 'rules', label: 'Rules' },
  { value: 'equations', label: 'Equations' },
  { value: 'symbols', label: 'Symbols', about: 'The size of all equations and rules together.' },
];

/** The size of both runs, step by step. A click on a branch of the open run goes there. */
export function SizeChart({
  views,
  sides,
}: {
  views: readonly SideView[];
  sides: readonly ComparedRun[];
}): ReactNode {
  const [measure = 'rules', setMeasure] = useChoice('measure', MEASURES);
  const [withSecond, setWithSecond] = useState(true);
  const [first, second] = sides.map(({ kind }) => kind !== 'order');
  const chart = useMemo(
    (): LineChart => ({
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
      draw={drawLineChart}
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
