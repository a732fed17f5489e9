import { describe, expect, test } from 'vitest';
import { axiomsOf, fixed, reports } from '../../../testing/diagnostics.ts';
import { problem } from '../../../testing/notation.ts';

const r = String.raw;

describe('pasted text is the same problem as clean text', () => {
  const clean = problem('e * x = x\nx^-1 * x = e\nf1(x1) = -x1');
  test.each([
    'e·x ≈ x\nx⁻¹∗x ≡ e\nf₁(x₁) = −x₁',
    '𝖾 × 𝑥 ≈ 𝑥\n𝑥⁻¹ ⋅ 𝑥 ≈ 𝑒\n𝑓₁(𝑥₁) ≈ –𝑥₁',
    '\ufeffe\u00a0*\u2009x = x\u200b\r\nx^-1 * x = e\rf1（x1） = -x1',
    'e * x = x, x^-1 * x = e; f1(x1) = -x1.',
    'e * x = x    x^-1 * x = e\tf1(x1) = -x1',
    'E1: e * x = x. E2: x^-1 * x = e. f1(x1) = -x1.',
    '% a remark\n// another\ne * x = x\n-----\nx^-1 * x = e\n=====\nf1(x1) = -x1',
    'e * x = x, x^-1 * x = e and f1(x1) = -x1',
    'E = { e * x = x, x^-1 * x = e, f1(x1) = -x1 }.',
    'E₀ := {\n  e * x = x,\n  x^-1 * x = e,\n  f1(x1) = -x1\n}',
    'E =\n{ e * x = x,\n x^-1 * x = e, f1(x1) = -x1 }',
    '(1) e * x = x\n(2) x^-1 * x = e\n(3) f1(x1) = -x1',
    '1. e * x = x.\n2) x^-1 * x = e;\nR3: f1(x1) = -x1',
    '(a) e * x = x, (ii) x^-1 * x = e   [3] f1(x1) = -x1',
    'unit: e * x = x\n(inv) x^-1 * x = e\n(R3): f1(x1) = -x1',
    'e * x = x (1)\nx^-1 * x = e (2)\nf1(x1) = -x1.    (R3)',
    'e * x = x, (1)\nx^-1 * x = e,  (2)\nf1(x1) = -x1  [3]',
    '• e * x = x\n  ◦ x^-1 * x = e\n* f1(x1) = -x1',
    'e * x\n  = x\nx^-1 * x =\n  e\nf1(x1) = -x1',
    r`$\mathsf{e} \cdot x \approx x$, $x^{-1} \cdot x \approx \mathsf{e}$ and $\mathsf{f}_1(x_{1}) \approx -x_1$.`,
    r`\begin{align*} % the axioms
        \mathsf{e} \cdot x &\approx x \label{unit} \\[2pt]
        {x}^{-1} \cdot x &\approx {\sf e} & \mathrm{f_1}\left(x_1\right) &\approx -x_1 \nonumber
      \end{align*}`,
    r`\[ \mathcal{E} = \{\, e \times x = x,\; x^{-1} \ast x = e \quad f_1(x_1) = -x_1 \,\} \]`,
    r`\begin{array}{r@{~}c@{~}l} e \cdot x & = & x \\ x^{-1} \cdot x & = & e \\ f_1(x_1) & = & -x_1 \end{array}`,
    r`\( e * x = x \) \( x^{-1} * x = e \) \( f_1(x_1) = -x_1 \)`,
    'e * x = x (left unit)\nx^-1 * x = e (inverse).\nf1(x1) = -x1 (sign)',
    '```text\ne * x = x\nx^-1 * x = e\nf1(x1) = -x1\n```',
    'Rule 1: e * x = x\nleft inverse: x^-1 * x = e, and f1(x1) = -x1',
    '① e * x = x  ② x^-1 * x = e\n(2.3) f1(x1) = -x1',
    'e * x = x (2.1)\nx^-1 * x = e (LI)\nf1(x1) = -x1',
    '■ e * x = x\n\uf0b7 (x^-1) * x = e\n> f1(x1) = -x1',
    '* e * x = x\n* (x^-1) * x = e\nf1(x1) ←→ -x1',
    r`\begin{enumerate}[(a)] \item $\mathsf e \cdot x = x$ \item[(*)] $x^{-1} \cdot x = e$ \item $f_1(x_1) = -x_1$`,
    r`E = \left\{ \begin{array}{l} e * x = x \\ x^{-1} * x = e \\ f_1(x_1) = -x_1 \end{array} \right.`,
    'e * x &= x\nx^-1 * x &= e\nf1(x1) &= -x1',
  ])('%j', (text) => {
    expect(problem(text)).toEqual(clean);
    expect(reports(text)).toEqual([]);
  });

  test.each([
    'f(x) → x',
    'f(x) ⇒ x',
    'f(x) --> x',
    'f(x) => x',
    r`f(x) \to x`,
    r`f(x) &\rightarrow x \\`,
    'x ← f(x)',
    'f(x) =⇒ x',
  ])('%s is a rule', (text) => expect(axiomsOf(text)).toEqual(['f(x) -> x']));

  test.each([
    '⟨x, y | x⁴ = ε, xy = yx⟩',
    '<x, y | x**4, x*y = y*x>',
    'M = ⟨ x, y ∣ x^4 = λ,\n xy = yx ⟩.',
    r`$\langle x, y \mid x^{4} = \varepsilon, xy = yx \rangle$`,
    'letters x y\n(1) x^4 = 1\n(2) xy = yx',
    'letters x y\nx^4 = 1 (1)\nR2: xy = yx.',
  ])('%j is a monoid', (text) => expect(axiomsOf(text)).toEqual(['x x x x = ', 'x y = y x']));

  test('ligatures and accents', () =>
    expect(axiomsOf('ﬁrst(x) = cafe\u0301(caf\u00e9(x))')).toEqual(['first(x) = café(café(x))']));

  test('a chain is its links', () => {
    expect(axiomsOf('f(x) = g(x) = x')).toEqual(['f(x) = g(x)', 'g(x) = x']);
    expect(axiomsOf(r`f(x) &= g(x) \\ &= x`)).toEqual(['f(x) = g(x)', 'g(x) = x']);
  });

  test('the order line is respelled too', () =>
    expect(problem('order lpo: 𝑓₁ ≻ · ≻ ⁻¹\nf₁(x) = x · x⁻¹').order.precedence).toEqual([['f1', '*', '⁻']]));
});

