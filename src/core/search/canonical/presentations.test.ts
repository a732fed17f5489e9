import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairs as randomPairs, SIGNATURE, terms } from '../../../testing/arbitraries.ts';
import { pairs, showPair, term } from '../../../testing/notation.ts';
import { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { buildOrder } from '../../kernel/order.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { follow, Strategy } from '../completion/strategy.ts';
import { LimitError } from '../../support/limit.ts';
import { finish } from '../../support/task.ts';
import { app, type Pair } from '../../terms/term.ts';
import { reductLevelsOf } from '../../explain/canonical/reduct-levels.ts';
import { Presentations, settingFor } from './presentations.ts';

function list(equations: Pair[], limit = Infinity) {
  const presentations = finish(Presentations.of(equations));
  const found: Pair[][] = [];
  for (let next; found.length < limit && (next = finish(presentations.next()));) found.push(next);
  return found;
}

const key = (rules: readonly Pair[]) => rules.map(showPair).sort().join(', ');

function complete(equations: Pair[], setting: Setting) {
  const run = new Run(SIGNATURE, equations, setting);
  finish(follow(new Strategy(run), run));
  expect(run.state.equationCount).toBe(0);
  return key(run.state.rules());
}

const problems = fc.array(randomPairs({ variables: [], depth: 2 }), { maxLength: 4 });

test.each([
  [['f^3(a) = a', 'f^5(a) = a'], ['f(a) = a']],
  [
    ['a = b', 'b = c'],
    ['a = b, c = b', 'a = c, b = c', 'b = a, c = a'],
  ],
  [
    ['f(a) = b', 'g(b) = a'],
    ['a = g(b), f(g(b)) = b', 'b = f(a), g(f(a)) = a', 'f(a) = b, g(b) = a'],
  ],
  [['a = a'], ['']],
  [[], ['']],
])('the presentations of %j', (equations, expected) => {
  expect(
    list(pairs(...equations))
      .map(key)
      .sort(),
  ).toEqual(expected);
});

test('they are distinct, at most 2^k, and a KBg run under the order of each ends in it', () => {
  fc.assert(
    fc.property(problems, (equations) => {
      const found = list(equations);
      expect(new Set(found.map(key)).size).toBe(found.length);
      expect(found.length).toBeLessThanOrEqual(2 ** equations.length);
      for (const rules of found) expect(complete(equations, settingFor(rules, SIGNATURE))).toBe(key(rules));
    }),
  );
});

test('whatever completion finds under a total order is listed', () => {
  const names = [...SIGNATURE.keys()];
  const orders = fc.record({
    kind: fc.constantFrom('lpo' as const, 'kbo' as const),
    precedence: fc.shuffledSubarray(names, { minLength: names.length }).map((chain) => [chain]),
    w0: fc.constant(1),
    weights: fc
      .tuple(...names.map((name) => fc.tuple(fc.constant(name), fc.integer({ min: 1, max: 9 }))))
      .map((entries) => new Map(entries)),
  });
  fc.assert(
    fc.property(problems, fc.array(orders, { minLength: 6 }), (equations, specs) => {
      const found = list(equations).map(key);
      for (const spec of specs)
        expect(found).toContain(
          complete(equations, { calculus: 'ground', order: buildOrder(spec, SIGNATURE) }),
        );
    }),
  );
});

test('the bound is reached, and the list is lazy', () => {
  const independent = (k: number) =>
    Array.from({ length: k }, (_, i) => ({ left: app(`a${i}`), right: app(`b${i}`) }));
  expect(list(independent(8))).toHaveLength(256);
  expect(new Set(list(independent(200), 5).map(key)).size).toBe(5);
});

test('a presentation that is too large to build is not skipped', () => {
  const growing = [0, 1, 2, 3, 4].map((i) => `f(${Array(40).fill(`a${i}`).join(', ')}) = a${i + 1}`);
  const presentations = finish(Presentations.of(pairs(...growing)));
  expect(() => {
    for (let i = 0; i < 32; i++) finish(presentations.next());
  }).toThrow(LimitError);
  expect(() => finish(presentations.next())).toThrow(LimitError);
});

test('in a presentation, all sequences from a term have one length', () => {
  fc.assert(
    fc.property(problems, terms({ variables: [], depth: 3 }), (equations, start) => {
      for (const rules of list(equations, 3)) {
        const { sequences, exhaustive } = finish(
          reductLevelsOf(new RewriteSystem(itemsOf('rule', rules)), start),
        );
        expect([exhaustive, sequences.size]).toEqual([true, 1]);
      }
    }),
  );
});

test('sequences are counted by length, and an endless system ends the search', () => {
  const descent = (start: string, ...rules: string[]) =>
    finish(reductLevelsOf(new RewriteSystem(itemsOf('rule', pairs(...rules))), term(start), 1000));
  expect([...descent('f(a, f(a, a))', 'a -> b').sequences]).toEqual([[3, 6n]]);
  expect([...descent('f(a)', 'f(x) -> g(x, x)', 'a -> b').sequences]).toEqual([
    [2, 1n],
    [3, 2n],
  ]);
  expect(descent('a', 'a -> f(a)').exhaustive).toBe(false);
});
