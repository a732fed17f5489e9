import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { within } from '../../../core/support/budget.ts';
import { LimitError } from '../../../core/support/limit.ts';
import type { Task } from '../../../core/support/task.ts';
import { alterationOf } from '../../../course/exercises/alteration.ts';
import { misfitOf, readAnswer, writeAnswer } from '../../../course/exercises/answer-file.ts';
import { type Exercise, readExercise } from '../../../course/exercises/exercise.ts';
import { Random } from '../../../core/terms/random.ts';
import { type GradeStatus, statusOf } from '../../../course/exercises/grade.ts';
import { type Judgement, type Remark, respelt } from '../../../course/exercises/kinds/assignment.ts';
import { Refused, type Session } from '../../session/session.ts';
import type { DocumentEntry } from '../../storage/store.ts';
import { statementOf, type StatementView } from './exercise-view.ts';

export interface CheckView {
  /** Absent where the exercise lets only the notation be checked. */
  readonly outcome?: {
    readonly status: GradeStatus;
    readonly score: number;
    readonly outOf: number;
    readonly tally?: string;
  };
  readonly remarks: readonly RemarkView[];
  readonly blamed: Judgement['blamed'];
  /** Asking would bring a word on where to look. */
  readonly canAsk?: boolean;
}

/** The open problem is no longer the exercise that was handed out. */
export interface Alteration {
  readonly message: string;
  readonly assigned: StatementView;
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
  return `valley-answer-${new Random(source).between(0, 2 ** 32 - 1).toString(36)}`;
}

export function statement(session: Session): StatementView & { readonly storage: string } {
  const exercise = exerciseOf(session);
  return { ...statementOf(exercise), storage: storageOf(exercise) };
}

/** A run is checked after every step, so it is told of a missed overlap only if the student has `asked`. */
export function* check(session: Session, lines: readonly string[], asked = false): Task<CheckView> {
  const { assignment, task } = exerciseOf(session);
  const detail = task.without.some((help) => help !== 'run') ? 'none' : asked ? 'all' : 'work';
  const judging =
    assignment.input === 'run'
      ? assignment.judge(session.document.current, detail)
      : assignment.judge(respelt(assignment, lines));
  const judgement = yield* within(judging, { seconds: CHECK_SECONDS });
  if (!judgement) throw new LimitError(`it took more than ${CHECK_SECONDS} s`);
  const { score, outOf, tally, blamed } = judgement;
  const remarks = judgement.remarks.map((remark) => ({
    ...remark,
    message: session.message(remark.message),
  }));
  const canAsk =
    assignment.input === 'run' && detail === 'work' && judgement.remarks.some(({ more }) => more);
  return task.without.includes('check') && assignment.input !== 'run'
    ? { remarks: remarks.filter(({ formal }) => formal), blamed: [] }
    : { outcome: { status: statusOf(judgement), score, outOf, tally }, remarks, blamed, canAsk };
}

/** How the open problem departs from the exercise with this text, if it does. */
export function alteration({ document }: Session, source: string): Alteration | undefined {
  const assigned = readExercise(source);
  const message = alterationOf(assigned, document.current);
  return message === undefined ? undefined : { message, assigned: statementOf(assigned) };
}

/** The latest stored work on the open exercise, while nothing has been done in this document. */
export async function earlierWork({ document, store, keeping }: Session): Promise<DocumentEntry | undefined> {
  const { current, earlier } = document;
  if (!keeping || current.run.nodes.length > 1 || earlier.length > 0) return undefined;
  const problem = `"problem":${JSON.stringify(current.source)}`;
  for (const { id, example } of await store.entries().catch(() => [])) {
    const stored = example === undefined ? await store.read(id) : undefined;
    if (stored?.text.includes(problem) && hasWork(stored.text)) return stored.entry;
  }
  return undefined;
}

/** Each opening of an exercise stores a document, which is clutter once earlier work is resumed in its place. */
export async function discardUntouched({ store }: Session, id: string): Promise<void> {
  const stored = await store.read(id);
  if (stored && !hasWork(stored.text)) await store.remove(id);
}

/** Read off the text, since replaying every stored run would take long. A quote within a JSON string is escaped. */
function hasWork(runFile: string): boolean {
  return /"(rule|notes)":/.test(runFile);
}

export function answerFile(
  session: Session,
  name: string,
  lines: readonly string[],
): { name: string; text: string } {
  const exercise = exerciseOf(session);
  const { task, assignment } = exercise;
  const isRun = assignment.input === 'run';
  if (!/[\p{L}\p{N}]/u.test(name)) throw new Refused(['Type your name, so that the answer counts for you.']);
  return {
    name: `${task.id ?? task.kind} ${name.trim()}.${isRun ? 'json' : 'txt'}`,
    text: writeAnswer(exercise, name, isRun ? session.document.current : respelt(assignment, lines)),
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
