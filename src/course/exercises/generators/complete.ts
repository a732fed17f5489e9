import type { Order } from '../../../core/orders/order.ts';
import { itemsOf } from '../../../core/rewriting/item.ts';
import { criticalPeaks } from '../../../core/rewriting/peak-lists.ts';
import { encompasses } from '../../../core/terms/match.ts';
import { equal, mirror, pairSize, signatureOf, variables, type Pair } from '../../../core/terms/term.ts';
import type { Level } from '../kinds/task-line.ts';
import { until, type Random } from '../../../core/terms/random.ts';
import { areLeftReduced, draftOf, drawRules, lpoOf, outermost, SYMBOLS, type Draft } from './draft.ts';

/** How many equations there are, and how many critical pairs must be deduced. */
const PLANS = {
  easy: { count: 2, least: 1, most: 1 },
  medium: { count: 3, least: 2, most: 3 },
  hard: { count: 3, least: 4, most: 6 },
} as const;

const MAX_PAIR_SIZE = 12;
const MAX_PEAKS = 16;

export function generateComplete(random: Random, level: Level): Draft {
  const { count, least, most } = PLANS[level];
  return until(() => {
    const chain = random.shuffled(SYMBOLS.map(([name]) => name));
    const order = lpoOf(chain, SYMBOLS);
    const rules = drawRules(random, order, count, 3, 5);
    const reduced = areLeftReduced(rules);
    const varied = level !== 'hard' || rules.some(({ left }) => variables(left).length > 1);
    const result =
      reduced &&
      varied &&
      rules.filter(({ left }) => left.ground).length <= 1 &&
      completed(rules, order, most);
    // The system must grow: one that collapses shows little of what completion does.
    if (!result || result.deduced < least || result.rules.length <= count) return false;
    const occurring = signatureOf(rules);
    return draftOf(
      rules.map((rule) => (random.between(0, 3) === 0 ? mirror(rule) : rule)),
      false,
      {
        order: { kind: 'lpo', precedence: [chain.filter((name) => occurring.has(name))] },
        calculus: 'finite',
      },
    );
  });
}

/** Completion as on paper, smallest pair first. Nothing if it fails, or outgrows a page. */
function completed(
  equations: readonly Pair[],
  order: Order,
  most: number,
): { rules: Pair[]; deduced: number } | undefined {
  let rules: Pair[] = [];
  const pending = [...equations];
  const normal = ({ left, right }: Pair): Pair => ({
    left: outermost(rules, left).at(-1)!,
    right: outermost(rules, right).at(-1)!,
  });
  for (let deduced = 0; deduced <= most; deduced++) {
    for (const equation of pending) {
      const pair = normal(equation);
      if (equal(pair.left, pair.right)) continue;
      const rule = [pair, mirror(pair)].find(({ left, right }) => order.greater(left, right));
      if (!rule || pairSize(rule) > MAX_PAIR_SIZE) return undefined;
      pending.push(...rules.filter(({ left }) => encompasses(left, rule.left)));
      rules = [...rules.filter(({ left }) => !encompasses(left, rule.left)), rule];
    }
    const peaks = [...criticalPeaks(itemsOf('rule', rules))];
    if (peaks.length > MAX_PEAKS) return undefined;
    const open = peaks.map(normal).filter(({ left, right }) => !equal(left, right));
    if (open.length === 0) return { rules, deduced };
    pending.splice(0, Infinity, open.sort((a, b) => pairSize(a) - pairSize(b))[0]);
  }
  return undefined;
}
