import { parseXml } from '@rgrove/parse-xml';
import { describe, expect, test } from 'vitest';
import { axiomsOf, reports } from '../../testing/diagnostics.ts';
import { problem, showPair } from '../../testing/notation.ts';
import { decode } from './decode.ts';
import { writeOrder } from './syntax/order-text.ts';
import { diagnose, readProblem } from './read.ts';
import { leftOut, writeProblem } from './write.ts';

const xtc = (rules, rest = '') =>
  `<?xml version="1.0"?><problem><trs><rules>${rules}</rules>${rest}</trs></problem>`;
const XML_RULE =
  '<rule><lhs><funapp><name>&lt;&#61;</name><arg><var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule>';
const record = (fields) => `_RWS := rec(isRWS := true, ${fields});`;

describe('each format is recognised and read', () => {
  test.each([
    [
      'trs',
      '(from a (nested) book -> p. 3) (VAR a) (RULES #(a,b())->\\(z) =(b) -> b)',
      ['#(a,b) -> \\(z)', '=(b) -> b'],
    ],
    ['trs', '(COMMENT x)\r\n(VAR)\r\n(RULES a -> b b -> c)', ['a -> b', 'b -> c']],
    ['trs', '(RULES a -> b\nb -> c)', ['a -> b', 'b -> c']],
    ['trs', '(VAR x)(SIG (f 1) (c 0))(EQUATIONS f(x) == x)', ['f(x) = x']],
    [
      'trs',
      '(VAR x y) (RULES\n x + 0 -> x\n x + s(y) -> s(x + y))',
      ['+(x,0) -> x', '+(x,s(y)) -> s(+(x,y))'],
    ],
    ['trs', '(VAR x) (RULES x+0 -> x)', ['+(x,0) -> x']],
    ['trs', '(VAR x) (RULES a-b -> is-x(x))', ['a-b -> is-x(x)']],
    ['srs', '(RULES 0 1 -> ab , ab -> ,)', ['0 1 -> ab', 'ab -> ']],
    ['ari', '; (a comment\n(format TRS)\n(fun |0| 0)\n(fun + 2)\n(rule (+ 0 n) n)', ['+(0,n) -> n']],
    ['xtc', xtc(XML_RULE), ['<=(x) -> x']],
    ['tptp', "% c\n/* d */ cnf(1, axiom, ('a'(X) = '\\''))  . # e", ["a(X) = '"]],
    ['tptp', 'cnf(a, axiom, (X+Y)*Z = X).', ['*(+(X,Y),Z) = X']],
    ['tptp', "cnf(a, axiom, 'X'(X) = X, file('x', [y])).", ["X(X') = X'"]],
    ['tptp', 'fof(a, axiom, ! [X] : ? [Y] : (f(X, Y) = sk1)).', ['f(X,sk2(X)) = sk1']],
    [
      'kbmag',
      record('generatorOrder := [H,a,A], inverses := [,A,a], equations := [[(H*a)^\\\n2,IdWord] # c\n]'),
      ['H a H a = ', 'a A = ', 'A a = '],
    ],
    [
      'kbmag',
      record('generatorOrder := [g.1,g.1^-1], inverses := [g.1^-1], equations := [[g.1^-2,g.1]]'),
      ['g.1^-1 g.1^-1 = g.1', 'g.1 g.1^-1 = ', 'g.1^-1 g.1 = '],
    ],
    ['kbmag', record('generatorOrder := [a,A], inverses := [a], equations := []'), ['a a = ']],
    ['eqs', '# from (VAR x) (RULES …)\n(x * y) * z = x', ['*(*(x,y),z) = x']],
    ['eqs', 'cnf(x, y, z) = x', ['cnf(x,y,z) = x']],
    ['eqs', '<problem | problem^2>', ['problem problem = ']],
  ])('%s: %j', (format, text, axioms) => {
    expect(readProblem(text).format).toBe(format);
    expect(axiomsOf(text)).toEqual(axioms);
  });

  test.each([
    ['(VAR) (RULES x + 0 -> x)', 'x is read as a constant'],
    ['(RULES x + 0 -> x)', 'these rules are about words'],
    ['(VARS X) (RULES f(X) -> X)', 'The section VARS is skipped'],
    ['(VAR x) (RULES f(x) -> x;)', '1:24 x; is read as a constant'],
    ['(VAR x xs) (RULES tail(x:xs) -> xs)', 'x:xs is read as a constant'],
    ['(VAR x) (RULES f(x, y) -> x)', 'y is read as a constant, because VAR does not list it'],
    ['(RULES a a -> ε)', 'ε is read as a letter'],
    ['(RULES ab -> ba, aa -> )', 'ab is read as one letter'],
    ['(format TRS) (fun f 1) (rule (f 0) 0)', '0 is read as a variable'],
    ['cnf(unit, axiom, f(x) = x).', '1:20 x is read as a constant'],
  ])('%s is not read silently', (text, warning) => expect(reports(text).join()).toContain(warning));

  test('in WST, infix terms and an empty VAR are pointed out', () => {
    expect(reports('(VAR x) (RULES x+0 -> x)')[0]).toMatch(/^1:16 These rules are read as infix/);
    expect(reports('(VAR) (RULES f(x) -> x)')[0]).toMatch(/^1:16 x is read as a constant/);
  });

  test('in WST only VAR makes a variable', () => {
    const [{ left }] = problem('(VAR a) (RULES f(a,x) -> a)').axioms;
    expect(left.args.map(({ isVariable }) => isVariable)).toEqual([true, false]);
  });

  test.each([
    ['', 'shortlex: b > a'],
    [', ordering := "wtlex", weight := [2,1]', 'shortlex: b > a; a = 2, b = 1'],
    [', ordering := "recursive"', 'wreath: b > a'],
    [', ordering := "rt_recursive"', 'wreath: b > a; reversed'],
    [', ordering := "wreathprod", level := [2,1]', 'wreath: b > a; levels a = 2, b = 1'],
  ])('a KBMAG ordering%s', (fields, order) => {
    const read = problem(record(`generatorOrder := [a,b]${fields}`));
    expect(writeOrder(read.order)).toBe(order);
    expect(problem(writeProblem(read, 'kbmag'))).toEqual(read);
  });
});

