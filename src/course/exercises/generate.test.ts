import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { readProblem } from '../../core/formats/read.ts';
import { finish } from '../../core/support/task.ts';
import { writeAnswer } from './answer-file.ts';
import { readExercise, solutionOf } from './exercise.ts';
import { generate } from './generate.ts';
import { grade } from './grade.ts';
import { writeSheet } from './sheet.ts';
import { KINDS, LEVELS } from './kinds/task-line.ts';

/** Exercises have been handed out by these seeds. If a digest changes, mend the code: never the digest. */
const DIGESTS = {
  unify: 'b977967e48687ec5',
  normalize: 'e1f75e34ac405b73',
  orient: '6bb94d559a965df0',
  peaks: '8572c504d3886dd5',
  complete: '3a31ad267fd02a56',
  decreasing: '7d757a35c5f14b9b',
  terminates: '205b7b800b7c35de',
  confluent: 'de306c21b4e6f583',
};

const SEEDS = [0, 1, 2, 3, 4, 5, 6, 2 ** 40];

test.each(KINDS)('%s: a seed gives the same exercise for ever, and it has a solution', (kind) => {
  const sources = LEVELS.flatMap((level) => SEEDS.map((seed) => generate(kind, level, seed)));
  expect(createHash('sha256').update(sources.join('')).digest('hex').slice(0, 16)).toBe(DIGESTS[kind]);
  expect(new Set(sources.map((source) => source.replace(/; id .*/, ''))).size).toBe(sources.length);
  for (const source of sources) {
    expect(readProblem(source).warnings).toEqual([]);
    const exercise = readExercise(source);
    const { answer } = finish(solutionOf(exercise))!;
    if ('run' in answer) expect(answer.run.head.inferences).toBeLessThan(80);
    const result = finish(grade([exercise], { file: 'a', text: writeAnswer(exercise, 'A', answer) }, 60));
    expect(result, source).toMatchObject({ correct: true, name: 'A', exercise: exercise.task.id });
  }
});

const solutionsOf = (source) => finish(writeSheet([readExercise(source)], true));

test('a sheet draws an abstract system without needless crossings, and its solution labels the picture', () => {
  const exercise = readExercise('task decreasing\nars\na -> b\nc -> d\na -> c\nb -> d');
  const [sheet, solutions] = [false, true].map((solved) => finish(writeSheet([exercise], solved)));
  const [a, b, c, d] = Array.from(sheet.matchAll(/ at \((-?\d+):/g), ([, angle]) => Number(angle));
  expect([Math.abs(a - d), Math.abs(b - c)]).toEqual([180, 180]);
  expect(sheet).not.toContain('node[step label]');
  expect(solutions.match(/node\[step label]/g)).toHaveLength(4);
});

test('a system that is too large to draw is listed', () => {
  const steps = Array.from({ length: 12 }, (_, i) => `a${i} -> a${i + 1}`);
  const solutions = solutionsOf(`task decreasing elements\nars\n${steps.join('\n')}`);
  expect(solutions).not.toContain('tikzpicture');
  expect(solutions).toContain('\\tag{12}');
});

test('the solutions say where a pair may be marked either way', () => {
  expect(solutionsOf('task peaks\nf(g(a)) -> b\ng(a) -> c\na -> d\nk -> f(c)\nk -> b')).toContain(
    'either mark',
  );
  expect(solutionsOf('task peaks\nf(f(x)) -> x')).not.toContain('either mark');
});

test('only the solutions hold the answer, and names stay text', () => {
  const exercise = readExercise('task unify; id a_1\nf(x, "\\\\input{a}") = f(b, y)');
  const [sheet, solutions] = [false, true].map((solved) => finish(writeSheet([exercise], solved)));
  expect(sheet).not.toContain('\\mapsto');
  expect(solutions).toContain('x \\mapsto  \\mathsf{b}');
  expect(solutions).toContain('a\\_1');
  expect(solutions).not.toContain('\\input');
});
