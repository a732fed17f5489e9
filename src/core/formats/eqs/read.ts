import { calculusMismatch, declaringAc } from '../syntax/ac.ts';
import { knownTheories } from '../syntax/known-theories.ts';
import type { Problem } from '../syntax/problem.ts';
import { edited, Source } from '../syntax/source.ts';
import { readArs } from './ars.ts';
import { questionDecoration } from './doubts.ts';
import { questionDeclaration, questionGuess } from './guess.ts';
import { questionMonoid } from './likely-group.ts';
import { withOrder } from './order.ts';
import { outline, type Outline } from './outline.ts';
import { productReading } from './products.ts';
import { readTermProblem } from './terms.ts';
import { withWildcards } from './wildcards.ts';
import { readWordProblem } from './words.ts';

/** The problem language. `guessed` says that no line declares the variables. */
export function readEqs(source: Source): { problem: Problem; guessed: boolean; isPresentation: boolean } {
  const found = outline(source);
  const { order, calculus, strategy, task } = found;
  const read = found.ars ? readArs : found.letters ? readWordProblem : readTermProblem;
  const isAboutTerms = read === readTermProblem;
  const given = read(found, source);
  const plain = {
    ...(isAboutTerms ? withDeclaredAc(withWildcards(given, found, source), found, source) : given),
    ...(calculus && { calculus }),
    ...(strategy && { strategy }),
    ...(task && { task }),
  };

  const mismatch = source.errors.length === 0 && calculusMismatch(calculus, plain.signature);
  if (mismatch) source.reject(found.calculusAt!, mismatch);
  if (isAboutTerms) (found.variables ? questionDeclaration : questionGuess)(plain, found, source);
  if (found.presentation !== undefined && !found.group) questionMonoid(plain, found, source);
  if (source.text.length <= MAX_TYPED) {
    if (isAboutTerms) offerProducts(found, source);
    if (!found.ars) questionDecoration(plain, found, source);
  }
  // After an error symbols may be missing, and the order would be blamed for it.
  const ordered =
    order && source.errors.length === 0 && source.attempt(() => withOrder(plain, order, source));
  return {
    problem: ordered || plain,
    guessed: isAboutTerms && !found.variables,
    isPresentation: found.presentation !== undefined,
  };
}

function withDeclaredAc(problem: Problem, { ac = [], builtIn = [] }: Outline, source: Source): Problem {
  if (ac.length === 0) return problem;
  const isMarked = (i: number): boolean =>
    builtIn.some(({ start, end }) => start <= source.axioms[i].start && source.axioms[i].start < end);
  const axioms = problem.axioms.map((axiom, i) => (isMarked(i) ? { ...axiom, builtIn: true } : axiom));
  // Only normalized completion heeds a `modulo` line.
  const calculus = problem.calculus ?? (builtIn.length > 0 ? 'normalized' : undefined);
  const declared = source.attempt(() => declaringAc({ ...problem, axioms, calculus }, ac, source)) ?? problem;
  const numeral = undefinedNumeral(declared);
  if (numeral)
    source.warn(
      ac[0],
      `${numeral} is read as a constant of its own, and not as a sum of ones. Define it by an equation such as 2 = 1 + 1.`,
    );
  return declared;
}

/** In a ring, people write coefficients. */
function undefinedNumeral({ axioms, signature }: Problem): string | undefined {
  if (!knownTheories(axioms, signature).some(({ one }) => one === '1')) return undefined;
  const sides = new Set(axioms.flatMap(({ left, right }) => [left.name, right.name]));
  return [...signature.keys()].find((name) => /^\d+$/.test(name) && Number(name) > 1 && !sides.has(name));
}

/** Second thoughts take another reading, and a longer text did not come from a book. */
const MAX_TYPED = 20_000;

/** Where signs of products seem to be missing, offers to put them in, provided that this leaves fewer errors. */
function offerProducts(found: Outline, source: Source): void {
  const { text, errors, warnings } = source;
  const repair = errors.length + warnings.length > 0 && productReading(found);
  if (!repair) return;
  const trial = new Source(edited(text, repair.edits));
  trial.attempt(() => readTermProblem(outline(trial), trial));
  if (trial.errors.length >= Math.max(1, errors.length)) return;
  source.suggestFor(
    ({ severity, line, column, endColumn }, { edits }) =>
      severity === 'error'
        ? edits.some((edit) => edit.line === line) || trial.errors.every((left) => left.line !== line)
        : endColumn === 1 ||
          edits.some((edit) => edit.line === line && edit.column === column && edit.endColumn === endColumn),
    repair,
  );
}
