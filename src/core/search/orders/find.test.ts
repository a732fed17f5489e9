import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairs as randomPairs, SIGNATURE } from '../../../testing/arbitraries.ts';
import { order, pairs, problem, showPair, TERMS } from '../../../testing/notation.ts';
import { writeOrder } from '../../formats/syntax/order-text.ts';
import { messageText } from '../../formats/print/print.ts';
import { buildOrder } from '../../kernel/order.ts';
import type { OrderFamily, OrderSpec } from '../../orders/spec.ts';
import { finish } from '../../support/task.ts';
import { mirror, signatureOf } from '../../terms/term.ts';
import { candidateOrders } from './candidates.ts';
import { findOrder } from './find.ts';
import { confirmed } from './fit.ts';
import { bestKbo } from './kbo-weights.ts';

function find(rules: string[], family?: OrderFamily | 'termination', from?: string) {
  const constraints = pairs(...rules);
  const signature = signatureOf(constraints);
  const finding = finish(
    findOrder(constraints, signature, { family, from: from ? order(from).spec : undefined }),
  );
  return finding.kind === 'found'
    ? writeOrder(finding.order.spec)
    : `${finding.kind}: ${messageText(finding.reason, TERMS)}`;
}

describe('finding an order', () => {
  test('adds only what is needed', () => {
    expect(find(['e * x -> x', 'i(x) * x -> e'], 'lpo', 'lpo: i > *')).toMatch(/^lpo: i > \*( > e|, i > e)$/);
    expect(find(['f(f(x)) -> g(x)', 'h(x) -> x'])).toBe('lpo: f > g');
  });

  test('takes back an earlier choice', () => {
    expect(find(['f(g(x)) -> h(x)', 'h(x) -> g(x)'], 'lpo', 'lpo: g > h')).toBe('lpo: f > h > g');
  });

  test('goes on to permutations, weights, multisets and interpretations', () => {
    expect(find(['x * (y * z) -> (x * y) * z'])).toBe('lpo: lex *(2, 1)');
    expect(find(['f(f(x)) -> g(x)', 'g(g(x)) -> f(x)'])).toBe('kbo: w0 = 1');
    expect(find(['f(s(x), y) -> g(f(y, x), f(x, y))'])).toBe('rpo: f > g; mul f');
    expect(find(['f(f(x)) -> f(g(f(x)))'])).toMatch(/^matrix: /);
    expect(find(['x + s(y) -> s(x + y)', 'x * s(y) -> (x * y) + x'], 'poly')).toMatch(/^poly: /);
  });

  test.each([
    ['shortlex: b > a', 'a(b(a(x))) -> b(a(b(x)))', 'shortlex: a > b'],
    ['shortlex: a > b; reversed', 'b(a(x)) -> a(b(b(x)))', /^(lpo|kbo)/],
    ['shortlex: a > b; reversed', 'a(b(x)) -> b(a(x))', 'shortlex: b > a; reversed'],
    ['shortlex: a > b', 'a(x) -> b(b(x))', /^shortlex: .*a = [23]$/],
    ['wreath: b > a', 'b(a(x)) -> a(b(b(x)))', 'wreath: a > b'],
  ])('keeps to the word order %s where it can, for %s', (from, rule, expected) => {
    expect(find([rule], undefined, from)).toMatch(expected);
  });

  test('finds weights of any size', () => {
    expect(
      find(
        ['a -> f^40(b)', 'f^42(b) -> a', 'f(g(x)) -> g(f(x))', 'g(h(x)) -> h(f(x))', 'h(x) -> f(x)'],
        'kbo',
      ),
    ).toMatch(/^kbo: /);
  });

  test('names a smallest conflict', () => {
    const three = ['f(g(x)) -> g(f(x))', 'g(h(x)) -> h(g(x))', 'h(f(x)) -> f(h(x))'];
    const rules = [...three, 'k(p(x)) -> l(p(x))', 'l(q(x)) -> k(q(x))'];
    expect(find(three, 'kbo')).toBe(
      'none: No KBO orients f(g(x)) → g(f(x)), g(h(x)) → h(g(x)) and h(f(x)) → f(h(x)) together.',
    );
    expect(find(rules, 'lpo')).toBe('none: No LPO orients k(p(x)) → l(p(x)) and l(q(x)) → k(q(x)) together.');
    expect(find(['f(x) -> g(x, x)'], 'kbo')).toBe(
      'none: No KBO orients f(x) → g(x, x), since a variable occurs more often on the right.',
    );
  });

  test('tells "no reduction order" from "not found"', () => {
    expect(find(['a -> b', 'c -> d', 'f(b) -> g(f(a))'])).toMatch(
      /^none: No reduction order orients a → b and f\(b\) → g\(f\(a\)\) together: /,
    );
    expect(find(['f(f(x)) -> f(g(f(x)))'], 'termination')).toBe('termination');
    expect(find(['g(x) -> h(y)'])).toMatch(/^none: No reduction order orients g\(x\) → h\(y\), since /);
    expect(find(['f(f(x)) -> f(g(f(x)))'], 'poly')).toMatch(
      /^unknown: No polynomial interpretation was found within/,
    );
  });

  const names = [...SIGNATURE.keys()];
  const precedence = fc.shuffledSubarray(names, { minLength: names.length }).map((chain) => [chain]);
  const hidden: [OrderFamily, fc.Arbitrary<OrderSpec>][] = [
    [
      'lpo',
      fc
        .tuple(precedence, fc.constantFrom([1, 2], [2, 1]))
        .map(([chains, f]) => ({ kind: 'lpo', precedence: chains, permutations: new Map([['f', f]]) })),
    ],
    ['rpo', precedence.map((chains) => ({ kind: 'rpo', precedence: chains, multiset: ['f'] }))],
    [
      'kbo',
      fc
        .tuple(precedence, fc.array(fc.integer({ min: 2, max: 40 }), { minLength: 5, maxLength: 5 }))
        .map(([chains, weights]) => ({
          kind: 'kbo',
          precedence: chains,
          w0: 2,
          weights: new Map(
            chains[0].map((name, i) => [name, i === 0 && SIGNATURE.get(name) ? 0 : weights[i]]),
          ),
        })),
    ],
  ];

  test.each(hidden)('finds some %s whenever there is one', (family, specs) => {
    fc.assert(
      fc.property(specs, fc.array(randomPairs(), { minLength: 20, maxLength: 30 }), (spec, all) => {
        const known = buildOrder(spec, SIGNATURE);
        const constraints = [...all, ...all.map(mirror)].filter(({ left, right }) =>
          known.greater(left, right),
        );
        expect(finish(findOrder(constraints, SIGNATURE, { family })).kind).toBe('found');
      }),
      { numRuns: 40 },
    );
  });

  test('the exact method for KBO agrees with the solver, and its weights work', () => {
    fc.assert(
      fc.property(fc.array(randomPairs({ variables: ['x'], depth: 2 }), { maxLength: 3 }), (constraints) => {
        const spec = finish(bestKbo(constraints, SIGNATURE));
        expect(finish(findOrder(constraints, SIGNATURE, { family: 'kbo' })).kind).toBe(
          spec ? 'found' : 'none',
        );
        if (spec) expect(finish(confirmed(spec, SIGNATURE, constraints))).toBeDefined();
      }),
    );
  });
});

