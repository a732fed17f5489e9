import { listed, msg, type Message } from '../terms/message.ts';
import { equal, extraVariables, variable, type Term } from '../terms/term.ts';
import type { Explanation, Row } from './order.ts';

/** An explanation that rests on no further comparison. */
export function plainly(
  left: Term,
  right: Term,
  holds: boolean,
  because: Message,
  table?: Row[],
): Explanation {
  return { left, right, holds, because, table, premises: () => [] };
}

/** Why no reduction order has s > t, where a glance shows it. */
export function hopeless(s: Term, t: Term): Message | undefined {
  if (equal(s, t)) return msg`Both sides are ${s}, and no term is greater than itself.`;
  const extra = extraVariables({ left: s, right: t }).map(variable);
  if (extra.length > 0)
    return msg`${listed(extra)} ${extra.length === 1 ? 'occurs' : 'occur'} on the right but not on the left, and could stand for any term, however large.`;
  if (s.isVariable) return msg`The left side is the variable ${s}, and a variable is greater than no term.`;
  return undefined;
}

function relationOf(a: number | bigint, b: number | bigint): Row['relation'] {
  return a > b ? '>' : a < b ? '<' : '=';
}

export function numberRow(label: Message, a: number | bigint, b: number | bigint): Row {
  return { label, left: [String(a)], right: [String(b)], relation: relationOf(a, b) };
}

export function times(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${count} times`;
}

/** Follows the comparisons to blame down to one that is decided on the spot, or as far as anyone would read. */
export function decisive<T extends { readonly blame?: readonly [Term, Term] }>(
  first: T,
  analyse: (s: Term, t: Term) => T,
): T {
  let last = first;
  for (let depth = 0; last.blame && depth < 32; depth++) last = analyse(...last.blame);
  return last;
}
