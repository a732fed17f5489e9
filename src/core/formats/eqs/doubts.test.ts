import { describe, expect, test } from 'vitest';
import { axiomsOf, fixed, reports } from '../../../testing/diagnostics.ts';
import { problem } from '../../../testing/notation.ts';
import { writeProblem } from '../write.ts';

describe('decoration that is also mathematics is pointed out, and mended at one click', () => {
  test.each([
    ['a. f(x) = x', 'label', 'f(x) = x'],
    ['R1 : f(x) = x', 'label', 'f(x) = x'],
    ['1:f(x) = x', 'label', 'f(x) = x'],
    ['2.1. f(x) = x', 'label', 'f(x) = x'],
    ['left-unit: e * x = x', 'label', 'e * x = x'],
    ['(a) -x = x', 'label', '-x = x'],
    ['* (x + y) + z = x', 'label', '(x + y) + z = x'],
    ['letters * a\n* a = a', 'the letter', 'letters * a\n"*" a = a'],
    ['① -x = x', 'label', '-x = x'],
    ['(2.3) -x = x', 'label', '-x = x'],
    ['■ (x * y) * z = x', 'label', '(x * y) * z = x'],
    ['① (x * y) * z = x', 'label', '(x * y) * z = x'],
    ['letters a b\n(a) ab = ba', 'label', 'letters a b\nab = ba'],
    ['letters a b\nb. ab = ba', 'label', 'letters a b\nab = ba'],
    ['vars x\nf(x) = x % unit', 'comment', 'vars x\nf(x) = x # unit'],
    ['f(x) = x — idempotence', 'comment', 'f(x) = x # idempotence'],
    ['x + 0 → x −0 → 0', 'Separate', 'x + 0 → x, −0 → 0'],
    ['x · x ≈ e (x · y) · z ≈ z', 'Separate', 'x · x ≈ e, (x · y) · z ≈ z'],
    ['f(x) = x ∧ g(x) = x', 'Separate', 'f(x) = x, g(x) = x'],
    ['letters a b\nab = ba aa = 1', 'Separate', 'letters a b\nab = ba, aa = 1'],
    ['<a, b | aa\nbb>', 'Separate', '<a, b | aa,\nbb>'],
    ['x−1 · x ≈ e', 'inverse', 'x^-1 · x ≈ e'],
    ['f(x) = x\nTheorem 2: f(a) = a', 'goal', 'f(x) = x\ngoal f(a) = a'],
    ['app(nil, l) = l, f(x) = nil', 'Read l', 'vars x l\napp(nil, l) = l, f(x) = nil'],
    ['letters a b.\nab = ba', 'Remove', 'letters a b\nab = ba'],
    ['order lpo: f > g.\nf(x) = g(x)', 'full stop', 'order lpo: f > g\nf(x) = g(x)'],
    ['Calculus ordered\nf(x) = x', 'Write', 'calculus ordered\nf(x) = x'],
  ])('%j', (text, label, mended) => {
    expect(axiomsOf(text)).not.toEqual([]);
    expect(fixed(text, label)).toBe(mended);
    expect(reports(mended)).toEqual([]);
  });

  test.each([
    ['f(x) = a (2.3)', '1:12 This dot is read as an operator'],
    ['f^n(x) = x', '1:2 This is read as the operator ^'],
    ['f(x) = \u0445', '1:8 \u0445 is read as a constant'],
    ['ars\na -> b, c', '2:9 c is read as an element on its own'],
  ])('%j has no fix but a warning', (text, warning) => expect(reports(text)[0]).toContain(warning));

  test.each([
    '0 : x = x\ntail(y : x) = x',
    'symbols :/2\n0 : x = x',
    'x: y = y',
    'x - zero = x - (x - x)\nx = x - zero',
    'f(x) = x - y = g(y)\nx - 0 = x',
    'x ∧ x = x ∧ y = y',
    'p(x) = x-1',
    'f (x) = s (x) + y = g (y)',
    'letters a b\na b = b a = a a',
    'letters a b\na. b. a = b',
    'F(x, x) -> n',
    'ars\na -> b\nc, d',
  ])('%j raises no doubt', (text) => expect(reports(text)).toEqual([]));
});

test.each(['a : x = x', 'f(x) = x % unit'])('%j is written so as to raise no doubt', (text) =>
  expect(reports(writeProblem(problem(text), 'eqs'))).toEqual([]),
);

describe('an error names what was probably meant', () => {
  test.each([
    ['V = {x, y}\nf(x) = y', 'vars', 'vars x y\nf(x) = y'],
    ['Σ = {a, b}\nab = ba', 'letters', 'letters a b\nab = ba'],
    ['The group ⟨a | a⁴ = 1⟩', 'as a group', 'group ⟨a | a⁴ = 1⟩'],
    ['1. <a, b | aba = bab>', 'as a monoid', 'monoid <a, b | aba = bab>'],
    ['f(x) ≅ x', 'Write =', 'f(x) = x'],
  ])('%j', (text, label, mended) => {
    expect(() => axiomsOf(text)).toThrow(/set of names|before a presentation|has no =/);
    expect(fixed(text, label)).toBe(mended);
    expect(reports(mended)).toEqual([]);
  });

  test('but a presentation in a comment or a title is skipped', () => {
    expect(axiomsOf('% see <a | aa = 1>\nf(x) = x')).toEqual(['f(x) = x']);
    expect(axiomsOf('Like the monoid <a | aa>\nf(x) = x')).toEqual(['f(x) = x']);
  });
});
