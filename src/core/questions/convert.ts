import { leftOut, Unwritable, writeProblem, type Target } from '../formats/write.ts';
import type { GivenProblem } from './asking.ts';

export interface Converted {
  readonly text: string;
  /** The parts of the problem that the format has no place for. */
  readonly leftOut: readonly string[];
}

/** Writes a problem in a format. An axiom that the format cannot hold is an error at its place. */
export function answerConvert({ problem, errorAt }: GivenProblem, to: Target): Converted {
  try {
    return { text: writeProblem(problem, to), leftOut: leftOut(problem, to) };
  } catch (error) {
    throw error instanceof Unwritable ? errorAt(error.axiom ?? -1, error.message) : error;
  }
}
