import { wordRewritten } from '../explain/peaks/rewritten.ts';
import { jsonTerm, jsonVariables } from '../formats/json.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import {
  rewriteUnder,
  type ParallelStep,
  type ReductionStrategy,
  type Rewritten,
} from '../rewriting/strategies.ts';
import { firstNonRule, subjectAsWritten } from '../search/peaks/subject.ts';
import { within } from '../support/budget.ts';
import type { Task } from '../support/task.ts';
import type { Term } from '../terms/term.ts';
import { refuseFlaw, type Asking, type GivenProblem } from './asking.ts';
import type { RewriteJson } from './json.ts';

export interface RewriteRequest {
  readonly strategy?: ReductionStrategy;
  readonly steps?: number;
}

export const DEFAULT_STEPS = 1000;

/** Rewrites a term with the rules of a problem as they are written. */
export function* answerRewrite(
  given: GivenProblem,
  term: Term,
  request: RewriteRequest,
  asking: Asking,
): Task<Rewritten> {
  const { strategy = `leftmost-${given.problem.strategy ?? 'innermost'}`, steps = DEFAULT_STEPS } = request;
  const { items, system } = subjectAsWritten(given.problem);
  refuseFlaw(given, firstNonRule(items));
  const taken: ParallelStep[] = [];
  const ended = yield* within(rewriteUnder(system, term, strategy, steps, taken), {
    deadline: asking.deadline,
  });
  return ended ?? { steps: taken, end: 'time' };
}

export function rewriteJson(start: Term, rewritten: Rewritten, notation: Notation): RewriteJson {
  const terms = [start, ...rewritten.steps.map(({ target }) => target)].map((term) =>
    jsonTerm(term, notation),
  );
  return {
    variables: jsonVariables([start], notation),
    terms,
    rules: rewritten.steps.map(({ redexes }) => redexes.map(({ step }) => step.by.item.id)),
    normalForm: rewritten.end === 'normal' ? terms.at(-1)! : null,
    reason: wordRewritten(rewritten),
  };
}
