import { messageText } from '../formats/print/print.ts';
import type { Problem } from '../formats/syntax/problem.ts';
import type { Flaw } from '../search/peaks/subject.ts';
import { within } from '../support/budget.ts';
import { LimitError, TIME_RAN_OUT } from '../support/limit.ts';
import { boxed } from '../support/race.ts';
import type { Task } from '../support/task.ts';

/** What a question is told by whoever asks it, and what it tells them meanwhile. */
export interface Asking {
  /** In seconds. A question that runs out of time still answers, with what it has reached. */
  readonly timeout: number;
  /** The moment at which the search must end, by `Date.now()`. */
  readonly deadline: number;
  /** The moment at which what follows the search must end: replaying, judging, counting, rewriting. */
  readonly overtime: number;
  /** The moment at which a document or certificate must be ready. */
  readonly closing: number;
  /** What the question is doing now, in one line. The question sets it, and the caller may read it between slices. */
  progress: () => string;
}

/** The seconds by which an answer may be late: one, or a quarter of the time, whichever is more. */
export function graceOf(timeout: number): number {
  return Math.max(1, timeout / 4);
}

/**
 * Shares out the time and its grace. The last part of the grace is the caller's, to show the answer.
 * A caller who needs longer for that gives the milliseconds as `reserve`, and everything else ends earlier.
 */
export function askingFor(timeout: number, since = Date.now(), reserve = 0): Asking {
  const grace = graceOf(timeout) * 1000;
  const early = Math.max(0, reserve - 0.25 * grace);
  const after = (share: number): number => since + timeout * 1000 + (share && share * grace) - early;
  return {
    timeout,
    deadline: after(0),
    overtime: after(0.4),
    closing: after(0.55),
    progress: () => 'Searching…',
  };
}

/** The task's result, or the limit that ended it in words: the deadline, or one that it outgrew. */
export function* resultOrLimit<T>(
  task: Task<T>,
  deadline: number,
): Task<{ value: T; limit?: undefined } | { value?: undefined; limit: string }> {
  try {
    return (yield* within(boxed(task), { deadline })) ?? { limit: TIME_RAN_OUT };
  } catch (error) {
    if (error instanceof LimitError) return { limit: error.message };
    throw error;
  }
}

/** Work without which there is nothing to show. If the overtime is not enough, the question gives up `before` its end. */
export function* inOvertime<T>(task: Task<T>, asking: Asking, before: string): Task<T> {
  const result = yield* within(task, { deadline: asking.overtime });
  if (result === undefined) throw new LimitError(`${TIME_RAN_OUT} before ${before}`);
  return result;
}

/** A problem that was read, and can be blamed for one of its axioms. */
export interface GivenProblem {
  readonly problem: Problem;
  readonly errorAt: (axiom: number, message: string) => Error;
}

/** Throws the flaw, if there is one, at the place of its axiom. */
export function refuseFlaw({ problem, errorAt }: GivenProblem, flaw: Flaw | undefined): void {
  if (flaw) throw errorAt(flaw.index, messageText(flaw.reason, problem.notation));
}
