import { isExact } from '../explain/structure/describe.ts';
import { jsonTerm } from '../formats/json.ts';
import type { Attempt } from '../formats/run/document.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import { censusOf, firstForms, type Census } from '../search/structure/census.ts';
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
import type { CountJson } from './json.ts';

export interface CountRequest extends CompletionRequest {
  readonly length?: number;
  readonly list?: number;
}

export interface Counted {
  readonly completed: Completed;
  readonly census: Census;
  /** The normal forms are the elements. Otherwise there may be fewer elements. */
  readonly exact: boolean;
  readonly forms?: readonly Term[];
}

/** Completes, and counts the normal forms of the result. */
export function* answerCount(attempt: Attempt, request: CountRequest, asking: Asking): Task<Counted> {
  const { length: longest, list = 0 } = request;
  const completed = yield* answerComplete(attempt, request, asking);
  asking.progress = () => 'Counting…';
  const options = { longest, lists: list > 0 };
  const census = yield* censusOf(
    completedItems(completed),
    completed.setting,
    attempt.problem.signature,
    options,
  );
  const forms = list > 0 ? yield* firstForms(census, list) : undefined;
  return { completed, census, exact: isExact(census, completed.status), forms };
}

export function countJson({ completed, census, exact, forms }: Counted, notation: Notation): CountJson {
  const { size, growth } = census;
  return {
    size: exact ? String(size) : 'unknown',
    growth: growth.map(String),
    exact,
    ...(!exact && typeof size === 'bigint' && { upperBound: String(size) }),
    ...(forms && { normalForms: forms.map((form) => jsonTerm(form, notation)) }),
    ...completionJson(completed),
  };
}
