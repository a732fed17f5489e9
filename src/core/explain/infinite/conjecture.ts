import { jsonPair, jsonVariables } from '../../formats/json.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { pairSize, type Pair, type Signature } from '../../terms/term.ts';
import { findPatterns, type Family } from '../../search/infinite/families.ts';
import { printFamily } from './print.ts';

/** A family whose next member is this much smaller than the median rule would have it by now. */
const OVERDUE = 0.75;
/** Larger left sides are mostly members themselves, and each would be matched against the predictions to its end. */
const LARGEST_REFUTER = 200;

/**
 * The families that seem to go on for ever among the rules of an unfinished run. A pattern is dropped if the run
 * has passed its next member by, or if a rule already rewrites what it predicts.
 */
export function findFamilies<Rule extends Pair>(
  rules: readonly Rule[],
  signature: Signature,
): Task<Family<Rule>[]> {
  const median = rules.map(pairSize).sort((a, b) => a - b)[rules.length >> 1];
  let system: RewriteSystem | undefined;
  return findPatterns(rules, signature, function* ({ next }) {
    if (pairSize(next[0].rule) < OVERDUE * median) return false;
    if (!system) {
      system = new RewriteSystem();
      for (const item of itemsOf(
        'rule',
        rules.filter(({ left }) => left.size <= LARGEST_REFUTER),
      )) {
        system.add(item);
        if (item.id % 64 === 0) yield;
      }
    }
    for (const { rule } of next) {
      if (system.firstStep(rule.left) || system.firstStep(rule.right)) return false;
      yield;
    }
    return true;
  });
}

export interface FamilyReport {
  readonly text: string;
  /** The members that were compared with the pattern. */
  readonly range: string;
  readonly variables: readonly string[];
  readonly next: readonly [string, string][];
}

/** The families as the command line gives them. */
export function* reportFamilies(
  rules: readonly Pair[],
  signature: Signature,
  notation: Notation,
): Task<FamilyReport[]> {
  return (yield* findFamilies(rules, signature)).map((family) => {
    const { text, range } = printFamily(family, notation);
    const next = family.next.map(({ rule }) => rule);
    return {
      text,
      range,
      variables: jsonVariables(next, notation),
      next: next.map((rule) => jsonPair(rule, notation)),
    };
  });
}
