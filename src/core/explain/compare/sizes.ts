import { addedBy } from '../../kernel/inference.ts';
import type { Run, RunNode } from '../../kernel/run.ts';
import { pairSize, totalSize } from '../../terms/term.ts';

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
  let symbols = totalSize(run.stateAt(run.root).items());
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
