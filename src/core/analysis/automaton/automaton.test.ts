import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BRAID, completed } from '../../../testing/completion.ts';
import { problem, show, showWord, word } from '../../../testing/notation.ts';
import { normalForm } from '../../rewriting/normal-form.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { finish } from '../../support/task.ts';
import { irreducibleWords, minimise } from './automaton.ts';
import { braidingOf } from './braid.ts';
import { cayleyGraph, walkOf } from './cayley.ts';
import { censusOf } from './census.ts';
import { extentOf, growthOf, wordsOfLength } from './count.ts';

const avoiding = (letters: string, lefts: string[]) =>
  finish(
    irreducibleWords(
      Array.from(letters),
      lefts.map((left) => ({ left: word(left), right: word('') })),
    ),
  );

function presented(...lines: string[]) {
  const { run, rules, signature, ending } = completed(200, ...lines);
  expect(ending).toBe('exhausted');
  const system = new RewriteSystem(rules);
  const normal = (text: string) => showWord(finish(normalForm(system, word(text))));
  return { ...finish(censusOf(run.state.items(), run.setting, signature)), rules, system, normal };
}

describe('the automaton', () => {
  it('accepts, counts and lists exactly the words without a left side', () => {
    fc.assert(
      fc.property(fc.array(fc.stringMatching(/^[ab]{1,4}$/), { maxLength: 6 }), (lefts) => {
        const dfa = avoiding('ab', lefts);
        const isFree = (text: string) => !lefts.some((left) => text.includes(left));
        // A word of 11 letters repeats one of the 8 factors of length 3, and can be pumped.
        const levels = [['']];
        while (levels.length <= 11)
          levels.push(
            levels
              .at(-1)!
              .flatMap((w) => [`${w}a`, `${w}b`])
              .filter(isFree),
          );
        const counts = levels.filter((level) => level.length > 0).map((level) => BigInt(level.length));
        for (const each of [dfa, finish(minimise(dfa, 99))!]) {
          const extent = finish(extentOf(each));
          expect(finish(growthOf(each, 11))).toEqual(counts);
          expect(extent.size).toBe(levels[11].length > 0 ? 'infinite' : BigInt(levels.flat().length));
          expect(wordsOfLength(each, extent, 5, 9).map((w) => w.join(''))).toEqual(levels[5].slice(0, 9));
          if (extent.pump)
            expect(isFree(extent.pump.stem.join('') + extent.pump.loop.join('').repeat(5))).toBe(true);
        }
      }),
    );
  });

  it.each([
    [['a', 'bb', 'c'], 0],
    [['aa', 'bb', 'c'], 1],
    [['ba', 'ca', 'cb'], 3],
    [['aa', 'c'], Infinity],
  ])('without %j grows with degree %d', (lefts, degree) => {
    expect(finish(extentOf(avoiding('abc', lefts))).degree).toBe(degree);
  });

  it('is minimised, unless it stays too large', () => {
    const dfa = avoiding('abc', ['ac', 'bc']);
    expect([dfa.states, finish(minimise(dfa, 2))?.states, finish(minimise(dfa, 1))]).toEqual([
      3,
      2,
      undefined,
    ]);
  });

  it('counts beyond 2⁵³, and along 100,000 states', () => {
    const letters = Array.from('abcdefghijklmnop');
    const descents = letters.flatMap((a, i) => letters.slice(0, i).map((b) => a + b));
    const powers = letters.map((a) => a.repeat(11));
    expect(finish(extentOf(avoiding(letters.join(''), [...descents, ...powers]))).size).toBe(11n ** 16n);
    expect(finish(extentOf(avoiding('a', ['a'.repeat(100_000)]))).size).toBe(100_000n);
  });
});

