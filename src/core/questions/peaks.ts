import { factsOf, type PeakFacts } from '../explain/peaks/facts.ts';
import { jsonTerm, jsonVariables } from '../formats/json.ts';
import { writeOrder } from '../formats/syntax/order-text.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import { tidyPeak } from '../rewriting/peak-lists.ts';
import { scanPeaks, type CriticalPeak, type PeakKind } from '../rewriting/peaks.ts';
import { typedOrder } from '../search/canonical/subject.ts';
import { firstNonRule, keepsEquations, subjectAsWritten, type PeakSubject } from '../search/peaks/subject.ts';
import { within } from '../support/budget.ts';
import type { Task } from '../support/task.ts';
import { counted } from '../wording/message.ts';
import { refuseFlaw, type Asking, type GivenProblem } from './asking.ts';
import type { PeaksJson } from './json.ts';

export interface ListedPeaks {
  readonly of: PeakKind;
  readonly peaks: readonly (CriticalPeak & PeakFacts)[];
  readonly exhaustive: boolean;
}

/** The critical peaks of a problem as it is written. */
export function* answerPeaks(given: GivenProblem, asking: Asking): Task<ListedPeaks> {
  const { problem } = given;
  const subject = subjectAsWritten(problem, keepsEquations(problem) ? yield* typedOrder(problem) : undefined);
  refuseFlaw(given, firstNonRule(subject.items));
  return yield* listPeaks(subject, asking);
}

export function* listPeaks(subject: PeakSubject, asking: Asking): Task<ListedPeaks> {
  const peaks: (CriticalPeak & PeakFacts)[] = [];
  function* scan(): Task<boolean> {
    for (const peak of scanPeaks(subject.items, subject.peaks)) {
      if (peak) peaks.push({ ...tidyPeak(peak, subject.signature), ...(yield* factsOf(subject, peak)) });
      yield;
    }
    return true;
  }
  asking.progress = () => counted(peaks.length, 'peak');
  const exhaustive = (yield* within(scan(), { deadline: asking.deadline })) ?? false;
  return { of: subject.peaks, peaks, exhaustive };
}

export function peaksJson({ of, peaks, exhaustive }: ListedPeaks, notation: Notation): PeaksJson {
  return {
    kind: of.kind,
    order: of.kind === 'ordinary' ? undefined : writeOrder(of.order.spec),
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
  };
}
