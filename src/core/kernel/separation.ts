import { normalForms } from '../rewriting/normal-form.ts';
import type { Task } from '../support/task.ts';
import { isVariantPair } from '../terms/match.ts';
import { substitutePair, type Substitution } from '../terms/substitution.ts';
import { isGround, signatureOf, type Pair, type Term } from '../terms/term.ts';
import type { Fairness } from './fairness.ts';
import { whileCurrent } from './limit.ts';
import type { CheckedAnswer, Conjecture, Lemma, Proved } from './proof.ts';
import { Rejection } from './rejection.ts';
import type { Run } from './run.ts';
import { verdictOf } from './verdict.ts';

// Decides a goal by normal forms. Every item of a run follows from its input, so sides with one normal form are
// equal. In a complete system, equal terms have one normal form; in a ground-complete one, equal ground terms do.
// By the theorem on constants, a goal follows exactly if it does with distinct new constants for its variables.

export interface Disproved extends CheckedAnswer {
  readonly answer: 'disproved';
  /** Its head has the system. */
  readonly run: Run;
  readonly status: 'complete' | 'ground-complete';
  /** The different normal forms, and the constants that stand for the goal's variables in them. */
  readonly forms: Pair;
  readonly skolems: Substitution;
}

/** What the head of a run on this input shows about the goal, with `skolems` put for its variables. */
export function* compareNormalForms(
  fairness: Fairness,
  input: readonly Pair[],
  goal: Conjecture,
  skolems: Substitution,
): Task<Proved | Disproved | { readonly answer: 'unknown'; readonly forms: Pair }> {
  const { run } = fairness;
  const isInput = (pair: Pair, i: number): boolean => pair === input[i] || isVariantPair(pair, input[i]);
  if (run.input.length !== input.length || !run.input.every(isInput)) throw new Rejection('other-input');
  if (skolems.size > 0) requireFresh(skolems, [...input, goal]);
  const instance = substitutePair(goal, skolems);
  const limit = yield* fairness.indexed();
  const forms = yield* whileCurrent(limit, normalForms(limit.system, instance));
  if (run.theory.equal(forms.left, forms.right)) return joinedIn(forms.left, skolems);
  // Other values of the existential variables may still make the sides equal.
  if (goal.existential.length > 0) return { answer: 'unknown', forms };
  const { status } = yield* whileCurrent(limit, verdictOf(fairness, { enough: 1 }));
  // Ground-completeness speaks only of the ground terms that the order is total on.
  const covered =
    isGround(instance) && [...signatureOf([instance])].every(([f, n]) => run.signature.get(f) === n);
  return status === 'complete' || (status === 'ground-complete' && covered)
    ? ({ answer: 'disproved', run, status, forms, skolems } as Disproved)
    : { answer: 'unknown', forms };
}

/** The answer of a checker that has found one normal form for both sides. */
export function joinedIn(form: Term, skolems: Substitution = new Map()): Proved {
  const [lemmas, witness]: [readonly Lemma[], Substitution] = [[], new Map()];
  return { answer: 'proved', lemmas, witness, joined: { form, skolems } } as Proved;
}

/** Each variable must get a constant of its own, which none of the pairs has. */
function requireFresh(skolems: Substitution, pairs: readonly Pair[]): void {
  const taken = new Set(signatureOf(pairs).keys());
  for (const { isVariable, args, name } of skolems.values()) {
    if (isVariable || args.length > 0 || taken.has(name)) throw new Rejection('not-a-new-constant');
    taken.add(name);
  }
}
