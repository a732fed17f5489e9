import { Timeline } from '../../../core/explain/decreasing/timeline.ts';
import { overlapAt, type PeakKey } from '../../../core/explain/peaks/overlaps.ts';
import { PeakTable } from '../../../core/explain/peaks/table.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import type { Limit } from '../../../core/kernel/limit.ts';
import { tidyPeak } from '../../../core/rewriting/peak-lists.ts';
import type { CriticalPeak } from '../../../core/rewriting/peaks.ts';
import { scanPeaks } from '../../../core/rewriting/scan.ts';
import {
  firstNonRule,
  subjectAsWritten,
  subjectOfRun,
  type PeakSubject,
} from '../../../core/search/peaks/subject.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg } from '../../../core/wording/message.ts';
import { Refused, type Session } from '../../session/session.ts';

/** The head of the run, or the problem's own pairs read as a rewrite system. */
export type Of = 'run' | 'input';

const FIRST_PEAKS = 80;

interface Memory {
  /** An edit may keep the run and still change the problem, as from `=` to `->`. */
  readonly problem: Problem;
  readonly values: Map<string, { readonly version: string; readonly value: unknown }>;
}

const memories = new WeakMap<Limit, Memory>();

/** One value under each name, made again when the head of the run, the problem or the version changes. */
export function* remembered<T>(
  { fairness, problem }: Session,
  name: string,
  version: string,
  make: (limit: Limit) => T,
): Task<T> {
  const limit = yield* fairness.indexed();
  if (memories.get(limit)?.problem !== problem) memories.set(limit, { problem, values: new Map() });
  const { values } = memories.get(limit)!;
  if (values.get(name)?.version !== version) values.set(name, { version, value: make(limit) });
  return values.get(name)!.value as T;
}

export function subjectOf(session: Session, of: Of): Task<PeakSubject> {
  const { problem, run } = session;
  return remembered(session, `subject of ${of}`, '', (limit) => {
    if (of === 'run') return subjectOfRun(limit, run.signature);
    const subject = subjectAsWritten(problem, run.setting.order);
    const flaw = firstNonRule(subject.items);
    if (flaw)
      throw new Refused(msg`Read from left to right, the input is not a rewrite system. ${flaw.reason}`);
    return subject;
  });
}

export function* tableOf(session: Session, of: Of, among: readonly number[]): Task<PeakTable> {
  const name = `${among.length === 0 ? 'all' : 'some'} peaks of ${of}`;
  const subject = yield* subjectOf(session, of);
  return yield* remembered(session, name, among.join(), () => new PeakTable(subject, among));
}

/** Enough peaks of the run to pick a good first example from. */
export function* firstPeaks(session: Session): Task<CriticalPeak[]> {
  const { items, peaks } = yield* subjectOf(session, 'run');
  const found: CriticalPeak[] = [];
  for (const peak of scanPeaks(items, peaks)) {
    if (peak && found.push(peak) === FIRST_PEAKS) break;
    yield;
  }
  return found;
}

export function timelineOf(session: Session): Task<Timeline> {
  return remembered(session, 'timeline', '', () => new Timeline(session.run.path(), session.run.theory));
}

/** With its variables called x, y, z. */
export function peakOf(subject: PeakSubject, key: PeakKey): CriticalPeak | undefined {
  const peak = overlapAt(subject, key);
  return peak && tidyPeak(peak, subject.signature);
}
