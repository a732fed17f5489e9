import type { Bench } from '../harness/bench.ts';
import { megabytes, ratio, seconds, table } from '../harness/report.ts';

const SMALL = 10_000;
const LARGE = 100_000;

/** Numbers below a bound, the same on every run. */
function seeded(): (bound: number) => number {
  let seed = 1970;
  return (bound) => (seed = (seed * 48271) % 0x7fffffff) % bound;
}

function randomEquations(count: number, constants: number, depth: number): string[] {
  const random = seeded();
  const term = (room: number): string =>
    room === 0
      ? `c${random(constants)}`
      : random(3) === 0
        ? `g(${term(room - 1)})`
        : `f(${term(room - 1)}, ${term(random(room))})`;
  return Array.from({ length: count }, () => `${term(depth)} = ${term(random(depth + 1))}`);
}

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
        bench.valley('complete', bench.file(`${count}.eqs`, equations(count).join('\n')), '--json'),
      ),
    );
    if (small.status !== 0 || large.status !== 0) throw new Error(`"${name}" was not completed`);
    const rules = [small, large].map(
      ({ stdout }) => (JSON.parse(stdout) as { rules: unknown[] }).rules.length,
    );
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
