import type { Order } from '../../orders/order.ts';
import { type CriticalPeak, type PeakKind, stepsOf } from '../../rewriting/peaks.ts';
import { instanceOf, type RewriteStep } from '../../rewriting/step.ts';
import type { Pair } from '../../terms/term.ts';
import { nameOf } from '../../wording/item.ts';
import { type Message, msg, related } from '../../wording/message.ts';
import { explainComparison } from '../../wording/orders/comparison.ts';

/** Which way one step of an overlap goes, and the order's reason. */
export interface Slope {
  readonly goes: 'down' | 'up' | 'neither';
  readonly claim: Message;
  readonly because: Message;
}

export interface Admission {
  readonly admitted: boolean;
  readonly summary: Message;
  /** Of the inner step and of the outer one. */
  readonly slopes: readonly Slope[];
}

/** The comparisons that make an overlap an extended or a linear critical peak, or rule it out. Law: agrees with `isAdmitted`. */
export function admissionOf(peaks: PeakKind, peak: CriticalPeak): Admission | undefined {
  if (peaks.kind !== 'extended' && peaks.kind !== 'linear') return undefined;
  const extended = peaks.kind === 'extended';
  const slopes = stepsOf(peak).map((step, i) =>
    slopeOf(peaks.order, step, extended ? instanceOf(step) : step.by, i === 0 ? 'inner' : 'outer'),
  );
  const rises = slopes.some(({ goes }) => goes === 'up');
  const admitted = !rises && (extended || slopes.some(({ goes }) => goes === 'down'));
  const ofRules = [peak.inner, peak.outer].every(({ item }) => item.kind === 'rule');
  if (ofRules)
    return {
      admitted,
      slopes: [],
      summary: [
        `Both steps are by rules, so this is ${extended ? 'an extended' : 'a linear'} critical peak without any comparison.`,
      ],
    };
  return {
    admitted,
    slopes,
    summary: [extended ? extendedSummary(admitted) : linearSummary(admitted, rises)],
  };
}

function extendedSummary(admitted: boolean): string {
  return admitted
    ? 'An extended critical peak: under the unifier, no step by an equation goes up.'
    : 'Excluded: under the unifier a step goes up, and then so do all its instances. Ordered rewriting never takes it.';
}

function linearSummary(admitted: boolean, rises: boolean): string {
  const verdict = admitted
    ? 'A linear critical peak: one side goes down, and the other does not go up.'
    : `Excluded: a linear peak needs one side that goes down and ${rises ? 'none that goes up' : 'this has none'}.`;
  return `${verdict} KBl compares the sides as they stand, before the unifier is applied.`;
}

function slopeOf(order: Order, { by }: RewriteStep, { left, right }: Pair, role: string): Slope {
  const step = `The ${role} step, by ${nameOf(by.item)},`;
  if (by.item.kind === 'rule') {
    // The rules of a run always go down, but those of the input may not.
    const claim = order.greater(by.left, by.right)
      ? msg`${step} goes down.`
      : msg`${step} counts as going down because it is a rule, although the order does not have ${related(by.left, '>', by.right)}.`;
    return { goes: 'down', claim, because: [] };
  }
  const up = explainComparison(order, right, left);
  if (up.holds)
    return { goes: 'up', claim: msg`${step} goes up: ${related(right, '>', left)}.`, because: up.because };
  const down = explainComparison(order, left, right);
  return down.holds
    ? { goes: 'down', claim: msg`${step} goes down: ${related(left, '>', right)}.`, because: down.because }
    : {
        goes: 'neither',
        claim: msg`${step} goes neither up nor down: ${right} is not greater than ${left}, nor smaller.`,
        because: up.because,
      };
}
