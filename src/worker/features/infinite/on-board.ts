import { claimsOfLimit, summaryOfLimit } from '../../../core/explain/infinite/limit.ts';
import { printPattern, type PrintedPattern } from '../../../core/explain/infinite/print.ts';
import type { Notation } from '../../../core/formats/syntax/problem.ts';
import type { ProvedLimit } from '../../../core/kernel/monoids/complete.ts';
import { isMember, listOfLimit, patternOf } from '../../../core/search/monoids/patterns.ts';
import type { Pair } from '../../../core/terms/term.ts';
import type { LimitOnBoard } from '../../session/session.ts';

/** What the verdict and the board need of a limit, worked out once. */
export function limitOnBoard(limit: ProvedLimit, notation: Notation): LimitOnBoard {
  const families = (listOfLimit(limit)?.families ?? []).map((family) => ({
    family,
    printed: printPattern(patternOf(family, limit.spelling), notation),
  }));
  const known = new WeakMap<Pair, PrintedPattern | undefined>();
  return {
    proof: limit,
    summary: summaryOfLimit(limit),
    details: [
      'The kernel has checked that the system which this run heads for is complete.',
      ...claimsOfLimit(limit),
    ],
    familyOf(rule) {
      if (!known.has(rule))
        known.set(rule, families.find(({ family }) => isMember(family, rule, limit.spelling))?.printed);
      return known.get(rule);
    },
  };
}
