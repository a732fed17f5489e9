import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orFault } from '../../../testing/rejections.ts';
import { finish } from '../../support/task.ts';
import { wordToTerm } from '../../terms/word.ts';
import { checkIrreducibleWords } from './words.ts';

const check = (next: number[], lefts: string[], states = next.length / 2) =>
  orFault(() =>
    finish(
      checkIrreducibleWords(
        { letters: ['a', 'b'], states, next: Int32Array.from(next) },
        lefts.map((left) => wordToTerm(left.split(''))),
      ),
    ),
  );

test('forged automata are rejected', () => {
  expect(check([1, 0, -1, 0], ['aa'])).toBeUndefined();
  expect(check([1, 0, 1, 0], ['aa'])).toBe('accepts-left-side');
  expect(check([1, 0, -1, -1], ['aa'])).toBe('refuses-irreducible');
  expect(check([1, 0, -1, 1], ['aa'])).toBe('wrong-move');
  expect(check([0, 0, 0, 0], [])).toBe('malformed-automaton');
  expect(check([0, 0], [], 2)).toBe('malformed-automaton');
});

test('an automaton that passes accepts exactly the words without a left side', () => {
  const words = [''];
  for (const word of words) if (word.length < 7) words.push(`${word}a`, `${word}b`);
  const tables = fc
    .integer({ min: 1, max: 3 })
    .chain((n) => fc.array(fc.integer({ min: -1, max: n - 1 }), { minLength: 2 * n, maxLength: 2 * n }));
  const cases = fc.sample(
    fc.tuple(tables, fc.array(fc.constantFrom(...words.slice(1, 15)), { maxLength: 3 })),
    { seed: 1, numRuns: 10_000 },
  );
  const passed = cases.filter(([next, lefts]) => check(next, lefts) === undefined);
  expect(passed.length).toBeGreaterThan(50);
  for (const [next, lefts] of passed)
    expect(
      words.filter(
        (word) =>
          word.split('').reduce((at, letter) => (at < 0 ? at : next[2 * at + 'ab'.indexOf(letter)]), 0) >= 0,
      ),
    ).toEqual(words.filter((word) => !lefts.some((left) => word.includes(left))));
});
