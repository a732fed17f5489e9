import type { Problem } from '../problem.ts';
import type { Source } from '../source.ts';
import { readArs } from './ars.ts';
import { questionDeclaration, questionGuess } from './guess.ts';
import { withOrder } from './order.ts';
import { outline } from './outline.ts';
import { readTermProblem } from './terms.ts';
import { readWordProblem } from './words.ts';

/** The problem language. `guessed` says that no line declares the variables. */
export function readEqs(source: Source): { problem: Problem; guessed: boolean } {
  const found = outline(source);
  const { order, calculus, task } = found;
  const read = found.ars ? readArs : found.letters ? readWordProblem : readTermProblem;
  const plain = { ...read(found, source), ...(calculus && { calculus }), ...(task && { task }) };
  if (read === readTermProblem) (found.variables ? questionDeclaration : questionGuess)(plain, found, source);
  // After an error symbols may be missing, and the order would be blamed for it.
  const ordered =
    order && source.errors.length === 0 && source.attempt(() => withOrder(plain, order, source));
  return { problem: ordered || plain, guessed: read === readTermProblem && !found.variables };
}
