import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BRAID, completed } from '../../../testing/completion.ts';
import { showWord, word, WORDS } from '../../../testing/notation.ts';
import { finish } from '../../support/task.ts';
import { isVariantPair } from '../../terms/match.ts';
import { signatureOf } from '../../terms/term.ts';
import { overlapChainOf, feederOf } from './chain.ts';
import { findFamilies, reportFamilies } from './conjecture.ts';
import { printFamily } from './print.ts';

const commuting = (...letters: string[]) =>
  letters.flatMap((a, i) => letters.slice(i + 1).map((b) => `${a}${b} = ${b}${a}`));

const DIVERGENT: [rules: number, lines: string[], families: string[]][] = [
  [4, BRAID, ['abⁿab → babbaⁿ⁻¹ (n ≥ 2)']],
  [8, ['letters a b', 'order shortlex: b > a', 'aaa = a', 'abba = bb'], ['aa(ba)ⁿbb → (ba)ⁿbb (n ≥ 0)']],
  [
    20,
    ['order shortlex: a^-1 > b^-1 > a > b', 'group <a, b | ab = ba>'],
    ['baⁿb⁻¹ → aⁿ (n ≥ 0)', 'ab⁻ⁿa⁻¹ → b⁻ⁿ (n ≥ 0)'],
  ],
  [
    45,
    ['letters a b c d', 'order shortlex: d > c > b > a', ...commuting('a', 'b', 'c', 'd'), 'ad = 1'],
    ['abⁿcᵐd → bⁿcᵐ (n ≥ 0, m ≥ 0)'],
  ],
  [5, ['order lpo: f > g', 'f(g(f(x))) = g(f(x))'], ['f(gⁿ(f(x))) → gⁿ(f(x)) (n ≥ 1)']],
  [
    7,
    ['order lpo: + > f', '(x + y) + z = x + (y + z)', 'f(x) + f(y) = f(x + y)'],
    ['fⁿ(x + y) + z → fⁿ(x) + (fⁿ(y) + z) (n ≥ 0)'],
  ],
  [
    7,
    ['order lpo: g > h > f > a', 'f(g(x)) = a', 'g(h(x, a)) = h(g(x), a)'],
    ['f(Cⁿ[g(x)]) → a (n ≥ 0), where C = h(□, a)'],
  ],
  [
    7,
    ['order lpo: g > h > f', 'f(g(x)) = g(x)', 'g(h(x, y)) = h(g(x), y)'],
    ['f(C₁[⋯Cₙ[g(y)]⋯]) → C₁[⋯Cₙ[g(y)]⋯] (n ≥ 0), where Cᵢ = h(□, xᵢ)'],
  ],
];

const wordRules = (...rules: string[][]) =>
  rules.map(([left, right]) => ({ left: word(left), right: word(right) }));
const familiesOf = (rules: ReturnType<typeof wordRules>) => finish(findFamilies(rules, signatureOf(rules)));
const upTo = (count: number) => Array.from({ length: count }, (_, n) => n);

describe('families', () => {
  it.each(DIVERGENT)('with %i rules of %j, predict what the run goes on to find', (count, lines, texts) => {
    const { rules, signature, notation } = completed(count, ...lines);
    const families = finish(findFamilies(rules, signature));
    expect(families.map((family) => printFamily(family, notation).text)).toEqual(texts);
    const later = completed(count + 14, ...lines).rules;
    for (const { rule } of families.flatMap(({ next }) => next)) {
      expect(rules.some((other) => isVariantPair(other, rule))).toBe(false);
      expect(later.some((other) => isVariantPair(other, rule))).toBe(true);
    }
  });

  it('are reported with their range and three predictions', () => {
    const { rules, signature, notation } = completed(4, ...BRAID);
    const [{ range, next }] = finish(reportFamilies(rules, signature, notation));
    expect(range).toBe('n = 2, …, 4');
    expect(next).toHaveLength(3);
    expect(next[0]).toEqual(['a b b b b b a b', 'b a b b a a a a']);
  });

  it('are found whatever the blocks and their speeds', () => {
    const block = fc.stringMatching(/^[ab]{1,4}$/);
    fc.assert(
      fc.property(block, block, block, fc.nat(2), (u, v, w, speed) => {
        const member = (n: number) => [`c${u.repeat(n + 1)}d${v.repeat(speed * n)}e`, `${w.repeat(n)}c`];
        const [family, ...others] = familiesOf(wordRules(...upTo(12).map(member)));
        expect(others).toEqual([]);
        expect(isVariantPair(family.next[0].rule, wordRules(member(12))[0])).toBe(true);
      }),
    );
  });

  it('do not claim a member that the run lacks as checked', () => {
    const [family] = familiesOf(wordRules(...[0, 1, 2, 3, 5, 6].map((n) => [`a${'b'.repeat(n)}c`, 'd'])));
    expect(printFamily(family, WORDS).range).toBe('n = 0, …, 6 except 4');
  });

  it('need three members', () => {
    const { rules, signature } = completed(3, ...BRAID);
    expect(finish(findFamilies(rules, signature))).toEqual([]);
    expect(familiesOf([])).toEqual([]);
  });

  it('end where another rule rewrites the prediction', () => {
    const rules = upTo(5).map((n) => [`a${'b'.repeat(n)}c`, 'd']);
    expect(familiesOf(wordRules(...rules))).toHaveLength(1);
    expect(familiesOf(wordRules(...rules, ['bbbbbb', 'd']))).toEqual([]);
  });

  it('stand out among 20,000 other rules', () => {
    const noise = fc.sample(fc.stringMatching(/^[d-h]{10,12}$/), 20_000).map((left) => [left, 'd']);
    const members = upTo(40).map((n) => [`a${'b'.repeat(n)}c`, 'b'.repeat(n)]);
    const families = familiesOf(wordRules(...noise, ...members));
    expect(families.map((family) => printFamily(family, WORDS).text)).toEqual(['abⁿc → bⁿ (n ≥ 0)']);
  });

  it('of the braid monoid are fed by aba → bab', () => {
    const { rules, signature } = completed(6, ...BRAID);
    const families = finish(findFamilies(rules, signature));
    const chain = overlapChainOf(families[0]);
    expect(chain.map(({ origin }) => showWord(origin!.source))).toEqual([
      'ababa',
      'abbaba',
      'ab³aba',
      'ab⁴aba',
      'ab⁵aba',
    ]);
    expect(feederOf(chain)).toBe(rules[0]);
  });
});
