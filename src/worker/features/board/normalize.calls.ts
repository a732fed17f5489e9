import { typedRules } from '../../../core/explain/board/typed-rules.ts';
import { redexMark } from '../../../core/explain/peaks/pictures.ts';
import { withConstantsIn } from '../../../core/formats/eqs/fragments.ts';
import type { PrintedTerm } from '../../../core/formats/print/printed.ts';
import { readChain, readTerm } from '../../../core/formats/read.ts';
import { InputError } from '../../../core/formats/syntax/input-error.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { formInLimit } from '../../../core/kernel/monoids/forms.ts';
import { systemOf } from '../../../core/kernel/setting.ts';
import { normalForm, reduction } from '../../../core/rewriting/normal-form.ts';
import type { RewriteStep } from '../../../core/rewriting/step.ts';
import type { Task } from '../../../core/support/task.ts';
import { isRewriteRule, signatureOf, type Term } from '../../../core/terms/term.ts';
import { termToWord } from '../../../core/terms/word.ts';
import type { Session } from '../../session/session.ts';

export interface Reduction {
  readonly start: PrintedTerm;
  /** The first steps. The redex of the next step is marked in each term. */
  readonly steps: readonly { readonly by: number; readonly term: PrintedTerm }[];
  /** Present if `steps` does not get there. */
  readonly normalForm?: PrintedTerm;
}

export interface Normalization {
  /** One for a term, and one for each side of an equation. */
  readonly reductions: readonly Reduction[];
  /** The names that were taken for new constants. */
  readonly added: readonly string[];
  /** All end in the same term. */
  readonly meet: boolean;
  /** A rule of the input, as it was typed, would go on. */
  readonly isInputReducible: boolean;
}

const STEPS_SHOWN = 12;

export function* normalize(session: Session, text: string): Task<Normalization> {
  const limit = yield* session.fairness.indexed();
  const system = limit.calculus.cliffs ? limit.system.plain : limit.system;
  const { theory } = system;
  const reductions: Reduction[] = [];
  const forms: Term[] = [];
  const problem = withConstantsIn(text, session.problem);
  const terms = termsIn(text, problem);
  for (const term of terms) {
    const steps: RewriteStep[] = [];
    for (const step of reduction(system, term)) if (steps.push(step) > STEPS_SHOWN) break;
    const last = steps.at(-1)?.target ?? term;
    const form = yield* session.limit && termToWord(last).tail.isVariable
      ? formInLimit(session.limit.proof, last)
      : normalForm(system, last);
    const print = (i: number): PrintedTerm => {
      const marks = steps[i] ? [redexMark(steps[i], 'inner', session.problem.notation)] : [];
      return session.term(steps[i]?.source ?? (i === 0 ? term : steps[i - 1].target), { marks });
    };
    forms.push(form);
    reductions.push({
      start: print(0),
      steps: steps.slice(0, STEPS_SHOWN).map((step, i) => ({ by: step.by.item.id, term: print(i + 1) })),
      normalForm: steps.length > STEPS_SHOWN || !theory.equal(form, last) ? session.term(form) : undefined,
    });
  }
  const added = [...signatureOf(terms.map((term) => ({ left: term, right: term }))).keys()].filter(
    (name) => !session.problem.signature.has(name),
  );
  const typed = systemOf(
    typedRules(problem, limit.state)
      .filter(isRewriteRule)
      .map((item) => ({ ...item, kind: 'rule' })),
    limit.setting,
    problem.signature,
  );
  return {
    reductions,
    added,
    isInputReducible: forms.some((form) => typed.firstStep(form)),
    meet: forms.every((form) => theory.equal(form, forms[0])),
  };
}

function termsIn(text: string, problem: Problem): Term[] {
  try {
    return [readTerm(text, problem)];
  } catch (error) {
    if (error instanceof InputError && /[=≈]/.test(text)) return readChain(text, problem);
    throw error;
  }
}
