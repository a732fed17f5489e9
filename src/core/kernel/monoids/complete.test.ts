import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attemptOn, classOf, limitOf, wordsUpTo } from '../../../testing/words.ts';
import { proofInLimit } from '../../search/monoids/limit-proof.ts';
import { transducerOf } from '../../search/monoids/word-families.ts';
import { finish } from '../../support/task.ts';
import { signatureOf } from '../../terms/term.ts';
import { termToWord, wordToTerm } from '../../terms/word.ts';
import { checkConclusion } from '../proof.ts';
import { Rejection } from '../rejection.ts';
import { checkLimit, type LimitEvidence, type ProvedLimit } from './complete.ts';
import { checkDecrease } from './decrease.ts';
import { formInLimit, formsAutomaton } from './forms.ts';
import { movesOf } from '../count/words.ts';

const BRAID = 'order shortlex: a > b\n<a, b | aba = bab>';
const term = (word: string) => wordToTerm(word.split(''));
const formOf = (limit: ProvedLimit, word: string) =>
  termToWord(finish(formInLimit(limit, term(word)))).letters.join('');
const recheck = ({ input }: Pick<ProvedLimit, 'input'>, evidence: LimitEvidence) =>
  finish(checkLimit(signatureOf(input), input, evidence));

function faultOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof Rejection) return error;
    throw error;
  }
  return undefined;
}

describe('a proved limit', () => {
  it.each([
    ['<a, b | aba = bab>', 'a > b', 5],
    ['<a, b | abab = baba>', 'a > b', 7],
    ['<a, b | ababa = babab>', 'a > b', 9],
    ['group <a, b | aba = bab>', 'b^-1 > b > a^-1 > a', 15],
    ['group <a, b | ab = ba>', 'b^-1 > a^-1 > b > a', 7],
    ['<a, b, c, d | ba = ab, cb = bc, dc = cd, da = ad>', 'd > c > b > a', 4],
  ])('is found for %s', (presentation, precedence, states) => {
    expect(limitOf(`order shortlex: ${precedence}\n${presentation}`)!.forms).toHaveLength(states + 1);
  });

  it('has the classes that brute force finds, and proofs from the input', () => {
    const word = fc.stringMatching(/^[ab]{1,4}$/);
    let proved = 0;
    const property = fc.property(word, word, fc.boolean(), (left, right, reversed) => {
      const limit = limitOf(
        `order shortlex: a > b${reversed ? '; reversed' : ''}\n<a, b | a${left}a = ${right}b>`,
        1200,
      );
      if (!limit) return;
      proved++;
      const dfa = finish(formsAutomaton(limit, ['a', 'b']));
      const isRead = (text: string) =>
        text
          .split('')
          .reduce((state, letter) => (state < 0 ? state : movesOf(dfa, state)['ab'.indexOf(letter)]), 0) >= 0;
      for (const each of wordsUpTo('ab', 6)) {
        const form = formOf(limit, each);
        const others = [...classOf(each, [[`a${left}a`, `${right}b`]], 8)];
        expect(new Set(others.map((other) => formOf(limit, other)))).toEqual(new Set([form]));
        expect(isRead(each)).toBe(form === each);
        const goal = { left: term(each), right: term(form), existential: [] };
        if (form !== each)
          expect(finish(checkConclusion(limit.input, goal, finish(proofInLimit(limit, goal))!)).answer).toBe(
            'proved',
          );
      }
    });
    fc.assert(property, { numRuns: 40, seed: 15 });
    expect(proved).toBeGreaterThan(5);
  });

  it('is not found for a progression that breaks late', () => {
    expect(limitOf('order shortlex: a > b\n<a, b | aba = bab, a^40 = b^40>', 4000)).toBeUndefined();
  });
});

describe('forged evidence', () => {
  const limit = limitOf(BRAID)!;
  const { evidence } = limit;

  it('is refused for an equation that comes in late, with a word on which it fails', () => {
    const { input } = attemptOn('<a, b | aba = bab, a^40 = b^40>').run;
    expect(faultOf(() => recheck({ input }, evidence))).toMatchObject({
      fault: 'breaks-equation',
      forms: { length: 2 },
    });
  });

  it('is refused without its family, or for another equation', () => {
    expect(faultOf(() => recheck(limit, { ...evidence, sets: evidence.sets.slice(0, 1) }))).toMatchObject({
      word: expect.stringMatching(/^[ab]+$/),
    });
    expect(faultOf(() => recheck(attemptOn('<a, b | aba = bba>').run, evidence))).toMatchObject({
      fault: 'unproved',
    });
  });

  it.each([
    [
      'grows late',
      [
        ['aaaaaa', 'a'],
        ['a', 'aa'],
        ['', ''],
      ],
    ],
    [
      'ties late',
      [
        ['', ''],
        ['a', 'a'],
        ['b', 'b'],
      ],
    ],
    [
      'goes up after its first member',
      [
        ['', ''],
        ['a', 'b'],
        ['b', 'a'],
      ],
    ],
  ] as const)('is refused if a family %s', (_, family) => {
    expect(faultOf(() => finish(checkDecrease(transducerOf(family))))).toMatchObject({
      fault: 'not-decreasing',
    });
  });

  /** The same data with its n-th string, number, truth value or list changed a little. */
  function mutated(data: unknown, n: number, choice: number): unknown {
    let seen = 0;
    return JSON.parse(JSON.stringify(data), (key, value: unknown) => {
      if (key === '' || seen++ !== n) return value;
      if (typeof value === 'string')
        return [
          value.slice(1),
          `${value}a`,
          `b${value}`,
          value.replace(/[ab]/, (sign) => (sign === 'a' ? 'b' : 'a')),
          'P',
          'Q',
        ][choice % 6];
      if (typeof value === 'number') return choice % 8;
      if (Array.isArray(value))
        return choice % 2 === 0 ? value.toSpliced((choice >> 1) % value.length, 1) : value.toReversed();
      return typeof value === 'boolean' ? !value : value;
    });
  }

  it('is refused or still right, however it is mutated', () => {
    const words = wordsUpTo('ab', 7);
    const partition = (proved: ProvedLimit) => {
      const forms = words.map((word) => formOf(proved, word));
      return forms.map((form) => forms.indexOf(form));
    };
    const right = partition(limit);
    let refused = 0;
    const property = fc.property(fc.nat(330), fc.nat(100), (n, choice) => {
      const forged = mutated(evidence, n, choice) as LimitEvidence;
      const isShaped = forged.sets.every(({ invariants }) =>
        invariants.flat().every(({ length }) => length === 2),
      );
      if (!isShaped || JSON.stringify(forged) === JSON.stringify(evidence)) return;
      if (faultOf(() => expect(partition(recheck(limit, forged))).toEqual(right))) refused++;
    });
    fc.assert(property, { numRuns: 700, seed: 15 });
    expect(refused).toBeGreaterThan(300);
  });
});
