import { choicesFor } from '../../core/explain/board/choices.ts';
import { deduceTyped } from '../../core/explain/board/typed-pair.ts';
import { readOrderFor } from '../../core/formats/read.ts';
import type { Attempt } from '../../core/formats/run/document.ts';
import { writeOrder } from '../../core/formats/syntax/order-text.ts';
import type { Problem } from '../../core/formats/syntax/problem.ts';
import { rewriting, type Inference } from '../../core/kernel/inference.ts';
import { buildOrder } from '../../core/kernel/order.ts';
import { Refusal } from '../../core/kernel/refusal.ts';
import type { Run } from '../../core/kernel/run.ts';
import type { Setting } from '../../core/kernel/setting.ts';
import type { OrderSpec } from '../../core/orders/spec.ts';
import { readings } from '../../core/rewriting/item.ts';
import { stepBetween } from '../../core/rewriting/step.ts';
import { doRoutine } from '../../core/search/completion/routine.ts';
import { Strategy } from '../../core/search/completion/strategy.ts';
import type { Task } from '../../core/support/task.ts';
import { isVariantPair, matchPair } from '../../core/terms/match.ts';
import { substitutePair } from '../../core/terms/substitution.ts';
import { equal, mirror } from '../../core/terms/term.ts';
import { RefusalText } from '../../core/wording/kernel/refusal.ts';
import { findWritten, isAsWritten, readItem } from './conditions.ts';
import type { ItemText, Move } from './lesson.ts';

/** From a learner's own state, the strategy may never end. */
const MAX_STRATEGY_STEPS = 2000;

/** Takes the moves through the kernel. Gives false at the first that does not fit the state. */
export function* play(attempt: Attempt, moves: readonly Move[], guided = false): Task<boolean> {
  for (const move of moves) {
    if (!(yield* take(attempt, move))) return false;
    if (guided && typeof move === 'object' && ('orient' in move || 'deduce' in move))
      yield* doRoutine(attempt.run);
  }
  return true;
}

export function sameSetting(a: Setting, b: Setting): boolean {
  return a.calculus === b.calculus && writeOrder(a.order.spec) === writeOrder(b.order.spec);
}

function* take({ run, problem }: Attempt, move: Move): Task<boolean> {
  if (move === 'restart') {
    run.goTo(run.root);
    return true;
  }
  if (move === 'complete') return yield* complete(run);
  if ('calculus' in move)
    return change(run, { ...run.setting, calculus: move.calculus, autoCalculus: false });
  if ('order' in move) {
    const order = buildOrder(readOrderFor(move.order, problem).order as OrderSpec, run.signature);
    return change(run, { ...run.setting, order, autoOrder: undefined });
  }
  if ('rewrite' in move)
    return move.rewrite
      .slice(1)
      .every((to, i) => applies(run, rewritingTo(run, problem, move.rewrite[i], to)));
  if ('deduce' in move) {
    const found = yield* deduceTyped(run, readItem(move.deduce, problem));
    return !(found instanceof RefusalText) && applies(run, found.inference);
  }
  const pair = readItem('orient' in move ? move.orient : move.delete, problem);
  const item = findWritten({ ...pair, kind: 'equation' }, run);
  if (!item) return false;
  return applies(
    run,
    'orient' in move
      ? {
          rule: 'orient',
          item: item.id,
          reversed: run.signature.ac
            ? !run.setting.order.greater(item.left, item.right)
            : !isVariantPair(item, pair),
        }
      : { rule: 'delete', item: item.id },
  );
}

function applies(run: Run, inference: Inference | undefined): boolean {
  return inference !== undefined && !(run.apply(inference) instanceof Refusal);
}

function* complete(run: Run): Task<boolean> {
  const strategy = new Strategy(run);
  for (let steps = 0; steps < MAX_STRATEGY_STEPS; steps++) {
    const inference = yield* strategy.next();
    if (!applies(run, inference)) return inference === undefined;
  }
  return false;
}

/** Like a repeated step, a repeated change follows the branch that is there. */
function change(run: Run, setting: Setting): boolean {
  if (sameSetting(run.setting, setting)) return true;
  const repeated = run.head.children.find((child) => !child.step && sameSetting(child.setting, setting));
  if (repeated) run.goTo(repeated);
  return repeated !== undefined || run.change(setting) === undefined;
}

function rewritingTo(run: Run, problem: Problem, from: ItemText, to: ItemText): Inference | undefined {
  const source = readItem(from, problem);
  const item = findWritten(source, run);
  if (!item) return undefined;
  const written = readItem(to, problem);
  if (run.signature.ac)
    return choicesFor(run, item, ['left', 'right']).find(({ side, step }) =>
      isAsWritten({ ...item, [side]: step.target }, written, run),
    )?.inference;
  // The item may be a variant of the text, or of its mirror image.
  const target = isVariantPair(item, source)
    ? substitutePair(written, matchPair(source, item)!)
    : substitutePair(mirror(written), matchPair(mirror(source), item)!);
  const side = equal(item.left, target.left) ? 'right' : 'left';
  const others = [...run.state.rules(), ...run.state.equations()].filter((other) => other !== item);
  const step = stepBetween(item[side], target[side], () => others.flatMap(readings));
  return step && rewriting(item, side, step);
}
