import { readEqs } from '../core/formats/eqs/read.ts';
import { InputError } from '../core/formats/syntax/input-error.ts';
import type { Problem } from '../core/formats/syntax/problem.ts';
import { Source } from '../core/formats/syntax/source.ts';

/** An example is written in the problem language, so the first screen need not wait for the readers of other formats. */
export function problemIn(text: string): Problem {
  const source = new Source(text);
  const { problem } = readEqs(source);
  if (source.errors.length > 0) throw new InputError(source.errors[0]);
  return problem;
}
