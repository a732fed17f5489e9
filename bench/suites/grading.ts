import { finish } from '../../src/core/support/task.ts';
import { writeAnswer } from '../../src/course/exercises/answer-file.ts';
import { readExercise, solutionOf } from '../../src/course/exercises/exercise.ts';
import { generate } from '../../src/course/exercises/generate.ts';
import { KINDS } from '../../src/course/exercises/task-line.ts';
import type { Bench } from '../harness/bench.ts';
import { megabytes, ratio, seconds, table } from '../harness/report.ts';
import { GROUP_AXIOMS } from '../problems.ts';

const CLASS = 300;
const GROUP_TASK = `task complete\norder lpo: i > * > e\n${GROUP_AXIOMS}\n`;

/** A class in which every other answer is wrong. */
export default function grading(bench: Bench): void {
  const row = table(`Grading ${CLASS} files`, 'Exercise', 'CPU', 'Memory', 'Against one file');
  const cases = [
    ...KINDS.map((kind) => [`${kind}, hard`, generate(kind, 'hard', 1)]),
    ['complete, group theory', GROUP_TASK],
  ];
  for (const [name, source] of cases) {
    if (!bench.wants(name)) continue;
    const exercise = readExercise(source);
    const right = writeAnswer(exercise, 'A Student', finish(solutionOf(exercise))!.answer);
    const answers = Array.from({ length: CLASS }, (_, i) =>
      bench.file(`${i}.txt`, i % 2 === 0 ? right : spoilt(right)),
    );
    const file = bench.file('exercise.eqs', source);
    const [one, all] = bench.race(
      bench.valley('grade', file, answers[0]),
      bench.valley('grade', file, ...answers),
    );
    if (one.status !== 0 || all.status !== 1) throw new Error(`"${name}" was not graded as expected`);
    row(name, seconds(all), megabytes(all), ratio(all, one));
  }
}

/** A run stops halfway, and each written line is the one after it. */
function spoilt(answer: string): string {
  const lines = Array.from(answer.matchAll(/^\d+\. (.*)/gm), ([, line]) => line);
  return answer
    .replace(/"head":(\d+)/, (_, head: string) => `"head":${Number(head) >> 1}`)
    .replace(/^(\d+)\. .*/gm, (_, number: string) => `${number}. ${lines[Number(number)] ?? 'a = x'}`);
}
