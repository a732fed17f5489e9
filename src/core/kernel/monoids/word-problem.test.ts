import { expect, it } from 'vitest';
import { attemptOn } from '../../../testing/words.ts';
import { readGoal } from '../../formats/read.ts';
import { finish } from '../../support/task.ts';
import { wordToTerm } from '../../terms/word.ts';
import { Definitions } from './definitions.ts';
import { checkInfinite, checkInvariant, compareByClass } from './word-problem.ts';

const { problem } = attemptOn('<a, b | aba = bab>');
const { axioms, signature } = problem;
const goal = (text: string) => readGoal(text, problem);
const word = (text: string) => wordToTerm(text.split(''));
const weighting = (a: bigint, b: bigint, modulus = 0n) => ({
  weights: new Map([
    ['a', a],
    ['b', b],
  ]),
  modulus,
});

it('takes only an invariant that tells the sides apart', () => {
  expect(checkInvariant(axioms, goal('a = bb'), weighting(1n, 1n)).answer).toBe('disproved');
  expect(() => checkInvariant(axioms, goal('a = b'), weighting(1n, 0n))).toThrow('not-invariant');
  expect(() => checkInvariant(axioms, goal('a = b'), weighting(1n, 1n))).toThrow('same-weight');
  expect(() => checkInvariant(axioms, goal('a = aaa'), weighting(1n, -1n, 2n))).toThrow('same-weight');
});

it('disproves by a class only if it is whole, and lacks the other side', () => {
  const compare = (text: string, limit = 1000, input = axioms) =>
    finish(compareByClass(input, goal(text), 'left', limit))?.answer;
  expect([compare('abab = baba'), compare('abab = babb'), compare('abbbab = babbaa', 1)]).toEqual([
    'disproved',
    undefined,
    undefined,
  ]);
  expect(compare('a = abb', 1000, attemptOn('<a, b | bb>').problem.axioms)).toBeUndefined();
});

it('takes only a word whose powers differ', () => {
  expect(checkInfinite(axioms, { word: word('aabb') }).word).toEqual(word('aabb'));
  for (const forged of [
    { word: word('ab') },
    { word: word('') },
    { word: word('a'), weighting: weighting(1n, 1n, 2n) },
    { word: word('a'), weighting: weighting(0n, 0n) },
  ])
    expect(() => checkInfinite(axioms, forged)).toThrow('finite-order');
});

it('takes only new letters, each defined once by earlier ones', () => {
  const define = (...pairs: string[][]) =>
    new Definitions(
      signature,
      pairs.map(([left, right]) => ({ left: word(left), right: word(right) })),
    );
  expect(define(['ab', 'c'], ['cc', 'd']).writtenOut(word('da'))).toEqual(word('ababa'));
  for (const forged of [
    [['ab', 'a']],
    [
      ['ab', 'c'],
      ['ba', 'c'],
    ],
    [['ca', 'c']],
    [['ab', 'cd']],
    [['', 'c']],
  ])
    expect(() => define(...forged)).toThrow('not-a-definition');
});
