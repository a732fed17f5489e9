import { messageText } from '../formats/print/print.ts';
import type { Problem } from '../formats/syntax/problem.ts';
import type { Flaw } from '../search/peaks/subject.ts';

/** What a question is told by whoever asks it, and what it tells them meanwhile. */
export interface Asking {
  /** In seconds. A question that runs out of time still answers, with what it has reached. */
  readonly timeout: number;
  /** The moment at which that time is up, by `Date.now()`. */
  readonly deadline: number;
  /** What the question is doing now, in one line. The question sets it, and the caller may read it between slices. */
  progress: () => string;
}

export function askingFor(timeout: number, since = Date.now()): Asking {
  return { timeout, deadline: since + timeout * 1000, progress: () => 'Searching…' };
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
