import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SIGNATURE, substitutions, terms } from '../../testing/arbitraries.ts';
import { order } from '../../testing/notation.ts';
import { readOrder, writeOrder } from '../formats/syntax/order-text.ts';
import { positionOf, replaceAt } from '../terms/position.ts';
import { substitute } from '../terms/substitution.ts';
import { app, equal, type Signature, subterms, type Term, variable } from '../terms/term.ts';
import { wordToTerm } from '../terms/word.ts';
import { explainComparison } from '../wording/orders/comparison.ts';
import type { Explanation } from '../wording/orders/explanation.ts';
import { compare } from './order.ts';

const LETTERS: Signature = new Map([
  ['f', 1],
  ['g', 1],
  ['h', 1],
  ['a', 0],
  ['b', 0],
]);

const ORDERS: [string, Signature][] = [
  ['lpo: g > f > a > h > b', SIGNATURE],
  ['lpo: f > g, f > h, a > b; lex f(2, 1)', SIGNATURE],
  ['rpo: g > f > h > a > b; mul f', SIGNATURE],
  ['kbo: g > f > h > a > b; w0 = 2; g = 0, f = 0, a = 3, b = 2', SIGNATURE],
  ['kbo: f > g, a > b; w0 = 1; h = 2', SIGNATURE],
  ['poly: f(x, y) = xy + 2x, g(x) = x^2 - x + 1, h(x) = x + 1, a = 2, b = 3; least = 2', SIGNATURE],
  [
    'matrix: f(x, y) = [[1,1],[0,1]] x + y + [1,0], g(x) = [[1,0],[1,0]] x + [0,1], h(x) = 2x + [1,1], a = [0,0], b = [2,1]',
    SIGNATURE,
  ],
  ['ground: g(a) -> a, b -> a, h(a) -> f(a, a)', SIGNATURE],
  ['shortlex: f > a > g > h > b', LETTERS],
  ['shortlex: f > g, a > h; g = 2; reversed', LETTERS],
  ['wreath: f > a > g > h > b', LETTERS],
  ['wreath: f > g, f > h > b; reversed', LETTERS],
  ['wreath: f > g > a > h > b; levels h = 2, g = 2, a = 3', LETTERS],
];

describe.each(ORDERS)('%s', (text, signature) => {
  const built = order(text, signature);
  const sample = fc.sample(terms({ signature, variables: ['x', 'y'] }), 110);
  const above = sample.map((s) => sample.map((t) => built.greater(s, t)));
  const ordered = sample.flatMap((s, i) => sample.filter((_, j) => above[i][j]).map((t) => [s, t]));

  test('is irreflexive and transitive', () => {
    expect(ordered.length).toBeGreaterThan(20);
    expect(ordered.filter(([s, t]) => equal(s, t))).toEqual([]);
    const gaps = above.flatMap((row) =>
      row.filter((holds, j) => holds && above[j].some((next, k) => next && !row[k])),
    );
    expect(gaps).toEqual([]);
  });

  test('is closed under substitutions and contexts', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...ordered),
        substitutions({ signature }),
        terms({ signature, depth: 2 }),
        fc.nat(),
        ([s, t], sigma, context, n) => {
          const [left, right] = [s, t].map((side) =>
            replaceAt(context, positionOf(context, n % context.size), substitute(side, sigma)),
          );
          return built.greater(left, right);
        },
      ),
    );
  });

  test('is as total as it says', () => {
    const ground = fc.sample(terms({ signature, variables: [], depth: 2 }), 80);
    const total = ground.every((s) => ground.every((t) => compare(built, s, t) !== 'incomparable'));
    expect(total).toBe(built.totality === 'total');
  });

  test('explains what it decides, down to the last premise', () => {
    const open: Explanation[] = sample
      .slice(0, 25)
      .flatMap((s) => sample.slice(0, 25).map((t) => explainComparison(built, s, t)));
    for (const { left, right, holds, because, premises } of open) {
      expect(holds).toBe(built.greater(left, right));
      expect(because.at(-1)).toMatch(/\.$/);
      if (holds) expect(premises().every((premise) => premise.holds)).toBe(true);
      open.push(...premises());
    }
  });

  test('reads back from its text', () => {
    expect(readOrder(writeOrder(built.spec))).toEqual(built.spec);
  });

  test('does not recurse on depth', () => {
    const deep = (tail: Term) =>
      wordToTerm(
        Array.from({ length: 12_000 }, () => 'h'),
        tail,
      );
    const [s, t] = ordered.find((sides) => sides.every((side) => subterms(side).length < 4))!;
    expect(explainComparison(built, deep(s), deep(t)).holds).toBe(true);
    expect(explainComparison(built, deep(t), deep(s)).holds).toBe(false);
    expect(built.greater(deep(app('a')), deep(variable('x')))).toBe(false);
  });
});
