import { termProblem } from '../../../core/formats/syntax/builder.ts';
import { writeEqs } from '../../../core/formats/eqs/write.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { buildOrder } from '../../../core/kernel/order.ts';
import type { Order } from '../../../core/orders/order.ts';
import { reading, itemsOf } from '../../../core/rewriting/item.ts';
import { stepsBy } from '../../../core/rewriting/step.ts';
import { encompasses } from '../../../core/terms/match.ts';
import { tidy } from '../../../core/terms/substitution.ts';
import { variables, type Pair, type Term } from '../../../core/terms/term.ts';
import { until, type Random, type Arities } from '../../../core/terms/random.ts';

// A generator judges a draw by definitions alone, never by a strategy or a search that a later release may improve.

/** An exercise but for its task line. */
export interface Draft {
  readonly source: string;
  readonly subject?: string;
}

export function draftOf(pairs: readonly Pair[], directed: boolean, more: Partial<Problem> = {}): Draft {
  const problem = termProblem({
    axioms: pairs.map(({ left, right }) => ({ left, right, directed })),
    variables: variables(...pairs.flatMap(({ left, right }) => [left, right])).sort(),
  });
  return { source: `${writeEqs({ ...problem, ...more }).join('\n')}\n` };
}

export function lpoOf(chain: readonly string[], symbols: Arities): Order {
  return buildOrder({ kind: 'lpo', precedence: [chain] }, new Map(symbols));
}

/** A rule whose left side has `size` symbols, and whose right side has at most `most` and no variable of its own. */
export function drawRule(random: Random, symbols: Arities, size: number, most: number): Pair {
  const left = random.term(symbols, ['x', 'y', 'z'].slice(0, random.between(2, 3)), size);
  return tidy({ left, right: random.term(symbols, variables(left), random.between(1, most)) }, new Set());
}

/** The symbols of `drawRules`. */
export const SYMBOLS: Arities = [
  ['f', 2],
  ['g', 1],
  ['h', 1],
  ['a', 0],
  ['b', 0],
];

/** Rules that the order orients, whose left sides have from `least` to `most` symbols. */
export function drawRules(random: Random, order: Order, count: number, least: number, most: number): Pair[] {
  return Array.from({ length: count }, () =>
    until(() => {
      const rule = drawRule(random, SYMBOLS, random.between(least, most), 3);
      return order.greater(rule.left, rule.right) && rule;
    }),
  );
}

/** The leftmost outermost reduction of terminating rules, each step by the first rule that applies. */
export function outermost(rules: readonly Pair[], start: Term, limit = Infinity): Term[] {
  const readings = itemsOf('rule', rules).map((rule) => reading(rule));
  const terms = [start];
  for (let step; terms.length <= limit && (step = stepsBy(readings, terms.at(-1)!).at(0));)
    terms.push(step.target);
  return terms;
}

export function areLeftReduced(rules: readonly Pair[]): boolean {
  return rules.every((rule) => rules.every((other) => other === rule || !encompasses(rule.left, other.left)));
}
