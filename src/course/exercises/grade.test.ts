import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startAttempt } from '../../core/formats/run/document.ts';
import { finish } from '../../core/support/task.ts';
import { readAnswer, writeAnswer } from './answer-file.ts';
import { packed, unpacked } from './archive.ts';
import { exerciseFrom, readExercise, solutionOf } from './exercise.ts';
import { grade } from './grade.ts';
import { withId } from './identity.ts';
import { resultsCsv } from './results.ts';

const sample = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
const graded = (sources: string | string[], text: string, seconds = 60) =>
  finish(
    grade(
      [sources].flat().map((source, i) => ({ ...readExercise(source), file: `sheet-${i + 1}.eqs` })),
      { file: 'answer', text },
      seconds,
    ),
  );
const solved = (source: string) => {
  const exercise = readExercise(source);
  return writeAnswer(exercise, 'A', finish(solutionOf(exercise))!.answer);
};

test.each(['unify', 'normalize', 'compare', 'orient', 'peaks', 'complete', 'decreasing'])(
  'the stored sample of %s is still read, and right',
  (name) => {
    expect(graded(sample(`${name}.eqs`), sample(`${name}.txt`))).toMatchObject({
      correct: true,
      name: 'A Student',
    });
  },
);

describe('a run', () => {
  const [exercise, run] = [sample('complete.eqs'), sample('complete.txt')];

  test.each([
    ['"head":3', '"head":1', 'incorrect', /pair is still owed\. A self-overlap[^(]*judged at step 1/],
    ['"head":3', '"head":2', 'incorrect', /An equation can still be oriented/],
    ['"item":2', '"item":9', 'rejected', /damaged\. Step 3/],
    ['"item":2}\n]}', '"it', 'rejected', /cut off/],
    ['"version":1', '"version":99', 'rejected', /newer Valley/],
    ['g(x)\\n', 'g(x)\\na = a', 'rejected', /another problem: it also starts from a ≈ a/],
    ['f(f(x)) = g(x)', 'f(f(y)) -> g(y)', 'correct', /Complete: 2 rules/],
    ['lpo: f > g', 'kbo: f > g', 'correct', /Complete/],
  ])('with %s changed to %s is %s', (from, to, status, feedback) => {
    expect(graded(exercise, run.replace(from, to))).toMatchObject({
      status,
      feedback: expect.stringMatching(feedback),
    });
  });

  test('must keep to the order', () => {
    const other = solved(exercise.replace('f > g', 'g > f'));
    expect(graded(exercise, other).feedback).toMatch(/Step 1 is not legal in the calculus and the order/);
    expect(graded(exercise.replace('lpo: f > g', 'auto'), other).correct).toBe(true);
    expect(graded(exercise.replace('lpo: f > g', 'auto kbo'), other).feedback).toMatch(/asks for a KBO/);
  });

  test('may keep equations only in a calculus that the exercise names', () => {
    const plain = 'task complete\norder lpo: f > a\nf(x, y) = f(y, x)\nf(a, a) = a\n';
    const ordered = `${plain}calculus ordered`;
    expect(graded(ordered, solved(ordered)).correct).toBe(true);
    expect(graded(plain, solved(ordered)).feedback).toMatch(/asks for a complete system/);
    expect(graded(`${plain}calculus finite`, solved(ordered)).feedback).toMatch(/^Failed/);
  });

  test.each(['linear\norder lpo: a > b', 'linear', 'ordered', 'finite'])(
    'that has done nothing is not right in the calculus %j',
    (setting) => {
      const source = `task complete\ncalculus ${setting}\na = b`;
      const assignment = readExercise(source);
      const untouched = writeAnswer(assignment, 'A', startAttempt(source, assignment.problem));
      expect(graded(source, untouched)).toMatchObject({
        status: 'incorrect',
        feedback: expect.stringMatching(/not finished\. An equation can still be oriented/),
      });
      expect(graded(source, solved(source)).correct).toBe(true);
    },
  );

  test('may keep what no order orients', () => {
    const source = 'task complete\ncalculus linear\norder lpo: + > 0\n0 + x = x\nx + y = y + x';
    expect(graded(source, solved(source))).toMatchObject({
      correct: true,
      feedback: expect.stringMatching(/^Saturated/),
    });
  });

  test('is graded against its own order, where exercises share their equations', () => {
    const both = ['f > g', 'g > f'].map((order) => `task complete\norder lpo: ${order}\nf(f(x)) = g(x)`);
    expect(both.map((source) => graded(both, solved(source)).correct)).toEqual([true, true]);
  });

  test('finds its own among several exercises', () => {
    const other = 'task complete; id other\nf(a) = b';
    expect(graded([other, exercise], run)).toMatchObject({ correct: true, exercise: 'twice' });
    expect(graded(other, run)).toMatchObject({
      status: 'rejected',
      feedback: expect.stringMatching(/does not start from f\(a\) ≈ b/),
    });
  });

  test('that takes too long is undecided', () => expect(graded(exercise, run, -1).status).toBe('undecided'));

  test('is the only answer to completion', () =>
    expect(graded(exercise, 'done').feedback).toMatch(/not a run file/));
});

test.each([
  ['', /empty/],
  ['PK\x03\x04\0\0', /not a plain text file/],
  ['1. x = x\n\n1. y = y', /^Line 3: There is already an answer 1/],
  ['99999999999. x = x', /at most 1000/],
  ['exercise: rings\nx = x', /another exercise: rings/],
  [sample('peaks.eqs'), /an exercise, not an answer/],
  [sample('complete.txt'), /This is a saved run/],
])('%j is rejected', (text, feedback) => {
  expect(graded(sample('peaks.eqs'), text)).toMatchObject({
    correct: false,
    status: 'rejected',
    feedback: expect.stringMatching(feedback),
  });
});

test('a written answer names its own among several exercises', () => {
  const both = [sample('unify.eqs'), sample('peaks.eqs')];
  expect(graded(both, sample('peaks.txt')).correct).toBe(true);
  expect(graded(both, sample('unify.txt')).feedback).toMatch(/no line “exercise:”/);
  const twins = ['a', 'b'].map((name) => `task unify; id one\nf(x) = f(${name})`);
  expect(graded(twins, 'exercise: one\nx -> b').feedback).toMatch(/Several different exercises/);
  expect(graded(both[0], '3. none').feedback).toMatch(/has 2 questions/);
});

test('a huge term holds nobody up', () => {
  expect(graded(sample('peaks.eqs'), 'i^500000(e) = e')).toMatchObject({
    status: 'undecided',
    feedback: expect.stringMatching(/2,000 symbols/),
  });
});

test('an answer reads back, whatever the name', () => {
  const text = writeAnswer(readExercise(sample('unify.eqs')), 'C# \n1. none', ['', 'x -> "#"']);
  expect(readAnswer(text.replaceAll('\n', '\r\n'))).toEqual({ name: 'C# 1. none', lines: ['', 'x -> "#"'] });
});

test('names stay text in the CSV', () => {
  const names = ['=1+1', '@a', '-x', '+x', '007', 'O"Neil, É', 'Al'];
  const csv = resultsCsv(names.map((name) => graded(sample('unify.eqs'), `name: ${name}\n2. none`)));
  expect(csv.split('\r\n').slice(1, -1)).toEqual(
    [`'=1+1`, `'@a`, `'-x`, `'+x`, `'007`, 'O""Neil, É', 'Al'].map(
      (cell) => `"answer","${cell}","sheet-1.eqs","incorrect",1,2,"1. Not answered."`,
    ),
  );
});

test('an archive gives its files, without the clutter', () => {
  const zip = packed([
    ['a/b.txt', 'é'],
    ['__MACOSX/a/._b.txt', ''],
    ['.DS_Store', ''],
  ]);
  expect(unpacked('c.zip', zip)).toEqual([{ file: 'c.zip/a/b.txt', text: 'é' }]);
  expect(unpacked('c.zip', zip.slice(0, 40))).toEqual([
    { file: 'c.zip', failure: 'This archive is damaged.' },
  ]);
});

test("a lecturer's own exercises get ids that tell their answers apart, whatever the layout", () => {
  const own = (text: string) => withId(exerciseFrom(text, { kind: 'unify' })).source;
  const [first, second] = [own('f(x) = f(a)'), own('g(x) = g(a)')];
  expect(graded(own('# again\nf(x)  =  f(a)\n'), solved(first)).status).toBe('correct');
  expect(graded(second, solved(first))).toMatchObject({
    status: 'rejected',
    feedback: expect.stringContaining('another exercise'),
  });
  expect(own('task unify; id mine\nf(x) = f(a)')).toContain('id mine');
});
