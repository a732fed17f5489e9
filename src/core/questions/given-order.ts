import { writeOrder } from '../formats/syntax/order-text.ts';
import { excerpt } from '../formats/syntax/source.ts';
import type { Order } from '../orders/order.ts';
import type { Item } from '../rewriting/item.ts';
import { LimitError } from '../support/limit.ts';
import type { Task } from '../support/task.ts';
import { pairSize } from '../terms/term.ts';
import { nameOf, shown } from '../wording/item.ts';
import { counted, listed, type Message, msg } from '../wording/message.ts';
import { explainComparison } from '../wording/orders/comparison.ts';

export interface OrderFailure {
  readonly rules: readonly Item[];
  readonly message: Message;
}

const MAX_NAMED = 5;
/** Nobody reads why a larger comparison fails. */
const MAX_EXPLAINED_SIZE = 400;

/** The rules that an order does not orient, and why the first one is not. Nothing if it orients them all. */
export function* orderFailure(order: Order, rules: readonly Item[]): Task<OrderFailure | undefined> {
  const name = excerpt(writeOrder(order.spec), 200);
  const failing: Item[] = [];
  for (const rule of rules) {
    try {
      if (!order.greater(rule.left, rule.right)) failing.push(rule);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      if (failing.length > 0) break;
      return {
        rules: [],
        message: msg`The given order, ${name}, could not be checked on ${nameOf(rule)}: ${error.message}.`,
      };
    }
    yield;
  }
  const [first, ...others] = failing;
  if (!first) return undefined;
  const why =
    pairSize(first) > MAX_EXPLAINED_SIZE
      ? []
      : msg` ${explainComparison(order, first.left, first.right).because}`;
  const named = others.slice(0, MAX_NAMED).map(nameOf);
  if (others.length > MAX_NAMED) named.push(counted(others.length - MAX_NAMED, 'other'));
  const also = named.length === 0 ? [] : msg` It also fails on ${listed(named)}.`;
  return {
    rules: failing,
    message: msg`The given order, ${name}, fails on ${nameOf(first)}, ${shown(first)}.${why}${also} Regardless of that order:`,
  };
}
