import { redexMark } from '../../core/analysis/peaks/pictures.ts';
import type { PrintedTerm } from '../../core/formats/printed.ts';
import { readTerm } from '../../core/formats/read.ts';
import { normalForm, reduction } from '../../core/rewriting/normal-form.ts';
import type { RewriteStep } from '../../core/rewriting/step.ts';
import type { Task } from '../../core/support/task.ts';
import type { Session } from '../session.ts';

export interface Normalization {
  readonly start: PrintedTerm;
  /** The first steps. The redex of the next step is marked in each term. */
  readonly steps: readonly { readonly by: number; readonly term: PrintedTerm }[];
  /** Present if `steps` does not get there. */
  readonly normalForm?: PrintedTerm;
}

const STEPS_SHOWN = 12;

export function* normalize(session: Session, text: string): Task<Normalization> {
  const term = readTerm(text, session.problem);
  const { system } = yield* session.fairness.indexed();
  const steps: RewriteStep[] = [];
  for (const step of reduction(system, term)) if (steps.push(step) > STEPS_SHOWN) break;
  const print = (i: number): PrintedTerm => {
    const next = steps[i];
    const marks = next ? [redexMark(next, 'inner', session.problem.notation)] : [];
    return session.term(i === 0 ? term : steps[i - 1].target, { marks });
  };
  return {
    start: print(0),
    steps: steps.slice(0, STEPS_SHOWN).map((step, i) => ({ by: step.by.item.id, term: print(i + 1) })),
    normalForm: steps.length > STEPS_SHOWN ? session.term(yield* normalForm(system, term)) : undefined,
  };
}
