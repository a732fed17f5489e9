import { reading } from './item.ts';
import type { RewriteStep } from './step.ts';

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
