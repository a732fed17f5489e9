import { describe, expect, test } from 'vitest';
import { reports, axiomsOf, fixed } from '../../testing/diagnostics.ts';
import { problem } from '../../testing/notation.ts';
import { finish } from '../support/task.ts';
import { decode } from './decode.ts';
import { jsonPair } from './json.ts';
import { diagnose } from './read.ts';
import { readRunFile } from './run/read.ts';
import { textAgrees } from './run/text-and-problem.ts';
import { writeRunFile } from './run/write.ts';

test.each([
  [String.raw`$x \lor \bot = x$, and $\neg x \land x = \bot$.`, ['∨(x,⊥) = x', '∧(¬(x),x) = ⊥']],
  ['x + 0 = x, and -x + x = 0, and (x + y) + 0 = y', ['+(x,0) = x', '+(-(x),x) = 0', '+(+(x,y),0) = y']],
  ['and (x, x) = x', ['and(x,x) = x']],
  ['monoid <a | a^3 = e>', ['a a a = ']],
  ['monoid <a, e | a^3 = e>', ['a a a = e']],
  ['[ f(?x, x) = ?x,\n  ?a * e = ?a ]', ["f(x',x) = x'", '*(a,e) = a']],
  ['(COMMENT "part a) and (b")(VAR x)(COMMENT 5" disk)(RULES f(x) -> x)(COMMENT 3")', ['f(x) -> x']],
  ['(VAR x)(THEORY (EQUATIONS f(x) == x))', ['f(x) = x']],
  ['# One equation a line, such as f(f(x)) = g(x)\n\n(VAR x)\n(RULES f(x) -> x)\n# The end', ['f(x) -> x']],
  ['# One equation a line\n(format TRS)\n(fun f 1)\n(rule (f x) x)', ['f(x) -> x']],
  ['fof(a, axiom, ![X]: ?[Y]: (f(X,Y) = e & f(Y,X) = e)).', ['f(X,sk1(X)) = e', 'f(sk1(X),X) = e']],
  ['tff(t, type, f: ($i * $i) > $i).\ntff(a, axiom, ![X: $i]: f(X,X) = X).', ['f(X,X) = X']],
  ['cnf(a, axiom, X ∧ (Y · X⁻¹) = ¬X).', ['∧(X,*(Y,⁻(X))) = ¬(X)']],
  ["cnf(a, axiom, f('1') = 1).", ["f('1') = 1"]],
  [
    "formulas(sos).\n x' * x = e # label(i).\n -(x v y) = y ^ c. % a law\nend_of_list.",
    ['*(⁻(x),x) = e', '-(v(x,y)) = ^(y,c)'],
  ],
  [
    'set(prolog_style_variables).\nop(400, infix_right, *).\nformulas(usable). A * x * A = A. end_of_list.',
    ['*(A,*(x,A)) = A'],
  ],
])('%j is read without a word', (text, axioms) => {
  expect([axiomsOf(text), reports(text)]).toEqual([axioms, []]);
});

test('in a group, a prime is the inverse, unless a generator has one', () => {
  expect(problem("group <a, b | a'b = (ab)'^2, b^2 = id>")).toEqual(
    problem('group <a, b | a^-1 b = (ab)^-2, b^2>'),
  );
  expect(axiomsOf("group <a, a' | a' = a>")[0]).toBe("a' = a");
});

test.each([
  ['', '1:1 Nothing was read. The input is empty.'],
  ['vars x\n# f(x) = x', '1:1 Nothing was read.'],
  ['(VAR x)(RULES )', '1:1 Nothing was read.'],
  ['f(x) = x\n#2 g(x) = x', '2:1 This line starts with #'],
  ['vars x\nf(x, _) -> x', '2:6 _ is read as one constant'],
  ['f(x) -> g(x, _)', '1:14 _ is read as one constant'],
  ['$f(x) = x$, so $-x = x$', '1:13 “so” stands outside the formula'],
  ['Q = <i, j | i^2 = j^2 = (ij)^2>', '1:1 This is read as a monoid'],
  ['# The trefoil group\n<a, b | aba = bab>', '2:1 This is read as a monoid'],
  ['<a, b | a^2, aba = b^2>', '1:1 This is read as a monoid'],
  ['f(?x) = g(?x, y)', '1:15 y is read as a constant'],
  ['fmod N is\n  eq f(X) = X .\nendfm', '1:1 This is a Maude module'],
  ['NAME g\nMODE PROOF\nSORTS ANY', '2:1 This is a Waldmeister file'],
  ['formulas(sos). x * y * z = x. end_of_list.', '1:22 In Prover9 this needs brackets'],
  ['formulas(sos). p(x). end_of_list.', '1:16 Predicates'],
  ['(VAR x)(STARTTERM CONSTRUCTOR-BASED)(RULES f(x) -> x)', '1:9 The restriction on start terms'],
  [
    '_RWS := rec(generatorOrder := [a], ordering := "wtlex", weight := [0], equations := [[a^2, a]]);',
    'A weight of 0',
  ],
])('%j gets a word', (text, report) => {
  expect(reports(text)).toEqual([expect.stringContaining(report)]);
});

test.each([
  '<a, b | aba = bab>',
  'G = <a, b | a^2, b^3, (ab)^5>',
  'monoid G = <a, b | ab = 1>',
  'M = <p, q | pq = 1>',
])('%j is not questioned', (text) => expect(reports(text)).toEqual([]));

test('each wildcard is a variable of its own', () => {
  expect(axiomsOf('f(_, w1, _) -> w1')).toEqual(['f(w2,w1,w3) -> w1']);
  expect(axiomsOf(fixed('vars x\nf(_, x, _) -> x', 'new variable'))).toEqual(['f(w1,x,w2) -> x']);
  expect(diagnose('symbols _/0\nf(_, x) -> x')).toMatchObject({
    diagnostics: [],
    problem: { notation: { variables: ['x'] } },
  });
});

describe('version 1 keeps its reading', () => {
  const CHANGED = [
    ['f(_, x) = x', 'f(_,x) = x'],
    ['and -x = x', '-(and,x) = x'],
    ['strategy innermost\nf(x) = x', 'f(x) = x'],
    ["cnf(a, axiom, f('1') = 1).", 'f(1) = 1'],
    ['Finitely presented group G on 2 generators\nRelations\na * b = b', '*(a,b) = b'],
  ];

  test.each(CHANGED)('in a run file, also once it is saved again: %j', (text, axiom) => {
    const file = {
      format: 'valley-run',
      version: 1,
      problem: text,
      setting: { calculus: 'finite', order: 'lpo:' },
      steps: [],
    };
    const { document } = finish(readRunFile(JSON.stringify(file)));
    for (const { current } of [document, finish(readRunFile(writeRunFile(document))).document]) {
      expect(jsonPair(current.problem.axioms[0], current.problem.notation).join(' = ')).toBe(axiom);
      expect(textAgrees(current)).toBe(false);
    }
  });

  test.each(CHANGED.slice(0, 2))('in an exercise: %j', (text, axiom) => {
    expect(axiomsOf(`task complete\n${text}`)).toEqual([axiom]);
  });
});

test('the dashes and quotation marks of Windows-1252 are decoded', () => {
  expect(decode(Uint8Array.of(0x96, 0x78, 0x92, 0x20, 0xb7, 0x80))).toBe('–x’ ·€');
});
