import { Timeline } from '../core/analysis/decreasing/timeline.ts';
import { overlapAt, type PeakKey } from '../core/analysis/peaks/overlaps.ts';
import { notARule, subjectAsWritten, subjectOfRun, type Subject } from '../core/analysis/peaks/subject.ts';
import { PeakTable } from '../core/analysis/peaks/table.ts';
import type { Limit } from '../core/kernel/covers.ts';
import { criticalPeaks, tidyPeak, type CriticalPeak } from '../core/rewriting/peaks.ts';
import type { Task } from '../core/support/task.ts';
import { msg } from '../core/terms/message.ts';
import { Refused, type Session } from './session.ts';

/** The head of the run, or the problem's own pairs read as a rewrite system. */
export type Of = 'run' | 'input';

const FIRST_PEAKS = 80;

const kept = new WeakMap<Limit, Map<string, { readonly version: string; readonly value: unknown }>>();

/** One value under each name, made again when the head of the run or the version changes. */
export function remembered<T>({ fairness }: Session, name: string, version: string, make: () => T): T {
  if (!kept.has(fairness.limit)) kept.set(fairness.limit, new Map());
  const values = kept.get(fairness.limit)!;
  if (values.get(name)?.version !== version) values.set(name, { version, value: make() });
  return values.get(name)!.value as T;
}

export function subjectOf(session: Session, of: Of): Subject {
  const { fairness, problem, run } = session;
  return remembered(session, `subject of ${of}`, '', () => {
    if (of === 'run') return subjectOfRun(fairness.limit, run.signature);
    const subject = subjectAsWritten(problem, { ...run.setting, calculus: problem.calculus ?? 'finite' });
    const fault = subject.items.map(notARule).find((message) => message);
    if (fault) throw new Refused(msg`Read from left to right, the input is not a rewrite system. ${fault}`);
    return subject;
  });
}

export function tableOf(session: Session, of: Of, among: readonly number[]): PeakTable {
  const name = `${among.length === 0 ? 'all' : 'some'} peaks of ${of}`;
  return remembered(session, name, among.join(), () => new PeakTable(subjectOf(session, of), among));
}

/** Enough peaks of the run to pick a good first example from. */
export function* firstPeaks(session: Session): Task<CriticalPeak[]> {
  const { items, peaks } = subjectOf(session, 'run');
  const found: CriticalPeak[] = [];
  for (const peak of criticalPeaks(items, peaks)) {
    if (found.push(peak) === FIRST_PEAKS) break;
    yield;
  }
  return found;
}

export function timelineOf(session: Session): Timeline {
  return remembered(session, 'timeline', '', () => new Timeline(session.run.path()));
}

/** With its variables called x, y, z. */
export function peakOf(subject: Subject, key: PeakKey): CriticalPeak | undefined {
  const peak = overlapAt(subject, key);
  return peak && tidyPeak(peak, subject.signature);
}
