// What `normalize` and `count` rest on: completion as it was asked for or, for words, whichever way out ends first.
import { summaryOfLimit } from '../explain/infinite/limit.ts';
import { wordWay } from '../explain/infinite/way.ts';
import type { Attempt } from '../formats/run/document.ts';
import { Definitions } from '../kernel/monoids/definitions.ts';
import type { ProvedLimit } from '../kernel/monoids/complete.ts';
import { orderOfSpelling } from '../kernel/monoids/order.ts';
import { buildOrder } from '../kernel/order.ts';
import type { RunNode } from '../kernel/run.ts';
import { runFor } from '../search/infinite/ways-out.ts';
import { besideCompletion } from '../search/monoids/beside.ts';
import {
  findWay,
  isGeodesic,
  isLimit,
  isPresentation,
  mayWellDiverge,
  type FoundWay,
  type WayWishes,
} from '../search/monoids/find-way.ts';
import { within } from '../support/budget.ts';
import type { Task } from '../support/task.ts';
import type { Message } from '../wording/message.ts';
import type { Asking } from './asking.ts';
import { answerComplete, type Completed, type CompletionRequest } from './complete.ts';

export interface Solved {
  /** For a limit it has no rules, and for new generators it has rules with new letters. */
  readonly completed: Completed;
  /** What was completed. After a way out it has another run. */
  readonly attempt: Attempt;
  readonly way?: FoundWay;
  readonly limit?: ProvedLimit;
  readonly definitions?: Definitions;
  /** What the summary of the completion leaves unsaid. */
  readonly note?: Message;
}

/** After a way whose normal forms may not be shortest, one whose are is looked for at most this long. */
const GEODESIC_SECONDS = 2;

export function* solveWords(
  attempt: Attempt,
  request: CompletionRequest & WayWishes,
  asking: Asking,
): Task<Solved> {
  const { problem, run } = attempt;
  const { signature } = problem;
  const { maxRules, sameLetters, geodesic } = request;
  const { deadline } = asking;
  let last: Completed | undefined;
  function* completing(): Task<Completed | undefined> {
    last = yield* answerComplete(attempt, request, asking);
    return last.status === 'complete' ? last : undefined;
  }
  // The run moves as completion is replayed into it, and the ways out start from the input.
  const start = run.fork(run.root);
  const hasWays = isPresentation(problem) && (problem.notation.words || sameLetters === true);
  const isSuspect = hasWays && (yield* mayWellDiverge(problem));
  const first = hasWays
    ? yield* besideCompletion(
        completing(),
        within(findWay(problem, start, { maxRules, sameLetters }), { deadline }),
        isSuspect,
      )
    : yield* completing();
  if (!first || 'status' in first) return { completed: last!, attempt };

  const isWanted = !geodesic || isLimit(first) || isGeodesic(first, problem);
  const seconds = Math.min(GEODESIC_SECONDS, (deadline - Date.now()) / 2000);
  const way = (isWanted ? undefined : yield* within(findWay(problem, start, request), { seconds })) ?? first;
  if (isLimit(way)) {
    const order = start.setting.autoOrder
      ? buildOrder(orderOfSpelling(way.spelling), signature)
      : start.setting.order;
    const setting = { ...start.setting, order };
    const completed = {
      equations: [],
      rules: [],
      setting,
      status: 'complete',
      checked: true,
      summary: summaryOfLimit(way),
    } as const;
    return { completed, attempt, way, limit: way };
  }
  const other = runFor(way, start);
  const again = {
    ...attempt,
    run: other,
    problem: { ...problem, signature: other.signature },
    continued: new Set<RunNode>(),
  };
  // This search has ended once, so it may take the overtime.
  const completed = yield* answerComplete(again, request, { ...asking, deadline: asking.overtime });
  const definitions = way.definitions.length > 0 ? new Definitions(signature, way.definitions) : undefined;
  return { completed, attempt: again, way, definitions, note: definitions && wordWay(way) };
}
