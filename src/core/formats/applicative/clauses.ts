import { renamingApart, substitute, substitutePair } from '../../terms/substitution.ts';
import { equal, fold, subterms, type Term, variables } from '../../terms/term.ts';
import { mayUnify, unify } from '../../terms/unify.ts';
import { Symbols, termProblem } from '../syntax/builder.ts';
import { plainOperators } from '../syntax/lexer.ts';
import type { Axiom, Goal, Problem } from '../syntax/problem.ts';
import type { Source, Span } from '../syntax/source.ts';
import { wildcardNames } from '../syntax/wildcards.ts';
import { APPLIED, isIdentifier } from './expression.ts';

/** An equation as it was written, with the names in it that are variables. */
export interface Clause extends Axiom {
  readonly at: Span;
  readonly variables: ReadonlySet<string>;
  readonly isGoal?: boolean;
}

const APPLICATION = '@';

/** The names without arguments below the root of a left side. */
export function patternNames(left: Term): string[] {
  return subterms(left)
    .slice(1)
    .filter(({ args }) => args.length === 0)
    .map(({ name }) => name);
}

/** x, n₁, f' or xs */
export function isShortName(name: string): boolean {
  return /^\p{Ll}s?[\p{N}'′]*$/u.test(name);
}

/** Whether a variable is applied, or a name has different numbers of arguments. */
export function isHigherOrder(clauses: readonly Clause[]): boolean {
  const arities = new Map<string, number>();
  return clauses.some(({ left, right, variables: bound }) =>
    [...subterms(left), ...subterms(right)].some(({ name, args: { length } }) => {
      if (bound.has(name)) return length > 0;
      if (!arities.has(name)) arities.set(name, length);
      return name === APPLIED || arities.get(name) !== length;
    }),
  );
}

/**
 * First-order terms, f(x, y) for f x y, if every name always has the same number of arguments. Otherwise application is a
 * binary symbol and names are constants, which keeps the meaning of partial application. Each _ is a variable of its own.
 */
export function applicativeProblem(clauses: readonly Clause[], source: Source): Problem {
  const curried = isHigherOrder(clauses);
  const all = clauses.flatMap(({ left, right }) => [...subterms(left), ...subterms(right)]);
  const taken = new Set(all.map(({ name }) => name));
  const partial = new Set(
    all
      .filter(({ name, args }) => name !== APPLIED && !name.startsWith('(') && args.length !== 2)
      .map(({ name }) => name),
  );
  const plain = plainOperators(taken);
  const symbols = new Symbols();
  const axioms: Axiom[] = [];
  const goals: Goal[] = [];
  for (const { left, right, directed, at, variables: bound, isGoal } of clauses) {
    const wildcards = wildcardNames(taken);
    const apply = (name: string, args: readonly Term[]): Term =>
      symbols.apply(plain.get(name) ?? name, args, source, at);
    const build = (side: Term): Term =>
      fold<Term>(side, ({ name }, args) => {
        if (name === APPLIED) return apply(APPLICATION, args);
        const isVariable = name === '_' || bound.has(name);
        if (!isVariable && !(curried && (isIdentifier(name) || partial.has(name)))) return apply(name, args);
        const head = isVariable
          ? symbols.variable(name === '_' ? wildcards.next().value : name)
          : apply(name, []);
        return args.reduce((applied, arg) => apply(APPLICATION, [applied, arg]), head);
      });
    const pair = { left: build(left), right: build(right) };
    if (isGoal) goals.push({ ...pair, existential: [] });
    else {
      axioms.push({ ...pair, directed });
      source.markAxiom(at);
    }
  }
  if (curried)
    source.warn(
      clauses[0].at,
      `Some functions are passed or partly applied, so application is the symbol ${APPLICATION}: f x y is read as (f @ x) @ y.`,
    );
  return termProblem({ axioms, goals, associativity: new Map(curried ? [[APPLICATION, 'left']] : []) });
}

/** Overlaps are looked for among the first clauses, which are all that a person pastes. */
const MAX_COMPARED = 300;

/** A program takes the first clause that matches and knows arithmetic. Rewriting does neither. */
export function questionProgram({ axioms, signature }: Problem, source: Source): void {
  const at = (index: number): Span => ({
    start: source.axioms[index].start,
    end: source.axioms[index].start + 1,
  });
  const disagree = (rule: Axiom, other: Axiom): boolean => {
    const apart = substitutePair(
      other,
      renamingApart(variables(other.left, other.right), new Set(variables(rule.left, rule.right))),
    );
    const unifier = unify(rule.left, apart.left);
    return unifier !== undefined && !equal(substitute(rule.right, unifier), substitute(apart.right, unifier));
  };
  const late = axioms
    .slice(0, MAX_COMPARED)
    .findIndex(
      (rule, i) =>
        rule.directed &&
        axioms
          .slice(0, i)
          .some((other) => other.directed && mayUnify(rule.left, other.left) && disagree(rule, other)),
    );
  if (late >= 0)
    source.warn(
      at(late),
      'This clause overlaps an earlier one. A program takes the first that matches, but here each applies wherever it matches.',
    );
  const defined = new Set(axioms.map(({ left }) => left.name));
  const isBuiltIn = (name: string): boolean =>
    /^([-+*/^<>]|[<>=/]=|div|mod)$/.test(name) && !defined.has(name);
  const computes =
    [...signature.keys()].some((name) => /^\d+$/.test(name)) && [...signature.keys()].some(isBuiltIn);
  const first = computes
    ? axioms.findIndex(({ right }) => subterms(right).some(({ name }) => isBuiltIn(name)))
    : -1;
  if (first >= 0)
    source.warn(
      at(first),
      'Arithmetic is not built in: numbers and operators mean only what these equations say.',
    );
}
