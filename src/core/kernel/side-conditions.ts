import { CALCULUS } from './calculi.ts';
import { canDeduce, mayRewrite, type InferenceSystem } from './calculus.ts';
import { comparisonsOf, type Step } from './inference.ts';
import { Refusal, type Violation } from './refusal.ts';
import type { Setting } from './setting.ts';

/** Whether the calculus and the order allow a step. It needs no state, so a whole run can be judged anew. */
export function checkSideConditions(step: Step, setting: Setting): Refusal | undefined {
  const { calculus, order } = setting;
  const violation = violationOf(step, CALCULUS[calculus]);
  if (violation) return new Refusal({ kind: 'side-condition', step, calculus, violation });
  const pair = comparisonsOf(step).find(({ left, right }) => !order.greater(left, right));
  return pair && new Refusal({ kind: 'not-greater', step, setting, pair });
}

/** The side condition of the calculus that a step breaks, whatever the order. */
export function violationOf(
  { inference, rewrites, after }: Step,
  calculus: InferenceSystem,
): Violation | undefined {
  const { rule } = inference;
  if (rule === 'orient' || rule === 'delete') return undefined;
  if (rule === 'deduce') {
    if (!calculus.deduce.rule) return 'no-deduce';
    if (rewrites.some(({ by }) => !calculus.deduce[by.item.kind])) return 'deduces-from-equation';
    return canDeduce(calculus, after!) ? undefined : 'not-linear';
  }
  const [{ source, by }] = rewrites;
  if (mayRewrite(calculus, rule, source, by)) return undefined;
  return calculus[rule][by.item.kind] === 'never' ? 'rewrites-with-equation' : 'not-proper';
}
