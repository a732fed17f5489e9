import { expect, test } from 'vitest';
import { problem, showPair, TERMS } from '../../../testing/notation.ts';
import { messageText } from '../../formats/print/print.ts';
import { finish } from '../../support/task.ts';
import { canonicity } from '../../explain/canonical/canonical.ts';
import { flawOf, reduce, typedSubject } from './subject.ts';

const subject = (text: string) => finish(typedSubject(problem(text)));

test.each([
  ['', 'yes', 'ground'],
  ['f(f(x)) -> g(x), f(g(x)) -> g(f(x))', 'yes', 'every critical pair joins'],
  ['a -> b, b -> c', 'no', 'is reduced'],
  ['f(f(x)) -> g(x)', 'no', 'f(f(f(x))) has the normal forms f(g(x)) and g(f(x))'],
  ['f(a, x) -> f(x, x)', 'no', 'not terminating'],
])('is {%s} canonical? %s', (text, expected, why) => {
  const { answer, reason } = finish(canonicity(subject(text).items));
  expect([answer, messageText(reason, TERMS)]).toEqual([expected, expect.stringContaining(why)]);
});

test.each([
  ['a = b, b = c', { equivalent: true, rules: ['a = c', 'b = c'] }],
  ['b -> a, f(b) -> b', { equivalent: false, rules: ['b = a'] }],
  ['calculus ordered\nx + y = y + x, x = x + 0', { equivalent: true, rules: ['x + 0 = x'] }],
  ['calculus ordered\norder lpo: a > b\nb -> a, f(x) = f(y)', 'needs every rule to go down'],
  ['d(x) -> g(x, x), a -> d^40(b)', 'within the limits on steps and size'],
  ['a -> b, b -> a', 'did not reach a normal form'],
])('interreducing %j', (text, expected) => {
  const result = finish(reduce(subject(text)));
  if ('gaveUp' in result) expect(messageText(result.gaveUp, TERMS)).toContain(expected);
  else expect({ equivalent: result.equivalent, rules: result.rules.map(showPair) }).toEqual(expected);
});

test('a pair that is no rule is a flaw only when it is read as one', () => {
  expect(messageText(flawOf(subject('f(x) = g(y)'))!.reason, TERMS)).toContain('is not a rewrite rule');
  expect(flawOf(subject('calculus ordered\nf(x) = g(y)'))).toBeUndefined();
});
