import { expect } from 'vitest';
import type { RewriteStep } from '../core/rewriting/step.ts';
import { matchPair } from '../core/terms/match.ts';
import { replaceAt, subtermAt } from '../core/terms/position.ts';
import { equal, mirror, type Term } from '../core/terms/term.ts';

/** The steps follow on one another from `start`, each an instance of its item in a context. Gives where they end. */
export function expectSteps(start: Term, steps: readonly RewriteStep[]) {
  return steps.reduce((term, { source, target, position, by }) => {
    const [left, right] = [source, target].map((side) => subtermAt(side, position)!);
    const real =
      equal(term, source) &&
      equal(replaceAt(source, position, right), target) &&
      matchPair(by.reversed ? mirror(by.item) : by.item, { left, right }) !== undefined;
    expect(real, `a step by ${by.item.kind} ${by.item.id}`).toBe(true);
    return target;
  }, start);
}
