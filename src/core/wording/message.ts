import type { Position } from '../terms/position.ts';
import type { Substitution } from '../terms/substitution.ts';
import type { Pair, Term } from '../terms/term.ts';

/** Prose with mathematics in it. The core writes it; the page and the command line set it in the problem's notation. */
export type Message = readonly MessagePart[];

export type MessagePart =
  | string
  | Term
  | { readonly symbol: string }
  | { readonly position: Position }
  | { readonly substitution: Substitution }
  | { readonly pair: Pair; readonly relation: Relation };

export type Relation = '≈' | '→' | '>' | '=';

/** A tagged template: msg`${s} is not greater than ${t}`. */
export function msg(strings: TemplateStringsArray, ...values: (MessagePart | Message | number)[]): Message {
  return strings
    .flatMap((text, i): Message => {
      const value = values[i] ?? '';
      return [text, ...(typeof value === 'number' ? [String(value)] : isMessage(value) ? value : [value])];
    })
    .filter((part) => part !== '');
}

function isMessage(value: MessagePart | Message): value is Message {
  return Array.isArray(value);
}

export function related(left: Term, relation: Relation, right: Term): MessagePart {
  return { pair: { left, right }, relation };
}

/** "a", "a and b", "a, b and c". */
export function listed(parts: readonly MessagePart[], conjunction = 'and'): Message {
  return parts.flatMap((part, i) =>
    i === 0 ? [part] : [i === parts.length - 1 ? ` ${conjunction} ` : ', ', part],
  );
}

/** "1 rule", "2 rules". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** ₁₂ */
export function subscript(number: number): string {
  return String(number).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}

/** ¹² */
export function superscript(number: number): string {
  return String(number).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
}
