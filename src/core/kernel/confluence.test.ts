import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairs as anyPairs, SIGNATURE } from '../../testing/arbitraries.ts';
import { order, pairs } from '../../testing/notation.ts';
import { itemsOf } from '../rewriting/item.ts';
import { normalForm } from '../rewriting/normal-form.ts';
import { criticalPeaks } from '../rewriting/peak-lists.ts';
import { RewriteSystem } from '../rewriting/system.ts';
import { termEngine } from '../search/terms/engine.ts';
import { finish } from '../support/task.ts';
import { equal, mirror, signatureOf } from '../terms/term.ts';
import { areConfluent } from './confluence.ts';
import { Run } from './run.ts';

function expectSameAsAllPeaks(input) {
  const rules = itemsOf('rule', input);
  const system = new RewriteSystem(rules);
  const expected = [...criticalPeaks(rules)].every(({ left, right }) =>
    equal(finish(normalForm(system, left)), finish(normalForm(system, right))),
  );
  expect(finish(areConfluent(rules, system))).toBe(expected);
  return expected;
}

test('it agrees with joining every critical peak, on random rules', () => {
  const kbo = order('kbo: g > f > h > a > b', SIGNATURE);
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(anyPairs({ variables: ['x', 'y'] }), { maxLength: 5 }), (input) => {
      const rules = input
        .flatMap((pair) => [pair, mirror(pair)])
        .filter(({ left, right }) => kbo.greater(left, right));
      outcomes.add(expectSameAsAllPeaks(rules));
    }),
    { numRuns: 600 },
  );
  expect(outcomes.size).toBe(2);
});

test('it misses no rule that is taken from a complete system', () => {
  const input = pairs(
    'e * x = x',
    'i(x) * x = e',
    '(x * y) * z = x * (y * z)',
    'a * a = e',
    'b * (b * b) = e',
    'a * (b * (a * (b * (a * (b * (a * b)))))) = e',
  );
  const signature = signatureOf(input);
  const run = new Run(signature, input, {
    calculus: 'finite',
    order: order('kbo: i > * > b > a > e; i = 0', signature),
  });
  const search = termEngine.start(run, run.setting, { record: false });
  finish(search.work());
  const { rules } = search.state();
  expect(expectSameAsAllPeaks(rules)).toBe(true);
  const confluent = rules.filter((_, i) => expectSameAsAllPeaks(rules.toSpliced(i, 1)));
  expect(confluent.length).toBeLessThan(rules.length / 2);
});
