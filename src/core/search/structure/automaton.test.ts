import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pairs as somePairs, SIGNATURE } from '../../../testing/arbitraries.ts';
import { BRAID, completed, started } from '../../../testing/completion.ts';
import { problem, show, showWord, word, WORDS } from '../../../testing/notation.ts';
import { braidingOf } from '../../explain/structure/braid.ts';
import { cayleyGraph, walkOf } from '../../explain/structure/cayley.ts';
import { describeCensus } from '../../explain/structure/describe.ts';
import { messageText } from '../../formats/print/print.ts';
import { groundForms } from '../../kernel/count/ground-terms.ts';
import { growthOf } from '../../kernel/count/words.ts';
import { itemsOf, readings } from '../../rewriting/item.ts';
import { normalForm } from '../../rewriting/normal-form.ts';
import { stepsBy } from '../../rewriting/step.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { LimitError } from '../../support/limit.ts';
import { finish } from '../../support/task.ts';
import { positionOf, replaceAt } from '../../terms/position.ts';
import { app, subterms, type Term } from '../../terms/term.ts';
import { irreducibleWords, minimise } from './automaton.ts';
import { censusOf, firstForms } from './census.ts';
import { extentOf, wordsOfLength } from './count.ts';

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

  it('ground terms are those that brute force leaves, and a pump never makes a redex', () => {
    const all: Term[][] = [[], [app('a'), app('b')]];
    for (let size = 2; size <= 5; size++)
      all.push([
        ...['g', 'h'].flatMap((name) => all[size - 1].map((t) => app(name, [t]))),
        ...all.flatMap((lefts, i) => lefts.flatMap((s) => all[size - 1 - i].map((t) => app('f', [s, t])))),
      ]);
    const seen = { all: 0, pump: 0 };
    const rule = somePairs({ depth: 2, variables: ['x', 'y'] }).filter(({ left }) => !left.isVariable);
    fc.assert(
      fc.property(fc.array(rule, { minLength: 3, maxLength: 9 }), (pairs) => {
        const rules = itemsOf('rule', pairs);
        const isNormal = (term: Term) => stepsBy(rules.flatMap(readings), term).length === 0;
        const found = finish(groundForms(SIGNATURE, new RewriteSystem(rules), rules, 5));
        for (const [size, terms] of all.entries())
          expect(found.bySize[size]?.length ?? 0).toBe(terms.filter(isNormal).length);
        seen.all += Number(found.all);
        if (!found.pump) return;
        seen.pump++;
        const { outer, inner } = found.pump;
        const hole = positionOf(outer, subterms(outer).indexOf(inner));
        expect(isNormal([1, 2, 3].reduce((term) => replaceAt(outer, hole, term), outer))).toBe(true);
      }),
      { numRuns: 60 },
    );
    expect(Math.min(seen.all, seen.pump)).toBeGreaterThan(5);
  });

  it('a cycle of 2,000 ground terms is counted', () => {
    const { run, signature, axioms } = started('order lpo: f > a', 'f^2000(a) = a');
    expect(finish(censusOf(itemsOf('rule', axioms), run.setting, signature)).size).toBe(2000n);
  });

  it.each([
    ['order shortlex: a', '<a | >'],
    ['order lpo: s > 0', 's(0) = s(0)'],
  ])('a list goes on beyond the growth, under %s', (...lines) => {
    const { run, signature } = started(...lines);
    const listed = (longest?: number) =>
      finish(firstForms(finish(censusOf([], run.setting, signature, { longest, lists: true })), 50));
    expect(listed().map(({ size }) => size)).toEqual(Array.from({ length: 50 }, (_, i) => i + 1));
    expect(listed(3).length).toBeLessThan(5);
  });

  it('counts give up before they fill the memory', () => {
    expect(() => finish(growthOf(avoiding('abcdefgh', []), 1e6))).toThrow(LimitError);
  });

  it('growth is said of the words, since this monoid grows exponentially', () => {
    const { reason } = describeCensus(presented('letters a b', 'order wreath: a > b', 'ba = abb'), true);
    expect(messageText(reason, WORDS)).toMatch(/number of irreducible words .* grows quadratically/);
  });
});

describe('the Cayley graph', () => {
  const formsIn = (system: RewriteSystem) => (term) => normalForm(system, term);

  it('is whole or a ball, and a word walks in it', () => {
    const { system } = presented('order shortlex: b > a', '<a, b | aa, bb, aba = bab>');
    expect(finish(cayleyGraph(['a', 'b'], formsIn(system), 6))).toMatchObject({
      vertices: { length: 6 },
      edges: { length: 12 },
    });
    expect(finish(cayleyGraph(['a', 'b'], formsIn(system), 5))).toMatchObject({
      vertices: { length: 5 },
      edges: { length: 8 },
      radius: 2,
    });
    expect(finish(walkOf(word('baba'), formsIn(system))).map(showWord)).toEqual([
      'ε',
      'b',
      'ba',
      'aba',
      'ab',
    ]);
  });

  it('leaves out the edges of an inverse only where the rules make it one', () => {
    const { system, rules } = presented('order shortlex: a', 'group <a | a^4>');
    const lettersOn = (rewriting: RewriteSystem) =>
      new Set(finish(cayleyGraph(['a', 'a^-1'], formsIn(rewriting), 9)).edges.map(({ letter }) => letter))
        .size;
    expect([lettersOn(system), lettersOn(new RewriteSystem(rules.slice(1)))]).toEqual([1, 2]);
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
