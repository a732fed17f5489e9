import { CALCULUS } from '../../kernel/calculi.ts';
import { deducing, deducingPeak, type Inference } from '../../kernel/inference.ts';
import { Refusal } from '../../kernel/refusal.ts';
import type { Run } from '../../kernel/run.ts';
import { peakKindOf, systemOf } from '../../kernel/setting.ts';
import { isRearrangement, reading, readings, type Reading } from '../../rewriting/item.ts';
import { normalForms } from '../../rewriting/normal-form.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { stepsOf, type CriticalPeak } from '../../rewriting/peaks.ts';
import { scanPeaks } from '../../rewriting/scan.ts';
import { differences, stepBetween, stepsBy, type RewriteStep } from '../../rewriting/step.ts';
import type { Task } from '../../support/task.ts';
import { isSameEquation, isVariantPair, matchPair } from '../../terms/match.ts';
import { replaceAt, type Position } from '../../terms/position.ts';
import { substitute, type Substitution } from '../../terms/substitution.ts';
import { equal, mirror, type Pair, type Term } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { nameOf } from '../../wording/item.ts';
import { listed, msg, related, type Message } from '../../wording/message.ts';
import { neverGreater } from '../../wording/orientation.ts';
import { RefusalText, wordRefusal } from '../../wording/kernel/refusal.ts';
import { constantUnified, notRenamedApart, scanOverlaps, unifierForgotten } from './pair-mistakes.ts';

export interface TypedDeduction {
  readonly inference: Inference;
  /** Says so if the peak is not a critical one. */
  readonly remark: Message;
}

/** The deduce step that gives a pair worked out on paper, or else what most likely went wrong in working it out. */
export function* deduceTyped(run: Run, pair: Pair): Task<TypedDeduction | RefusalText> {
  if (run.signature.ac) return yield* deduceTypedModulo(run, pair);
  const all = run.state.items().flatMap(readings);
  let refusal: RefusalText | undefined;
  for (const found of peaksGiving(all, pair)) {
    yield;
    if (!found) continue;
    const outcome = run.attempt(found.inference);
    if (!(outcome instanceof Refusal)) return found;
    refusal ??= tooEarly(run, found.inference, outcome) ?? wordRefusal(outcome);
  }
  const peaks = peakKindOf(run.setting, run.signature);
  const usable = all.filter(({ item }) => item.kind === 'rule' || peaks.kind !== 'ordinary');
  const mistake =
    (yield* constantUnified(usable, pair)) ??
    (yield* unifierForgotten(usable, pair)) ??
    (yield* alreadySimplified(run, usable, pair));
  if (refusal && !mistake) return refusal;
  const what = peaks.kind === 'ordinary' ? 'rules' : 'rules and equations';
  return new RefusalText(
    msg`No peak of the current ${what} was found that has the ends ${pair.left} and ${pair.right}.`,
    mistake ??
      msg`Rename two left sides apart, unify one with a subterm of the other that is not a variable, and rewrite the result once with each.`,
  );
}

function* deduceTypedModulo(run: Run, pair: Pair): Task<TypedDeduction | RefusalText> {
  const { state, setting, signature } = run;
  const ac = acOf(signature)!;
  const system = systemOf(state.items(), setting, signature);
  const wanted = yield* normalForms(system, pair);
  let hint: Message | undefined;
  for (const found of scanPeaks(state.rules(), peakKindOf(setting, signature))) {
    yield;
    if (!found) continue;
    const peak = tidyPeak(found, signature);
    const isCliff = [peak.inner, peak.outer].some(({ item }) => isRearrangement(item));
    if (isCliff ? isSameEquation(peak, pair) : ac.isSameEquation(peak, pair))
      return { inference: deducingPeak(peak), remark: [] };
    if (
      !hint &&
      !ac.equal(wanted.left, wanted.right) &&
      ac.isSameEquation(yield* normalForms(system, peak), wanted)
    )
      hint = simplifiedFrom(peak);
  }
  return new RefusalText(
    msg`No critical peak of the current rules has the ends ${pair.left} and ${pair.right}, even modulo AC.`,
    hint ??
      msg`Unify two left sides, or one with a subterm of the other. A left side that is a sum may be extended by a variable.`,
  );
}

