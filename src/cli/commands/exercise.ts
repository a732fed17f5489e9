import { join } from 'node:path';
import { Argument, type Command, InvalidArgumentError, Option } from 'commander';
import { startAttempt } from '../../core/formats/run/document.ts';
import { finish } from '../../core/support/task.ts';
import { writeAnswer } from '../../course/exercises/answer-file.ts';
import { type Exercise, exerciseFrom, readExercise, solutionOf } from '../../course/exercises/exercise.ts';
import { generate, MAX_COPIES } from '../../course/exercises/generate.ts';
import { withFittingId } from '../../course/exercises/identity.ts';
import {
  AC_KINDS,
  HELPS,
  KINDS,
  LEVELS,
  readHelps,
  type ExerciseKind,
  type Help,
  type Level,
} from '../../course/exercises/kinds/task-line.ts';
import { writeSheet } from '../../course/exercises/sheet.ts';
import { command, type OutputOptions, wholeNumber } from '../command.ts';
import { makeFolder, outputName, requireOutputs, writeFile } from '../files.ts';
import { fileLabel, loadSource, located } from '../input.ts';
import { printWarning } from '../notes.ts';
import { report } from '../output.ts';

interface Options extends OutputOptions {
  readonly seed: number;
  readonly level: Level;
  readonly count: number;
  readonly without?: Help[];
  readonly ac?: boolean;
  readonly from?: string;
  readonly out?: string;
  readonly latex?: string;
  readonly solutions?: string;
  readonly form?: string;
  readonly answer?: string;
}

/** Solving an exercise has no `--timeout`, and takes seconds at this size. */
const MAX_POSED_SYMBOLS = 50_000;

export default function exercise(program: Command): void {
  command(program, 'exercise', 'make an exercise from a seed, or from a problem')
    .addArgument(new Argument('<kind>', 'what to ask for').choices(KINDS))
    .option(
      '--seed <n>',
      'the same seed gives the same exercise',
      upTo(0, Number.MAX_SAFE_INTEGER - MAX_COPIES),
      1,
    )
    .addOption(new Option('--level <level>', 'how hard it is').choices(LEVELS).default('medium'))
    .option('--without <helps>', `what the page turns off, of ${HELPS.join(',')}`, helps)
    .addOption(new Option('--from <file>', 'pose this problem').conflicts(['seed', 'level', 'count', 'ac']))
    .option('--ac', `with an AC symbol, for ${AC_KINDS.join(' and ')}`)
    .option('--count <n>', 'one for each student, from consecutive seeds', upTo(1, MAX_COPIES), 1)
    .option('--out <folder>', 'write the exercise files there')
    .option('--latex <file>', 'write the sheet', outputName)
    .option('--solutions <file>', 'write the sheet with its solutions', outputName)
    .addOption(
      new Option('--form <file>', 'write an answer file to fill in').argParser(outputName).conflicts('count'),
    )
    .addOption(
      new Option('--answer <file>', 'write a correct answer file').argParser(outputName).conflicts('count'),
    )
    .action(async (kind: ExerciseKind, options: Options, self: Command) => {
      const { seed, level, count, without, from, out } = options;
      if (count > 1 && !out) self.error('error: --count needs --out, a folder for the files.');
      if (options.ac && !AC_KINDS.includes(kind)) self.error(`error: --ac is for ${AC_KINDS.join(' and ')}.`);
      const exercises = from
        ? [posed(from, kind, without)]
        : Array.from({ length: count }, (_, i) =>
            readExercise(generate(kind, level, seed + i, without, options.ac)),
          );
      // The other files may go into this folder too.
      if (out !== undefined) makeFolder(out);
      const files =
        out === undefined ? undefined : exercises.map(({ task }) => join(out, `${task.id ?? task.kind}.eqs`));
      requireOutputs(options, [
        ...(files ?? []).map((file) => ['--out', file] as const),
        ...(['answer', 'form', 'latex', 'solutions'] as const).map(
          (flag) => [`--${flag}`, options[flag]] as const,
        ),
      ]);
      for (const [i, file] of (files ?? []).entries()) await writeFile(file, exercises[i].source);
      const [first] = exercises;
      const solution = from || options.answer ? finish(solutionOf(first)) : undefined;
      if (from && !solution)
        process.stderr.write(`${fileLabel(from)}:1:1: warning: Valley found no solution to this exercise.\n`);
      if (options.answer && solution)
        await writeFile(options.answer, writeAnswer(first, 'Valley', solution.answer));
      if (options.form)
        await writeFile(
          options.form,
          writeAnswer(
            first,
            '',
            first.assignment.input === 'run' ? startAttempt(first.source, first.problem) : [],
          ),
        );
      if (options.latex) await writeFile(options.latex, finish(writeSheet(exercises, false)));
      if (options.solutions) await writeFile(options.solutions, finish(writeSheet(exercises, true)));
      report(
        options,
        !options.answer || solution !== undefined,
        () => ({ kind, id: first.task.id ?? null, exercise: first.source, files }),
        () => files ?? [first.source.trimEnd()],
      );
    });
}

function posed(file: string, kind: ExerciseKind, without: Help[] | undefined): Exercise {
  const given = located(file, () => exerciseFrom(loadSource(file, MAX_POSED_SYMBOLS), { kind, without }));
  const renamed = withFittingId(given);
  if (renamed !== given)
    printWarning(`${given.task.id} is the id of another problem, so this one is ${renamed.task.id}.`);
  return renamed;
}

function upTo(least: number, most: number): (text: string) => number {
  return (text) => {
    const number = wholeNumber(text);
    if (number < least || number > most)
      throw new InvalidArgumentError(`It must be from ${least} to ${most}.`);
    return number;
  };
}

function helps(text: string): Help[] {
  const read = readHelps(text);
  if (!read) throw new InvalidArgumentError(`The helps are ${HELPS.join(', ')}.`);
  return read;
}
