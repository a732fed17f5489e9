import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { finish } from '../../core/support/task.ts';
import { writeAnswer } from './answer-file.ts';
import { unpacked } from './archive.ts';
import { readExercise, solutionOf } from './exercise.ts';
import { generate } from './generate.ts';
import { grade } from './grade.ts';
import { withFittingId, withId } from './identity.ts';
import { KINDS, LEVELS } from './kinds/task-line.ts';

const set = (source: string, file = 'sheet.eqs') => ({ ...readExercise(source), file });
const graded = (source: string, text: string) => finish(grade([set(source)], { file: 'answer', text }, 60));
const SELF = 'task peaks\ng(g(x)) -> h(x)';
const PAIR = 'g(h(x)) = h(g(x))';

describe('hedging earns no full marks', () => {
  test.each([
    [SELF, [`${PAIR}; prime`, PAIR]],
    [SELF, [`${PAIR}; prime`, 'none']],
    [SELF, [`${PAIR}; prime`, 'g(x) = h(x)']],
    [SELF, [`${PAIR}; prime`, 'or g(x) = h(x) = ']],
    ['task peaks\nf(a) -> b', ['none', 'none', 'b = b']],
    ['task unify\nf(x) = f(g(x))', ['none', '{x -> g(x)}']],
    ['task unify\nf(x) = f(g(x))', ['1. none', '1. {x -> g(x)}']],
    ['task unify\nf(x) = f(g(x))', ['none, or {x -> g(x)}']],
    ['task unify\nf(x) = f(g(x))', ['none; x := g(x)']],
    ['task unify\nf(x) = f(a)', ['{x -> a} or none']],
    ['task unify\nf(x, b) = f(a, b)', ['{x -> a}, {x -> b}']],
    ['task normalize f(a)\nf(a) -> b\nf(c) -> c', ['b, c']],
    ['task normalize f(a)\nf(a) -> b\nf(c) -> c', ['c -> b']],
    ['task orient\norder lpo: a > b\na = b', ['> or <']],
    ['task orient\norder auto kbo\nf(x) -> g(x, x)', ['none; kbo: f > g']],
    ['task decreasing\nars\na -> b', ['0 or 1']],
  ])('%j: %j', (source, lines) => {
    const [one, other] = [lines, lines.toReversed()].map((each) => graded(source, each.join('\n')));
    expect([other.status, other.score]).toEqual([one.status, one.score]);
    expect([one.correct, one.score ?? 0]).toEqual([false, 0]);
  });
});

test('the score of critical pairs does not depend on the sequence of the lines', () => {
  const source = 'task peaks\nf(g(a)) -> b\ng(a) -> c\na -> d';
  const lines = [
    'f(c) = b',
    'f(c) = b; prime',
    '2. f(g(d)) = b; prime',
    'b = f(g(d))',
    '1. g(d) = c; prime',
    'none',
    'a = b',
    '((',
  ];
  const outcome = (given: string[]) => {
    const { status, score } = graded(source, given.join('\n'));
    return { status, score };
  };
  fc.assert(
    fc.property(fc.shuffledSubarray(lines, { minLength: 1 }), (given) => {
      expect(outcome(given)).toEqual(outcome(given.toSorted()));
    }),
    { seed: 1, numRuns: 150 },
  );
});

describe('an answer is incorrect only if it is shown to be', () => {
  const POLY = 'task orient\norder auto poly\np(x) -> q(x)';
  const COMPARE = 'task orient\norder poly: p(x) = x^2 + 3, q(x) = 3x\np(x) = q(x)';
  const form = (line: string) => `exercise: any\n1. ${line}`;

  test.each([
    [POLY, 'poly: p(x) = x^2 + 3, q(x) = 3x', 'undecided', /cannot tell/],
    [POLY, 'poly: p(x) = x^2 + 24, q(x) = 10x', 'incorrect', /For x = 4 these are 40 and 40/],
    [POLY, 'poly: p(x) = x + 1, q(x) = x', 'correct', /right/],
    [POLY, 'poly: p(x) = 2, q(x) = x', 'incorrect', /not strictly monotone/],
    [`${POLY}\nq(x) -> r(x)`, 'p(x) = x^2 + 3, q(x) = 3x, r(x) = 4x', 'incorrect', /rule 2/],
    [COMPARE, '>', 'undecided', /cannot tell/],
    [COMPARE, 'incomparable', 'undecided', /cannot tell/],
    [COMPARE, '<', 'incorrect', /For x = 0/],
    ['task orient\norder auto lpo\nf(x, s(y)) -> f(s(x), y)', 'none', 'undecided', /another sequence/],
    ['task orient\norder auto lpo\nf(s(x), y) -> f(x, s(y))', 'none', 'incorrect', /There is such/],
    ['task orient\norder auto kbo\nf(x) -> g(x)', 'kbo: g > f; f = 0', 'incorrect', /weight 0/],
    ['task unify\nf(x) = f(g(x))', 'no unifier (occurs check)', 'correct', /right/],
    ['task unify\nf(x) = f(g(a))', '{g(a)/x}', 'correct', /right/],
    ['task unify\nf(x) = f(g(a))', form('x becomes g(a)'), 'undecided', /cannot be read/],
    ['task orient\norder lpo: a > b\na = b', form('greater'), 'undecided', /Answer with/],
    ['task decreasing\nars\na -> b', form('zero'), 'undecided', /natural number/],
    [SELF, form(`${PAIR}, which is prime`), 'undecided', /cannot be read/],
    [SELF, form(''), 'incorrect', /Not answered/],
  ])('%j: %j is %s', (source, text, status, feedback) =>
    expect(graded(source, text)).toMatchObject({ status, feedback: expect.stringMatching(feedback) }),
  );
});

