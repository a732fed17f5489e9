import { describe, expect, test } from 'vitest';
import { axiomsOf, fixed, reports } from '../../../testing/diagnostics.ts';
import { pair, problem, term, word } from '../../../testing/notation.ts';
import { jsonTerm } from '../json.ts';
import { writeOrder } from '../syntax/order-text.ts';
import { diagnose, readGoal, readOrderFor, readPair, readTerm } from '../read.ts';

describe('terms', () => {
  test.each([
    ['f(x, a)', 'f(x,a)'],
    ['+(x, y)', '+(x,y)'],
    ['b()', 'b'],
    ['x * y + z', '+(*(x,y),z)'],
    ['x + y * z', '+(x,*(y,z))'],
    ['x + y :: z', '::(+(x,y),z)'],
    ['x ∧ y ∨ ¬z', '∨(∧(x,y),¬(z))'],
    ['x\\(x·y)', '\\(x,*(x,y))'],
    ['\\(x, y)', '\\(x,y)'],
    ['(x × y) ∗ z', '*(*(x,y),z)'],
    ['x*-y', '*(x,-(y))'],
    ['--x', '-(-(x))'],
    ['-x * y', '*(-(x),y)'],
    ['-x^-1', '-(⁻(x))'],
    ['-(x + y)^-1', '-(⁻(+(x,y)))'],
    ['x⁻¹ * (x^- * x⁻)', '*(⁻(x),*(⁻(x),⁻(x)))'],
    ['⁻(x)', '⁻(x)'],
    ['-x - y', '-(neg(x),y)'],
    ['-(x, -(y))', '-(x,neg(y))'],
    ['f^3(a)', 'f(f(f(a)))'],
    ['f³(a)', 'f(f(f(a)))'],
    ['f^0(a)', 'a'],
    ['x ^ s(y)', '^(x,s(y))'],
    ['"a b"("#", "\\"")', '"a b"(#,"\\"")'],
    ['"\\input{x}"', '\\input{x}'],
    ['__proto__(constructor)', '__proto__(constructor)'],
  ])('%s is %s', (text, prefix) => expect(axiomsOf(`${text} = c`)).toEqual([`${prefix} = c`]));

  test('equations and rules are kept apart', () =>
    expect(axiomsOf('a = b\na == c\na ≈ d\na -> e\na → f\nx + 0 -> x\nx=-x')).toEqual([
      'a = b',
      'a = c',
      'a = d',
      'a -> e',
      'a -> f',
      '+(x,0) -> x',
      'x = -(x)',
    ]));

  test('a chain groups to the left with a warning, unless it is declared', () => {
    const text = 'x * y * z * u = x';
    expect(reports(text)).toEqual([expect.stringMatching(/^1:1 Read as \(\(x \* y\) \* z\) \* u\./)]);
    expect(fixed(text, 'brackets')).toBe('((x * y) * z) * u = x');
    expect(axiomsOf(fixed(text, 'right'))).toEqual(['*(x,*(y,*(z,u))) = x']);
    expect(reports(fixed(text, 'left'))).toEqual([]);
  });

  test('a keyword is a symbol where it is applied or is a whole side', () =>
    expect(axiomsOf('order(x) = x\ngoal -> vars')).toEqual(['order(x) = x', 'goal -> vars']));
});

