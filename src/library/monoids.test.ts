import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { classOf, wordsUpTo } from '../testing/words.ts';
import { check, count, limit, normalize, prove, proveFamily } from './index.ts';

const BRAID = '<a, b | aba = bab>';
const ORDERED = `order shortlex: a > b\n${BRAID}`;
const FOUR = '<a, b, c | aba = bab, bcb = cbc, ac = ca>';
const FOUR_RELATIONS = [
  ['aba', 'bab'],
  ['bcb', 'cbc'],
  ['ac', 'ca'],
];
const plain = (word: string) => word.replaceAll(' ', '');

describe('limit', () => {
  it('proves the family of the braid monoid, and a saved run is checked again', () => {
    const found = limit(ORDERED);
    expect(found).toMatchObject({
      answer: 'proved',
      order: 'shortlex: a > b',
      rules: [['a b a', 'b a b']],
      families: [
        {
          text: 'abⁿab → babbaⁿ⁻¹ (n ≥ 2)',
          next: [['a b b a b', 'b a b b a'], expect.anything(), expect.anything()],
        },
      ],
    });
    expect(check(found.save())).toMatchObject({
      valid: true,
      status: 'unfinished',
      limit: 'Complete in the limit: 1 rule and 1 family.',
    });
  });

  it('names the word on which a forged proof fails, and keeps the steps', () => {
    const file = JSON.parse(limit(ORDERED).save());
    file.limits[0].sets.pop();
    const checked = check(JSON.stringify(file));
    expect(checked).toMatchObject({ valid: false, rules: { length: 4 } });
    expect(checked.error).toMatch(/^The proof of the limit is not valid\. It gives no normal form for abbab/);
    expect(checked.limit).toBeUndefined();
  });

  it('refuses a proof for another order', () => {
    const saved = limit(ORDERED).save().replace('"letters":["b","a"]', '"letters":["a","b"]');
    expect(check(saved).error).toMatch(/not about the order/);
  });

  it('gives automata where there is no list of families', () => {
    const found = limit('order shortlex: d > c > b > a\n<a, b, c, d | ca = ac, cb = bc, cd = dc>');
    expect(found).toMatchObject({ answer: 'proved', families: [], rules: { length: 12 } });
    expect(Object.keys(found.automata!.actions).sort()).toEqual(['a', 'b', 'c', 'd']);
  });

  it.each([
    ['finite', '<a, b | aa, bb, aba = bab>'],
    ['finite', 'f(f(x)) = g(x)'],
    ['conjectured', 'order lpo: f > g\nf(g(f(x))) = g(f(x))'],
    ['conjectured', 'order shortlex: a > b\n<a, b | aba = bab, a^400 = b^400>'],
    ['unknown', 'calculus finite\norder lpo: +\nx + y = y + x'],
  ])('says %s of %j', (answer, text) => {
    expect(limit(text, { maxRules: 70 }).answer).toBe(answer);
  });
});

describe('a typed family', () => {
  it.each([
    'a b^n a b -> b a b b a^(n-1) for n >= 2',
    'abⁿab → babbaⁿ⁻¹ (n ≥ 2)',
    'a*b^n*a*b = b*a*b^2*a^{n - 1}, n > 1',
    'ab^kab->bab^2a^k−1\u00a0where k≥2',
  ])('reads and proves %s', (family) => {
    expect(proveFamily(BRAID, family)).toMatchObject({
      answer: 'proved',
      family: 'abⁿab → babbaⁿ⁻¹ (n ≥ 2)',
    });
  });

  it('proves one with two parameters, and one with a block', () => {
    expect(proveFamily('<a, b, c | ba = ab, ca = ac>', 'b^n c^m a -> a b^n c^m').answer).toBe('proved');
    expect(proveFamily(BRAID, '(abaaba)^n a = a (aba)^(2n)').answer).toBe('proved');
  });

  it('refutes one that breaks late', () => {
    expect(
      proveFamily('<a, b | a^30 b = a^30, ba = ab>', 'a^(n+20) b = a^(n+20)').counterexample?.values,
    ).toEqual([0]);
    const late =
      '<a, b, c | ac = bc, aac = bbc, aaac = bbbc, a^4c = b^4c, a^5c = b^5c, a^6c = b^6c, a^7c = b^7c, a^8c = b^8c>';
    expect(proveFamily(late, 'a^n c -> b^n c')).toMatchObject({
      answer: 'refuted',
      counterexample: { values: [9] },
    });
  });

  it('leaves open what an automaton cannot read', () => {
    expect(proveFamily('<a, b | ba = ab>', '(ab)^n = a^n b^n')).toMatchObject({
      answer: 'unknown',
      reason: expect.stringContaining('at most once on each side'),
    });
  });

  it.each([
    ['ab = ba', 1, /No exponent has a parameter/],
    ['a^n', 1, /Type one rule/],
    ['a^n c = b', 5, /c is not a letter/],
    ['a^(n-3) = b for n >= 1', 2, /can be negative/],
    ['(a^n b)^2 = b', 3, /inside brackets/],
    ['a^(n*n) = b', 2, /must be a sum/],
    ['a^n = b for n < 3', 8, /least value/],
  ])('refuses %s', (family, column, message) => {
    expect(() => proveFamily(BRAID, family)).toThrow(
      expect.objectContaining({ column, message: expect.stringMatching(message) }),
    );
  });
});