describe('what a system presents', () => {
  it('the group with a⁴ = 1 has four elements', () => {
    const { size, growth, whole, normal } = presented('order shortlex: a', 'group <a | a^4>');
    expect([size, growth, whole, normal('aaaa')]).toEqual([4n, [1n, 2n, 1n], true, 'ε']);
  });

  it('the genes', () => {
    const { rules, normal } = presented(
      'order shortlex: T > G > C > A',
      '<A, C, G, T | TCAT = T, GAG = AG, CTC = TC, AGTA = A, TAT = CT>',
    );
    expect(rules).toHaveLength(6);
    expect(['TAGCTAGCTAGCT', 'CTGACTGACT', 'CTGCTACTGACT'].map(normal)).toEqual(['T', 'T', 'TGT']);
  });

  it('the braid monoid with c = ab is infinite', () => {
    const { size, words } = presented('letters a b c', 'order shortlex: c > b > a', 'aba = bab', 'c = ab');
    expect([size, words?.degree]).toEqual(['infinite', Infinity]);
  });

  it('no letters give one element', () => {
    expect(presented('letters', 'order shortlex:').size).toBe(1n);
  });

  it.each([
    [['order lpo: f > a', 'f(f(f(a))) = a'], 3n],
    [['order lpo: + > s > 0', 'x + 0 = x', 'x + s(y) = s(x + y)'], 'infinite'],
    [['order lpo: + > s > 0', 'x + 0 = x', 'x + s(y) = s(x + y)', 's(s(x)) = x'], 2n],
    [['order lpo: f > a', 'f(x, x) = a'], 1n],
    [['order lpo: f', 'f(x, x) = x'], 0n],
    [['order lpo: f > a > b', 'f(x, x) = a', 'f(a, b) = f(a, b)'], 'unknown'],
  ])('the ground terms of %j are %s', (lines, size) => {
    expect(presented(...lines).size).toBe(size);
  });

  it('ground terms are listed by size', () => {
    const census = presented('order lpo: + > s > 0', 'x + 0 = x', 'x + s(y) = s(x + y)');
    expect(census.forms(3, 9).map(show)).toEqual(['s(s(0))']);
  });
});

describe('the Cayley graph', () => {
  it('is whole or a ball, and a word walks in it', () => {
    const { system } = presented('order shortlex: b > a', '<a, b | aa, bb, aba = bab>');
    expect(finish(cayleyGraph(['a', 'b'], system, 6))).toMatchObject({
      vertices: { length: 6 },
      edges: { length: 12 },
    });
    expect(finish(cayleyGraph(['a', 'b'], system, 5))).toMatchObject({
      vertices: { length: 5 },
      edges: { length: 8 },
      radius: 2,
    });
    expect(finish(walkOf(word('baba'), system)).map(showWord)).toEqual(['ε', 'b', 'ba', 'aba', 'ab']);
  });
});

describe('braid relations', () => {
  const crossings = (...lines: string[]) => {
    const { axioms, signature } = problem(lines.join('\n'));
    const braiding = braidingOf(axioms, signature);
    return braiding && Object.fromEntries(braiding.crossings);
  };

  it('are recognised in any order, with inverses and named words', () => {
    expect(crossings(...BRAID)).toEqual({ a: [1], b: [2] });
    expect(crossings('<a, b, c | aba = bab, c = ab>')).toEqual({ a: [1], b: [2], c: [1, 2] });
    expect(crossings('<a, b, c | aca = cac, cbc = bcb, ab = ba>')).toEqual({ a: [1], c: [2], b: [3] });
    expect(crossings('group <a, b | aba = bab>')).toEqual({ a: [1], b: [2], 'a^-1': [-1], 'b^-1': [-2] });
  });

  it.each([
    '<a, b | aba = bab, aa>',
    '<a, b, c | aba = bab, bcb = cbc>',
    '<a, b, c | aba = bab, bcb = cbc, aca = cac>',
    '<a, b | ab = ba>',
  ])('are not all of %s', (text) => expect(crossings(text)).toBeUndefined());
});
