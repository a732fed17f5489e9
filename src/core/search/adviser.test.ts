import { expect, test } from 'vitest';
import { byHand } from '../../testing/runs.ts';
import { stateOf } from '../../testing/searches.ts';
import { Refusal } from '../kernel/refusal.ts';
import { finish } from '../support/task.ts';
import { Adviser } from './adviser.ts';

function stepToEnd({ run, problem }: ReturnType<typeof byHand>) {
  const adviser = new Adviser(run, problem);
  for (let advice; (advice = finish(adviser.next()));) {
    expect(finish(adviser.next()).inference).toEqual(advice.inference);
    expect(run.apply(advice.inference, advice.setting)).not.toBeInstanceOf(Refusal);
  }
}

const MANY = Array.from({ length: 45 }, (_, i) => `k(c${i}) = c${i}`);

test.each([
  ['words', 'complete', ['order shortlex: b > a', 'group <a, b | a^2, b^3, (ab)^7, (a b a b^-1)^4>']],
  [
    'terms',
    'complete',
    ['order lpo: i > * > e', 'e * x = x', 'i(x) * x = e', '(x * y) * z = x * (y * z)', ...MANY],
  ],
  [
    'equations that stay',
    'saturated',
    ['calculus ordered', 'order lpo:', 'x + y = y + x', '(x + y) + z = x + (y + z)', ...MANY],
  ],
])('on many rules of %s, single steps end where Run does', (_, status, lines) => {
  const [stepped, whole] = [byHand(...lines), byHand(...lines)];
  stepToEnd(stepped);
  whole.complete();
  expect(whole.run.state.ruleCount).toBeGreaterThan(40);
  expect(stepped.status()).toBe(status);
  expect(stateOf(stepped.run)).toEqual(stateOf(whole.run));
});

test('with no order given, single steps choose one and complete group theory', () => {
  const hand = byHand('e * x = x', 'i(x) * x = e', '(x * y) * z = x * (y * z)');
  stepToEnd(hand);
  expect(hand.verdict()).toContain('Complete: 10 rules');
});
