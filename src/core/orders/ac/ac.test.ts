import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AC, arrangements, DECLARATIONS, MODULO, sum, termsModulo } from '../../../testing/modulo.ts';
import { order, problem } from '../../../testing/notation.ts';
import { messageText } from '../../formats/print/print.ts';
import { substitute } from '../../terms/substitution.ts';
import { app, signatureWith } from '../../terms/term.ts';
import { explainComparison } from '../../wording/orders/comparison.ts';
import { compare } from '../order.ts';

test.each([
  ['acrpo: * > +', 'x*(y+z)', 'x*y+x*z', 'greater'],
  ['acrpo: + > *', 'x*y+x*z', 'x*(y+z)', 'greater'],
  ['ackbo: * > +', 'x*y+x*z', 'x*(y+z)', 'greater'],
  ['acrpo: + > g', 'g(x)+y', 'g(x+y)', 'greater'],
  ['acrpo: g > +', 'g(x+y)', 'g(x)+y', 'greater'],
  ['acrpo: g > +', 'g(x)+y', 'x+g(y)', 'incomparable'],
  ['acrpo: a > b > +', 'a', 'b+b', 'greater'],
  ['ackbo: f > g; f = 3; coefficients f(2)', 'f(x)', 'g(x)+x', 'greater'],
])('under %s, %s and %s are %s', (text, s, t, result) => {
  expect(compare(order(text, MODULO.signature), sum(s), sum(t))).toBe(result);
});

const SYMBOLS = ['+', '*', 'g', 'h', 'a', 'b'];
const signature = signatureWith(
  SYMBOLS.map((name) => [name, MODULO.signature.get(name)!]),
  AC.symbols,
);
const chains = fc.shuffledSubarray(SYMBOLS, { minLength: SYMBOLS.length });

describe.each(
  Object.entries({
    acrpo: fc
      .tuple(chains, fc.constantFrom('', '; lex h(2, 1)'))
      .map(([chain, more]) => `acrpo: ${chain.join(' > ')}${more}`),
    ackbo: fc
      .tuple(
        chains,
        fc.constantFrom('', '; + = 0, * = 0', '; + = 0, a = 2', '; h = 0; coefficients h(2, 1), g(2)'),
      )
      .map(([chain, more]) => `ackbo: ${chain.join(' > ')}${more}`),
    'ackbo with a weightless symbol': chains.map(
      (chain) => `ackbo: ${[...new Set(['g', ...chain])].join(' > ')}; g = 0, + = 0`,
    ),
    poly: fc.constant(
      'poly: +(x, y) = x + y + 1, *(x, y) = xy, g(x) = 2x, h(x, y) = x + 2y, a = 2, b = 3; least = 2',
    ),
  }),
)('%s', (name, texts) => {
  const orders = texts.map((text) => order(text, signature));
  const term = termsModulo({ variables: ['x', 'y'] });
  const runs = { numRuns: 400 };

  test('is a strict order, closed under contexts and substitutions', () => {
    fc.assert(
      fc.property(
        orders,
        fc.array(term, { minLength: 5, maxLength: 5 }),
        fc.constantFrom('+', '*', 'h'),
        ({ greater }, all, root) => {
          const sigma = new Map([
            ['x', all[0]],
            ['y', all[1]],
          ]);
          for (const s of all)
            for (const t of all.filter((other) => greater(s, other))) {
              expect(greater(t, s)).toBe(false);
              expect(all.every((u) => !greater(t, u) || greater(s, u))).toBe(true);
              expect(greater(app(root, [all[2], s]), app(root, [all[2], t]))).toBe(true);
              expect(greater(substitute(s, sigma), substitute(t, sigma))).toBe(true);
            }
        },
      ),
      runs,
    );
  });

  test('compares all arrangements alike, and explains itself truly', () => {
    fc.assert(
      fc.property(
        orders,
        term.filter(({ size }) => size <= 8),
        term,
        (given, s, t) => {
          expect(new Set(arrangements(s).map((other) => compare(given, other, t))).size).toBe(1);
          const { holds, because } = explainComparison(given, s, t);
          expect(holds).toBe(given.greater(s, t));
          expect(messageText(because, MODULO.notation)).not.toMatch(/undefined|^$/);
        },
      ),
      runs,
    );
  });

  test.skipIf(name === 'poly')('is total on ground classes', () => {
    const ground = termsModulo({ variables: [] });
    fc.assert(
      fc.property(
        orders,
        ground,
        ground,
        ({ greater }, s, t) => Number(greater(s, t)) + Number(greater(t, s)) === Number(!AC.equal(s, t)),
      ),
      runs,
    );
  });
});

test.each([
  ['lpo: + > a', /not compatible with AC: it has .* > .*, although the two are equal/],
  ['kbo: + > a', /not compatible with AC/],
  ['rpo: + > a; mul +, *', /not compatible with AC/],
  ['ackbo: + > a; coefficients +(2, 1)', /an AC symbol takes none/],
])('%s is refused', (text, message) => {
  expect(() => problem(`${DECLARATIONS}\norder ${text}`)).toThrow(message);
});

test('polynomials that break a law are refused with its two values', () => {
  expect(() => problem('ac +\norder poly: +(x, y) = 2x + y\nx + x = x')).toThrow(
    /x \+ y = y \+ x is a law, but its sides have different values/,
  );
});
