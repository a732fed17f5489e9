import { reading, type Item, type Reading } from '../rewriting/item.ts';
import { haveSameNormalForm } from '../rewriting/normal-form.ts';
import { overlap, stepBelow, unifierOf } from '../rewriting/peaks.ts';
import type { RewriteSystem } from '../rewriting/system.ts';
import { TermIndex } from '../rewriting/term-index.ts';
import type { Task } from '../support/task.ts';
import { match } from '../terms/match.ts';
import { positionOf } from '../terms/position.ts';
import { app, subterms, variable, variables, type Term } from '../terms/term.ts';

/**
 * Whether terminating rules are confluent, from a small part of their prime peaks.
 *
 * Take two peaks below the root of one rule, where the source of the second is a larger instance of that of the
 * first. The second then has the first one's inner redex too, and splits there into an instance of the first and a
 * peak within the arguments. By induction on rewriting and encompassment, it joins if the others do.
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
        const { unifier } = unifierOf(inner, outer, position);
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
        const peak = overlap(inner, outer, position)!;
        if (stepBelow(system, peak)) continue;
        if (!(yield* haveSameNormalForm(system, peak))) return false;
        yield;
      }
    }
  }
  return true;
}
