import { AcSystem } from '../rewriting/ac-system.ts';
import type { RewriteStep } from '../rewriting/step.ts';
import { equal } from '../terms/term.ts';
import { CALCULUS } from './calculi.ts';
import { canDeduce, mayRewrite, type InferenceSystem } from './calculus.ts';
import { comparisonsOf, isCliff, type Step } from './inference.ts';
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
export function violationOf(step: Step, calculus: InferenceSystem): Violation | undefined {
  const { inference, rewrites, before, after } = step;
  const { rule } = inference;
  if (isCliff(step))
    return !calculus.cliffs
      ? 'no-cliffs'
      : rewrites[1].by.item.kind === 'rule'
        ? undefined
        : 'deduces-from-equation';
  if (calculus.cliffs && rule === 'collapse' && !equal(rewrites[0].source, before!.left))
    return 'collapses-modulo';
  if (calculus.normalizes && before && !rewrites[0]?.by.item.builtIn) {
    if (before.builtIn && rewrites.length > 0) return 'rewrites-built-in';
    if (!before.builtIn && builtInStepBefore(step)) return 'not-normalized';
  }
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

/** A step by a built-in rule on what is oriented or rewritten. */
export function builtInStepBefore({ inference, after, rewrites, context }: Step): RewriteStep | undefined {
  if (!context) return undefined;
  const system = new AcSystem(
    context.state.rules().filter(({ builtIn }) => builtIn),
    context.ac,
  );
  const terms =
    inference.rule === 'orient' ? [after!.left, after!.right] : rewrites.map(({ source }) => source);
  return terms.map((term) => system.firstStep(term)).find(Boolean);
}
