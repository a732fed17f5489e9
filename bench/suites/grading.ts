import { finish } from '../../src/core/support/task.ts';
import { writeAnswer } from '../../src/course/exercises/answer-file.ts';
import { readExercise, solutionOf } from '../../src/course/exercises/exercise.ts';
import { generate } from '../../src/course/exercises/generate.ts';
import { KINDS } from '../../src/course/exercises/kinds/task-line.ts';
import { Workbench } from '../../e2e/workbench.ts';
import type { Bench } from '../harness/bench.ts';
import { withSite, type Site } from '../harness/browser.ts';
import { megabytes, ratio, seconds, table } from '../harness/report.ts';
import { GROUP_AXIOMS } from '../problems.ts';

const CLASS = 300;
const GROUP_TASK = `task complete\norder lpo: i > * > e\n${GROUP_AXIOMS}\n`;

/** A class in which every other answer is wrong. */
export default async function grading(bench: Bench): Promise<void> {
  const row = table(`Grading ${CLASS} files`, 'Exercise', 'CPU', 'Memory', 'Against one file');
  const cases = [
    ...KINDS.map((kind) => [`${kind}, hard`, generate(kind, 'hard', 1)]),
    ['complete, group theory', GROUP_TASK],
  ];
  for (const [name, source] of cases) {
    if (!bench.wants(name)) continue;
    const answers = classOf(source).map(([file, text]) => bench.file(file, text));
    const file = bench.file('exercise.eqs', source);
    const [one, all] = bench.race(
      bench.valley('grade', file, answers[0]),
      bench.valley('grade', file, ...answers),
    );
    if (one.status !== 0 || all.status !== 1) throw new Error(`"${name}" was not graded as expected`);
    row(name, seconds(all), megabytes(all), ratio(all, one));
  }
  if (bench.wants('page')) await withSite(bench, inPage);
}

async function inPage(site: Site): Promise<void> {
  const valley = new Workbench(await site.newPage());
  await valley.open();
  await valley.load(GROUP_TASK);
  await valley.page.getByRole('tab', { name: 'Exercise' }).waitFor();
  const files = Object.fromEntries(classOf(GROUP_TASK));
  const started = performance.now();
  await valley.drop(files);
  await valley.page.getByText(`${CLASS} files: ${CLASS / 2} correct, ${CLASS / 2} incorrect.`).waitFor();
  const row = table(`Grading ${CLASS} files in Chromium`, 'Exercise', 'From the drop to the table');
  row('complete, group theory', `${((performance.now() - started) / 1000).toFixed(1)} s`);
}

/** The names and texts of a class's files. */
function classOf(source: string): [string, string][] {
  const exercise = readExercise(source);
  const right = writeAnswer(exercise, 'A Student', finish(solutionOf(exercise))!.answer);
  return Array.from({ length: CLASS }, (_, i) => [`${i}.txt`, i % 2 === 0 ? right : spoilt(right)]);
}

/** A run stops halfway, and each written line is the one after it. */
function spoilt(answer: string): string {
  const lines = Array.from(answer.matchAll(/^\d+\. (.*)/gm), ([, line]) => line);
  return answer
    .replace(/"head":(\d+)/, (_, head: string) => `"head":${Number(head) >> 1}`)
    .replace(/^(\d+)\. .*/gm, (_, number: string) => `${number}. ${lines[Number(number)] ?? 'a = x'}`);
}
