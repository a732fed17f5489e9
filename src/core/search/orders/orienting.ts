import type { Problem } from '../../formats/syntax/problem.ts';
import { orientationOf } from '../../kernel/applicable.ts';
import { comparisonsOf, type Inference } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Order } from '../../orders/order.ts';
import type { AutoSpec } from '../../orders/spec.ts';
import type { Task } from '../../support/task.ts';
import { mirror, type Pair } from '../../terms/term.ts';
import { neverGreater } from '../../wording/orientation.ts';
import { RefusalText } from '../../wording/kernel/refusal.ts';
import { candidateOrders } from './candidates.ts';
import { findOrder } from './find.ts';

/** The comparisons that any order must make for the run so far to be legal. */
export function constraintsOf(run: Run): Pair[] {
  return run.steps().flatMap(comparisonsOf);
}

/** The run's setting under an order that also has left > right, and differs as little as it can. */
export function* settingWith(run: Run, pair: Pair, autoOrder: AutoSpec): Task<Setting | RefusalText> {
  const { setting, signature } = run;
  if (setting.order.greater(pair.left, pair.right)) return setting;
  const result = yield* findOrder([...constraintsOf(run), pair], signature, {
    family: autoOrder.family,
    from: setting.order.spec,
  });
  return result.kind === 'found'
    ? { ...setting, order: result.order, autoOrder }
    : new RefusalText(result.reason);
}

/** If the order is the tool's to choose: an equation that it does not orient, and another order that does. */
export function* growing(run: Run): Task<{ inference: Inference; setting: Setting } | undefined> {
  const { autoOrder, order } = run.setting;
  if (!autoOrder) return undefined;
  for (const equation of run.state.equations()) {
    if (orientationOf(equation, order)) continue;
    for (const reversed of [false, true]) {
      const pair = reversed ? mirror(equation) : equation;
      const setting = neverGreater(pair) ? undefined : yield* settingWith(run, pair, autoOrder);
      if (setting && !(setting instanceof RefusalText))
        return { inference: { rule: 'orient', item: equation.id, reversed }, setting };
    }
  }
  return undefined;
}

/** Orders for the tool to go on with, best first: total where they can be, and legal for the run so far. Never empty. */
export function* sensibleOrders(
  run: Run,
  { axioms, notation }: Problem,
  constraints = constraintsOf(run),
): Task<Order[]> {
  const { order, autoOrder } = run.setting;
  const orders = yield* candidateOrders(axioms, run.signature, {
    family: autoOrder?.family,
    words: notation.words,
    from: constraints.length > 0 ? order.spec : undefined,
    constraints,
  });
  return orders.length > 0 ? orders : [order];
}

/** The setting in which the tool takes a step of its own: an automatic order is first made a sensible total one. */
export function* sensibleSetting(run: Run, problem: Problem): Task<Setting> {
  const { setting } = run;
  if (!setting.autoOrder) return setting;
  const constraints = constraintsOf(run);
  if (constraints.length > 0 && setting.order.totality !== 'extensible') return setting;
  const [order] = yield* sensibleOrders(run, problem, constraints);
  return { ...setting, order };
}
