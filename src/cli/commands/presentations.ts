import type { Command } from 'commander';
import { pairText } from '../../core/formats/print/print.ts';
import { answerPresentations, presentationsJson } from '../../core/questions/presentations.ts';
import { counted } from '../../core/wording/message.ts';
import { searchCommand, wholeNumber, type TimeoutOptions } from '../command.ts';
import { loadProblem } from '../input.ts';
import { report } from '../output.ts';
import { answerOf } from '../time.ts';

export default function presentations(program: Command): void {
  searchCommand(program, 'presentations <file>', 'list the canonical systems of a ground problem', {
    presentations: [],
    exhaustive: false,
  })
    .option('--max <count>', 'stop after this many', wholeNumber)
    .action(run);
}

function run(file: string, options: TimeoutOptions & { max?: number }): void {
  const given = loadProblem(file);
  const { notation } = given.problem;
  const result = answerOf(options, (asking) => answerPresentations(given, options, asking));
  const { found, reason } = result;
  report(
    options,
    reason === undefined,
    () => presentationsJson(result, notation),
    () => [
      ...found.flatMap((rules, i) => [
        `Presentation ${i + 1}${rules.length === 0 ? ' has no rules' : ''}`,
        ...rules.map((rule) => `  ${pairText(rule, '→', notation)}`),
      ]),
      reason === undefined
        ? `${counted(found.length, 'canonical presentation')} in all.`
        : `Stopped after ${counted(found.length, 'presentation')}, as ${reason}.`,
    ],
  );
}
