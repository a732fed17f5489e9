import { type Command, Option } from 'commander';
import type { ProofSection } from '../core/explain/properties/termination.ts';
import { formulaText } from '../core/export/report-rows.ts';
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
import { searchCommand } from './command.ts';
import { type EvidenceOptions, evidenceOutputs, withEvidence, writeEvidence } from './evidence.ts';
import { requireOutputs } from './files.ts';
import { loadProblem, withOrderFlag } from './input.ts';
import { report } from './output.ts';
import { answerOf } from './time.ts';

/** Rows of one group of a proof. `--json` has them all. */
export const MAX_PRINTED_ROWS = 200;

const COMPETITION = { yes: 'YES', no: 'NO', unknown: 'MAYBE' };

interface PropertyOptions extends EvidenceOptions {
  readonly order?: string;
  readonly competition?: boolean;
}

/** Adds `terminates` or `confluent`, which differ only in the question and in how its result is printed. */
export function propertyCommand<Result extends Decided>(
  program: Command,
  usage: string,
  description: string,
  question: PropertyQuestion<Result>,
  json: (answer: PropertyAnswer<Result>, notation: Notation) => object,
  lines: (result: Result, notation: Notation, rules: readonly Item[]) => string[],
): void {
  withEvidence(searchCommand(program, usage, description, { answer: 'unknown' }))
    .option('--order <order>', "a reduction order to try first, in place of the file's")
    .addOption(new Option('--competition', 'print YES, NO or MAYBE as the first line').conflicts('json'))
    .action(async (file: string, options: PropertyOptions) => {
      const problem = withOrderFlag(loadProblem(file).problem, options.order);
      requireOutputs(options, evidenceOutputs(options));
      const { notation } = problem;
      const found = answerOf(options, (asking) => answerProperty(question, problem, asking));
      const { answer, reason, result, rules } = found;
      const written = await writeEvidence(options, notation, found.evidence);
      report(
        options,
        answer !== 'unknown',
        () => ({ ...json(found, notation), ...written }),
        () => [
          options.competition ? COMPETITION[answer] : answer,
          messageText(reason, notation),
          ...(result ? lines(result, notation, rules) : []),
        ],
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
