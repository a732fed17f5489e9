import { diagnosticText, InputError } from '../../../core/formats/syntax/input-error.ts';
import type { Task } from '../../../core/support/task.ts';
import { isClutter, unpacked, type Handed } from '../../../course/exercises/archive.ts';
import { hasTaskLine, readExercise, type Exercise } from '../../../course/exercises/exercise.ts';
import { grade, type Result, type GradeStatus } from '../../../course/exercises/grade.ts';
import { countsOf, resultsCsv, tally } from '../../../course/exercises/results.ts';
import { Refused, type Session } from '../../session/session.ts';

export interface ExerciseFile {
  readonly file: string;
  readonly text: string;
}

export interface Graded {
  readonly results: readonly Result[];
  readonly counts: readonly (readonly [count: number, status: GradeStatus])[];
  readonly tally: string;
  readonly csv: string;
}

const SECONDS_A_FILE = 15;

/** The texts of dropped files, of which those with a task line are exercises. A file without bytes could not be read. */
export function* sort(
  _: Session,
  files: readonly (readonly [string, Uint8Array | undefined])[],
): Task<{ exercises: ExerciseFile[]; answers: Handed[] }> {
  const [exercises, answers]: [ExerciseFile[], Handed[]] = [[], []];
  for (const [file, bytes] of files) {
    if (isClutter(file)) continue;
    for (const handed of bytes ? unpacked(file, bytes) : [{ file, failure: 'This file cannot be read.' }])
      if ('text' in handed && hasTaskLine(handed.text)) exercises.push(handed);
      else answers.push(handed);
    yield;
  }
  return { exercises, answers };
}

export function* gradeAll(
  _: Session,
  files: readonly ExerciseFile[],
  answers: readonly Handed[],
): Task<Graded> {
  const exercises: Exercise[] = [];
  for (const { file, text } of files) {
    try {
      exercises.push(readExercise(text));
    } catch (error) {
      throw error instanceof InputError ? new Refused([diagnosticText(error.diagnostic, file)]) : error;
    }
    yield;
  }
  const results: Result[] = [];
  for (const handed of answers) {
    results.push(yield* grade(exercises, handed, SECONDS_A_FILE));
    yield;
  }
  return { results, counts: countsOf(results), tally: tally(results), csv: resultsCsv(results) };
}