describe('TPTP goals', () => {
  const goalsOf = (text) => problem(text).goals.map((goal) => [showPair(goal), ...goal.existential]);

  test.each([
    ['cnf(g, axiom, a != b).', [['a = b']]],
    ['cnf(g, negated_conjecture, a = b).', []],
    ['cnf(g, negated_conjecture, ~ (f(X) = b)).', [['f(X) = b', 'X']]],
    ['cnf(g, conjecture, f(X) = x).', [['f(sk1) = x']]],
    ['fof(g, conjecture, ! [Z]: ! [Y]: f(Z, Y) = Y).', [['f(sk1, sk2) = sk2']]],
    ['fof(g, conjecture, ? [A]: ! [B]: f(A, B) = B).', [['f(A, sk1(A)) = sk1(A)', 'A']]],
    ['fof(g, negated_conjecture, ~ ! [X]: (? [Y]: f(X, Y) = a)).', [['f(sk1, Y) = a', 'Y']]],
    ['fof(g, conjecture, a = b). fof(h, conjecture, b = c).', [['a = b'], ['b = c']]],
  ])('%s', (text, goals) => expect(goalsOf(text)).toEqual(goals));

  test('are written so that they ask the same', () => {
    const written = writeProblem(problem('goal exists y: f(x, y) = x'), 'tptp');
    expect(written).toBe('fof(goal_1, conjecture, ! [X] : ? [Y] : f(X,Y) = X).\n');
  });
});

