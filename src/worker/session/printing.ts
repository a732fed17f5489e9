import { printMessage, printTerm } from '../../core/formats/print/print.ts';
import type { PrintedMessage, PrintedTerm } from '../../core/formats/print/printed.ts';
import type { Notation } from '../../core/formats/syntax/problem.ts';
import type { Term } from '../../core/terms/term.ts';
import type { Message } from '../../core/wording/message.ts';

/** The core's explanation as the page gets it: the same shape, with every message and term in it printed. */
export type Printed<T> = T extends readonly string[] | PrintedMessage
  ? T
  : T extends Message
    ? PrintedMessage
    : T extends Term
      ? PrintedTerm
      : { readonly [Key in keyof T]: Printed<T[Key]> };

/** Terms on the board fold past this many tokens. */
export const BOARD_LIMIT = 240;

/** The keys of the parts of a message that are neither prose nor a term. */
const PART_KEYS = new Set(['symbol', 'position', 'substitution', 'pair,relation']);

const isTerm = (value: object): value is Term => 'isVariable' in value;

const isPart = (value: unknown): boolean =>
  typeof value === 'string' || isTerm(Object(value)) || PART_KEYS.has(Object.keys(Object(value)).join());

/** The value must be plain data: objects, arrays and primitives. */
export function printAll<T>(value: T, notation: Notation): Printed<T> {
  const print = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return part;
    if (isTerm(part)) return printTerm(part, notation, { limit: BOARD_LIMIT });
    if (Array.isArray(part)) return part.every(isPart) ? printMessage(part, notation) : part.map(print);
    return Object.fromEntries(Object.entries(part).map(([key, field]) => [key, print(field)]));
  };
  return print(value) as Printed<T>;
}
