import { rewritingOf } from '../../kernel/applicable.ts';
import { addedBy } from '../../kernel/inference.ts';
import { Run, type RunNode } from '../../kernel/run.ts';
import { buildOrder } from '../../orders/build.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { insist } from '../../search/engine.ts';
import type { Task } from '../../support/task.ts';
import { app, pairSize, signatureOf, type Term } from '../../terms/term.ts';

/** The size of the state at one point of a run. */
export interface Size {
  readonly node: number;
  readonly inferences: number;
  readonly equations: number;
  readonly rules: number;
  readonly symbols: number;
}

/** The sizes along a branch. A long one is thinned to about `points`, keeping the highs and lows of each measure. */
export function sizesAlong(run: Run, end: RunNode, points = 600): Size[] {
  let symbols = run
    .stateAt(run.root)
    .items()
    .reduce((sum, item) => sum + pairSize(item), 0);
  const sizes = run.path(end).map(({ id, step, inferences, equationCount, ruleCount }): Size => {
    const added = step && addedBy(step);
    symbols += (added ? pairSize(added) : 0) - (step?.before ? pairSize(step.before) : 0);
    return { node: id, inferences, equations: equationCount, rules: ruleCount, symbols };
  });
  if (sizes.length <= points) return sizes;
  const kept = new Set([sizes[0], sizes[sizes.length - 1]]);
  const width = Math.ceil((6 * sizes.length) / points);
  for (let start = 0; start < sizes.length; start += width) {
    const stretch = sizes.slice(start, start + width);
    for (const measure of ['equations', 'rules', 'symbols'] as const)
      for (const sign of [1, -1])
        kept.add(stretch.reduce((best, size) => (sign * size[measure] > sign * best[measure] ? size : best)));
  }
  return sizes.filter((size) => kept.has(size));
}

/**
 * The run that orients f(gⁱ(c)) ≈ g(fⁱ(c)) for 0 ≤ i ≤ n and then composes rule after rule. Descending from n takes
 * exponentially many steps; ascending reuses the finished rules, and takes quadratically many.
 */
export function* composeRun(n: number, strategy: 'ascending' | 'descending'): Task<Run> {
  const power = (name: string, i: number): Term =>
    Array.from({ length: i }).reduce<Term>((term) => app(name, [term]), app('c'));
  const input = Array.from({ length: n + 1 }, (_, i) => ({
    left: app('f', [power('g', i)]),
    right: app('g', [power('f', i)]),
  }));
  const signature = signatureOf(input);
  const order = buildOrder({ kind: 'kbo', precedence: [['f', 'g']], w0: 1, weights: new Map() }, signature);
  const run = new Run(signature, input, { calculus: 'finite', order });
  const ids = input.map((_, i) => i + 1);
  for (const item of ids) insist(run, { rule: 'orient', item, reversed: false });
  for (const id of strategy === 'ascending' ? ids : ids.toReversed()) {
    const system = new RewriteSystem(run.state.rules());
    for (;;) {
      const inference = rewritingOf(run.state.item(id)!, 'right', system, 'finite');
      if (!inference) break;
      insist(run, inference);
      yield;
    }
  }
  return run;
}
