// All the unifiers or matchers of two terms, modulo the AC symbols of a signature.
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { flatVariable, type Flat } from '../../terms/ac/flat.ts';
import { matchesAll, matchFlat } from '../../terms/ac/match.ts';
import { unifyFlat, type AcUnifier, type SumChoice } from '../../terms/ac/unify.ts';
import { match } from '../../terms/match.ts';
import type { Substitution } from '../../terms/substitution.ts';
import { equal, variable, variables, type Pair, type Signature, type Term } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { unify } from '../../terms/unify.ts';
import { counted } from '../../wording/message.ts';

export interface FoundSubstitution {
  readonly sigma: Substitution;
  /** Modulo AC, how a unifier solved the equations between sums. */
  readonly choices?: readonly SumChoice[];
}

const MAX_SOLUTIONS = 500_000;

function requireFew({ length }: readonly unknown[]): void {
  if (length > MAX_SOLUTIONS)
    throw new LimitError(`there are more than ${counted(MAX_SOLUTIONS, 'solution')}`);
}

/** A minimal complete set. */
export function* minimalUnifiers({ left, right }: Pair, signature: Signature): Task<FoundSubstitution[]> {
  const ac = acOf(signature);
  if (!ac) {
    const sigma = unify(left, right);
    return sigma ? [{ sigma }] : [];
  }
  const names = variables(left, right);
  const [s, t] = [ac.flat(left), ac.flat(right)];
  // Between sums of variables, no unifier is an instance of another, since no member of a basis is a sum of others.
  const isMinimal = [s, t].every(({ args }) => args.every(({ isVariable }) => isVariable));
  const found: AcUnifier[] = [];
  const images = new Map<AcUnifier, Flat[]>();
  const subsumes = (general: AcUnifier, special: AcUnifier): boolean =>
    matchesAll(images.get(general)!, images.get(special)!);
  function* admit(unifier: AcUnifier): Task<void> {
    images.set(
      unifier,
      names.map((name) => unifier.sigma.get(name) ?? flatVariable(name)),
    );
    for (let i = found.length - 1; i >= 0; i--) {
      if (subsumes(found[i], unifier)) return void images.delete(unifier);
      if (subsumes(unifier, found[i])) found.splice(i, 1);
      if (i % 64 === 0) yield;
    }
    found.push(unifier);
  }
  for (const unifier of unifyFlat(s, t, (name) => names.includes(name) || signature.has(name))) {
    if (!unifier) yield;
    else if (isMinimal) found.push(unifier);
    else yield* admit(unifier);
    requireFew(found);
  }
  const solutions: FoundSubstitution[] = [];
  for (const { sigma, choices } of found) {
    const own = new Map<string, Term>();
    for (const name of names) if (sigma.has(name)) own.set(name, ac.term(sigma.get(name)!));
    if (solutions.push({ sigma: own, choices }) % 256 === 0) yield;
  }
  return solutions;
}

/** The matchers of the left term to the right, without the variables that they leave as they are. */
export function allMatchers({ left, right }: Pair, signature: Signature): FoundSubstitution[] {
  const ac = acOf(signature);
  const found: Substitution[] = [];
  if (ac)
    matchFlat(ac.flat(left), ac.flat(right), false, (sigma) => {
      found.push(ac.substitution(sigma));
      requireFew(found);
      return false;
    });
  else found.push(...[match(left, right)].filter((sigma) => sigma !== undefined));
  return found.map((sigma) => ({
    sigma: new Map([...sigma].filter(([name, term]) => !equal(variable(name), term))),
  }));
}
