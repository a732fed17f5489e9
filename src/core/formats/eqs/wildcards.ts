import { app, fold, subterms, type Term, variable } from '../../terms/term.ts';
import { termProblem } from '../syntax/builder.ts';
import type { Problem } from '../syntax/problem.ts';
import { inserting, type Source } from '../syntax/source.ts';
import { wildcardNames } from '../syntax/wildcards.ts';
import type { Outline } from './outline.ts';

const WILDCARD = '_';

/**
 * Without a `vars` line, each _ is a variable of its own, provided that it stands only in left sides, as in a program.
 * Elsewhere it may be the blank of a tape, and is a constant with a warning.
 */
export function withWildcards(problem: Problem, found: Outline, source: Source): Problem {
  const { signature, axioms, goals, notation } = problem;
  if (signature.get(WILDCARD) !== 0 || found.symbols.some(({ name }) => name.text === WILDCARD))
    return problem;
  const items = [...found.axioms(), ...found.goals];
  const uses = items.flatMap((item) => item.filter(({ kind, text }) => kind === 'name' && text === WILDCARD));
  if (uses.length === 0) return problem;
  const taken = new Set([...signature.keys(), ...notation.variables]);
  const declaring = inserting(0, 'symbols _/0\n', 'Declare it a constant');
  const elsewhere = [
    ...axioms.map(({ right }) => right),
    ...goals.flatMap(({ left, right }) => [left, right]),
  ];
  const isPattern = !elsewhere.some((side) => subterms(side).some(({ name }) => name === WILDCARD));
  const isOrdered = /(?<![\p{L}\w])_(?![\p{L}\w])/u.test(found.order?.text ?? '');
  if (source.legacy || found.variables || !isPattern || isOrdered) {
    const names = wildcardNames(taken);
    const edits = uses.map(({ start, end }) => ({ start, end, text: names.next().value }));
    const declaration = found.variables
      ? [{ start: 0, end: 0, text: `vars ${edits.map(({ text }) => text).join(' ')}\n` }]
      : [];
    source.warn(
      uses[0],
      '_ is read as one constant, not as a wildcard.',
      { label: 'Make each a new variable', edits: [...declaration, ...edits] },
      declaring,
    );
    return problem;
  }
  source.warn(uses[0], 'Each _ is read as a variable of its own.', declaring);
  const named = axioms.map((axiom) => {
    const names = wildcardNames(taken);
    const left = fold<Term>(axiom.left, (term, args) =>
      term.name === WILDCARD ? variable(names.next().value) : args.length > 0 ? app(term.name, args) : term,
    );
    return { ...axiom, left };
  });
  const symbols = new Map([...signature].filter(([name]) => name !== WILDCARD));
  return termProblem({ axioms: named, goals, symbols, associativity: notation.associativity });
}
