import type { Precedence } from '../../orders/precedence.ts';
import { equal, extraVariables, type Term, variable } from '../../terms/term.ts';
import { listed, type Message, msg } from '../message.ts';

/** Why left > right, or why not. */
export interface Explanation {
  readonly left: Term;
  readonly right: Term;
  readonly holds: boolean;
  /** A few full sentences that make sense alone, for a refusal to quote. */
  readonly because: Message;
  /** The figures behind the comparison: weights, numbers of occurrences, values. */
  readonly table?: readonly ComparisonRow[];
  /** The comparisons that `because` rests on, unfolded on demand. */
  readonly premises: () => Explanation[];
}

/** One quantity, on both sides. */
export interface ComparisonRow {
  readonly label: Message;
  readonly left: Message;
  readonly right: Message;
  readonly relation: '>' | '≥' | '=' | '≤' | '<' | '≠';
  /** Where the sides are matrices or vectors: the rows of each, for those who can draw them. */
  readonly entries?: readonly (readonly (readonly string[])[])[];
}

/** An explanation that rests on no further comparison. */
export function plainly(
  left: Term,
  right: Term,
  holds: boolean,
  because: Message,
  table?: readonly ComparisonRow[],
): Explanation {
  return { left, right, holds, because, table, premises: () => [] };
}

/** Why no reduction order has s > t, where a glance shows it. */
export function hopeless(s: Term, t: Term): Message | undefined {
  if (equal(s, t)) return msg`Both sides are ${s}, and no term is greater than itself.`;
  const extra = extraVariables({ left: s, right: t }).map(variable);
  if (extra.length > 0)
    return msg`${listed(extra)} ${extra.length === 1 ? 'occurs' : 'occur'} in ${t} but not in ${s}, and could stand for any term, however large.`;
  if (s.isVariable) return msg`${s} is a variable, and a variable is greater than no term.`;
  return undefined;
}

function relationOf(a: number | bigint, b: number | bigint): ComparisonRow['relation'] {
  return a > b ? '>' : a < b ? '<' : '=';
}

export function numberRow(label: Message, a: number | bigint, b: number | bigint): ComparisonRow {
  return { label, left: [String(a)], right: [String(b)], relation: relationOf(a, b) };
}

export function times(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${count} times`;
}

/** The case of a definition that applies at the root. */
export interface Case {
  readonly because: Message;
  /** The comparison whose failure is the cause. */
  readonly blame?: readonly [Term, Term];
}

/** Adds the reason at the end of the comparisons to blame: one that is decided on the spot, or as far as anyone would read. */
export function withCause({ because, blame }: Case, analyse: (s: Term, t: Term) => Case): Message {
  if (!blame) return because;
  let sides = blame;
  let last = analyse(...sides);
  for (let depth = 1; last.blame && depth < 32; depth++) last = analyse(...(sides = last.blame));
  const link =
    sides === blame ? 'That is because' : msg`It comes down to ${sides[0]} against ${sides[1]}, where`;
  const [start, ...rest] = last.because;
  return msg`${because} ${link} ${typeof start === 'string' ? start[0].toLowerCase() + start.slice(1) : start}${rest}`;
}

/** How two different symbols compare, as a clause. */
export function describeSymbols(precedence: Precedence, f: string, g: string): Message {
  const [a, b] = [{ symbol: f }, { symbol: g }];
  if (precedence.greater(f, g)) return msg`${a} is above ${b} in the precedence`;
  if (precedence.greater(g, f)) return msg`${a} is below ${b} in the precedence`;
  return msg`${a} and ${b} are incomparable in the precedence`;
}