describe('TPTP includes', () => {
  const files = new Map([
    ['a.ax', 'cnf(one, axiom, a = b). cnf(two, axiom, b = c).'],
    ['bad.ax', '\ncnf(one, axiom, a = ).'],
    ['loop.ax', "include('loop.ax')."],
  ]);
  const options = { include: (path) => files.get(path) };

  test('are read in place, and may select', () => {
    expect(axiomsOf("include('a.ax'). cnf(c, axiom, c = d).", options)).toEqual(['a = b', 'b = c', 'c = d']);
    expect(axiomsOf("include('a.ax', [two]).", options)).toEqual(['b = c']);
  });

  test('that are missing are all listed', () =>
    expect(diagnose("include('x.ax').\ninclude('y.ax').", options).missing).toEqual(['x.ax', 'y.ax']));

  test('have their own places', () => {
    expect(diagnose("include('bad.ax').", options).diagnostics[0]).toMatchObject({ file: 'bad.ax', line: 2 });
    expect(reports("include('loop.ax').", options)[0]).toContain('includes itself');
  });
});

describe('what cannot be read is refused by name, at its place', () => {
  test.each([
    ['(VAR x)\n(THEORY (C f))\n(RULES)', '2:12 f is only commutative'],
    ['(VAR x)\n(THEORY (A f))\n(RULES)', '2:12 f is only associative'],
    ['(VAR x)\n(THEORY (AC f))\n(RULES f(x) -> x)', '2:13 f has 1 argument'],
    ['(VAR x) (STRATEGY CONTEXTSENSITIVE (f 1)) (RULES)', '1:10 Context-sensitive'],
    ['(VAR x) (RULES f(x) -> x | x -> a)', '1:26 Conditional'],
    ['(VAR x) (RULES f(x) -> x | g(x) == a)', '1:26 Conditional'],
    ['(CONDITIONTYPE ORIENTED)\n(VAR x) (RULES)', '1:2 Conditional'],
    ['(RULES a b ->= b)', '1:12 Relative'],
    [
      '(VAR x)\n(RULES f(x) -> f(x,x))',
      '2:16 f has 2 arguments here, but 1 argument elsewhere in this line.',
    ],
    ['(VAR x)\n(RULES f(x -> x)', '2:2 The brackets of the section RULES'],
    ['(RULES a b -> b\nb a -> a)', '2:5 A comma is missing'],
    ['(VAR x)\n(RULE f(x) -> x)', '1:1 There is no RULES'],
    ['(format CTRS oriented)', '1:9 Conditional'],
    ['(format TRS) (fun f 1) (rule (f x) x :cost 0)', '1:38 Relative'],
    ['(format TRS) (rule (f x) x)', '1:21 f has arguments, but no (fun …) declares it.'],
    [xtc(`<relrules>${XML_RULE}</relrules>`), '1:43 Relative'],
    [xtc('<rule></rules>'), '1:49 Expected </rule>.'],
    ['<?xml version="1.0"?>\n<certificationProblem/>', '1:1 This is a CPF certificate'],
    ['<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><problem/>', '1:22 This is not a well-formed'],
    ['cnf(a, axiom, a = b | b = c).', '1:21 Non-unit'],
    ['cnf(a, axiom, ~ p(X)).', '1:17 Predicates other than equality'],
    ['thf(a, axiom, f = g).', '1:1 Higher-order'],
    ['fof(a, conjecture, ?[X]: (f(X) = a & g(X) = b)).', '1:36 Non-unit'],
    ['tff(a, type, nat: $tType).', '1:19 Many-sorted'],
    ['tff(a, type, p: $i > $o).', '1:22 Predicates'],
    ['(VAR x)(THEORY (EQUATIONS f(x) == x))(RULES g(x) -> x)', '1:9 Rewriting modulo'],
    ['cnf(a, axiom, a = b)\ncnf(b, axiom, c = d).', '1:20 Expected a full stop'],
    [record('generatorOrder := [a], equations := [[a*b,a]]'), '1:68 b is not a letter'],
    [record('generatorOrder := [a], equations := [[a^-1,a]]'), '1:67 a has no inverse'],
    [record('generatorOrder := [a], ordering := "best"'), '1:63 The ordering is one of'],
    ['%PDF-1.7', '1:1 This is a PDF'],
    ['{"version": 1}', '1:1 This is JSON'],
  ])('%j', (text, report) => {
    expect(diagnose(text).problem).toBeUndefined();
    expect(reports(text)[0].slice(0, report.length)).toBe(report);
  });
});

