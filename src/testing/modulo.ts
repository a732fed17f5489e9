import type fc from 'fast-check';
import { readPair, readProblem, readTerm } from '../core/formats/read.ts';
import { acOf } from '../core/terms/ac/theory.ts';
import { app, type Term } from '../core/terms/term.ts';
import { terms } from './arbitraries.ts';

export const DECLARATIONS =
  'ac + *\nvars t u v w x y z\nsymbols a/0 b/0 c/0 d/0 e/0 0/0 1/0 f/1 g/1 h/2 i/1 s/1';

export const MODULO = readProblem(DECLARATIONS).problem;
export const AC = acOf(MODULO.signature)!;

export const sum = (text: string) => readTerm(text, MODULO);
export const sums = (text: string) => readPair(text, MODULO);

const SMALL = new Map([
  ['+', 2],
  ['*', 2],
  ['g', 1],
  ['h', 2],
  ['a', 0],
  ['b', 0],
]);

export const termsModulo = (options = {}): fc.Arbitrary<Term> => terms({ signature: SMALL, ...options });

/** The whole class of a term, by the two laws alone. It is the slow twin of flattening. */
export function arrangements(start: Term): Term[] {
  const neighbours = (term: Term): Term[] => {
    const { name, args } = term;
    const [s, t] = args;
    const here = AC.symbols.has(name)
      ? [app(name, [t, s]), ...(s.name === name ? [app(name, [s.args[0], app(name, [s.args[1], t])])] : [])]
      : [];
    return [
      ...here,
      ...args.flatMap((arg, i) => neighbours(arg).map((other) => app(name, args.with(i, other)))),
    ];
  };
  const key = (term: Term): string => `${term.name}(${term.args.map(key).join()})`;
  const found = new Map([[key(start), start]]);
  for (const term of found.values()) for (const next of neighbours(term)) found.set(key(next), next);
  return [...found.values()];
}
