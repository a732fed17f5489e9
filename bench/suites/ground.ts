import type { Bench } from '../harness/bench.ts';
import { outputOf } from '../harness/output.ts';
import { megabytes, ratio, seconds, table } from '../harness/report.ts';
import { randomEquations } from '../problems.ts';

const SMALL = 10_000;
const LARGE = 100_000;

/** Each gives so many equations. The order is left to the tool. */
const FAMILIES: Record<string, (count: number) => string[]> = {
  'Random, 50 constants': (count) => randomEquations(count, 50, 3),
  'Random, a constant for each equation': (count) => randomEquations(count, count, 2),
  'Two chains that merge link by link': (count) => [
    ...Array.from({ length: count - 1 }, (_, i) => `f(c${i}) = c${i + 2}`),
    'c0 = c1',
  ],
};

export default function ground(bench: Bench): void {
  const row = table(
    `Ground equations, ${SMALL.toLocaleString('en')} against ${LARGE.toLocaleString('en')}`,
    'Family',
    'Rules',
    'Time',
    'Ratio',
    'Memory',
    'Ratio',
  );
  for (const [name, equations] of Object.entries(FAMILIES)) {
    if (!bench.wants(name)) continue;
    const [small, large] = bench.race(
      ...([SMALL, LARGE] as const).map((count) =>
        bench.complete(bench.file(`${count}.eqs`, equations(count).join('\n'))),
      ),
    );
    if (small.status !== 0 || large.status !== 0) throw new Error(`"${name}" was not completed`);
    const rules = [small, large].map((result) => outputOf(result).rules.length);
    row(
      name,
      rules.map((count) => count.toLocaleString('en')).join(' / '),
      `${seconds(small)} / ${seconds(large)}`,
      ratio(large, small),
      `${megabytes(small)} / ${megabytes(large)}`,
      `${(large.megabytes / small.megabytes).toFixed(2)} ×`,
    );
  }
}