describe('a title is skipped, and the reader says so', () => {
  test.each([
    'Group theory\nf(x) = x',
    'Exercise 3.2 (5 points)\nf(x) = x',
    'Axioms:\nf(x) = x',
    'The braid monoid\n<a, b | aba = bab>',
    'Braids\nletters a b\naba = bab',
  ])('%j', (text) => {
    expect(axiomsOf(text)).toHaveLength(1);
    expect(reports(text)).toEqual(['1:1 This line is read as a title and skipped.']);
    expect(reports(fixed(text, 'comment'))).toEqual([]);
  });

  test.each(['f(x) = x\nGroup theory', 'rev(x)\nf(x) = x', 'letters a b\nabc\nab = ba'])(
    'but not in %j',
    (text) => expect(() => problem(text)).toThrow(/missing|Expected|not a letter/),
  );
});

describe('mathematics is never taken for decoration', () => {
  test.each([
    ['(x) * y = x', '*(x,y) = x'],
    ['(1) * x = x', '*(1,x) = x'],
    ['1 . x = x', '.(1,x) = x'],
    ['1.x = x.1', '.(1,x) = .(x,1)'],
    ['x: y = y', ':(x,y) = y'],
    ['f(x) = s (0)', 'f(x) = s(0)'],
    ['s(x) = s (1)', 's(x) = s(1)'],
    ['f(x) = s (zero)', 'f(x) = s(zero)'],
    ['x = f^2 (zero)', 'x = f(f(zero))'],
    ['f(x) = g (x)', 'f(x) = g(x)'],
    ['x & y = y & x', '&(x,y) = &(y,x)'],
    ['f_1(x) = x', 'f_1(x) = x'],
    ['* (x, y) = x', '*(x,y) = x'],
    ['letters a b\n(ab) a = b (a)', 'a b a = b a'],
    ['and (x, y) = x', 'and(x,y) = x'],
    ['(1.1) . x = x', '.(.(1,1),x) = x'],
    ['letters 0 1\n(1) 0 = 0 (1)', '1 0 = 0 1'],
  ])('%j', (text, axiom) => expect(axiomsOf(text)).toEqual([axiom]));

  test('a number that could be an argument is asked about', () => {
    expect(reports('f(x) = g (1)')).toEqual(['1:10 (1) could number this equation or be the argument of g.']);
    expect(axiomsOf(fixed('f(x) = g (1)', 'number'))).toEqual(['f(x) = g']);
    expect(axiomsOf(fixed('f(x) = g (1)', 'argument'))).toEqual(['f(x) = g(1)']);
  });

  test('so are a dot after a number, and two dashes', () => {
    expect(axiomsOf(fixed('1.x * e = x', 'number'))).toEqual(['*(x,e) = x']);
    expect(axiomsOf(fixed('1.x = x', 'operator'))).toEqual(['.(1,x) = x']);
    expect(axiomsOf(fixed('f(x) = x -- remark', 'comment'))).toEqual(['f(x) = x']);
  });

  test.each(['%', '//'])('a remark after %s is pointed out', (sign) =>
    expect(axiomsOf(fixed(`f(x) = x ${sign} unit`, 'comment'))).toEqual(['f(x) = x']),
  );

  test.each(['x / x = 1 (for nonzero elements)', 'x / x = 1 (x nonzero)'])('%s is refused', (text) =>
    expect(() => problem(text)).toThrow('missing'),
  );

  test('a dash that could be a bullet is pointed out', () => {
    expect(axiomsOf('- f(x) = x')).toEqual(['-(f(x)) = x']);
    expect(axiomsOf(fixed('- f(x) = x', 'bullet'))).toEqual(['f(x) = x']);
  });

  test('a known command is not called unknown', () => {
    expect(reports(r`$\forall x. f(x) = x$`)[0]).toContain('already holds for all values');
    expect(reports(r`$x \cdot \cdot y = x$`)).toEqual([r`1:10 Expected a term, but found “\cdot”.`]);
    expect(axiomsOf(r`$\max(x, x) = x$`)).toEqual(['max(x,x) = x']);
  });

  test.each([r`\overline{x} \cdot x = e`, r`x \foo y \approx x`, r`$x \foo(y) = x$`])(
    'an unknown command is named: %s',
    (text) => expect(reports(text)[0]).toMatch(/LaTeX command \\(overline|foo)/),
  );
});

test.each([
  'LPO f > g\nf(x) = g(x)',
  'lpo: f > g\nf(x) = g(x)',
  'f(x) = g(x)\n  lpo: f > g',
  'f(x) = g(x), LPO f > g',
])('the order in %j is offered its keyword', (text) =>
  expect(problem(fixed(text, 'the order')).order).toMatchObject({ kind: 'lpo', precedence: [['f', 'g']] }),
);
