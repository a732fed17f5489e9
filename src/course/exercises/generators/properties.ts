import { itemsOf, reading } from '../../../core/rewriting/item.ts';
import { criticalPeaks } from '../../../core/rewriting/peak-lists.ts';
import { stepsBy } from '../../../core/rewriting/step.ts';
import { encompasses, isSameEquation, isVariant } from '../../../core/terms/match.ts';
import type { Random } from '../../../core/terms/random.ts';
import { until } from '../../../core/terms/random.ts';
import { equal, type Pair } from '../../../core/terms/term.ts';
import type { Level } from '../kinds/task-line.ts';
import {
  areLeftReduced,
  draftOf,
  drawRule,
  drawRules,
  lpoOf,
  outermost,
  SYMBOLS,
  type Draft,
} from './draft.ts';

const PLANS = {
  easy: { count: 2, loop: [1, 2], pairs: [1, 1] },
  medium: { count: 3, loop: [2, 2], pairs: [2, 2] },
  hard: { count: 4, loop: [3, 4], pairs: [3, 4] },
} as const;

/** Rules that an LPO orients, or rules with a short loop from a left side. In both, some rule grows, so that size gives nothing away. */
export function generateTerminates(random: Random, level: Level): Draft {
  const {
    count,
    loop: [least, most],
  } = PLANS[level];
  const loops = random.between(0, 1) === 0;
  return until(() => {
    const order = lpoOf(random.shuffled(SYMBOLS.map(([name]) => name)), SYMBOLS);
    const rules = Array.from({ length: count }, (_, i) =>
      until(() => {
        const rule = drawRule(random, SYMBOLS, random.between(2, 4), 5);
        const isFree = loops && i === 0;
        return rule.right.size > 1 && order.greater(rule.left, rule.right) !== isFree && rule;
      }),
    );
    if (!areLeftReduced(rules) || rules.every(({ left, right }) => right.size <= left.size)) return false;
    const length = loops ? shortestLoop(rules, most) : least;
    return least <= length && length <= most && draftOf(random.shuffled(rules), true);
  });
}

/** The fewest steps after which a left side has become a term with an instance of it, or else more than `most`. */
function shortestLoop(rules: readonly Pair[], most: number): number {
  const readings = itemsOf('rule', rules).map((rule) => reading(rule));
  let reached = rules.map(({ left }) => ({ start: left, term: left }));
  for (let length = 1; length <= most; length++) {
    reached = reached.flatMap(({ start, term }) =>
      stepsBy(readings, term).map(({ target }) => ({ start, term: target })),
    );
    if (reached.some(({ start, term }) => encompasses(term, start))) return length;
  }
  return Infinity;
}

/** Terminating rules with a few critical pairs, of which all join, or all but one. */
export function generateConfluent(random: Random, level: Level): Draft {
  const {
    count,
    pairs: [least, most],
  } = PLANS[level];
  const apart = random.between(0, 1);
  return until(() => {
    const order = lpoOf(random.shuffled(SYMBOLS.map(([name]) => name)), SYMBOLS);
    const rules = drawRules(random, order, count, 2, 4);
    const peaks = [...criticalPeaks(itemsOf('rule', rules))].filter(({ left, right }) => !equal(left, right));
    const pairs = peaks.filter((peak, i) => !peaks.slice(0, i).some((other) => isSameEquation(other, peak)));
    if (pairs.length < least || pairs.length > most || rules.filter(({ left }) => left.ground).length > 1)
      return false;
    const open = pairs.filter(
      ({ left, right }) => !equal(outermost(rules, left).at(-1)!, outermost(rules, right).at(-1)!),
    );
    return (
      open.length === apart &&
      rules.every((rule, i) => !rules.slice(0, i).some(({ left }) => isVariant(left, rule.left))) &&
      draftOf(rules, true)
    );
  });
}
