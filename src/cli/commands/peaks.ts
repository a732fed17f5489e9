import type { Command } from 'commander';
import { factsOf, type PeakFacts } from '../../core/explain/peaks/facts.ts';
import { jsonTerm, jsonVariables } from '../../core/formats/json.ts';
import { messageText, positionText, termText } from '../../core/formats/print/print.ts';
import { writeOrder } from '../../core/formats/syntax/order-text.ts';
import type { Notation } from '../../core/formats/syntax/problem.ts';
import { tidyPeak } from '../../core/rewriting/peak-lists.ts';
import { scanPeaks, type CriticalPeak } from '../../core/rewriting/peaks.ts';
import { typedOrder } from '../../core/search/canonical/subject.ts';
import {
  firstNonRule,
  keepsEquations,
  subjectAsWritten,
  type Subject,
} from '../../core/search/peaks/subject.ts';
import { finish, type Task } from '../../core/support/task.ts';
import { nameOf } from '../../core/wording/item.ts';
import { counted } from '../../core/wording/message.ts';
import { searchCommand, type TimeoutOptions } from '../command.ts';
import { loadProblem } from '../input.ts';
import { report } from '../output.ts';
import { deadlineOf, withProgress } from '../time.ts';

type Row = CriticalPeak & PeakFacts;

const JOINABLE = { yes: 'joinable', no: 'not joinable', unknown: 'joinability unknown' };

export default function peaks(program: Command): void {
  searchCommand(program, 'peaks <file>', 'list the critical peaks of a rewrite system').action(
    (file: string, options: TimeoutOptions) => {
      const { problem, errorAt } = loadProblem(file);
      const { notation } = problem;
      const subject = subjectAsWritten(
        problem,
        keepsEquations(problem) ? finish(typedOrder(problem)) : undefined,
      );
      const flaw = firstNonRule(subject.items);
      if (flaw) throw errorAt(flaw.index, messageText(flaw.reason, notation));
      const rows: Row[] = [];
      const exhaustive =
        withProgress(list(subject, rows), deadlineOf(options), () => counted(rows.length, 'peak')).done ===
        true;
      const json = (): unknown => ({
        kind: subject.peaks.kind,
        order: subject.peaks.kind === 'ordinary' ? undefined : writeOrder(subject.peaks.order.spec),
        variables: jsonVariables(
          rows.flatMap((row) => [row.source, row]),
          notation,
        ),
        peaks: rows.map(({ source, position, left, right, prime, joinable, inner, outer }) => ({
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
      });
      const definite = exhaustive && rows.every(({ joinable }) => joinable !== 'unknown');
      report(options, definite, json, () => [
        ...rows.flatMap((row) => lines(row, notation)),
        summary(subject, rows, exhaustive),
      ]);
    },
  );
}

function* list(subject: Subject, rows: Row[]): Task<void> {
  for (const peak of scanPeaks(subject.items, subject.peaks)) {
    if (peak) rows.push({ ...tidyPeak(peak, subject.signature), ...(yield* factsOf(subject, peak)) });
    yield;
  }
}

function lines(
  { source, left, right, inner, outer, position, prime, joinable }: Row,
  notation: Notation,
): string[] {
  const [t, s, u] = [left, source, right].map((term) => termText(term, notation));
  const overlap = `${nameOf(inner.item)} into ${nameOf(outer.item)} at ${positionText(position)}`;
  return [`${t} ← ${s} → ${u}`, `    ${overlap}; ${prime ? 'prime' : 'not prime'}; ${JOINABLE[joinable]}`];
}

function summary({ peaks: { kind } }: Subject, rows: readonly Row[], exhaustive: boolean): string {
  const total = counted(rows.length, `${kind === 'ordinary' ? '' : `${kind} `}critical peak`);
  const parts = [
    `${rows.filter(({ prime }) => prime).length} prime`,
    ...Object.entries(JOINABLE).flatMap(([answer, words]) => {
      const count = rows.filter(({ joinable }) => joinable === answer).length;
      return count > 0 ? [`${count} ${words}`] : [];
    }),
  ];
  return `${exhaustive ? '' : 'Stopped at the time limit after '}${total}${rows.length > 0 ? `: ${parts.join(', ')}` : ''}.`;
}
