import { describe, expect, test } from 'vitest';
import { messageText } from '../../core/formats/print/print.ts';
import { finish } from '../../core/support/task.ts';
import { readExercise, solutionOf } from './exercise.ts';
import { statusOf } from './grade.ts';
import { helpsOff } from './helps.ts';
import type { WrittenAssignment } from './kinds/assignment.ts';
import { isWrittenTask, KINDS } from './kinds/task-line.ts';

function judged(source: string, ...lines: string[]) {
  const { assignment, problem } = readExercise(source);
  const judgement = finish((assignment as WrittenAssignment).judge(lines));
  const said = judgement.remarks.map(({ message }) => messageText(message, problem.notation)).join('\n');
  return { status: statusOf(judgement), score: judgement.score, said };
}

function cases(source: string, rows: [answer: string, mistake?: RegExp][]) {
  test.each(rows.map(([answer, mistake]) => ({ answer, mistake })))('$answer', ({ answer, mistake }) => {
    const { status, said } = judged(source, ...answer.split(' | '));
    expect(status, said).toBe(mistake ? 'incorrect' : 'correct');
    if (mistake) expect(said).toMatch(mistake);
  });
}

describe('unify', () => {
  cases('task unify\nf(x, g(y), a) = f(g(z), x, a)', [
    ['{x -> g(z), y -> z}'],
    ['z ↦ y, x ↦ g(y)'],
    ['x := g(u); y/u; z = u'],
    ['σ = [x := g(z), y := z]'],
    ['{x -> g(a), y -> a, z -> a}', /not a most general/],
    ['{x -> g(y), y -> z}', /all bindings apply at once/],
    ['{a -> x}', /a is a constant, not a variable/],
    ['{x -> g(z), x -> g(y)}', /bound twice/],
    ['{x -> g(z)}', /not a unifier: it makes one term y and the other z at position 2\.1/],
    ['{}', /not a unifier/],
    ['none', /may bind variables of both terms/],
    ['{x -> g(z}', /cannot be read.* Write a unifier as/],
    ['', /Not answered/],
  ]);
  cases('task unify\nf(x, x) = f(y, g(y))', [
    ['None.'],
    ['no unifier'],
    ['{x -> y, y -> g(y)}', /occurs check/],
  ]);
  cases('task unify\nf(x) = f(x)', [['{}'], ['{x -> y}']]);
  cases('task unify\nf(x) = f(a / b)', [['{x->a/b}'], ['x/a/b']]);
  test('a line that cannot be read costs one point', () =>
    expect(judged('task unify\nf(x) = f(a)\nf(a) = f(b)', '((', 'none').score).toBe(1));
});

describe('normalize', () => {
  cases('task normalize s(0) + (0 + x)\n0 + y -> y\ns(x) + y -> s(x + y)', [
    ['s(x)'],
    ['s(0) + (0 + x) → s(0) + x → s(0 + x) → s(x)'],
    ['-> s(0 + (0 + x)) -> s(x)'],
    ['s(0 + x)', /not a normal form: a rule still applies to 0 \+ x/],
    ['s(y)', /never renames/],
    ['s(x) +', /cannot be read/],
    ['x', /does not rewrite to x\. Type the steps/],
    ['s(0) + x -> s(x + 0) -> s(x)', /s\(0\) \+ x does not rewrite to s\(x \+ 0\)/],
    ['s(x) -> 0 + s(x) -> s(x)', /rule 1 is used backwards/],
  ]);
  cases('task normalize f(b)\nb -> a\nf(b) -> b', [['a'], ['f(a)'], ['b', /at its root/]]);
  cases('task normalize f(c)\nc -> g(c)\nf(x) -> a', [['a']]);
  cases('task normalize\nletters a b\nba -> ab\ngoal bab = baa', [
    ['abb | aab'],
    ['aab | aab', /does not rewrite/],
  ]);
  test('a search that gives up says so', () =>
    expect(judged('task normalize a\na -> f(a, a)\na -> b\nf(b, b) -> d\nc -> e', 'e').status).toBe(
      'undecided',
    ));
});

