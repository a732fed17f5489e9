// Termination and confluence modulo AC: an order or a loop; joinable pairs or two normal forms.
import { writeOrder } from '../../formats/syntax/order-text.ts';
import {
  checkConfluentModulo,
  checkForkModulo,
  checkLoopModulo,
  checkOrderModulo,
  holdsInstance,
  type FailsModulo,
  type HoldsModulo,
} from '../../kernel/properties/modulo.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import { AcSystem } from '../../rewriting/ac-system.ts';
import { linked, type Conversion } from '../../rewriting/conversion.ts';
import { isRearrangement, itemsOf } from '../../rewriting/item.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { stepsOf } from '../../rewriting/peaks.ts';
import { Reducts } from '../../rewriting/reducts.ts';
import { scanPeaks } from '../../rewriting/scan.ts';
import type { Task } from '../../support/task.ts';
import type { Pair, Signature, Term } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { msg, type Message } from '../../wording/message.ts';
import { descent } from '../peaks/joining.ts';
import { firstNonRule } from '../peaks/subject.ts';
import { findLoop } from '../termination/loops.ts';
import { findAcOrder } from '../orders/ac.ts';

export type AnswerModulo = (HoldsModulo | FailsModulo | { readonly answer: 'unknown' }) & {
  readonly reason: Message;
};

/** In symbols built, for each left side. */
const LOOP_BUDGET = 20_000;

function* orderFor(
  rules: readonly Pair[],
  signature: Signature,
  hint: OrderSpec | undefined,
): Task<OrderSpec | undefined> {
  return (yield* findAcOrder(signature, rules, { input: rules, from: hint }))?.spec;
}

export function* terminatesModulo(
  given: readonly Pair[],
  signature: Signature,
  hint?: OrderSpec,
): Task<AnswerModulo> {
  const ac = acOf(signature)!;
  const rules = itemsOf('rule', given);
  const looping = (steps: Conversion): AnswerModulo =>
    Object.assign(checkLoopModulo(rules, steps, ac), {
      reason: msg`${sequenceOf(steps[0].source, steps)}. Modulo AC, the last term holds an instance of the first, so the same steps apply again, for ever.`,
    });
  const plain = yield* findLoop(rules, 2000);
  if (plain) return looping(plain.steps);
  const order = yield* orderFor(rules, signature, hint);
  if (order)
    return Object.assign(checkOrderModulo(rules, order, signature), {
      reason: msg`Every rule goes down in ${writeOrder(order)}, which is compatible with AC. So rewriting modulo AC terminates.`,
    });
  const system = new AcSystem(rules, ac);
  for (const { left } of rules)
    for (const reducts = new Reducts(system, left); !reducts.ended && reducts.built < LOOP_BUDGET; yield) {
      const from = reducts.found[reducts.visited];
      reducts.advance();
      const step = from.steps?.find(({ target }) => holdsInstance(target, left, ac));
      if (step) return looping([...reducts.pathTo(from.term), step]);
    }
  return {
    answer: 'unknown',
    reason: msg`Modulo AC, the search found neither an order nor a loop. Either may still exist.`,
  };
}

export function* confluentModulo(
  given: readonly Pair[],
  signature: Signature,
  hint?: OrderSpec,
): Task<AnswerModulo> {
  const ac = acOf(signature)!;
  const rules = itemsOf('rule', given);
  const flaw = firstNonRule(rules);
  if (flaw)
    return {
      answer: 'unknown',
      reason: msg`${flaw.reason} Confluence modulo AC is decided only for rewrite rules.`,
    };
  const order = yield* orderFor(rules, signature, hint);
  const holds = order && (yield* checkConfluentModulo(rules, order, signature));
  if (holds)
    return Object.assign(holds, {
      reason: msg`The rules terminate modulo AC, by ${writeOrder(order)}, and all prime critical pairs of the rules and their extensions join. So they are confluent modulo AC.`,
    });
  const system = new AcSystem(rules, ac);
  for (const found of scanPeaks(rules, { kind: 'ac', signature })) {
    yield;
    if (!found) continue;
    const peak = tidyPeak(found, signature);
    const [inner, outer] = stepsOf(peak);
    const left = [inner, ...(yield* descent(system, inner.target))];
    const right = [outer, ...(yield* descent(system, outer.target))];
    const [s, t] = [left.at(-1)!.target, right.at(-1)!.target];
    if (!ac.equal(s, t) && !system.firstStep(s) && !system.firstStep(t))
      return Object.assign(checkForkModulo(rules, peak.source, [left, right], ac), {
        reason: msg`${peak.source} rewrites to ${s} and to ${t}. Both are normal forms, and they are not equal modulo AC.`,
      });
  }
  return {
    answer: 'unknown',
    reason: msg`No critical pair modulo AC was seen to have two normal forms, but no order was found that shows termination.`,
  };
}

function sequenceOf(start: Term, steps: Conversion): Message {
  return [
    start,
    ...linked(start, steps).flatMap(({ by, target }) => [isRearrangement(by.item) ? ' ∼ ' : ' → ', target]),
  ];
}
