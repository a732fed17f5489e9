import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { rebuild } from '../../terms/substitution.ts';
import { fold, sameRoot, type Term } from '../../terms/term.ts';

const MAX_ENTRIES = 300_000;

/** Gives one object for all equal terms, so that `===` compares them and a Map can hold them. */
export function interner(): (term: Term) => Term {
  const known = new WeakMap<Term, Term>();
  const byShape = new Map<number, Term[]>();
  const intern = (term: Term, args: Term[]): Term => {
    const bucket = byShape.get(term.shape) ?? [];
    let found = bucket.find(
      (other) => sameRoot(other, term) && other.args.every((arg, i) => arg === args[i]),
    );
    if (!found) {
      found = rebuild(term, args);
      bucket.push(found);
      byShape.set(term.shape, bucket);
    }
    known.set(term, found);
    return found;
  };
  return (term) => fold(term, intern, (t) => known.get(t));
}

/** The body of a recursive function of two terms, which yields the arguments of each call to itself. */
export type Recursion<T> = Generator<readonly [Term, Term], T, T>;

/** Runs such a function with a table of its results and a stack of its own. The terms must be interned. */
export function memoised<T>(body: (s: Term, t: Term) => Recursion<T>): (s: Term, t: Term) => Task<T> {
  const table = new Map<Term, Map<Term, T>>();
  let entries = 0;
  return function* (left, right) {
    let result = table.get(left)?.get(right);
    const calls = result === undefined ? [{ s: left, t: right, rest: body(left, right) }] : [];
    for (let work = 1; calls.length > 0; work++) {
      if (work % 512 === 0) yield;
      const call = calls[calls.length - 1];
      const next = call.rest.next(result!);
      if (next.done) {
        if (++entries > MAX_ENTRIES) throw new LimitError('the constraints grew too large');
        result = next.value;
        table.set(call.s, (table.get(call.s) ?? new Map<Term, T>()).set(call.t, result));
        calls.pop();
      } else {
        const [s, t] = next.value;
        result = table.get(s)?.get(t);
        if (result === undefined) calls.push({ s, t, rest: body(s, t) });
      }
    }
    return result!;
  };
}

/** A bottom-up computation that keeps the value of every subterm. */
export function bottomUp<T>(combine: (term: Term, args: T[]) => T): (term: Term) => Task<T> {
  const intern = interner();
  const values = memoised<T>(function* (term) {
    const args: T[] = [];
    for (const arg of term.args) args.push(yield [arg, arg]);
    return combine(term, args);
  });
  return (term) => values(intern(term), intern(term));
}