describe('without an order', () => {
  // The sixtieth powers keep a small model from answering first.
  it.each([
    [BRAID, 'a = b', 'class', /No relation applies to a/],
    [`group ${BRAID}`, 'a = bbb', 'invariant', /a counts 1/],
    [`order shortlex: a > b\ngroup ${BRAID}`, 'a^60 b^60 = b^60 a^60', 'limit', /The limit answered/],
    [FOUR, '(abc)^8 a^60 = b^60 (abc)^8', 'generators', /New generators answered/],
  ])('%j does not give %s', (text, goal, answeredBy, reason) => {
    expect(prove(text, { goal })).toMatchObject({
      answer: 'disproved',
      answeredBy,
      reason: expect.stringMatching(reason),
    });
  });

  it.each([
    [ORDERED, 'ab^400ab = babba^399', 'limit', /^[ab ]*$/],
    [FOUR, 'a^60 (abc)^4 = (abc)^4 a^60', 'generators', /^[abc ]*$/],
  ])('%j gives %s, by a proof in its own letters', (text, goal, answeredBy, letters) => {
    const found = prove(text, { goal });
    expect(found).toMatchObject({ answer: 'proved', answeredBy });
    expect(found.lemmas.length).toBeGreaterThan(0);
    expect(found.lemmas.flat().join(' ')).toMatch(letters);
  });

  it('gives equal words one normal form, which equals them', () => {
    const words = classOf('abcabcab', FOUR_RELATIONS, 8);
    const forms = new Set([...words].slice(-3).map((word) => plain(normalize(FOUR, word).normalForm)));
    expect([...forms].map((form) => words.has(form))).toEqual([true]);
  });

  it('counts in the letters of the problem', () => {
    expect(count(BRAID, { length: 5 })).toMatchObject({
      size: 'infinite',
      exact: true,
      geodesic: true,
      growth: ['1', '2', '4', '7', '12', '20'],
      series: { text: '1 / (1 − 2t + t³)' },
    });
    const classes = wordsUpTo('abc', 5).map((word) => [...classOf(word, FOUR_RELATIONS, 5)].sort()[0]);
    const found = count(FOUR, { length: 5, list: 1000 });
    expect(
      found.normalForms!.map((form) => [...classOf(plain(form), FOUR_RELATIONS, 5)].sort()[0]).sort(),
    ).toEqual([...new Set(classes)].sort());
    expect(found).toMatchObject({ growth: ['1', '3', '8', '19', '43', '94'], answeredBy: 'generators' });
  });

  it('knows that a monoid is infinite without a complete system', () => {
    expect(count('order wreath: q > p\n<p, q | qpq = qp>', { maxRules: 5 })).toMatchObject({
      size: 'infinite',
      exact: false,
      answeredBy: 'class',
    });
  });

  it('gives a series whose expansion is the growth', () => {
    const word = fc.stringMatching(/^[abc]{2,4}$/);
    const property = fc.property(fc.array(word, { minLength: 1, maxLength: 3 }), (zeros) => {
      const text = `order shortlex: a > b > c > z\n<a, b, c, z | zz = z, az = z, za = z, bz = z, zb = z, cz = z, zc = z, ${zeros.map((each) => `${each} = z`).join(', ')}>`;
      const { growth, series } = count(text, { length: 40 });
      fc.pre(series !== undefined);
      const product = growth.map((_, n) =>
        series.denominator.reduce((sum, d, i) => sum + BigInt(d) * BigInt(growth[n - i] ?? 0), 0n),
      );
      expect(product.map(String)).toEqual(growth.map((_, n) => series.numerator[n] ?? '0'));
    });
    fc.assert(property, { numRuns: 25, seed: 15 });
  });
});

it('goes on when the run of a way out is too long to record', () => {
  const text = 'group <a, b | ab^2a^-1 = b^3, a^3b^2a^-3b^-2a^2b^6 = b^6a^2b^-2a^3b^2a^-3>';
  const { answeredBy, latex } = prove(text, { goal: 'ab = ba', latex: true });
  expect(answeredBy).toBe('model');
  expect(latex).toMatch(/From the point \d: .* leads to \d, by /);
});
