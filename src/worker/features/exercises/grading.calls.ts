import { InputError } from '../../../core/formats/syntax/input-error.ts';
import type { Task } from '../../../core/support/task.ts';
import { type Handed, isClutter, unpacked } from '../../../course/exercises/archive.ts';
import { hasTaskLine, readExercise } from '../../../course/exercises/exercise.ts';
import {
  grade,
  type GradeStatus,
  idNamedBy,
  type Result,
  type SetExercise,
} from '../../../course/exercises/grade.ts';
import { questionOf } from '../../../course/exercises/identity.ts';
import type { ExerciseKind } from '../../../course/exercises/kinds/task-line.ts';
import { countsOf, resultsCsv, tally } from '../../../course/exercises/results.ts';
import type { Session } from '../../session/session.ts';

export interface ExerciseFile {
  readonly file: string;
  readonly text: string;
  readonly kind: ExerciseKind;
  readonly title: string;
  readonly id?: string;
  /** The same for two files that ask the same. */
  readonly question: string;
}

export type AnswerFile = Handed & {
  /** The id of the exercise that it says it answers. */
  readonly names?: string;
  /** The only exercises that it is judged against, where others have joined its batch since. */
  readonly among?: readonly ExerciseFile[];
};

/** Files that came together. */
export interface Drop {
  readonly exercises: readonly ExerciseFile[];
  readonly answers: readonly AnswerFile[];
}

export interface Graded {
  readonly results: readonly Result[];
  readonly counts: readonly (readonly [count: number, status: GradeStatus])[];
  readonly tally: string;
  readonly csv: string;
}

const SECONDS_A_FILE = 15;

/** The texts of dropped files, of which those with a task line are exercises. A file without bytes could not be read. */
export function* sort(_: Session, files: readonly (readonly [string, Uint8Array | undefined])[]): Task<Drop> {
  const [exercises, answers]: [ExerciseFile[], AnswerFile[]] = [[], []];
  for (const [file, bytes] of files) {
    if (isClutter(file)) continue;
    for (const handed of bytes ? unpacked(file, bytes) : [{ file, failure: 'This file cannot be read.' }]) {
      const sorted = 'failure' in handed ? handed : described(handed.file, handed.text);
      if ('question' in sorted) exercises.push(sorted);
      else answers.push(sorted);
      yield;
    }
  }
  return { exercises, answers };
}

/** The open document, if it is an exercise. */
export function openExercise({ document }: Session): ExerciseFile | undefined {
  const { source } = document.current;
  const sorted = hasTaskLine(source) && described('the open document', source);
  return sorted && 'question' in sorted ? sorted : undefined;
}

function described(file: string, text: string): ExerciseFile | AnswerFile {
  if (!hasTaskLine(text)) return { file, text, names: idNamedBy(text) };
  try {
    const exercise = readExercise(text);
    const { kind, id } = exercise.task;
    return { file, text, kind, id, title: exercise.assignment.title, question: questionOf(exercise) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      file,
      failure: `This has a task line, and cannot be read as an exercise. Line ${error.line}: ${error.message}`,
    };
  }
}

/** A file that has been judged is not judged again when others arrive: its time might run out on the second try. */
const judged = new Map<string, Result>();
const MAX_KEPT = 50_000_000;
let kept = 0;

export function* gradeAll(_: Session, { exercises: files, answers }: Drop): Task<Graded> {
  const exercises = new Map<ExerciseFile, SetExercise>();
  for (const each of files) {
    exercises.set(each, { ...readExercise(each.text), file: each.file });
    yield;
  }
  const results: Result[] = [];
  for (const answer of answers) {
    const { among, names } = answer;
    const allowed = among ?? files;
    const named = allowed.filter(({ id }) => id !== undefined && id === names);
    const candidates = named.length > 0 ? named : allowed;
    const key = JSON.stringify([
      candidates.map(({ file, text }) => [file, text]),
      { ...answer, among: undefined },
    ]);
    let result = judged.get(key);
    if (!result) {
      result = yield* grade(
        candidates.map((each) => exercises.get(each)!),
        answer,
        SECONDS_A_FILE,
      );
      if ((kept += key.length) > MAX_KEPT) {
        judged.clear();
        kept = key.length;
      }
      judged.set(key, result);
    }
    results.push(result);
    yield;
  }
  return { results, counts: countsOf(results), tally: tally(results), csv: resultsCsv(results) };
}
