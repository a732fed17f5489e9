import { messageText } from '../../core/formats/print/print.ts';
import { isRunFile } from '../../core/formats/run/json-text.ts';
import { readRunFile } from '../../core/formats/run/read.ts';
import { InputError } from '../../core/formats/syntax/input-error.ts';
import { within } from '../../core/support/budget.ts';
import { LimitError } from '../../core/support/limit.ts';
import type { Task } from '../../core/support/task.ts';
import { authorOf, misfitOf, readAnswer } from './answer-file.ts';
import type { Handed } from './archive.ts';
import { hasTaskLine, type Exercise } from './exercise.ts';
import { otherProblem } from './kinds/complete.ts';
import type { Judgement, RunAssignment, WrittenAssignment } from './kinds/assignment.ts';
import { readTaskLine } from './kinds/task-line.ts';

/** `rejected`: the file is damaged, or answers something else. `undecided`: a search gave up. */
export type GradeStatus = 'correct' | 'incorrect' | 'undecided' | 'rejected';

export interface Result {
  readonly file: string;
  readonly name: string;
  /** The id of the exercise that the file was judged against. */
  readonly exercise: string;
  readonly correct: boolean;
  readonly status: GradeStatus;
  /** Null unless the answer was judged to its end. */
  readonly score: number | null;
  readonly outOf: number | null;
  readonly feedback: string;
}

class Rejected extends Error {}

/** What is known of a file so far, which even a file that fails keeps. */
interface Known {
  name: string;
  exercise?: Exercise;
}

export function statusOf({ remarks }: Judgement): GradeStatus {
  const has = (wanted: string): boolean => remarks.some(({ mark }) => mark === wanted);
  return has('wrong') ? 'incorrect' : has('undecided') ? 'undecided' : 'correct';
}

/** Judges one file against the exercise that it answers. Whatever is wrong with it ends in its own result. */
export function* grade(exercises: readonly Exercise[], handed: Handed, seconds: number): Task<Result> {
  const known: Known = { name: '' };
  const result = (feedback: string, status: GradeStatus, more?: Partial<Result>): Result => ({
    file: handed.file,
    name: known.name,
    exercise: known.exercise?.task.id ?? '',
    correct: status === 'correct',
    status,
    score: null,
    outOf: null,
    feedback,
    ...more,
  });
  if ('failure' in handed) return result(handed.failure, 'rejected');
  const { text } = handed;
  try {
    const judging =
      isRunFile(text) || /^\s*\{\s*"\w+"\s*:[^=]/.test(text)
        ? judgeRun(exercises, text, known)
        : judgeWritten(exercises, text, known);
    const judgement = yield* within(judging, { seconds });
    if (!judgement) throw new LimitError(`it took more than ${seconds} s`);
    const status = statusOf(judgement);
    const { score, outOf } = judgement;
    return result(feedbackOf(judgement, known.exercise!), status, { score, outOf });
  } catch (error) {
    if (error instanceof Rejected) return result(error.message, 'rejected');
    if (error instanceof InputError) return result(`Line ${error.line}: ${error.message}`, 'rejected');
    if (error instanceof LimitError) return result(`Grading gave up: ${error.message}.`, 'undecided');
    return result(`Valley made a mistake on this file. ${String(error)}`, 'undecided');
  }
}

function* judgeWritten(exercises: readonly Exercise[], text: string, known: Known): Task<Judgement> {
  if (hasTaskLine(text)) throw new Rejected('This is an exercise, not an answer to one.');
  const answer = readAnswer(text);
  const { name, exercise: id } = answer;
  known.name = name;
  const named = exercises.length === 1 ? exercises : exercises.filter(({ task }) => id && task.id === id);
  if (named.length === 0)
    throw new Rejected(
      exercises.every(({ assignment }) => assignment.input === 'run')
        ? 'This is not a run file, and the answers to these exercises are saved runs.'
        : id
          ? `This answers another exercise: ${id}.`
          : 'There are several exercises, and this file has no line “exercise:” to say which it answers.',
    );
  const [exercise] = named;
  if (named.some(({ source }) => source !== exercise.source))
    throw new Rejected(`Several different exercises have the id ${id}.`);
  const misfit = misfitOf(answer, exercise);
  if (misfit) throw new Rejected(misfit);
  known.exercise = exercise;
  return yield* (exercise.assignment as WrittenAssignment).judge(answer.lines);
}

function* judgeRun(exercises: readonly Exercise[], text: string, known: Known): Task<Judgement> {
  const played = exercises.filter(({ assignment }) => assignment.input === 'run');
  if (played.length === 0)
    throw new Rejected('This is a saved run, and the answer to this exercise is a text file.');
  const { document, bad } = yield* readRunFile(text);
  known.name = authorOf(document.title);
  const { current } = document;
  const line = readTaskLine(current.problem.task ?? '');
  const id = typeof line === 'string' ? undefined : line.id;
  // Exercises may share their equations and differ in the order or the calculus alone.
  const named =
    played.find(({ source }) => source.trim() === current.source.trim()) ??
    played.find(({ task }) => id && task.id === id);
  const exercise = named ?? played.find(({ problem }) => !otherProblem(problem, current)) ?? played[0];
  const fault = otherProblem(exercise.problem, current);
  if (fault)
    throw new Rejected(
      named || played.length === 1
        ? messageText(fault, exercise.problem.notation)
        : 'This run is for another problem than any of the exercises.',
    );
  known.exercise = exercise;
  if (bad) throw new Rejected(`This run is damaged. ${bad.message}`);
  return yield* (exercise.assignment as RunAssignment).judge(current);
}

/** What is wrong, a line each; or, if nothing is, the last word on the whole answer. */
function feedbackOf({ remarks }: Judgement, { problem }: Exercise): string {
  const faults = remarks.filter(({ mark }) => mark !== 'right');
  const shown = faults.length > 0 ? faults : remarks.filter(({ line }) => line === undefined);
  return (
    shown
      .map(
        ({ line, message }) =>
          `${line === undefined ? '' : `${line + 1}. `}${messageText(message, problem.notation)}`,
      )
      .join('\n') || 'All right.'
  );
}
