import { jsonTerm, jsonVariables } from '../formats/json.ts';
import type { Attempt } from '../formats/run/document.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import { formInLimit } from '../kernel/monoids/forms.ts';
import { systemOf } from '../kernel/setting.ts';
import { normalForm } from '../rewriting/normal-form.ts';
import { within } from '../support/budget.ts';
import { LimitError } from '../support/limit.ts';
import type { Task } from '../support/task.ts';
import type { Term } from '../terms/term.ts';
import type { Asking } from './asking.ts';
import { completedItems, completionJson, type CompletionRequest } from './complete.ts';
import type { NormalizeJson } from './json.ts';
import { solveWords, type Solved } from './solve.ts';
import { wayJson } from './way.ts';

export interface Normalized extends Solved {
  readonly form: Term;
  readonly unique: boolean;
}

/** Completes, and rewrites a term with the result. Completion may use up the time, so rewriting may go into overtime. */
export function* answerNormalize(
  attempt: Attempt,
  term: Term,
  request: CompletionRequest,
  asking: Asking,
): Task<Normalized> {
  const solved = yield* solveWords(attempt, request, asking);
  const { completed, limit, definitions } = solved;
  const { signature } = solved.attempt.problem;
  const { status, setting } = completed;
  asking.progress = () => 'Rewriting…';
  const rewriting = limit
    ? formInLimit(limit, term)
    : normalForm(systemOf(completedItems(completed), setting, signature), term);
  const form = yield* within(rewriting, { deadline: asking.closing });
  if (!form) throw new LimitError(`the term did not reach a normal form in time (${asking.timeout} s)`);
  const unique = status === 'complete' || (status === 'ground-complete' && term.ground);
  return { ...solved, form: definitions?.writtenOut(form) ?? form, unique };
}

export function normalizeJson(result: Normalized, notation: Notation): NormalizeJson {
  const { completed, form, unique } = result;
  return {
    normalForm: jsonTerm(form, notation),
    unique,
    variables: jsonVariables([form], notation),
    ...completionJson(completed),
    ...(notation.words && unique && wayJson(result, notation)),
  };
}
