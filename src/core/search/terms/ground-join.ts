import { generalizationsToTry, splitsCases } from '../../kernel/ground-joinability.ts';
import type { Task } from '../../support/task.ts';
import type { Active } from './active.ts';
import { MASK } from './bank.ts';
import { NO_CHAIN } from './comparison.ts';
import type { TermContext } from './context.ts';

/** Whether the pair joins however the values of its variables compare. The fast twin of the kernel's test. */
export function* joinsOnGroundTerms(
  nodes: [number, number],
  context: TermContext,
  active: Active,
): Task<boolean> {
  const { bank, flat, rewriter } = context;
  if (!rewriter.usesEquations || !splitsCases(context.setting.order)) return false;

  function* joins([left, right]: [number, number], assumed: readonly number[]): Task<boolean> {
    if (context.shouldYield()) yield;
    if (left === right || active.connects(left, right)) return true;
    let open = bank.data[left + MASK] | bank.data[right + MASK];
    const chain = assumed.filter((n) => open & (1 << n));
    for (const n of chain) open ^= 1 << n;
    if (open === 0) return false;
    const next = 31 - Math.clz32(open & -open);
    if (chain.length === 0) return yield* joins([left, right], [next]);
    for (let place = 0; place <= chain.length; place++) {
      const longer = chain.toSpliced(place, 0, next);
      rewriter.assume(longer);
      if (!(yield* joins(rewriter.normalizePair(left, right), longer))) return false;
    }
    for (const n of chain) {
      rewriter.assume(chain);
      const merged = rewriter.normalizePair(left, right, bank.variable(next), bank.variable(n));
      if (!(yield* joins(merged, chain))) return false;
    }
    return true;
  }

  const written = bank.write(...nodes);
  const candidates = generalizationsToTry(flat.read(written)).map((pair) => bank.read(flat.write(pair)));
  flat.top = written.left;
  let joinable = false;
  for (const candidate of candidates) joinable ||= yield* joins(candidate, NO_CHAIN);
  rewriter.assume(NO_CHAIN);
  return joinable;
}
