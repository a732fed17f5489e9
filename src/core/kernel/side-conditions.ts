import type { Order } from '../orders/order.ts';
import { nameOf, shown, type Reading } from '../rewriting/item.ts';
import { isVariant } from '../terms/match.ts';
import { listed, msg, related, type Message } from '../wording/message.ts';
import {
  equal,
  extraVariables,
  mirror,
  repeatedVariable,
  variable,
  type Pair,
  type Term,
} from '../terms/term.ts';
import { CALCULI, SIDE_CONDITIONS, type Calculus } from './calculus.ts';
import { comparisonsOf, type Step } from './inference.ts';
import { Refusal } from './refusal.ts';
import type { Setting } from './setting.ts';

/** Whether the calculus and the order allow a step. It needs no state, so a whole run can be judged anew. */
export function checkSideConditions(step: Step, { calculus, order }: Setting): Refusal | undefined {
  const reason = objection(step, calculus);
  if (reason) {
    // Whatever KBg allows, KBf does too.
    const allowedIn = CALCULI.filter((other) => other !== 'ground' && !objection(step, other));
    const names = allowedIn.map((other) => SIDE_CONDITIONS[other].name);
    const help =
      names.length === 0 ? [] : msg`${listed(names)} ${names.length === 1 ? 'allows' : 'allow'} this step.`;
    return new Refusal(reason, help, allowedIn);
  }
  for (const pair of comparisonsOf(step)) {
    if (order.greater(pair.left, pair.right)) continue;
    const needs =
      step.inference.rule === 'orient' ? 'Orient needs' : 'An equation rewrites only downwards, which needs';
    // Where no order could help, the workings of this one are beside the point.
    const hopeless = step.inference.rule === 'orient' && neverOriented(pair);
    const because = hopeless ? [] : msg` ${order.explain(pair.left, pair.right).because}`;
    return new Refusal(
      msg`${needs} ${related(pair.left, '>', pair.right)}, and that does not hold.${because}`,
      helpToOrient(pair, order),
    );
  }
  return undefined;
}

/** Whether the calculus lets an inference rewrite `term` with a reading that matches one of its subterms. */
export function mayRewrite(
  calculus: Calculus,
  rule: 'simplify' | 'compose' | 'collapse',
  term: Term,
  by: Reading,
): boolean {
  const permission = SIDE_CONDITIONS[calculus][rule][by.item.kind];
  // The term encompasses the side that matched, so it does so properly unless they are variants.
  return permission === 'always' || (permission === 'proper' && !isVariant(term, by.left));
}

/** Why no reduction order at all has left > right, where a glance shows it. */
export function neverGreater(pair: Pair): Message | undefined {
  const [extra] = extraVariables(pair);
  if (extra !== undefined) return msg`${variable(extra)} occurs in ${pair.right} but not in ${pair.left}`;
  if (equal(pair.left, pair.right)) return msg`both sides are the same term`;
  if (pair.left.isVariable) return msg`${pair.left} is a variable`;
  return isVariant(pair.left, pair.right)
    ? msg`the sides differ only in their variables, so the rule would loop`
    : undefined;
}

/** The same for both directions of an equation. */
export function neverOriented(pair: Pair): Message | undefined {
  const [forth, back] = [neverGreater(pair), neverGreater(mirror(pair))];
  if (!forth || !back) return undefined;
  // Between variants without a variable of their own, the reason is the same both ways.
  return isVariant(pair.left, pair.right) && extraVariables(pair).length === 0
    ? forth
    : msg`${forth}, and ${back}`;
}

function objection({ inference, rewrites, after }: Step, calculus: Calculus): Message | undefined {
  const conditions = SIDE_CONDITIONS[calculus];
  const { name } = conditions;
  const { rule } = inference;
  if (rule === 'orient' || rule === 'delete') return undefined;
  if (rule === 'deduce') {
    if (!conditions.deduce.rule)
      return msg`${name} has no deduce: on ground equations, collapse does its work.`;
    const barred = rewrites.find(({ by }) => !conditions.deduce[by.item.kind])?.by.item;
    if (barred)
      return msg`${name} deduces from rules only, and this peak needs ${nameOf(barred)}, ${shown(barred)}.`;
    for (const side of conditions.deduce.linear ? [after!.left, after!.right] : []) {
      const repeated = repeatedVariable(side);
      if (repeated !== undefined)
        return msg`${name} deduces linear equations only, and ${variable(repeated)} occurs twice in ${side}.`;
    }
    return undefined;
  }
  const [{ source, by }] = rewrites;
  if (mayRewrite(calculus, rule, source, by)) return undefined;
  if (conditions[rule][by.item.kind] === 'never')
    return msg`${name} rewrites with rules only, and ${shown(by.item)} is an equation.`;
  const same = equal(source, by.left) ? 'the same' : 'the same up to renaming';
  return msg`${name} needs ${source} to properly encompass ${by.left}, the side of ${nameOf(by.item)} that it uses, but they are ${same}.`;
}

function helpToOrient(pair: Pair, order: Order): Message {
  if (equal(pair.left, pair.right)) return msg`No term is greater than itself. Delete the equation instead.`;
  if (order.greater(pair.right, pair.left))
    return msg`The other direction works: ${related(pair.right, '>', pair.left)}.`;
  const never = neverGreater(pair);
  if (!never) return msg`Another order may help, or simplifying first.`;
  const neither = neverOriented(pair);
  if (!neither) return msg`No order can help, since ${never}; another order may orient it the other way.`;
  return msg`No order orients this equation either way, since ${neither}. KBo can keep it and rewrite with its instances.`;
}
