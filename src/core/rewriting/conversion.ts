import { equal, type Term } from '../terms/term.ts';
import { isRearrangement, reading, rearranging } from './item.ts';
import { differences, type RewriteStep } from './step.ts';

/**
 * Steps that follow on one another: the target of each is the source of the next. A rewrite sequence is a conversion
 * with no backward step, and a valley is one whose backward steps come last.
 */
export type Conversion = readonly RewriteStep[];

/** The same arrow, walked from its other end. Law: `inverse` undoes itself. */
export function inverse({ source, target, position, by, backward }: RewriteStep): RewriteStep {
  const step = { source: target, target: source, position, by: reading(by.item, !by.reversed) };
  return backward ? step : { ...step, backward: true };
}

export function reversed(conversion: Conversion): RewriteStep[] {
  return conversion.map(inverse).reverse();
}

/** s →* v ←* t, from the rewrite sequences that take s and t to v. */
export function valleyOf(left: Conversion, right: Conversion): RewriteStep[] {
  return [...left, ...reversed(right)];
}

/** The two rewrite sequences of a valley. Law: `slopesOf(valleyOf(left, right))` is `[left, right]`. */
export function slopesOf(valley: Conversion): [Conversion, Conversion] {
  return [valley.filter(({ backward }) => !backward), reversed(valley.filter(({ backward }) => backward))];
}

/** The step ∼ between two different terms that are equal modulo AC, as deep in them as it can be. */
export function rearrangement(source: Term, target: Term): RewriteStep {
  const { pairs, position } = differences({ left: source, right: target });
  return { source, target, position, by: rearranging(pairs.at(-1)!) };
}

/** Steps modulo AC start from a rearrangement of the term before them. This puts in the steps ∼, one for each gap. */
export function linked(start: Term, steps: readonly RewriteStep[], end?: Term): RewriteStep[] {
  const chain: RewriteStep[] = [];
  let last = start;
  for (const step of steps) {
    if (isRearrangement(step.by.item)) continue;
    if (!equal(last, step.source)) chain.push(rearrangement(last, step.source));
    chain.push(step);
    last = step.target;
  }
  return end && !equal(last, end) ? [...chain, rearrangement(last, end)] : chain;
}
