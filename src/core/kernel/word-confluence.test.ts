import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairs, word } from '../../testing/notation.ts';
import { itemsOf } from '../rewriting/item.ts';
import { normalForm } from '../rewriting/normal-form.ts';
import { criticalPeaks } from '../rewriting/peak-lists.ts';
import { RewriteSystem } from '../rewriting/system.ts';
import { finish } from '../support/task.ts';
import { equal } from '../terms/term.ts';
import { confirmsWordConfluence } from './word-confluence.ts';

const rulesOf = (texts: string[][]) =>
  texts.map(([left, right]) => ({ left: word(left), right: word(right) }));
const confirms = (...rules: string[]) =>
  finish(confirmsWordConfluence(rulesOf(rules.map((r) => r.split('>')))));

test('it agrees with joining every critical pair, if no left side is a factor of another', () => {
  const text = (maxLength: number) => fc.string({ unit: fc.constantFrom('a', 'b'), maxLength });
  const rule = fc
    .tuple(text(5), text(2))
    .filter(([u, v]) => u !== v)
    .map((sides) => sides.sort((u, v) => v.length - u.length || v.localeCompare(u)));
  const seen = new Map<string, number>();
  fc.assert(
    fc.property(fc.array(rule, { minLength: 1, maxLength: 4 }), (texts) => {
      const rules = itemsOf('rule', rulesOf(texts));
      const system = new RewriteSystem(rules);
      const confluent = [...criticalPeaks(rules)].every(({ left, right }) =>
        equal(finish(normalForm(system, left)), finish(normalForm(system, right))),
      );
      const reduced = texts.every(([u], i) => texts.every(([v], j) => i === j || !u.includes(v)));
      seen.set(`${reduced} ${confluent}`, (seen.get(`${reduced} ${confluent}`) ?? 0) + 1);
      expect(finish(confirmsWordConfluence(rules))).toBe(confluent && reduced);
    }),
    { numRuns: 2000 },
  );
  expect([...seen.values()].filter((count) => count >= 20)).toHaveLength(4);
});

test('it looks at every overlap of two rules, and misses no rule of a large system', () => {
  expect(confirms('aaa>a', 'abba>bb')).toBe(false);
  const s4 = ['aa>', 'bb>', 'cc>', 'ca>ac', 'bab>aba', 'cbc>bcb', 'cbac>bcba'];
  expect(confirms(...s4)).toBe(true);
  expect(confirms(...s4.slice(0, -1))).toBe(false);
  expect(confirms()).toBe(true);
});

test.each(['f(a) -> b', 'f(x, x) -> x', 'f(g(x)) -> a'])('it says nothing about %s', (rule) => {
  expect(finish(confirmsWordConfluence(pairs(rule)))).toBe(false);
});
