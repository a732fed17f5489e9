import type { Command } from 'commander';
import { messageText } from '../../core/formats/print/print.ts';
import { readTwoTerms, substitutionNotation, unifyInTime, unifyJson } from '../../core/questions/unify.ts';
import { counted, type Message } from '../../core/wording/message.ts';
import { searchCommand, type TimeoutOptions } from '../command.ts';
import { located, loadProblem } from '../input.ts';
import { report } from '../output.ts';
import { answerOf } from '../time.ts';

export default function unify(program: Command): void {
  searchCommand(program, 'unify <file> <s> <t>', "unify two terms, modulo the file's AC symbols", {
    variables: [],
    unifiers: null,
  })
    .option('--match', 'match instead: find what turns the first term into the second')
    .action((file: string, s: string, t: string, options: TimeoutOptions & { match?: boolean }) => {
      const terms = readTwoTerms([s, t], loadProblem(file).problem, (i, read) =>
        located(i === 0 ? '<s>' : '<t>', read),
      );
      const { match = false } = options;
      const result = answerOf(options, (asking) => unifyInTime(terms, match, asking));
      const text = (message: Message): string => messageText(message, substitutionNotation(terms.problem));
      const { trace, solutions, summary } = result;
      report(
        options,
        true,
        () => unifyJson(result),
        () => [
          ...(terms.reading ? [terms.reading] : []),
          ...(trace?.steps ?? []).map(({ equation, action }) => `  ${text(equation)}    ${text(action)}`),
          ...(trace?.omitted ? [`  (${counted(trace.omitted, 'step')} not shown)`] : []),
          ...solutions.map(({ sigma }) => text([{ substitution: sigma }])),
          summary,
        ],
      );
    });
}