function simplifiedFrom({ left, right, inner, outer }: CriticalPeak): Message {
  return msg`It is more than one step from the peak of ${nameOf(inner.item)} and ${nameOf(outer.item)}: deduce gives ${related(left, '≈', right)}, and simplifying comes after.`;
}

/** A peak of equations that may yet become rules needs no other calculus. */
function tooEarly({ state, setting }: Run, inference: Inference, refusal: Refusal): RefusalText | undefined {
  const { deduce } = CALCULUS[setting.calculus];
  if (inference.rule !== 'deduce' || !deduce.rule || deduce.equation) return undefined;
  const used = [inference.left, inference.right].map(({ by, reversed }) =>
    reading(state.item(by)!, reversed),
  );
  const early = used.filter(({ item }) => item.kind === 'equation');
  const canBeRule = (by: Reading): boolean =>
    setting.autoOrder ? !neverGreater(by) : setting.order.greater(by.left, by.right);
  if (early.length === 0 || !early.every(canBeRule)) return undefined;
  return new RefusalText(
    wordRefusal(refusal).reason,
    msg`Orient ${listed([...new Set(early.map(({ item }) => nameOf(item)))])} first.`,
  );
}

/** The critical peaks that give the pair; then their instances in a context; then the peaks that are not critical. */
export function* peaksGiving(
  all: readonly Reading[],
  pair: Pair,
): Generator<TypedDeduction | undefined, void, void> {
  const { pairs, position } = differences(pair);
  const instances: TypedDeduction[] = [];
  for (const peak of scanOverlaps(all)) {
    yield undefined;
    if (!peak) continue;
    for (const swapped of [false, true])
      for (const [depth, ends] of pairs.entries()) {
        const sigma = matchPair(swapped ? mirror(peak) : peak, ends);
        if (!sigma) continue;
        const [inner, outer] = stepsOf(peak).map((step) =>
          embedded(step, sigma, pair.left, position.slice(0, depth)),
        );
        const inference = swapped ? deducing(outer, inner) : deducing(inner, outer);
        if (isVariantPair(swapped ? mirror(peak) : peak, pair)) yield { inference, remark: [] };
        else {
          const why = notRenamedApart(peak, pair) ?? msg`The most general unifier gives more.`;
          instances.push({ inference, remark: msg`This is only an instance of a critical pair. ${why}` });
        }
      }
  }
  yield* instances;
  const backwards = all.map((by) => reading(by.item, !by.reversed));
  for (const swapped of [false, true]) {
    const { left, right } = swapped ? mirror(pair) : pair;
    for (const back of stepsBy(backwards, left)) {
      const there: RewriteStep = {
        source: back.target,
        target: left,
        position: back.position,
        by: reading(back.by.item, !back.by.reversed),
      };
      const other = stepBetween(there.source, right, () => all);
      const remark = msg`This peak is not critical: its steps do not overlap, or only at a variable.`;
      yield other && { inference: swapped ? deducing(other, there) : deducing(there, other), remark };
    }
  }
}

function embedded(step: RewriteStep, sigma: Substitution, context: Term, hole: Position): RewriteStep {
  const place = (term: Term): Term => replaceAt(context, hole, substitute(term, sigma));
  return {
    ...step,
    source: place(step.source),
    target: place(step.target),
    position: [...hole, ...step.position],
  };
}

/** Looks for a critical pair with the same normal forms. */
function* alreadySimplified(run: Run, all: readonly Reading[], pair: Pair): Task<Message | undefined> {
  const system = systemOf(run.state.items(), run.setting, run.signature);
  const wanted = yield* normalForms(system, pair);
  if (equal(wanted.left, wanted.right)) return undefined;
  for (const peak of scanOverlaps(all)) {
    yield;
    if (!peak || !isSameEquation(yield* normalForms(system, peak), wanted)) continue;
    return simplifiedFrom(tidyPeak(peak, run.signature));
  }
  return undefined;
}