describe('candidate orders', () => {
  const candidates = (text: string, options = {}) => {
    const { axioms, signature, notation } = problem(text);
    return finish(candidateOrders(axioms, signature, { words: notation.words, ...options }));
  };
  const texts = (text: string, options = {}) => candidates(text, options).map(({ spec }) => writeOrder(spec));
  const GROUPS = 'e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)';

  test('start with the textbook orders', () => {
    expect(texts(GROUPS).slice(0, 2)).toEqual(['lpo: i > * > e', 'kbo: i > * > e; w0 = 1; i = 0']);
    expect(texts('group <a, b | ab = ba>')[0]).toBe('shortlex: b^-1 > b > a^-1 > a');
  });

  test('follow the arrows', () => {
    expect(texts('x + 0 -> x\nx + s(y) -> s(x + y)')[0]).toMatch(/^lpo: .*\+ > .*s/);
  });

  test('read a definition from left to right, but permute no arguments for it', () => {
    expect(texts('x + 0 = x\nx + s(y) = s(x + y)')[0]).toMatch(/^lpo: .*\+ > .*s/);
    expect(texts('x * (y * z) = (x * y) * z')[0]).toBe('lpo: *');
  });

  test('follow the way of writing with an interpretation too', () => {
    const [first] = candidates(GROUPS, { family: 'poly' });
    expect(pairs(GROUPS).filter(({ left, right }) => !first.greater(left, right))).toEqual([]);
  });

  test('are total, and keep the orientations made so far', () => {
    const constraints = pairs('x * (y * z) -> (x * y) * z');
    const found = candidates(GROUPS, { constraints, from: order('lpo: * > i').spec });
    expect(found.length).toBeGreaterThan(0);
    for (const candidate of found) {
      expect(candidate.totality).toBe('total');
      expect(constraints.filter(({ left, right }) => !candidate.greater(left, right)).map(showPair)).toEqual(
        [],
      );
    }
  });

  test.each(['lpo', 'kbo', 'rpo', 'poly', 'matrix'])('exist in the family %s', (family) => {
    expect(texts(GROUPS, { family })[0]).toMatch(family === 'rpo' ? /^[lr]po/ : family);
  });
});