describe('orient', () => {
  cases('task orient\norder lpo: c > g > f\ng(f(x, y), c) = c\nf(x, c) = f(y, c)', [
    ['> | Incomparable'],
    ['< | incomparable', /Not c > g/],
    ['incomparable | incomparable', /One of them is greater/],
    ['> | =', /different terms/],
    ['> | yes', /Answer with/],
  ]);
  cases('task orient\norder auto lpo\nf(g(x)) -> h(x)\nh(x) -> g(x)', [
    ['lpo: f > h > g'],
    ['f > h, h > g'],
    ['g > h', /does not orient rule 2/],
    ['f > h > g > f', /has a cycle/],
    ['f > h > g > k', /k is not a symbol/],
    ['kbo: h > g', /asks for an LPO/],
    ['auto', /written out/],
    ['none', /There is such an order/],
  ]);
  cases('task orient\nf(g(x)) -> h(x)\nh(x) -> g(x)', [['kbo: h > g']]);
  cases('task orient\norder auto kbo\nf(x) -> g(x, x)', [['none']]);
});

describe('peaks', () => {
  const GROUPS = 'task peaks\ne * x -> x\ni(x) * x -> e\n(x * y) * z -> x * (y * z)';
  const [unit, inverse, self] = [
    'x * y = e * (x * y); prime',
    'i(u) * (u * v) = e * v (prime)',
    '(x * (y * z)) * w = (x * y) * (z * w)',
  ];
  cases(GROUPS, [
    [`${unit} | ${inverse} | ${self} prime`],
    [`${self}; prime | ${inverse} | ${unit} | e * (y * x) = y * x, prime`],
    [`${unit} | ${inverse}`, /^1 critical pair is missing\. A self-overlap was missed[^(·]*$/m],
    [`${unit} | ${inverse} | ${self}`, /prime too: tick “prime”/],
    ['e * z = i(x) * (x * z) | x * x = e * (x * x)', /missing/],
    ['e * x = e * x', /not a critical pair/],
    ['x * (y * z) = x * (y * z)', /rule 3 with itself at the root/],
    ['e * x = i(y) * (y * x); prime | x = i(y) * (y * x)', /rewritten further/],
    ['i(x) * (e * x) = e', /overlap at the variable x of rule 2/],
    ['e * e = i(x) * (x * e)', /only an instance/],
    ['none', /do overlap/],
    ['', /Not answered/],
  ]);
  cases('task peaks\nf(a) = b\nf(f(x)) = x', [
    ['f(b) = a; prime | f(x) = f(x); prime'],
    ['⟨f(b), a⟩ prime | <f(x), f(x)> prime'],
    ['x = b', /a is a constant, not a variable/],
    ['f(b) = x', /the unifier must be applied to both sides/],
  ]);
  cases('task peaks\nf(g(x), y) -> h(x, y)\ng(k(y)) -> y', [
    ['f(x, y) = h(k(x), y); prime'],
    ['f(y, y) = h(k(y), y); prime', /rule 1 and rule 2 were not renamed apart/],
  ]);
  cases('task peaks\nf(x, a) -> x\nf(g(x), y) -> y', [
    ['a = a', /only after the two rules are renamed apart/],
  ]);
  cases('task peaks\nf(g(a)) -> b\ng(a) -> c\na -> d', [
    ['f(c) = b | f(g(d)) = b; prime | g(d) = c; prime'],
    ['f(c) = b; prime', /critical, but not prime/],
  ]);
  cases('task peaks\nF(x, x) -> n\nF(x, l(x)) -> b\nc -> l(c)', [['none']]);
  cases('task peaks\nletters a b\naba -> b', [['bba = abb; prime']]);
  test('pairs that lack only their mark are counted apart from the score', () =>
    expect(finish((readExercise(GROUPS).assignment as WrittenAssignment).judge([unit, self]))).toMatchObject({
      score: 1,
      tally: '2 of 3 pairs found, 1 with the wrong “prime” mark',
    }));
  test('a wrong pair costs a point', () => expect(judged(GROUPS, unit, inverse, 'e = i(e)').score).toBe(1));
});

describe('decreasing', () => {
  const SYSTEM = '\nars\na -> b\na -> c\nb -> a\nb -[old]-> c';
  cases(`task decreasing${SYSTEM}`, [
    ['1 | 0 | 1 | 0'],
    ['10 | 9 | 9 | 10'],
    ['0 | 0 | 0 | 0', /peak b ← a → c stays open/],
    ['1 | 0 | one | 0', /natural number/],
  ]);
  cases('task decreasing elements\nars\na -> b -> c\na -> c', [
    ['1 | 0 | 5'],
    ['1 | 1 | 0', /from elements with labels below 1/],
  ]);
  test('a system that is not confluent has no solution', () =>
    expect(finish(solutionOf(readExercise('task decreasing\nars\na -> b\na -> c')))).toBeUndefined());
});

test.each([
  ['f(x) = a', 1, /not an exercise/],
  ['# Sheet 1\ntask prove\nf(x) = a', 2, /one of unify/],
  ['task peaks; without help\nf(x) = a', 1, /helps that can be turned off/],
  ['task peaks hard\nf(x) = a', 1, /semicolon/],
  ['f(x) = y\ntask peaks', 2, /not a rewrite rule/],
  ['task peaks\nletters a b\na^200000 b = b', 1, /too many to overlap/],
  ['task normalize\nf(x) = a', 1, /Name the terms/],
  ['task normalize g(a)\nf(x) = a', 1, /g is not a symbol/],
  ['task decreasing\nf(x) = a', 1, /abstract rewrite system/],
  ['task unify', 1, /at least one/],
])('%j is no exercise', (source, line, message) => {
  expect(() => readExercise(source)).toThrow(
    expect.objectContaining({ line, message: expect.stringMatching(message) }),
  );
});

test.each([
  ['orient', true],
  ['peaks', true],
  ['complete; without peaks', true],
  ['complete; without run, hint', false],
])('under task %s, exported proofs would tell the answer and are withheld: %s', (task, withheld) => {
  const { controls, calls } = helpsOff(readExercise(`task ${task}\nf(x) = a`).problem);
  expect([controls.includes('export-proof'), calls.includes('certificates')]).toEqual([withheld, withheld]);
});

test.each(['complete; id a-1; without run, peaks', 'complete without run peaks'])('task %s', (task) => {
  const { controls } = helpsOff(readExercise(`task ${task}\nf(x) = a`).problem);
  expect(controls).toEqual(expect.arrayContaining(['run', 'compare', 'peaks']));
  expect(controls).not.toContain('hint');
});

describe('terminates', () => {
  cases('task terminates\nf(g(x)) -> g(f(x))', [
    ['lpo: f > g'],
    ['Yes: kbo: f > g'],
    ['the LPO with precedence f > g'],
    ['[f](x) = 2x, [g](x) = x + 1'],
    ['poly: f(x) = 2x, g(x) = x + 1'],
    ['lpo: g > f', /does not orient rule 1/],
    ['yes', /needs an order/],
    ['f(g(x)) -> g(f(x))', /no loop/],
    ['f(g(x)) -> f(g(x))', /no loop/],
  ]);
  cases('task terminates\nf(x) -> g(x)\ng(a) -> h(f(a))', [
    ['f(a) -> g(a) -> h(f(a))'],
    ['No, loop: f(a) → h(f(a)) → …'],
    ['f(x) -> h(f(x))', /does not rewrite/],
    ['lpo: f > g > h > a', /does not orient rule 2/],
  ]);
});

describe('confluent', () => {
  cases('task confluent\nf(f(x)) -> g(x)', [
    ['f(g(x)) <- f(f(f(x))) -> g(f(x))'],
    ['No: g(f(y)) *← f(f(f(y))) →* f(g(y))'],
    ['g(x) <- f(f(x)) -> g(x)', /ends of this fork join/],
    ['yes', /not joined/],
    ['no', /needs a fork/],
  ]);
  cases('task confluent\nvars\na -> b\na -> c\nb -> d\nc -> d', [
    ['b -> d <- c'],
    ['yes; c → d ← b'],
    ['b -> d, b -> d <- c'],
    ['b ↓ c', /name the term/],
    ['b -> c <- c', /does not rewrite/],
    ['b <- a -> c', /join, in d/],
  ]);
  cases('task confluent\nvars\nb -> a\nb -> c\nc -> b\nc -> d', [
    ['a <- b -> c -> d'],
    ['a -> a <- b <- c; b -> c -> d <- d', /do not terminate, and they are not confluent/],
  ]);
});

test('every kind but complete is answered in writing', () => {
  expect(KINDS.filter((kind) => !isWrittenTask(`${kind}; withou`))).toEqual(['complete']);
});