describe('variables', () => {
  const variablesOf = (text) => problem(text).notation.variables;

  test('are guessed, unless applied', () => {
    expect(variablesOf("f(x1, y', w, xs, a) = u(z)")).toEqual(['x1', "y'", 'w', 'z']);
    expect(diagnose('f(x) = x').guessed).toBe(true);
  });

  test('are as declared', () => {
    expect(variablesOf('vars a, b\nf(a, x) = a')).toEqual(['a', 'b']);
    expect(problem('vars\nf(x) = x').axioms[0].left.ground).toBe(true);
    expect(diagnose('vars x\nf(x) = x').guessed).toBe(false);
  });

  test('one that the declaration forgets is pointed out', () => {
    const text = 'vars x y\nf(x, y) = z';
    expect(reports(text)).toEqual(['2:11 z is read as a constant, because vars does not list it.']);
    expect(variablesOf(fixed(text, 'variable'))).toEqual(['x', 'y', 'z']);
    expect(reports(fixed(text, 'constant'))).toEqual([]);
  });

  test('their absence is questioned', () => {
    expect(reports('f(X, Y) = X')[0]).toContain('no variable at all');
    expect(variablesOf(fixed('f(X, Y) = X', 'X, Y as variables'))).toEqual(['X', 'Y']);
    expect(variablesOf(fixed('(a * b) * c = a * (b * c)', 'a, b, c as variables'))).toEqual(['a', 'b', 'c']);
    expect(axiomsOf(fixed('xy = yx', 'words'))).toEqual(['x y = y x']);
    expect(axiomsOf(fixed('a b a = b a^2', 'words'))).toEqual(['a b a = b a a']);
    expect(axiomsOf(fixed('s1 s2 = s2 s1', 'words'))).toEqual(['s1 s2 = s2 s1']);
    expect(variablesOf(fixed('tail(x :: xs) = xs', 'variable'))).toEqual(['x', 'xs']);
    expect(reports('calculus ground\nf(a) = a')).toEqual([]);
    expect(reports('f(xy) = x')[0]).toContain('xy is read as one constant');
  });

  test('words are offered only for what looks like words', () => {
    const offers = (text) => diagnose(text).diagnostics[0].fixes.some(({ label }) => label.includes('words'));
    expect(['f', 'f(f(x', 'f^3(a) = a', '(a * b) * c = a', 'a ≠ b'].filter(offers)).toEqual([]);
    expect(axiomsOf(fixed('a^2 = e\n(ab)^2 = e', 'words'))).toEqual(['a a = ', 'a b a b = ']);
  });

  test('their absence is the first warning', () =>
    expect(reports('Genes\norder shortlex: T > A > C\nTAT = CT')[0]).toContain('no variable at all'));

  test('capitals beside them, and a prime that may be an inverse, are pointed out', () => {
    expect(variablesOf(fixed('f(X, y) = X', 'X as a variable'))).toEqual(['y', 'X']);
    expect(axiomsOf(fixed("x' * x = e", 'x^-1'))).toEqual(['*(⁻(x),x) = e']);
  });

  test('a goal may ask for values', () => {
    const { goals } = problem('f(x) = x\ngoal f(x) = x\ngoal exists y, k: f(y) = k');
    expect(goals.map(({ existential }) => existential)).toEqual([[], ['y', 'k']]);
    expect(goals[1].right.isVariable).toBe(true);
  });
});

describe('words', () => {
  test.each(['abbb', 'a b b b', 'a*b*b*b', 'ab^3', 'ab³', 'a(b)^2b', '1 a ε b**3', 'a·b^(3)'])('%s', (text) =>
    expect(problem(`letters a b\n${text} = 1`).axioms[0]).toEqual({
      left: word('abbb'),
      right: word(''),
      directed: false,
    }),
  );

  test('the longest letter wins', () =>
    expect(axiomsOf('letters s s1 s12\ns12s1s = ε')).toEqual(['s12 s1 s = ']));

  test('a digit can be a letter', () =>
    expect(axiomsOf('letters 0 1\n01 = 1\n00 = ε')).toEqual(['0 1 = 1', '0 0 = ']));

  test('the variable at the end of a word is never a letter', () =>
    expect(problem('<x, y | xy = yx>').notation.variables).toEqual(['z']));

  test('a group has inverses and their laws', () => {
    const text = 'group <a, b | a^2, (ab)^-2>\norder shortlex: a > b';
    expect(axiomsOf(text)).toEqual([
      'a a = ',
      'b^-1 a^-1 b^-1 a^-1 = ',
      'a a^-1 = ',
      'a^-1 a = ',
      'b b^-1 = ',
      'b^-1 b = ',
    ]);
    expect(writeOrder(problem(text).order)).toBe('shortlex: a^-1 > a > b^-1 > b');
  });

  test('a monoid has none, but can be made a group', () => {
    expect(reports('<a | a^-1>')[0]).toMatch(/^1:7 a has no inverse/);
    expect(axiomsOf(fixed('<a | a^-1>', 'group'))).toHaveLength(3);
  });

  test.each(['', 'letters', '<|>', '< >', '# nothing'])('%j is the empty problem', (text) =>
    expect(axiomsOf(text)).toEqual([]),
  );
});

test('an abstract rewrite system', () => {
  const { ars, axioms } = problem(
    'ars\norder a > b, 2 > 1\na -> b -> a\na -[1]-> c # labelled\nc ~ d\nd ~[2]~ x\nlone',
  );
  expect(ars).toEqual({
    elements: ['a', 'b', 'c', 'd', 'x', 'lone'],
    steps: [
      { from: 'a', to: 'b' },
      { from: 'b', to: 'a' },
      { from: 'a', to: 'c', label: '1' },
    ],
    modulo: [
      { from: 'c', to: 'd' },
      { from: 'd', to: 'x', label: '2' },
    ],
    order: [
      ['a', 'b'],
      ['2', '1'],
    ],
  });
  expect(axioms).toHaveLength(3);
});

test('the other declarations', () => {
  const text = 'task critical-pairs\ncalculus KBo\nsymbols h/2 +/2 x/0\norder lpo: f > k # why not\nf(y) = y';
  const { task, calculus, signature } = problem(text);
  expect([task, calculus]).toEqual(['critical-pairs', 'ordered']);
  expect(Object.fromEntries(signature)).toEqual({ f: 1, h: 2, '+': 2, x: 0, k: 0 });
  expect(reports(text)).toEqual(['4:16 k occurs only in the order, and is added as a constant.']);
});

