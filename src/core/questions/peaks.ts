import { factsOf, type PeakFacts } from '../explain/peaks/facts.ts';
import { jsonTerm, jsonVariables } from '../formats/json.ts';
import { writeOrder } from '../formats/syntax/order-text.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import { tidyPeak } from '../rewriting/peak-lists.ts';
import type { CriticalPeak, PeakKind } from '../rewriting/peaks.ts';
import { scanPeaks } from '../rewriting/scan.ts';
import { typedOrder } from '../search/canonical/subject.ts';
import { firstNonRule, keepsEquations, type PeakSubject, subjectAsWritten } from '../search/peaks/subject.ts';
import { LimitError } from '../support/limit.ts';
import type { Task } from '../support/task.ts';
import { pairSize } from '../terms/term.ts';
import { counted } from '../wording/message.ts';
import { type Asking, type GivenProblem, inOvertime, refuseFlaw, resultOrLimit } from './asking.ts';
import type { PeaksJson } from './json.ts';

export interface ListedPeaks {
  readonly of: PeakKind;
  readonly peaks: readonly (CriticalPeak & PeakFacts)[];
  readonly exhaustive: boolean;
  /** The limit that ended the list, in words. */
  readonly limit?: string;
}

/** The list grows with the square of the system, and is held in memory. */
const MAX_PEAKS = 1_000_000;
const MAX_SYMBOLS = 30_000_000;

/** The critical peaks of a problem as it is written. */
export function* answerPeaks(given: GivenProblem, asking: Asking): Task<ListedPeaks> {
  const { problem } = given;
  const order = keepsEquations(problem)
    ? yield* inOvertime(typedOrder(problem), asking, 'an order was chosen')
    : undefined;
  const subject = subjectAsWritten(problem, order);
  refuseFlaw(given, firstNonRule(subject.items));
  return yield* listPeaks(subject, asking);
}

export function* listPeaks(subject: PeakSubject, asking: Asking): Task<ListedPeaks> {
  const peaks: (CriticalPeak & PeakFacts)[] = [];
  function* scan(): Task<void> {
    let symbols = 0;
    for (const peak of scanPeaks(subject.items, subject.peaks)) {
      if (peak) {
        if (peaks.length === MAX_PEAKS || symbols > MAX_SYMBOLS)
          throw new LimitError(
            `the list grew beyond ${peaks.length === MAX_PEAKS ? counted(MAX_PEAKS, 'peak') : counted(MAX_SYMBOLS, 'symbol')}`,
          );
        symbols += peak.source.size + pairSize(peak);
        peaks.push({ ...tidyPeak(peak, subject.signature), ...(yield* factsOf(subject, peak)) });
      }
      yield;
    }
  }
  asking.progress = () => counted(peaks.length, 'peak');
  const { limit } = yield* resultOrLimit(scan(), asking.deadline);
  return { of: subject.peaks, peaks, exhaustive: limit === undefined, limit };
}

export function peaksJson({ of, peaks, exhaustive, limit }: ListedPeaks, notation: Notation): PeaksJson {
  return {
    kind: of.kind,
    order: 'order' in of ? writeOrder(of.order.spec) : undefined,
    variables: jsonVariables(
      peaks.flatMap((peak) => [peak.source, peak]),
      notation,
    ),
    peaks: peaks.map(({ source, position, left, right, prime, joinable, inner, outer }) => ({
      source: jsonTerm(source, notation),
      position,
      left: jsonTerm(left, notation),
      right: jsonTerm(right, notation),
      prime,
      joinable: joinable === 'unknown' ? null : joinable === 'yes',
      inner: inner.item.id,
      outer: outer.item.id,
    })),
    exhaustive,
    reason: limit,
  };
}
