import { app, type Term } from './term.ts';

/** A path from the root; arguments count from 1. */
export type Position = readonly number[];

export const ROOT: Position = [];

export function subtermAt(term: Term, position: Position): Term | undefined {
  let current: Term | undefined = term;
  for (let i = 0; current && i < position.length; i++) current = current.args[position[i] - 1];
  return current;
}

/** The term t[s]_p. The position must exist. */
export function replaceAt(term: Term, position: Position, replacement: Term): Term {
  const path = [term];
  for (let i = 0; i < position.length - 1; i++) path.push(path[i].args[position[i] - 1]);
  let result = replacement;
  for (let i = position.length - 1; i >= 0; i--)
    result = app(
      path[i].name,
      path[i].args.length === 1 ? [result] : path[i].args.with(position[i] - 1, result),
    );
  return result;
}

/** The position of `subterms(term)[index]`. Walks number subterms, and pay for a position only when they need one. */
export function positionOf(term: Term, index: number): Position {
  const position: number[] = [];
  for (let current = term, rest = index; rest > 0;) {
    let i = 0;
    for (rest--; rest >= current.args[i].size; i++) rest -= current.args[i].size;
    position.push(i + 1);
    current = current.args[i];
  }
  return position;
}

/** The inverse of `positionOf`. */
export function indexOf(term: Term, position: Position): number {
  let index = 0;
  let current = term;
  for (const step of position) {
    index++;
    for (let i = 0; i < step - 1; i++) index += current.args[i].size;
    current = current.args[step - 1];
  }
  return index;
}

/** p ≤ q: p lies on the path from the root to q. */
export function isPrefix(p: Position, q: Position): boolean {
  return p.length <= q.length && p.every((step, i) => step === q[i]);
}
