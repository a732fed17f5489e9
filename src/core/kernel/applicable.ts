import type { Order } from '../orders/order.ts';
import type { Item } from '../rewriting/item.ts';
import type { RewriteStep } from '../rewriting/step.ts';
import type { RewriteSystem } from '../rewriting/system.ts';
import type { Task } from '../support/task.ts';
import { FREE } from '../terms/ac/theory.ts';
import { mayRewrite, type InferenceSystem } from './calculus.ts';
import { rewriting, ruleFor, type Inference, type Side } from './inference.ts';
import type { Limit } from './limit.ts';

export function deletionOf(item: Item, theory = FREE): Inference | undefined {
  return item.kind === 'equation' && theory.equal(item.left, item.right)
    ? { rule: 'delete', item: item.id }
    : undefined;
}

export function orientationOf(item: Item, order: Order): Inference | undefined {
  if (item.kind === 'rule') return undefined;
  if (order.greater(item.left, item.right)) return { rule: 'orient', item: item.id, reversed: false };
  return order.greater(item.right, item.left) ? { rule: 'orient', item: item.id, reversed: true } : undefined;
}

/** The leftmost innermost simplify, compose or collapse that the calculus allows on one side of an item. */
export function rewritingOf(
  item: Item,
  side: Side,
  system: RewriteSystem,
  calculus: InferenceSystem,
): Inference | undefined {
  const rule = ruleFor(item, side);
  const term = item[side];
  const relation = calculus.cliffs && rule === 'collapse' ? system.plain : system;
  const stepBy = (admits: (other: Item) => boolean | undefined): RewriteStep | undefined =>
    relation.firstStep(
      term,
      (by) => by.item !== item && mayRewrite(calculus, rule, term, by) && admits(by.item) === true,
    );
  const step = calculus.normalizes
    ? (stepBy(({ builtIn }) => builtIn) ?? stepBy(() => !item.builtIn))
    : stepBy(() => true);
  return step && rewriting(item, side, step);
}

/** A delete, or else a rewrite step on either side: the inferences that involve no real choice. */
export function routineOf(
  item: Item,
  system: RewriteSystem,
  calculus: InferenceSystem,
): Inference | undefined {
  return (
    deletionOf(item, system.theory) ??
    rewritingOf(item, 'left', system, calculus) ??
    rewritingOf(item, 'right', system, calculus)
  );
}

/** Some inference other than deduce that applies. A state without one is stuck. */
export function* applicable(limit: Limit, calculus = limit.calculus): Task<Inference | undefined> {
  const { state, setting, system } = limit;
  for (const item of [...state.equations(), ...state.rules()]) {
    const inference = routineOf(item, system, calculus) ?? orientationOf(item, setting.order);
    if (inference) return inference;
    yield;
  }
  return undefined;
}
