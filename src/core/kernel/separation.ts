import { normalForms } from '../rewriting/normal-form.ts';
import type { Task } from '../support/task.ts';
import { equal, isGround, signatureOf, type Pair } from '../terms/term.ts';
import type { Fairness } from './fairness.ts';
import { whileCurrent } from './limit.ts';
import { verdictOf } from './verdict.ts';

/** Different normal forms, in a system that gives equal terms the same one. */
export interface Separation {
  readonly status: 'complete' | 'ground-complete';
  readonly forms: Pair;
}

/** Shows that an equation does not follow from the input of a run, if the run can show that. */
export function* separate(fairness: Fairness, pair: Pair): Task<Separation | undefined> {
  const limit = yield* fairness.indexed();
  const forms = yield* whileCurrent(limit, normalForms(limit.system, pair));
  if (equal(forms.left, forms.right)) return undefined;
  const { status } = yield* whileCurrent(limit, verdictOf(fairness, { enough: 1 }));
  const { signature } = fairness.run;
  // Ground-completeness speaks only of the ground terms that the order is total on.
  const covered = isGround(pair) && [...signatureOf([pair])].every(([f, n]) => signature.get(f) === n);
  return status === 'complete' || (status === 'ground-complete' && covered) ? { status, forms } : undefined;
}