test.each(KINDS.flatMap((kind) => LEVELS.map((level) => [kind, level] as const)))(
  'a letter is no answer to %s, %s',
  (kind, level) => {
    for (const letter of [
      'Sorry',
      'Dear Professor,\n\nI was ill (flu) last week.\nMay I hand in later?\n\nBest wishes\nAnna',
      'name: Anna\nI was ill.',
    ])
      expect(graded(generate(kind, level, 1), letter)).toMatchObject({
        status: 'rejected',
        score: null,
        against: '',
      });
  },
);

test('a file names one exercise, and perhaps several students', () => {
  expect(graded(SELF, 'exercise: a\nexercise: b\nnone').status).toBe('rejected');
  expect(graded(SELF, 'name: A\nname: B\nnone').name).toBe('A, B');
});

test('a run that fits two exercises is not judged against whichever came first', () => {
  const [own, ...others] = ['', 'order lpo: f > g', 'order lpo: g > f'].map((order, i) =>
    set(`task complete\n${order}\nf(f(x)) = g(x)`, `${i}.eqs`),
  );
  const text = writeAnswer(own, 'A', finish(solutionOf(own))!.answer);
  const against = (exercises) => finish(grade(exercises, { file: 'run', text }, 60));
  for (const exercises of [others, others.toReversed()]) {
    expect(against(exercises)).toMatchObject({
      status: 'rejected',
      feedback: expect.stringContaining('1.eqs, 2.eqs'),
    });
    expect(against([...exercises, own])).toMatchObject({ status: 'correct', against: '0.eqs' });
  }
});

test('archives within an archive are unpacked, to a depth', () => {
  const nested = (depth: number): Uint8Array =>
    zipSync(depth === 0 ? { 'a.txt': strToU8('none') } : { 'in.ZIP': nested(depth - 1) });
  expect(unpacked('c.zip', nested(2))).toEqual([{ file: 'c.zip/in.ZIP/in.ZIP/a.txt', text: 'none' }]);
  expect(unpacked('c.zip', nested(9))).toMatchObject([
    { failure: expect.stringContaining('within 4 others') },
  ]);
  expect(
    unpacked('c.zip', zipSync({ 'bad.zip': strToU8('x'), 'empty.zip': zipSync({}), 'b.txt': strToU8('>') })),
  ).toMatchObject([
    { failure: 'This archive is damaged.' },
    { failure: 'This archive is empty.' },
    { text: '>' },
  ]);
});

describe('a changed problem gets a new id', () => {
  const idOf = (source: string, before?: string) => withFittingId(readExercise(source), before).task.id;
  const derived = withId(readExercise('task unify\nf(x) = f(a)')).source;

  test.each([generate('unify', 'easy', 4), derived])('in %j', (source) => {
    const { id } = readExercise(source).task;
    expect(idOf(`${source}\n# A comment\n`)).toBe(id);
    expect(idOf(`${source}\nx = y`)).toMatch(/^unify-\d{5}$/);
    expect(idOf(`${source}\nx = y`)).not.toBe(id);
  });

  test("also under the lecturer's own id, if the earlier text is known", () => {
    const own = 'task unify; id sheet-3\nf(x) = f(a)';
    expect([idOf(own, own), idOf(`${own}\nx = y`)]).toEqual(['sheet-3', 'sheet-3']);
    const second = withFittingId(readExercise(`${own}\nx = y`), own);
    expect(second.task.id).toMatch(/^sheet-3-\d{5}$/);
    expect(idOf(`${second.source}\ny = z`, second.source)).toMatch(/^sheet-3-\d{5}$/);
  });

  test('and an unchanged one keeps the id that an earlier release derived', () =>
    expect(derived).toContain('id unify-31867'));
});
