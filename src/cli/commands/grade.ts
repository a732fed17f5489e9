import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Command } from 'commander';
import { finish } from '../../core/support/task.ts';
import { type Handed, isClutter, unpacked } from '../../course/exercises/archive.ts';
import { hasTaskLine, readExercise } from '../../course/exercises/exercise.ts';
import { grade as gradeOne, type Result, type SetExercise } from '../../course/exercises/grade.ts';
import { resultsCsv, tally } from '../../course/exercises/results.ts';
import { command, timeoutOption, type TimeoutOptions } from '../command.ts';
import { outputName, requireOutputs, writeFile } from '../files.ts';
import { FileError, fileLabel, located, readBytes, readText } from '../input.ts';
import { report } from '../output.ts';

export default function grade(program: Command): void {
  command(
    program,
    'grade <exercise> <answers...>',
    'judge answers; each argument may be a folder or a zip archive',
  )
    .addOption(timeoutOption('give up on an answer after this long'))
    .option('--csv <file>', 'write the results as a table', outputName)
    .action(async (exercise: string, answers: string[], options: TimeoutOptions & { csv?: string }) => {
      const exercises = exercisesIn(exercise);
      const handedIn = answers.flatMap(filesIn);
      requireOutputs(options, [['--csv', options.csv]]);
      const results = handedIn.map((handed) => finish(gradeOne(exercises, handed, options.timeout)));
      if (options.csv) await writeFile(options.csv, resultsCsv(results));
      report(
        options,
        results.every(({ correct }) => correct),
        () => ({ results }),
        () => [...results.flatMap((result) => linesOf(result, exercises.length > 1)), tally(results)],
      );
    });
}

/** Of several files, those with a task line. */
function exercisesIn(path: string): SetExercise[] {
  const files = filesIn(path);
  const wanted =
    files.length === 1 ? files : files.filter((handed) => 'text' in handed && hasTaskLine(handed.text));
  if (wanted.length === 0) throw new FileError(`${path}:1:1: There is no exercise here.`);
  return wanted.map((handed) => {
    if ('failure' in handed) throw new FileError(`${handed.file}:1:1: ${handed.failure}`);
    return { ...located(handed.file, () => readExercise(handed.text)), file: handed.file };
  });
}

function filesIn(path: string): Handed[] {
  try {
    const found = path === '-' ? undefined : statSync(path, { throwIfNoEntry: false });
    if (!found) return [{ file: fileLabel(path), text: readText(path) }];
    if (!found.isDirectory()) return unpacked(path, readBytes(path));
    const names = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter(
      (name) => !isClutter(name.replaceAll(sep, '/')),
    );
    const files = names
      .sort()
      .map((name) => join(path, name))
      .filter((file) => !statSync(file, { throwIfNoEntry: false })?.isDirectory());
    return files.length > 0 ? files.flatMap(filesIn) : [{ file: path, failure: 'This folder is empty.' }];
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return [
      {
        file: path,
        failure: code ? `This file cannot be read (${code}).` : message.replace(/^.*?:1:1: /, ''),
      },
    ];
  }
}

function linesOf(
  { file, name, against, status, score, outOf, feedback }: Result,
  several: boolean,
): string[] {
  // Scripts read these lines, so only a person at a terminal is told more.
  const judged = several && against && process.stdout.isTTY ? `, against ${against}` : '';
  const head = `${file}${name && ` (${name})`}: ${status}${outOf !== null && outOf > 1 ? `, ${score} of ${outOf}` : ''}${judged}`;
  // What a student wrote must not steer the terminal.
  return [head, ...(status === 'correct' ? [] : feedback.split('\n').map((line) => `  ${line}`))].map(
    (line) => line.replace(/\p{Cc}/gu, ' '),
  );
}
