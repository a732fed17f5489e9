import type { PrintedMessage } from '../../core/formats/printed.ts';
import type { Task } from '../../core/support/task.ts';
import { misfitOf, readAnswer, writeAnswer } from '../../course/exercises/answer-file.ts';
import { readExercise, type Exercise } from '../../course/exercises/exercise.ts';
import { Dice } from '../../course/exercises/generators/dice.ts';
import { statusOf, type Status } from '../../course/exercises/grade.ts';
import { limited } from '../../course/exercises/limited.ts';
import type { Judgement, Remark } from '../../course/exercises/posed.ts';
import { statementOf, type StatementView } from '../exercise-view.ts';
import { Refused, type Session } from '../session.ts';

export interface CheckView {
  /** Absent where the exercise lets only the notation be checked. */
  readonly outcome?: { readonly status: Status; readonly score: number; readonly outOf: number };
  readonly remarks: readonly RemarkView[];
  readonly blamed: Judgement['blamed'];
}

export type RemarkView = Omit<Remark, 'message'> & { readonly message: PrintedMessage };

export interface Reopened {
  readonly storage: string;
  readonly name: string;
  readonly lines: readonly string[];
}

const CHECK_SECONDS = 20;

let last: Exercise | undefined;

function exerciseOf({ document }: Session): Exercise {
  const { source } = document.current;
  return (last = last?.source === source ? last : readExercise(source));
}

/** The key of an exercise's answers in the browser's storage. */
function storageOf({ source }: Exercise): string {
  return `valley-answer-${new Dice(source).between(0, 2 ** 32 - 1).toString(36)}`;
}

export function statement(session: Session): StatementView & { readonly storage: string } {
  const exercise = exerciseOf(session);
  return { ...statementOf(exercise), storage: storageOf(exercise) };
}

export function* check(session: Session, lines: readonly string[]): Task<CheckView> {
  const { posed, task } = exerciseOf(session);
  const judging = posed.input === 'run' ? posed.judge(session.document.current) : posed.judge(lines);
  const judgement = yield* limited(judging, CHECK_SECONDS);
  const { score, outOf, blamed } = judgement;
  const remarks = judgement.remarks.map((remark) => ({
    ...remark,
    message: session.message(remark.message),
  }));
  return task.without.includes('check') && posed.input !== 'run'
    ? { remarks: remarks.filter(({ formal }) => formal), blamed: [] }
    : { outcome: { status: statusOf(judgement), score, outOf }, remarks, blamed };
}

export function answerFile(
  session: Session,
  name: string,
  lines: readonly string[],
): { name: string; text: string } {
  const exercise = exerciseOf(session);
  const { task, posed } = exercise;
  const isRun = posed.input === 'run';
  return {
    name: `${task.id ?? task.kind} ${name.trim()}.${isRun ? 'json' : 'txt'}`,
    text: writeAnswer(exercise, name, isRun ? session.document.current : lines),
  };
}

/** The contents of an answer file, if it answers the open exercise. */
export function reopened(session: Session, text: string): Reopened {
  const answer = readAnswer(text);
  const advice =
    'Open its exercise first, from the link or file that was handed out, and then this file again.';
  if (session.problem.task === undefined)
    throw new Refused([
      `This file holds answers${answer.exercise ? ` to ${answer.exercise}` : ''}. ${advice}`,
    ]);
  const exercise = exerciseOf(session);
  const misfit = misfitOf(answer, exercise);
  if (misfit) throw new Refused([`${misfit} ${advice}`]);
  return { storage: storageOf(exercise), name: answer.name, lines: answer.lines };
}
