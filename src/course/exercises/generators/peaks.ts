import { itemsOf } from '../../../core/rewriting/item.ts';
import { withoutRenaming } from '../../../core/explain/board/pair-mistakes.ts';
import { isSameEquation, isVariant } from '../../../core/terms/match.ts';
import { equal, variables } from '../../../core/terms/term.ts';
import { criticalPairs } from '../kinds/peaks.ts';
import type { Level } from '../kinds/task-line.ts';
import { until, type Random } from '../../../core/terms/random.ts';
import { draftOf, drawRules, lpoOf, SYMBOLS, type Draft } from './draft.ts';

const PLANS = {
  easy: { count: 2, size: 4, least: 2, most: 2 },
  medium: { count: 3, size: 5, least: 3, most: 4 },
  hard: { count: 4, size: 5, least: 5, most: 6 },
} as const;

const MAX_SOURCE = 9;

/** From medium on there is a self-overlap and a peak that is not prime; hard adds a pair that needs renaming apart. */
export function generatePeaks(random: Random, level: Level): Draft {
  const { count, size, least, most } = PLANS[level];
  const order = lpoOf(random.shuffled(SYMBOLS.map(([name]) => name)), SYMBOLS);
  return until(() => {
    const rules = drawRules(random, order, count, 2, size);
    if (rules.some(({ left }, i) => rules.slice(0, i).some((other) => isVariant(other.left, left))))
      return false;
    if (level !== 'easy' && rules.every(({ left }) => variables(left).length < 2)) return false;
    const pairs = criticalPairs(itemsOf('rule', rules));
    if (pairs.length < least || pairs.length > most || pairs.some(({ prime }) => prime.size > 1))
      return false;
    const peaks = pairs.flatMap((pair) => pair.peaks);
    const used = new Set(peaks.flatMap(({ inner, outer }) => [inner.item, outer.item]));
    if (
      used.size < count ||
      peaks.some(({ source, left, right }) => source.size > MAX_SOURCE || equal(left, right))
    )
      return false;
    const selfOverlap = peaks.some(({ inner, outer }) => inner.item === outer.item);
    const composite = pairs.filter(({ prime }) => prime.has(false)).length;
    const needsRenaming = peaks.some((peak) => {
      const shared = withoutRenaming(peak);
      return shared && !isSameEquation(shared, peak);
    });
    const suits =
      level === 'easy'
        ? composite === 0
        : selfOverlap &&
          composite > 0 &&
          composite < pairs.length - 1 &&
          (level === 'medium' || needsRenaming);
    return suits && rules.filter(({ left }) => left.ground).length < count - 1 && draftOf(rules, true);
  });
}
