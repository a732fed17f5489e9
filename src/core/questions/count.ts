import { isExact } from '../explain/structure/describe.ts';
import { jsonTerm } from '../formats/json.ts';
import type { Attempt } from '../formats/run/document.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import { type Census, censusOf, firstForms } from '../search/structure/census.ts';
import type { Task } from '../support/task.ts';
import type { Term } from '../terms/term.ts';
import { type Asking, resultOrLimit } from './asking.ts';
import {
  answerComplete,
  type Completed,
  completedItems,
  completionJson,
  type CompletionRequest,
} from './complete.ts';
import type { CountJson } from './json.ts';

export interface CountRequest extends CompletionRequest {
  readonly length?: number;
  readonly list?: number;
}

export interface Counted {
  readonly completed: Completed;
  /** Absent if a limit came first. */
  readonly census?: Census;
  /** The limit that cut the counting or the list short, in words. */
  readonly limit?: string;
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
  const counting = censusOf(completedItems(completed), completed.setting, attempt.problem.signature, options);
  const { value: census, limit } = yield* resultOrLimit(counting, asking.closing);
  if (!census) return { completed, exact: false, limit };
  const listed = list > 0 ? yield* resultOrLimit(firstForms(census, list), asking.closing) : undefined;
  return {
    completed,
    census,
    exact: isExact(census, completed.status),
    forms: listed?.value,
    limit: listed?.limit,
  };
}

export function countJson(
  { completed, census, exact, forms, limit }: Counted,
  notation: Notation,
): CountJson {
  const { size, growth = [] } = census ?? {};
  return {
    size: exact ? String(size) : 'unknown',
    growth: growth.map(String),
    exact,
    ...(!exact && typeof size === 'bigint' && { upperBound: String(size) }),
    ...(forms && { normalForms: forms.map((form) => jsonTerm(form, notation)) }),
    ...(limit !== undefined && { reason: limit }),
    ...completionJson(completed),
  };
}
