import { readProblem } from '../../src/core/formats/read.ts';
import { Fairness } from '../../src/core/kernel/fairness.ts';
import { Run } from '../../src/core/kernel/run.ts';
import { verdictOf } from '../../src/core/kernel/verdict.ts';
import { buildOrder } from '../../src/core/kernel/order.ts';
import { applyOrThrow } from '../../src/core/search/completion/engine.ts';
import { startEngine } from '../../src/core/search/engines.ts';
import { finish } from '../../src/core/support/task.ts';
import { pairSize } from '../../src/core/terms/term.ts';
import type { Bench } from '../harness/bench.ts';
import { cpuTime, median } from '../harness/measure.ts';
import { table } from '../harness/report.ts';
import { GROUP_AXIOMS, GROUPS, randomEquations } from '../problems.ts';

/** A short run is replayed several times, or the time would be mostly that of compiling the kernel. */
const LEAST_INFERENCES = 50_000;

const CONSTANTS = Array.from({ length: 50 }, (_, i) => `c${i}`);

const CASES = {
  'Ground, 10,000 equations': [
    `order kbo: g > f > ${CONSTANTS.join(' > ')}`,
    ...randomEquations(10_000, 50, 3),
  ].join('\n'),
  'Terms, group theory': `order lpo: i > * > e
    ${GROUP_AXIOMS}`,
  'Terms, a group of order 1092': `order kbo: i > * > b > a > e; i = 0
    ${GROUP_AXIOMS}
    a * a = e
    b * (b * b) = e
    ${product('ab'.repeat(7))} = e
    ${product('ababb'.repeat(6))} = e`,
  'Words, M12': GROUPS.M12,
};

function product(letters: string): string {
  return Array.from(letters).reduceRight((rest, letter) => `${letter} * (${rest})`);
}

/** The kernel alone: the inferences of a finished run are applied to a new one, which is then judged. */
export default function replay(bench: Bench): void {
  const row = table(
    'Kernel replay',
    'Run',
    'Inferences',
    'Symbols an item',
    'Inferences a second',
    'Verdict',
  );
  for (const [name, text] of Object.entries(CASES)) {
    if (!bench.wants(name)) continue;
    const { signature, axioms, order } = readProblem(text).problem;
    if (!order || order.kind === 'auto') throw new Error(`"${name}" names no order`);
    const start = (): Run =>
      new Run(signature, axioms, { calculus: 'finite', order: buildOrder(order, signature) });
    const found = start();
    const search = startEngine(found, found.setting, { record: true });
    finish(search.work());
    finish(search.commit());
    const steps = found.steps();
    const times = Array.from({ length: bench.runs }, () => {
      const runs = Array.from({ length: Math.ceil(LEAST_INFERENCES / steps.length) }, start);
      const [run] = runs;
      const total = cpuTime(() =>
        runs.forEach((each) => steps.forEach(({ inference }) => applyOrThrow(each, inference))),
      );
      const applying = total / runs.length;
      const judging = cpuTime(() => {
        if (finish(verdictOf(new Fairness(run))).status !== 'complete')
          throw new Error(`"${name}" is not complete`);
      });
      return { applying, judging };
    });
    row(
      name,
      steps.length,
      Math.round(
        steps.reduce((sum, { before, after }) => sum + pairSize(before ?? after!), 0) / steps.length,
      ),
      1000 * Math.round(steps.length / median(times.map(({ applying }) => applying)) / 1000),
      `${median(times.map(({ judging }) => judging)).toFixed(2)} s`,
    );
  }
}
