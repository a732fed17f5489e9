import type { Problem } from '../../formats/syntax/problem.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import { buildOrder } from '../../kernel/order.ts';
import type { Run } from '../../kernel/run.ts';
import type { Order } from '../../orders/order.ts';
import type { AutoSpec } from '../../orders/spec.ts';
import type { Item } from '../../rewriting/item.ts';
import { RewriteSystem, type Ordering } from '../../rewriting/system.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { equal, type Pair, type Signature } from '../../terms/term.ts';
import { nameOf, shown } from '../../wording/item.ts';
import { msg, related, type Message } from '../../wording/message.ts';
import { candidateOrders } from '../orders/candidates.ts';
import { firstNonRule, itemsAsWritten, type Flaw } from '../peaks/subject.ts';
import { boundedNormalForm, interreduceOrdered, metivier, type Interreduction } from './interreduce.ts';

/** A system to be examined: rules alone, or rules and equations under an order. */
export interface CanonicalSubject {
  readonly items: readonly Item[];
  readonly signature: Signature;
  /** Always present if there are equations. */
  readonly order?: Order;
}

export function* typedSubject(problem: Problem): Task<CanonicalSubject> {
  const { order = { kind: 'auto' }, signature } = problem;
  const subject = { items: itemsAsWritten(problem), signature };
  return order.kind === 'auto' && !isOrdered(subject)
    ? subject
    : { ...subject, order: yield* typedOrder(problem) };
}

/** The problem's own order. An automatic one orients its rules, if any candidate does. */
export function* typedOrder(problem: Problem): Task<Order> {
  const { order = { kind: 'auto' }, signature } = problem;
  if (order.kind !== 'auto') return buildOrder(order, signature);
  const rules = itemsAsWritten(problem).filter(({ kind }) => kind === 'rule');
  return (yield* ordersFor(problem, order, rules)).at(0) ?? (yield* ordersFor(problem, order))[0];
}

/** Sensible orders for a problem that orient the given rules, best first. */
export function ordersFor(
  { axioms, signature, notation }: Problem,
  { family }: AutoSpec,
  constraints: readonly Pair[] = [],
): Task<Order[]> {
  return candidateOrders(axioms, signature, { family, words: notation.words, constraints });
}

/** The rules at the head of a run, with its equations in the calculi that keep them to the end. */
export function currentSubject({ state, setting: { calculus, order }, signature }: Run): CanonicalSubject {
  return {
    items: CALCULUS[calculus].keepsEquations ? state.items() : state.rules(),
    signature,
    order,
  };
}

export function isOrdered({ items }: CanonicalSubject): boolean {
  return items.some(({ kind }) => kind === 'equation');
}

/** Why the rules are not rewrite rules, if they are not. */
export function flawOf({ items }: CanonicalSubject): Flaw | undefined {
  const flaw = firstNonRule(items);
  return (
    flaw && {
      ...flaw,
      reason: msg`${flaw.reason} Turn it round, or keep it as an equation under calculus ordered.`,
    }
  );
}

export interface Reduced extends Interreduction {
  /** The result is confirmed to prove the same equations. */
  readonly equivalent: boolean;
  /** What the result may claim. */
  readonly note: Message;
}

interface GaveUp {
  readonly gaveUp: Message;
}

/** Interreduces in the way that fits the system, or says why that could not be done. */
export function* reduce(subject: CanonicalSubject): Task<Reduced | GaveUp> {
  try {
    return yield* transform(subject);
  } catch (error) {
    if (error instanceof LimitError) return { gaveUp: msg`Gave up: ${error.message}.` };
    throw error;
  }
}

function* transform(subject: CanonicalSubject): Task<Reduced | GaveUp> {
  const { items, order, signature } = subject;
  const ordering = order && isOrdered(subject) ? { order, signature } : undefined;
  const upward =
    ordering && items.find(({ kind, left, right }) => kind === 'rule' && !order!.greater(left, right));
  if (upward)
    return {
      gaveUp: msg`Ordered interreduction needs every rule to go down in the order, and ${nameOf(upward)}, ${shown(upward)}, does not.`,
    };
  const result = ordering ? yield* interreduceOrdered(items, ordering) : yield* metivier(items);
  if ('endless' in result)
    return {
      gaveUp: msg`Gave up: ${result.endless} did not reach a normal form within the limits on steps and size. Interreduction needs rules that terminate, and these may not.`,
    };
  const lost = yield* firstLost(items, result, ordering);
  const promise = ordering
    ? msg`If the system was ground-complete, so is the result, and ground terms keep their normal forms.`
    : msg`If the system was complete, the result is canonical, and all terms keep their normal forms.`;
  const note = !lost
    ? msg`The result proves the same equations. ${promise}`
    : ordering
      ? promise
      : msg`The result may prove less: ${lost} The transformation is sound for complete systems only, so complete this one first.`;
  return { ...result, equivalent: !lost, note };
}

/** The result follows from the system by construction. This looks for a rule that does not follow from the result. */
function* firstLost(
  items: readonly Item[],
  { rules, equations }: Interreduction,
  ordering: Ordering | undefined,
): Task<Message | undefined> {
  const system = new RewriteSystem([...rules, ...equations], ordering);
  const kept = new Set(rules);
  for (const rule of items.filter((item) => item.kind === 'rule' && !kept.has(item))) {
    const left = yield* boundedNormalForm(system, rule.left);
    const right = yield* boundedNormalForm(system, rule.right);
    if (!left || !right)
      return msg`it does not normalise ${nameOf(rule)}, ${shown(rule)}, within the limits.`;
    if (!equal(left, right))
      return msg`it takes ${nameOf(rule)}, ${shown(rule)}, only as far as ${related(left, '≈', right)}.`;
    yield;
  }
  return undefined;
}
