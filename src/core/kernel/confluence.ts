import type { AcSystem } from '../rewriting/ac-system.ts';
import { acOverlaps, formsOfOverlap, isPrimeOverlap } from '../rewriting/ac-overlaps.ts';
import { type Item, reading, type Reading } from '../rewriting/item.ts';
import { haveSameNormalForm } from '../rewriting/normal-form.ts';
import { findStepBelow, overlaps, renamedApart } from '../rewriting/peaks.ts';
import type { RewriteSystem } from '../rewriting/system.ts';
import { TermIndex } from '../rewriting/term-index.ts';
import type { Task } from '../support/task.ts';
import { sameFlat } from '../terms/ac/flat.ts';
import { match } from '../terms/match.ts';
import { positionOf } from '../terms/position.ts';
import { app, subterms, variable, variables, type Signature, type Term } from '../terms/term.ts';
import { unify } from '../terms/unify.ts';

/**
 * Whether terminating rules are confluent, from a small part of their prime peaks. A peak below the root of a left
 * side l is skipped if its source lσ is a larger instance of the source lτ of an earlier peak below the root of l.
 *
 * Why that is right. Rewriting and proper encompassment together are well-founded, so assume that every term below s
 * has one normal form. Then "is joinable with" is transitive on the reducts of s, and s has one normal form too if any
 * two of its steps are linked by a chain of joinable pairs.
 * 1. Steps that do not overlap join by the critical pair lemma. Steps that overlap in a term which s properly
 *    encompasses join by the assumption. That leaves the critical peaks whose source is s itself.
 * 2. A prime peak that was not skipped has been seen to join.
 * 3. In a skipped peak, s = lσ also has the inner redex of the earlier peak. That third step and the outer one form an
 *    instance of a peak from lτ, which s properly encompasses, so they join. The third step and the inner one both lie
 *    below the root: they are parallel, or in one argument, which is below s. So they join too.
 * 4. In a peak that is not prime, take an innermost step below the inner redex. With each of the two steps it forms a
 *    peak of kind 1, 2 or 3 (Lemma 2.15 of the paper).
 */
export function* areConfluent(rules: readonly Item[], system: RewriteSystem): Task<boolean> {
  const all = rules.map((rule) => reading(rule));
  const inners = new TermIndex<Reading>();
  for (const [i, inner] of all.entries()) {
    inners.add(inner.left, inner);
    if (i % 256 === 0) yield;
  }
  for (const outer of all) {
    const names = variables(outer.left);
    // A source is known by the values of the outer rule's variables.
    const sources = new TermIndex<Term>();
    for (const [index, subterm] of subterms(outer.left).entries()) {
      const candidates = subterm.isVariable ? [] : inners.unifiable(subterm);
      const position = candidates.length > 0 ? positionOf(outer.left, index) : [];
      yield;
      for (const inner of candidates) {
        const unifier = unify(renamedApart(inner, outer).left, subterm);
        if (!unifier) continue;
        if (index > 0) {
          const values = app(
            '',
            names.map((name) => unifier.get(name) ?? variable(name)),
          );
          if (
            sources.generalizations(values, (other) =>
              other.size < values.size ? match(other, values) : undefined,
            )
          )
            continue;
          sources.add(values, values);
        }
        const peak = overlaps(inner, outer, position)[0];
        if (yield* findStepBelow(system, peak)) continue;
        if (!(yield* haveSameNormalForm(system, peak))) return false;
        yield;
      }
    }
  }
  return true;
}

/** Whether terminating rules are confluent modulo AC. It does what the covers of `ac.ts` do, without leaving flat terms. */
export function* areConfluentModulo(
  rules: readonly Item[],
  system: AcSystem,
  signature: Signature,
): Task<boolean> {
  const all = rules.map((rule) => reading(rule));
  for (const outer of all)
    for (const inner of all)
      for (const overlap of acOverlaps(inner, outer, signature)) {
        if (
          overlap &&
          isPrimeOverlap(overlap, system) &&
          !sameFlat(...(yield* formsOfOverlap(overlap, system)))
        )
          return false;
        yield;
      }
  return true;
}
