import { isExact, seriesText } from '../explain/structure/describe.ts';
import { jsonTerm } from '../formats/json.ts';
import type { Attempt } from '../formats/run/document.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import type { InfiniteOrder } from '../kernel/monoids/word-problem.ts';
import { infiniteOrderIn } from '../search/monoids/arguments.ts';
import { isGeodesic, isPresentation, isSmall } from '../search/monoids/find-way.ts';
import { censusOf, censusOfLimit, firstForms, type Census } from '../search/structure/census.ts';
import { growthSeries, type GrowthSeries } from '../search/structure/series.ts';
import type { Task } from '../support/task.ts';
import type { Term } from '../terms/term.ts';
import { askingFor, resultOrLimit, type Asking } from './asking.ts';
import { completedItems, completionJson, type CompletionRequest } from './complete.ts';
import type { CountJson } from './json.ts';
import { solveWords, type Solved } from './solve.ts';
import { wayJson } from './way.ts';

export interface CountRequest extends CompletionRequest {
  readonly length?: number;
  readonly list?: number;
}

export interface Counted {
  readonly solved: Solved;
  /** Where the counts are not exact: why there are infinitely many elements all the same. */
  readonly infinite?: InfiniteOrder;
  readonly geodesic?: boolean;
  readonly series?: GrowthSeries;
  /** Absent if a limit came first. */
  readonly census?: Census;
  /** The limit that cut the counting or the list short, in words. */
  readonly limit?: string;
  /** The normal forms are the elements. Otherwise there may be fewer elements. */
  readonly exact: boolean;
  readonly forms?: readonly Term[];
}

/** If the size is known and nothing else was asked for, a small presentation gets this long for its growth. */
const GROWTH_SECONDS = 2;

/** Completes, and counts the normal forms of the result. */
export function* answerCount(attempt: Attempt, request: CountRequest, asking: Asking): Task<Counted> {
  const { problem } = attempt;
  const { length: longest, list = 0 } = request;
  const infinite =
    problem.notation.words && isPresentation(problem) ? yield* infiniteOrderIn(problem) : undefined;
  const isHasty = infinite && longest === undefined && list === 0 && isSmall(problem);
  const seconds = (asking.deadline - Date.now()) / 1000;
  const hasty = isHasty && seconds > GROWTH_SECONDS ? askingFor(GROWTH_SECONDS) : asking;
  const solved = yield* solveWords(attempt, { ...request, geodesic: true }, hasty);
  const { completed, definitions } = solved;
  const { signature } = solved.attempt.problem;
  asking.progress = () => 'Counting…';
  const counting = solved.limit
    ? censusOfLimit(solved.limit, signature, longest)
    : censusOf(completedItems(completed), completed.setting, signature, {
        longest,
        lists: list > 0,
        definitions,
      });
  const { value: census, limit } = yield* resultOrLimit(counting, asking.closing);
  if (!census) return { solved, infinite, exact: false, limit };
  const listed = list > 0 ? yield* resultOrLimit(firstForms(census, list), asking.closing) : undefined;
  const exact = isExact(census, completed.status);
  const counted = { solved, census, exact, forms: listed?.value, limit: listed?.limit };
  if (!exact || !census.words) return { ...counted, infinite };
  const order = completed.setting.order.spec;
  return {
    ...counted,
    geodesic: isGeodesic({ order, definitions: definitions?.pairs ?? [] }, problem),
    series:
      census.size === 'infinite'
        ? (yield* resultOrLimit(growthSeries(census.words.dfa), asking.closing)).value
        : undefined,
  };
}

export function countJson(result: Counted, notation: Notation): CountJson {
  const { solved, census, exact, infinite, geodesic, series, forms, limit } = result;
  const { size, growth = [] } = census ?? {};
  return {
    size: exact ? String(size) : infinite ? 'infinite' : 'unknown',
    growth: growth.map(String),
    exact,
    ...(geodesic !== undefined && { geodesic }),
    ...(series && {
      series: {
        text: seriesText(series),
        numerator: series.numerator.map(String),
        denominator: series.denominator.map(String),
      },
    }),
    ...(!exact && typeof size === 'bigint' && { upperBound: String(size) }),
    ...(forms && { normalForms: forms.map((form) => jsonTerm(form, notation)) }),
    ...(limit !== undefined && { reason: limit }),
    ...completionJson(solved.completed),
    ...(notation.words && exact && wayJson(solved, notation)),
    ...(infinite && { answeredBy: infinite.weighting ? 'invariant' : 'class' }),
  };
}
