import type { Command } from 'commander';
import { positionText, termText } from '../../core/formats/print/print.ts';
import type { Notation } from '../../core/formats/syntax/problem.ts';
import { answerPeaks, type ListedPeaks, peaksJson } from '../../core/questions/peaks.ts';
import { TIME_RAN_OUT } from '../../core/support/limit.ts';
import { nameOf } from '../../core/wording/item.ts';
import { counted } from '../../core/wording/message.ts';
import { searchCommand, type TimeoutOptions } from '../command.ts';
import { loadProblem } from '../input.ts';
import { report } from '../output.ts';
import { answerOf } from '../time.ts';

const PEAK_NOUNS = {
  ordinary: 'critical peak',
  extended: 'extended critical peak',
  linear: 'linear critical peak',
  ac: 'AC critical peak',
  cliffs: 'overlap',
};
const JOINABLE = { yes: 'joinable', no: 'not joinable', unknown: 'joinability unknown' };

export default function peaks(program: Command): void {
  searchCommand(program, 'peaks <file>', 'list the critical peaks of a rewrite system', {
    variables: [],
    peaks: [],
    exhaustive: false,
  }).action((file: string, options: TimeoutOptions) => {
    const given = loadProblem(file);
    const { notation } = given.problem;
    const result = answerOf(options, (asking) => answerPeaks(given, asking));
    report(
      options,
      result.exhaustive && result.peaks.every(({ joinable }) => joinable !== 'unknown'),
      () => peaksJson(result, notation),
      () => [...result.peaks.flatMap((peak) => lines(peak, notation)), summary(result)],
    );
  });
}

function lines(peak: ListedPeaks['peaks'][number], notation: Notation): string[] {
  const { source, left, right, inner, outer, position, prime, joinable } = peak;
  const [t, s, u] = [left, source, right].map((term) => termText(term, notation));
  const overlap = `${nameOf(inner.item)} into ${nameOf(outer.item)} at ${positionText(position)}`;
  return [`${t} ← ${s} → ${u}`, `    ${overlap}; ${prime ? 'prime' : 'not prime'}; ${JOINABLE[joinable]}`];
}

function summary({ of: { kind }, peaks: rows, limit }: ListedPeaks): string {
  const total = counted(rows.length, PEAK_NOUNS[kind]);
  const parts = [
    `${rows.filter(({ prime }) => prime).length} prime`,
    ...Object.entries(JOINABLE).flatMap(([answer, words]) => {
      const count = rows.filter(({ joinable }) => joinable === answer).length;
      return count > 0 ? [`${count} ${words}`] : [];
    }),
  ];
  const stopped =
    limit === TIME_RAN_OUT ? 'Stopped at the time limit after ' : `Stopped, as ${limit}, after `;
  return `${limit === undefined ? '' : stopped}${total}${rows.length > 0 ? `: ${parts.join(', ')}` : ''}.`;
}