describe('encodings', () => {
  const text = '# Gödel\r\nµ(x) × é = x\r\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  const utf32 = Buffer.from(
    Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer,
  );
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', utf16],
    ['UTF-16 without a mark', utf16.subarray(2)],
    ['UTF-16, big-endian', Buffer.from(utf16).swap16()],
    ['UTF-32', utf32],
    ['UTF-32 without a mark', utf32.subarray(4)],
    ['UTF-32, big-endian', Buffer.from(utf32).swap32()],
    ['UTF-32, big-endian without a mark', Buffer.from(utf32).swap32().subarray(4)],
    ['Latin-1', Buffer.from(text, 'latin1')],
  ])('%s', (_, bytes) => expect(decode(bytes)).toBe(text));
});

describe('writing', () => {
  const mixed = problem('calculus ordered\nf(x) -> x\nx * y = y * x\ngoal f(a) = a');

  test.each(['trs', 'ari', 'xtc', 'tptp'])('%s keeps equations and rules apart', (target) =>
    expect(problem(writeProblem(mixed, target)).axioms.map(({ directed }) => directed)).toEqual([
      true,
      false,
    ]),
  );

  test('says what is left out', () => {
    expect(leftOut(mixed, 'ari')).toEqual(['the goal', 'the calculus']);
    expect(leftOut(mixed, 'eqs')).toEqual([]);
  });

  test.each([
    ['x * y = x', 'srs', '* has 2 arguments'],
    ['f(a) = a', 'kbmag', 'a is a constant'],
    ['f(x) = f(y)', 'srs', 'different variables'],
    ['letters 0 1\n01 = 10', 'kbmag', 'cannot be called "0"'],
    ['"a b" = c', 'trs', 'the name "a b"'],
    ['x | y = x', 'ari', 'the name "|"'],
  ])('refuses %j as %s', (text, target, reason) =>
    expect(() => writeProblem(problem(text), target)).toThrow(reason),
  );

  test('TPTP is ASCII', () =>
    expect(writeProblem(problem('x^-1 = x'), 'tptp')).toContain("'&#x207b;'(X) = X"));

  test('names stay text in XML', () => {
    const { root } = parseXml(writeProblem(problem('"</name><script>&"(x) = x'), 'xtc'));
    expect(root.text).toContain('</name><script>&');
  });

  test('JSON', () =>
    expect(
      JSON.parse(writeProblem(problem('i(x) * x -> e\ngoal exists y: y * z = e'), 'json')),
    ).toMatchObject({
      variables: ['x', 'y', 'z'],
      pairs: [['*(i(x),x)', 'e']],
      goals: [['*(y,z)', 'e']],
      existential: ['y'],
    }));
});

test.each([
  ['vars x\ngoal a = b\n(1) f(x) = x = g(x),  a -> b', ['3:5', '3:12', '3:23']],
  ['goal a = aa\ngroup <a | a^3,\n a = a^2>', ['2:12', '3:2', '1:1', '1:1']],
  ['ars\na ~ b -> c\nc -> a', ['2:5', '3:1']],
  ['(VAR x)\n(RULES f(x) -> x\n  x -> a)', ['2:8', '3:3']],
  ['(VAR x)\n(RULES x+0 -> x\n  0 + x -> x)', ['2:8', '3:3']],
  ['(RULES a b -> b ,\n -> a ,)', ['1:8', '2:2']],
  ['(format TRS)\n(fun a 0)\n (rule x a)', ['3:2']],
  [xtc(`\n${XML_RULE}`), ['2:1']],
  ["cnf(g, axiom, a != b).\ninclude('G.ax').\ncnf(h, axiom, b = c).", ['G.ax:1:3', '3:1']],
  [record('generatorOrder := [a], equations := [\n [a^2,a]]'), ['2:2']],
])('each axiom of %j knows its place', (text, places) => {
  const { problem: read, errorAt } = readProblem(text, { include: () => '  cnf(i, axiom, a = c).' });
  const found = read.axioms.map((_, i) => errorAt(i, '').diagnostic);
  expect(found.map(({ file, line, column }) => `${file ? `${file}:` : ''}${line}:${column}`)).toEqual(places);
});
