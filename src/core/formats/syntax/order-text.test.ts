import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { OrderSpec } from '../../orders/spec.ts';
import { app } from '../../terms/term.ts';
import { orderSymbols, OrderTextError, readOrder, writeOrder } from './order-text.ts';

const CANONICAL = [
  'lpo: a > b > d, a > c > d',
  'lpo:',
  'lpo: mul > lex > ::; lex ::(2, 1)',
  'rpo: f > g; mul f, h; lex g(2, 1)',
  'kbo: i > * > e; w0 = 1; i = 0, * = 2',
  'shortlex: a^-1 > a > b; b = 2; reversed',
  'wreath: a > b > c; levels a = 2',
  'poly: f(x, y) = 2x + y + 1, a = 2',
  'poly: *(x, y) = x^2y - x; least = 2',
  'matrix: f(x) = [[1,1],[0,1]] x + [1,0], a = [0,0]',
  'ground: f(a, g(b)) -> b, c -> b; f > a',
  'auto',
  'auto kbo',
];

test.each(CANONICAL)('%s is written as it is read', (text) => {
  expect(writeOrder(readOrder(text))).toBe(text);
});

test.each([
  ['LPO i≻·≻e', 'lpo: i > * > e'],
  ['lpo: e < × < ⁻¹', 'lpo: ⁻ > * > e'],
  ['shortlex: a⁻¹ > a > f₁;', 'shortlex: a^-1 > a > f1'],
  ['kbo: *=2; w₀ = 1; "a b" > -', 'kbo: "a b" > -; w0 = 1; * = 2'],
  ['poly: a + b = (a + 1)² * b, e = 0', 'poly: +(x, y) = x^2y + 2xy + y, e = 0'],
  [
    'matrix: f(x, y) = 2x + y, a = [1, 0]',
    'matrix: f(x, y) = [[2,0],[0,2]] x + [[1,0],[0,1]] y + [0,0], a = [1,0]',
  ],
])('%s is %s', (text, canonical) => {
  expect(writeOrder(readOrder(text))).toBe(canonical);
});

test.each([
  ['lop: a > b', 'lop:', 'Expected an order'],
  ['lpo: a > > b', '>', 'Expected a symbol'],
  ['lpo: a >', '', 'the order ends here'],
  ['lpo: a b', 'b', 'Expected ",", ";"'],
  ['lpo: f > g; mul f', 'mul', 'belong to rpo'],
  ['lpo: f = 2', 'f', 'no weights'],
  ['kbo: f = -1', '-1', 'a whole number'],
  ['kbo: f = 15.5', '15.5', 'a whole number'],
  ['kbo: f = 1, f = 2', 'f', 'given twice'],
  ['poly: f(x) = 2y', 'y', 'Expected a number or x'],
  ['poly: f(x) = (x + 1)^99999', 'f(x) = (x + 1)^99999', 'too large'],
  ['matrix: a = [0,0], b = [1]', '[1]', 'the dimension is 2'],
  ['lpo: "a > b', '"', 'never closed'],
])('%s is refused at %s', (text, culprit, message) => {
  expect(() => readOrder(text)).toThrow(message);
  try {
    readOrder(text);
  } catch (error) {
    const { offset, length } = error as OrderTextError;
    expect(text.slice(offset, offset + length)).toBe(culprit);
  }
});

test('any names read back', () => {
  const awkward = fc.constantFrom(
    'mul',
    'lex',
    'levels',
    'w0',
    'w₀',
    'reversed',
    'least',
    '·',
    '->',
    '-',
    '\\',
    '"',
    '^-1',
    '__proto__',
    '\n',
    '',
  );
  const name = fc.oneof(awkward, fc.string(), fc.string({ unit: 'grapheme', maxLength: 2 }));
  fc.assert(
    fc.property(fc.uniqueArray(name, { minLength: 2, maxLength: 2 }), ([f, g]) => {
      const precedence = [[f, g], [g]];
      const numbers = new Map([
        [f, 2],
        [g, 3],
      ]);
      const specs: OrderSpec[] = [
        { kind: 'rpo', precedence, multiset: [f], permutations: new Map([[g, [2, 1]]]) },
        { kind: 'kbo', precedence, w0: 1, weights: numbers },
        { kind: 'shortlex', precedence, weights: numbers },
        { kind: 'wreath', precedence, levels: numbers, reversed: true },
        {
          kind: 'poly',
          interpretation: new Map([
            [f, { arity: 0, monomials: [] }],
            [g, { arity: 1, monomials: [] }],
          ]),
        },
        { kind: 'ground', rules: [{ left: app(f, [app(g)]), right: app(g) }], precedence },
      ];
      for (const spec of specs) {
        expect(readOrder(writeOrder(spec))).toEqual(spec);
        expect(orderSymbols(spec)).toEqual([f, g]);
      }
    }),
  );
});

test('damaged text gives an order or a located error', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...CANONICAL),
      fc.nat(50),
      fc.nat(3),
      fc.string({ maxLength: 2 }),
      (text, at, cut, noise) => {
        const damaged = text.slice(0, at) + noise + text.slice(at + cut);
        try {
          return readOrder(damaged).kind.length > 0;
        } catch (error) {
          return error instanceof OrderTextError && error.offset + error.length <= damaged.length;
        }
      },
    ),
    { numRuns: 2000 },
  );
});
