import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { terms } from '../../../testing/arbitraries.ts';
import { TERMS, WORDS, problem, term, word } from '../../../testing/notation.ts';
import { msg, related } from '../../wording/message.ts';
import { app, subterms } from '../../terms/term.ts';
import { latexMessage, latexTerm, latexText } from '../latex.ts';
import { messageText, printTerm, termText } from './print.ts';
import { readTerm } from '../read.ts';
import { writeProblem } from '../write.ts';

const OPERATORS = problem(
  'infixr ::\ninfixl + -\nsymbols */2 +/2 -/2 ::/2 "/"/2 ∧/2 neg/1 ¬/1 ⁻/1 f/3 g/1 a/0',
);
const operatorTerms = terms({ signature: OPERATORS.signature, depth: 4 });

function shown(text) {
  const { axioms, notation } = problem(text);
  return termText(axioms[0].left, notation);
}

test.each([
  ['*(*(x,y),z) = x', '(x·y)·z'],
  ['infixl *\n*(*(x,y),*(x,y)) = x', 'x·y·(x·y)'],
  ['x * y + f(x, -x) = x', 'x·y + f(x, −x)'],
  ['x + -(y + z) = x', 'x + −(y + z)'],
  ['(-x) * (x - y) = x', '(−x)·(x − y)'],
  ['(x^-1)^-1 * (x * y)^-1 = x', '(x⁻¹)⁻¹·(x·y)⁻¹'],
  ['"*♯"(x * y, "f♯"(x)) = x', '(x·y)·♯f♯(x)'],
  ['neg(x) = x', 'neg(x)'],
  ['<a, b | abbab^12>', 'abbab¹²'],
  ['<a | 1 = a>', 'ε'],
  ['group <a, b | a^-2 b^-1 a>', 'a⁻²b⁻¹a'],
  ['<s1, s2 | s1 s2^3 s1>', 's1 s2³ s1'],
])('%j is shown as %s', (text, expected) => expect(shown(text)).toBe(expected));

test('what is shown reads back, also from LaTeX', () =>
  fc.assert(
    fc.property(operatorTerms, (t) => {
      expect(readTerm(termText(t, OPERATORS.notation), OPERATORS)).toEqual(t);
      expect(readTerm(`$${latexTerm(t, OPERATORS.notation)}$`, OPERATORS)).toEqual(t);
    }),
  ));

test('every node owns tokens, which know its extent', () =>
  fc.assert(
    fc.property(operatorTerms, (t) => {
      const { tokens } = printTerm(t, OPERATORS.notation);
      expect(new Map(tokens.map(({ node, end }) => [node, end]))).toEqual(
        new Map(subterms(t).map(({ size }, i) => [i, i + size])),
      );
    }),
  ));

describe('marks', () => {
  const marked = (t, notation, marks) =>
    printTerm(t, notation, { marks }).tokens.map(
      ({ text, exponent, mark }) => `${text}${exponent ?? ''}${mark ? `:${mark}` : ''}`,
    );

  test('cover a subterm', () =>
    expect(marked(term('a + g(x)'), TERMS, [{ position: [2], mark: 'changed' }])).toEqual([
      'a',
      ' + ',
      'g:changed',
      '(:changed',
      'x:changed',
      '):changed',
    ]));

  test('with a pattern cover its letters, and split a run', () => {
    const marks = [
      { position: [], mark: 'outer', pattern: word('abbb') },
      { position: [1], mark: 'inner', pattern: word('bbbbbb') },
    ];
    expect(marked(word('abbbbbbb'), WORDS, marks)).toEqual(['a:outer', 'b3:overlap', 'b3:inner', 'b']);
  });
});

describe('folding', () => {
  test('keeps to the limit, and folds only what does not fit', () =>
    fc.assert(
      fc.property(operatorTerms, fc.integer({ min: 1, max: 40 }), (t, limit) => {
        const whole = printTerm(t, TERMS);
        const { tokens } = printTerm(t, TERMS, { limit });
        expect(tokens.length).toBeLessThanOrEqual(limit);
        expect(tokens.some(({ role }) => role === 'fold')).toBe(whole.tokens.length > limit);
      }),
    ));

  test('keeps the outline of a huge term', () => {
    let huge = term('a');
    for (let i = 0; i < 22; i++) huge = app('*', [huge, huge]);
    expect(termText(app('f', [huge, term('g(b)')]), TERMS, 12)).toBe('f(…·…, g(b))');
  });

  test('never cuts a power', () => expect(termText(word('a'.repeat(1000)), WORDS, 4)).toBe('a¹⁰⁰⁰'));

  test('cuts a word', () => expect(termText(word('abababab'), WORDS, 4)).toBe('aba…'));
});

const MESSAGE = msg`At ${{ position: [1, 2] }} or ${{ position: [] }}, ${{ symbol: '*' }} & ${related(term('x * e'), '→', term('x'))} by ${{ substitution: new Map([['x', term('a')]]) }}.`;

test('a message', () => expect(messageText(MESSAGE, TERMS)).toBe('At 1.2 or ε, · & x·e → x by {x ↦ a}.'));

describe('LaTeX', () => {
  test('a message', () =>
    expect(latexMessage(MESSAGE, TERMS).replaceAll(/ +/g, ' ')).toBe(
      String.raw`At $1.2$ or $\varepsilon $, ${'${\\cdot}$'} \& $x \cdot \mathsf{e} \to x$ by $\{x \mapsto \mathsf{a}\}$.`,
    ));

  test('names stay text', () => {
    expect(latexTerm(term(String.raw`"\input{x}"`), TERMS)).toBe(
      String.raw`\textsf{\textbackslash{}input\{x\}}`,
    );
    expect(latexText('50% ^^5c é 中')).toBe(
      String.raw`50\% \textasciicircum{}\textasciicircum{}5c \'{e} {[U+4E2D]}`,
    );
  });

  test('a system reads back', () => {
    const groups = problem("e * x1 = x1\nx'^-1 * x' -> f_a(α, 0)");
    expect(problem(writeProblem(groups, 'latex'))).toEqual(groups);
  });
});

describe('in the page, a long word', () => {
  const { notation, ...words } = problem('letters a b');
  const read = (text) => readTerm(text, { ...words, notation });
  const set = (text, marks = []) => printTerm(read(text), notation, { limit: 240, marks }).text;

  test('has powers of the factors that repeat, and a short one has none', () => {
    expect(set('aa(ba)^400bb')).toBe('a(ab)⁴⁰¹b');
    expect(set('(aab)^9a^5')).toBe('(aab)⁹a⁵');
    expect(set('(ab)^6')).toBe('abababababab');
  });

  test('has no power across the edge of a mark', () => {
    expect(set('(ab)^20', [{ position: Array(10).fill(1), mark: 'changed' }])).toBe('(ab)⁵(ab)¹⁵');
  });

  test('reads back as itself', () => {
    const factor = fc.tuple(fc.stringMatching(/^[ab]{1,4}$/), fc.integer({ min: 1, max: 12 }));
    fc.assert(
      fc.property(fc.array(factor, { minLength: 1, maxLength: 4 }), (factors) => {
        const text = factors.map(([letters, n]) => letters.repeat(n)).join('');
        expect(termText(read(set(text)), notation)).toBe(termText(read(text), notation));
      }),
    );
  });
});
