import type { Reading } from '../../rewriting/item.ts';
import { instanceOf, type RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { isVariant, match } from '../../terms/match.ts';
import { rebuild, renamingApart, substitute } from '../../terms/substitution.ts';
import { TermMap } from '../../terms/term-map.ts';
import { equal, fold, subterms, variable, variables, type Pair, type Term } from '../../terms/term.ts';

/** A step from a term that properly encompasses the left side of `instance`, a rule of E^> ∪ R. */
export interface StrictStep {
  readonly step: RewriteStep;
  readonly instance: Pair;
}

/** Generalisations can be exponentially many. */
const MAX_TRIED = 4096;

/**
 * A step that shows the term strictly reducible. An equation counts with its oriented instances, and not with its
 * side as in KBo, so a step at the root needs a decreasing instance that is more general than the term.
 */
export function* strictStep(system: RewriteSystem, term: Term): Task<StrictStep | 'none' | 'unknown'> {
  const oriented = (by: Reading): boolean =>
    by.item.kind === 'rule' || system.ordering!.order.greater(by.left, by.right);
  const plain = system.firstStep(term, (by) => oriented(by) && !isVariant(by.left, term));
  if (plain) return { step: plain, instance: plain.by };
  const step = system.firstStep(term, (by) => !oriented(by));
  if (!step) return 'none';
  if (step.position.length > 0) return { step, instance: instanceOf(step) };
  let tried = 0;
  for (const general of generalizations(term)) {
    if (++tried > MAX_TRIED) return 'unknown';
    const found = system.contraction(general);
    if (found) {
      const right = substitute(found.by.right, found.sigma);
      const target = substitute(right, match(general, term)!);
      return { step: { ...step, target, by: found.by }, instance: { left: general, right } };
    }
    yield;
  }
  return 'none';
}

/**
 * Proper generalisations, among them all that are most specific. These suffice, as the order is closed under
 * substitutions. A fresh variable replaces all occurrences of a subterm, or some occurrences of a leaf.
 */
function* generalizations(term: Term): Generator<Term, void, void> {
  const hole = renamingApart(['z'], new Set(variables(term))).get('z') ?? variable('z');
  const counts = new TermMap<number>();
  const distinct: Term[] = [];
  for (const part of subterms(term).slice(1)) {
    if (!counts.has(part)) distinct.push(part);
    counts.set(part, (counts.get(part) ?? 0) + 1);
  }
  const replace = (part: Term, chosen: () => boolean): Term =>
    fold(term, rebuild, (t) => (equal(t, part) ? (chosen() ? hole : t) : undefined));
  for (const part of distinct) if (!part.isVariable) yield replace(part, () => true);
  for (const leaf of distinct.filter(({ args }) => args.length === 0))
    for (let subset = 1; subset < 2 ** counts.get(leaf)! - 1; subset++) {
      let occurrence = 0;
      yield replace(leaf, () => Math.floor(subset / 2 ** occurrence++) % 2 === 1);
    }
}
