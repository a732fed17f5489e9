import { match } from './match.ts';
import type { Substitution } from './substitution.ts';
import { equal, type Term } from './term.ts';
import { unify } from './unify.ts';

/**
 * The laws that terms are taken modulo. Matching and unification may have several results, and must give them all:
 * one that cannot throws a `LimitError`, since a verdict relies on having seen every overlap.
 */
export interface Theory {
  equal(s: Term, t: Term): boolean;
  /** Each σ with pattern·σ equal to the term. Given a substitution, only its extensions. The caller owns the maps. */
  matchers(pattern: Term, term: Term, given?: Substitution): Iterable<Map<string, Term>>;
  /** A complete set of unifiers. */
  unifiers(s: Term, t: Term): Iterable<Substitution>;
  /** What an index may rely on. Law: each term that equals an instance of t matches `skeleton(t)` syntactically. */
  skeleton(term: Term): Term;
}

const NONE: readonly never[] = [];

/** No laws: terms are equal only if they are the same. */
export const FREE: Theory = {
  equal,
  matchers(pattern, term, given) {
    const sigma = match(pattern, term, given && new Map(given));
    return sigma ? [sigma] : NONE;
  },
  unifiers(s, t) {
    const unifier = unify(s, t);
    return unifier ? [unifier] : NONE;
  },
  skeleton: (term) => term,
};