describe('errors have a place and a cause', () => {
  test.each([
    ['f(x) = x\nf(x, y) = x', '2:1 f has 2 arguments here, but 1 argument in line 1.'],
    ['f(x = y', '1:2 This bracket is never closed.'],
    ['f(x)) = y', '1:5 This bracket closes nothing.'],
    ['f(x,) = y', '1:5 Expected a term, but found “)”.'],
    ['x * = y', '1:3 A term is missing after “*”.'],
    ['f(x) =', '1:6 The right side is missing.'],
    ['f(x)', '1:1 Expected an equation'],
    ['Just some prose', '1:1 Expected an equation'],
    ['𝑓(𝑥) ≈ 𝑥 𝑦', '1:13 An operator or a comma is missing between 𝑥 and 𝑦.'],
    ['a = b\r\n\r\nf(`) = a', '3:3 The character ` (U+0060)'],
    ['vars x\nx(a) = a', '2:1 x is a variable'],
    ['f(x^2) = x', '1:3 x^2 could be a product'],
    ['x ^ y * z = x', '1:7 Next to another operator, ^ needs brackets'],
    ['a ≠ b', '1:3 An inequation is no axiom'],
    ['f(x) -> a | x -> b', '1:11 Conditional rules'],
    ['x = y ⇒ f(x) = f(y)', '1:7 This line has both'],
    ['"a = b', '1:1 This quotation mark is never closed.'],
    ['letters a b\nabc = a', '2:3 c is not a letter.'],
    ['<a, b | [a, b]>', '1:9 Books disagree on what the commutator'],
    ['<a, b | ab', '1:1 This presentation is never closed'],
    ['calculus fast', '1:10 The calculus is one of'],
    ['f(x) = a\norder lpo: f > a > f', '2:7 The precedence has a cycle'],
    ['f(x) = a\norder lpo: f > > a', '2:16 Expected a symbol'],
    ['f(x) = a\norder kbo: a > f; f = 0', '2:7 '],
    ['f(x) = a\norder lpo: f > x', '2:16 x is read as a variable'],
    ['<a | aa>\norder shortlex: a > c', '2:21 c is not a letter'],
    ['ars\norder a > b > a\na -> b', '2:7 The precedence has a cycle'],
    ['ars\na = b', '2:3 Expected a step'],
    ['f(a) = a\ngoal exists a: f(a) = a', '2:13 a is a symbol'],
    ['var a b\nf(a) = b', '1:1 This line should start with vars.'],
    ['f(x) = x\nGoal: f(a) = a', '2:1 This line should start with goal.'],
  ])('%j', (text, report) => {
    expect(diagnose(text).problem).toBeUndefined();
    expect(reports(text)[0].slice(0, report.length)).toBe(report);
  });

  test('every line is diagnosed', () =>
    expect(reports('f( = a\nb = c\ng) = a').map((report) => report[0])).toEqual(['1', '3']));

  test('a power of a term can be written out', () =>
    expect(axiomsOf(fixed('f(x**3) = x', 'product'))).toEqual(['f(*(*(x,x),x)) = x']));
});

describe('what is typed beside a problem', () => {
  const groups = problem('vars a\ninfixr *\ne * a = i(a) - -a');

  test('uses its notation', () => {
    expect(jsonTerm(readTerm("-a * x1 * a'", groups), groups.notation)).toBe("*(neg(a),*(x1,a'))");
    expect(readPair('i(x) → e', groups)).toEqual({ ...pair('i(x) = e'), directed: true });
    expect(readGoal('exists k: i(k) = x', groups).existential).toEqual(['k']);
    expect(readTerm('(ab)^2', problem('letters a b'))).toEqual(word('abab'));
    expect(readTerm('f(x)', problem('vars\nf(x) = x')).ground).toBe(true);
    expect(readTerm('f(x)', problem('f(a) = a'))).toEqual(term('f(x)'));
  });

  test('may use the odd names of another format', () => {
    const odd = problem('(VAR x) (RULES =(#, is-nil(x)) -> x)');
    expect(readPair('=(#, is-nil(x)) = x', odd).left).toEqual(odd.axioms[0].left);
  });

  test('is held to its signature', () => {
    expect(() => readTerm('i(c)', groups)).toThrow(
      expect.objectContaining({ column: 3, message: expect.stringContaining('c is not a symbol') }),
    );
    expect(() => readTerm('i(e, e)', groups)).toThrow(
      'i has 2 arguments here, but 1 argument in the problem.',
    );
    expect(() => readPair('i(e)', groups)).toThrow('Expected an equation');
    expect(() => readTerm(' ', groups)).toThrow('Type a term.');
  });

  test('an order places the inverses', () => {
    const { order } = readOrderFor('shortlex: b > a', problem('group <a, b |>'));
    expect(writeOrder(order)).toBe('shortlex: b^-1 > b > a^-1 > a');
  });
});
