import { messageText } from '../../core/formats/print/print.ts';
import { isRunFile } from '../../core/formats/run/json-text.ts';
import { readRunFile } from '../../core/formats/run/read.ts';
import { InputError } from '../../core/formats/syntax/input-error.ts';
import { within } from '../../core/support/budget.ts';
import { LimitError } from '../../core/support/limit.ts';
import type { Task } from '../../core/support/task.ts';
import { authorOf, misfitOf, readAnswer } from './answer-file.ts';
import type { Handed } from './archive.ts';
import { type Exercise, hasTaskLine } from './exercise.ts';
import { questionOf } from './identity.ts';
import { type Judgement, type Remark, respelt, type RunAssignment } from './kinds/assignment.ts';
import { otherProblem } from './kinds/complete.ts';
import { readable } from './kinds/spelling.ts';
import { readTaskLine } from './kinds/task-line.ts';

/** `rejected`: the file is damaged, or answers something else. `undecided`: it may be right, and a person must look. */
export type GradeStatus = 'correct' | 'incorrect' | 'undecided' | 'rejected';

export interface Result {
  readonly file: string;
  readonly name: string;
  /** The id of the exercise that the file was judged against. */
  readonly exercise: string;
  /** The file of that exercise. */
  readonly against: string;
  readonly correct: boolean;
  readonly status: GradeStatus;
  /** Null unless the answer was judged to its end. */
  readonly score: number | null;
  readonly outOf: number | null;
  readonly feedback: string;
}

/** An exercise of a class, and where it came from. */
export interface SetExercise extends Exercise {
  readonly file: string;
}

class Rejected extends Error {}

/** What is known of a file so far, which even a file that fails keeps. */
interface Known {
  name: string;
  exercise?: SetExercise;
}

export function statusOf({ remarks }: Judgement): GradeStatus {
  const has = (wanted: string): boolean => remarks.some(({ mark }) => mark === wanted);
  return has('wrong') ? 'incorrect' : has('undecided') ? 'undecided' : 'correct';
}

/**
 * Judges one file against the exercise that it answers. Whatever is wrong with it ends in its own result.
 * Law: the status and the score do not depend on the sequence of the exercises.
 */
export function* grade(exercises: readonly SetExercise[], handed: Handed, seconds: number): Task<Result> {
  const known: Known = { name: '' };
  const result = (feedback: string, status: GradeStatus, more?: Partial<Result>): Result => ({
    file: handed.file,
    name: known.name,
    exercise: known.exercise?.task.id ?? '',
    against: known.exercise?.file ?? '',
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
    const judging = isRun(text) ? judgeRun(exercises, text, known) : judgeWritten(exercises, text, known);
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

function* judgeWritten(exercises: readonly SetExercise[], text: string, known: Known): Task<Judgement> {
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
  const exercise = onlyOne(named, `Several different exercises have the id ${id}`);
  const { assignment, task } = exercise;
  const misfit = misfitOf(answer, exercise);
  if (assignment.input === 'run' || (id && task.id && id !== task.id)) throw new Rejected(misfit);
  if (!misfit) known.exercise = exercise;
  const judgement = yield* assignment.judge(respelt(assignment, answer.lines));
  const unread = judgement.remarks.filter((remark) => remark.unread && remark.line !== undefined);
  const asked =
    assignment.input === 'pairs' ? answer.lines : answer.lines.slice(0, assignment.questions.length);
  if (unread.length > 0 && unread.length === asked.filter(Boolean).length && isProse(text, answer.lines)) {
    known.exercise = undefined;
    const first = asked.find(Boolean)!;
    throw new Rejected(
      `Nothing in this file can be read as an answer. It starts: “${first.length > QUOTED ? `${first.slice(0, QUOTED)}…` : first}”`,
    );
  }
  if (misfit) throw new Rejected(misfit);
  // A student at the page can mend a line that cannot be read. In a file it stays, and may mean what is right.
  const remarks = judgement.remarks.map((remark): Remark =>
    remark.unread ? { ...remark, mark: 'undecided' } : remark,
  );
  return { ...judgement, remarks };
}

/** Neither numbered as answers are, nor made mostly of formulas. */
function isProse(text: string, lines: readonly string[]): boolean {
  const written = lines.filter(Boolean);
  const formulas = written.filter((line) => /[=<>{→↦≈*+]|\w\(/.test(line));
  return !/^\s*1[.:)]/m.test(text) && 2 * formulas.length <= written.length;
}

/** So many characters show what kind of text a file holds. */
const QUOTED = 80;

/** Copies that differ in their layout alone are one exercise. */
function onlyOne(exercises: readonly SetExercise[], ambiguity: string): SetExercise {
  const sorted = exercises.toSorted((a, b) => (a.file < b.file ? -1 : Number(a.file > b.file)));
  if (sorted.length > 1 && new Set(sorted.map(questionOf)).size > 1)
    throw new Rejected(
      `${ambiguity}: ${sorted
        .slice(0, 5)
        .map(({ file }) => file)
        .join(', ')}${sorted.length > 5 ? ' and more' : ''}.`,
    );
  return sorted[0];
}

function isRun(text: string): boolean {
  return isRunFile(text) || /^\s*\{\s*"\w+"\s*:[^=]/.test(text);
}

/** The id of the exercise that a file says it answers. */
export function idNamedBy(text: string): string | undefined {
  if (!isRun(text)) return readable(() => readAnswer(text))?.exercise;
  // A run need not be replayed for this, and a damaged one still belongs to its exercise.
  return /(?:"|\\n)[ \t]*task[ \t:](?:(?!\\n)[^"]){0,500}?;\s*id:?\s+([\w.-]+)/.exec(text)?.[1];
}

function* judgeRun(exercises: readonly SetExercise[], text: string, known: Known): Task<Judgement> {
  const played = exercises.filter(({ assignment }) => assignment.input === 'run');
  if (played.length === 0)
    throw new Rejected('This is a saved run, and the answer to this exercise is a text file.');
  const { document, bad } = yield* readRunFile(text);
  known.name = authorOf(document.title);
  const { current } = document;
  const line = readTaskLine(current.problem.task ?? '');
  const id = typeof line === 'string' ? undefined : line.id;

  const named = played.filter(({ task }) => id && task.id === id);
  const fitting = (named.length > 0 ? named : played).filter(
    ({ problem }) => !otherProblem(problem, current),
  );
  if (fitting.length === 0) {
    const meant = named.length > 0 ? named : played;
    throw new Rejected(
      meant.length === 1
        ? messageText(otherProblem(meant[0].problem, current)!, meant[0].problem.notation)
        : 'This run is for another problem than any of the exercises.',
    );
  }
  // Exercises may share their equations and differ in the order or the calculus alone.
  const own =
    typeof line === 'string' || fitting.length === 1
      ? undefined
      : questionOf({ problem: current.problem, task: line });
  const same = fitting.filter((each) => own !== undefined && questionOf(each) === own);
  const exercise = onlyOne(same.length > 0 ? same : fitting, 'This run fits several different exercises');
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
