import type { Command } from 'commander';
import type { ProofSection } from '../core/explain/properties/termination.ts';
import { formulaText } from '../core/export/report-writers.ts';
import { messageText } from '../core/formats/print/print.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import {
  answerProperty,
  type Decided,
  type PropertyAnswer,
  type PropertyQuestion,
} from '../core/questions/properties.ts';
import type { Item } from '../core/rewriting/item.ts';
import { msg } from '../core/wording/message.ts';

import { type EvidenceOptions, withEvidence, writeEvidence } from './evidence.ts';
import { loadProblem } from './input.ts';
import { report } from './output.ts';
import { answerOf } from './time.ts';

/** Rows of one group of a proof. `--json` has them all. */
export const MAX_PRINTED_ROWS = 200;

/** Adds `terminates` or `confluent`, which differ only in the question and in how its result is printed. */
export function propertyCommand<Result extends Decided>(
  command: Command,
  question: PropertyQuestion<Result>,
  json: (answer: PropertyAnswer<Result>, notation: Notation) => object,
  lines: (result: Result, notation: Notation, rules: readonly Item[]) => string[],
): void {
  withEvidence(command).action(async (file: string, options: EvidenceOptions) => {
    const { problem } = loadProblem(file);
    const { notation } = problem;
    const found = answerOf(options, (asking) => answerProperty(question, problem, asking));
    const { answer, reason, result, rules } = found;
    const written = await writeEvidence(options, notation, found.evidence);
    report(
      options,
      answer !== 'unknown',
      () => ({ ...json(found, notation), ...written }),
      () => [answer, messageText(reason, notation), ...(result ? lines(result, notation, rules) : [])],
    );
  });
}

export function sectionLines(sections: readonly ProofSection[], notation: Notation): string[] {
  return sections.flatMap(({ title, text, formulas, groups }) => [
    '',
    title,
    `  ${messageText(text, notation)}`,
    ...formulas.map((formula) => `    ${formulaText(formula, notation)}`),
    ...groups.flatMap(({ label, rows, more }) => [
      `  ${label}:`,
      ...rows.map(({ tag, pair, note }) =>
        [
          '  ',
          ...(tag ? [tag] : []),
          ...[pair, ...(note ? [msg` [${note}]`] : [])].map((part) => messageText(part, notation)),
        ].join('  '),
      ),
      ...(more > 0 ? [`    and ${more} more`] : []),
    ]),
  ]);
}
