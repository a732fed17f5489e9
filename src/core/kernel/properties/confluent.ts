import type { Order } from '../../orders/order.ts';
import type { TerminationProof } from '../../orders/termination-proof.ts';
import { type Conversion, slopesOf } from '../../rewriting/conversion.ts';
import { itemsOf, type Reading } from '../../rewriting/item.ts';
import { normalForms } from '../../rewriting/normal-form.ts';
import { findStepBelow, type CriticalPeak } from '../../rewriting/peaks.ts';
import { scanPeaks } from '../../rewriting/scan.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { isVariantPair } from '../../terms/match.ts';
import { equal, isLinear, isRewriteRule, type Pair, signatureOf, type Term } from '../../terms/term.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import { requireValidated } from '../order.ts';
import type { CheckedAnswer } from '../proof.ts';
import { Rejection } from '../rejection.ts';
import { checkProof } from '../termination/check.ts';
import { checkSequence } from './sequence.ts';

// The checkers of confluence. Each finds the critical peaks itself, so evidence cannot leave one out.

export interface Confluent extends CheckedAnswer {
  readonly answer: 'yes';
}

const CONFLUENT = { answer: 'yes' } as Confluent;

/** A critical peak, up to renaming, with valleys between its ends. Strong closedness may need two. */
export interface ClosedPeak {
  readonly peak: CriticalPeak;
  readonly valleys: readonly Conversion[];
}

/**
 * The criteria that do without termination:
 * - `orthogonal`: the system is left-linear, and every critical pair is trivial (Huet; van Oostrom).
 * - `strongly-closed`: it is linear, and every critical pair has s →⁼ · ←* t and s →* · ←⁼ t (Huet).
 * - `rule-labelling`: it is linear, and every critical peak is decreasing under the labels of its rules (van Oostrom).
 */
export type DiagramCriterion =
  | { readonly kind: 'orthogonal' | 'strongly-closed' }
  | { readonly kind: 'rule-labelling'; readonly labels: ReadonlyMap<number, number> };

/** `closed` must follow the sequence of `scanPeaks`. */
export function* checkDiagrams(
  pairs: readonly Pair[],
  criterion: DiagramCriterion,
  closed: readonly ClosedPeak[],
): Task<Confluent> {
  if (!pairs.every(isRewriteRule)) throw new Rejection('variable-condition');
  const sides = criterion.kind === 'orthogonal' ? pairs.map(({ left }) => ({ left, right: left })) : pairs;
  if (!sides.every(isLinear)) throw new Rejection('not-linear');
  let seen = 0;
  for (const peak of scanPeaks(itemsOf('rule', pairs))) {
    yield;
    if (!peak) continue;
    const given = closed[seen++];
    if (!given || !isVariantPair(given.peak, peak)) throw new Rejection('missing-peak');
    const slopes = given.valleys.map(slopesOf);
    for (const [left, right] of slopes)
      if (!equal(checkSequence(pairs, given.peak.left, left), checkSequence(pairs, given.peak.right, right)))
        throw new Rejection('no-valley');
    if (!closes(criterion, peak, slopes)) throw new Rejection('not-closed');
  }
  return CONFLUENT;
}

function closes(criterion: DiagramCriterion, peak: CriticalPeak, slopes: readonly Conversion[][]): boolean {
  if (criterion.kind !== 'rule-labelling')
    return criterion.kind === 'orthogonal'
      ? equal(peak.left, peak.right)
      : [0, 1].every((side) => slopes.some((valley) => valley[side].length <= 1));
  return slopes.some(([left, right]) => isDecreasing(criterion.labels, peak, left, right));
}

/** Whether the rewrite sequences from the two ends of a peak make a decreasing diagram. */
export function isDecreasing(
  labels: ReadonlyMap<number, number>,
  peak: CriticalPeak,
  left: Conversion,
  right: Conversion,
): boolean {
  const labelOf = ({ item }: Reading): number => labels.get(item.id) ?? 0;
  const [inner, outer] = [peak.inner, peak.outer].map(labelOf);
  const along = (steps: Conversion): number[] => steps.map(({ by }) => labelOf(by));
  return !!decreasingParts(along(left), inner, outer) && !!decreasingParts(along(right), outer, inner);
}

/**
 * Where the three parts of one side of a decreasing diagram end. The side starts after the peak's step labelled `own`:
 * steps below `own`, then at most one labelled `other`, then steps below either. Undefined if it has no such form.
 */
export function decreasingParts(
  labels: readonly number[],
  own: number,
  other: number,
): [number, number] | undefined {
  let first = 0;
  while (labels[first] < own) first++;
  const second = labels[first] === other ? first + 1 : first;
  return labels.slice(second).every((label) => label < Math.max(own, other)) ? [first, second] : undefined;
}

/**
 * A terminating system is confluent exactly if the ends of each prime critical peak have one normal form (Corollary 2.16
 * of the paper). `joined` hears of each peak that does. Otherwise this gives the first that does not, or nothing if one
 * takes more than so many slices to normalise.
 */
export function* checkPrimePairs(
  pairs: readonly Pair[],
  termination: TerminationProof | Order,
  slices: number,
  joined: (peak: CriticalPeak, form: Term) => void,
): Task<Confluent | { readonly peak: CriticalPeak; readonly forms: Pair } | undefined> {
  if (!(yield* terminates(pairs, termination))) throw new Rejection('not-terminating');
  const rules = itemsOf('rule', pairs);
  const system = new RewriteSystem(rules);
  for (const peak of scanPeaks(rules)) {
    yield;
    if (!peak || (yield* findStepBelow(system, peak))) continue;
    const forms = yield* within(normalForms(system, peak), { slices });
    if (!forms || !equal(forms.left, forms.right)) return forms && { peak, forms };
    joined(peak, forms.left);
  }
  return CONFLUENT;
}

function* terminates(pairs: readonly Pair[], by: TerminationProof | Order): Task<boolean> {
  if ('spec' in by) {
    requireValidated(by, signatureOf(pairs));
    return pairs.every(({ left, right }) => by.greater(left, right));
  }
  yield* checkProof(by);
  const proved = new VariantSet(by.rules);
  return pairs.every((pair) => proved.find(pair));
}
