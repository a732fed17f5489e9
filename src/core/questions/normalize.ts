import { jsonTerm, jsonVariables } from '../formats/json.ts';
import type { Attempt } from '../formats/run/document.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import { systemOf } from '../kernel/setting.ts';
import { normalForm } from '../rewriting/normal-form.ts';
import { within } from '../support/budget.ts';
import { LimitError } from '../support/limit.ts';
import type { Task } from '../support/task.ts';
import type { Term } from '../terms/term.ts';
import type { Asking } from './asking.ts';
import {
  answerComplete,
  completedItems,
  completionJson,
  type Completed,
  type CompletionRequest,
} from './complete.ts';
import type { NormalizeJson } from './json.ts';

export interface Normalized {
  readonly completed: Completed;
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
  const completed = yield* answerComplete(attempt, request, asking);
  const { status, setting } = completed;
  const system = systemOf(completedItems(completed), setting, attempt.problem.signature);
  asking.progress = () => 'Rewriting…';
  const form = yield* within(normalForm(system, term), { deadline: asking.closing });
  if (!form) throw new LimitError(`the term did not reach a normal form in time (${asking.timeout} s)`);
  return { completed, form, unique: status === 'complete' || (status === 'ground-complete' && term.ground) };
}

export function normalizeJson({ completed, form, unique }: Normalized, notation: Notation): NormalizeJson {
  const variables = jsonVariables([form], notation);
  return { normalForm: jsonTerm(form, notation), unique, variables, ...completionJson(completed) };
}
