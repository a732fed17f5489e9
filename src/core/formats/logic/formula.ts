// The formulas of TPTP and Prover9, and their clause form where that consists of unit equations.

import type { Source, Span } from '../syntax/source.ts';
import { unsupported } from '../syntax/unsupported.ts';

export interface Binder {
  readonly name: string;
  readonly universal: boolean;
}

export interface Occurrence extends Span {
  /** A reader may change it once it has seen all names. */
  name: string;
  readonly arity: number;
  readonly isVariable: boolean;
}

/** The sides are in postfix order. */
export interface Atom {
  readonly kind: 'equation';
  readonly left: readonly Occurrence[];
  readonly right: readonly Occurrence[];
}

export type FirstOrder =
  | Atom
  | { readonly kind: 'not'; readonly body: FirstOrder }
  | { readonly kind: 'bind'; readonly binders: readonly Binder[]; readonly body: FirstOrder }
  | { readonly kind: 'and' | 'or'; readonly parts: readonly FirstOrder[]; readonly at: Span };

export function negated(body: FirstOrder): FirstOrder {
  return body.kind === 'not' ? body.body : { kind: 'not', body };
}

export function implication(premise: FirstOrder, conclusion: FirstOrder, at: Span): FirstOrder {
  return { kind: 'or', parts: [negated(premise), conclusion], at };
}

/** An equation or inequation under its quantifiers, with every negation moved inwards. Literals may share a binder. */
export interface SignedAtom extends Atom {
  readonly positive: boolean;
  readonly prefix: readonly Binder[];
}

/** The clauses of a formula or its negation. Each is one equation, or a disjunction of inequations, which denies some goals. */
export function clausesOf(
  formula: FirstOrder,
  positive: boolean,
  prefix: readonly Binder[],
  source: Source,
): SignedAtom[][] {
  if (formula.kind === 'equation') return [[{ ...formula, positive, prefix }]];
  if (formula.kind === 'not') return clausesOf(formula.body, !positive, prefix, source);
  if (formula.kind === 'bind') {
    const binders = formula.binders.map(({ name, universal }) => ({
      name,
      universal: universal === positive,
    }));
    return clausesOf(formula.body, positive, [...prefix, ...binders], source);
  }
  const parts = formula.parts.map((part) => clausesOf(part, positive, prefix, source));
  if ((formula.kind === 'and') === positive) return parts.flat();
  const literals = parts.flat(2);
  // Goals are asked one by one, so they cannot share a value that is to be found.
  const sought = literals.flatMap((literal) => bindersIn(literal).filter(({ universal }) => universal));
  if (
    parts.some(({ length }) => length > 1) ||
    literals.some((literal) => literal.positive) ||
    new Set(sought).size < sought.length
  )
    throw unsupported('non-unit', source, formula.at);
  return [literals];
}

/** The binders whose variables occur in the literal, outermost first. */
export function bindersIn({ prefix, left, right }: SignedAtom): Binder[] {
  const occurring = new Set(
    [...left, ...right].filter(({ isVariable }) => isVariable).map(({ name }) => name),
  );
  const innermost = new Map(prefix.map((binder) => [binder.name, binder]));
  return prefix.filter((binder) => occurring.has(binder.name) && innermost.get(binder.name) === binder);
}

export function equationsIn(formula: FirstOrder): Atom[] {
  if (formula.kind === 'equation') return [formula];
  return 'body' in formula ? equationsIn(formula.body) : formula.parts.flatMap(equationsIn);
}
