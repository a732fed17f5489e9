import type { Command } from 'commander';
import { describeCensus } from '../../core/explain/structure/describe.ts';
import { messageText, termText } from '../../core/formats/print/print.ts';
import { answerCount, countJson, type CountRequest } from '../../core/questions/count.ts';
import { attemptOf, completionCommand, type AttemptOptions } from '../attempt.ts';
import { wholeNumber } from '../command.ts';
import { completionLine, requestFor } from '../completion.ts';
import { report } from '../output.ts';
import { answerOf } from '../time.ts';

export default function count(program: Command): void {
  completionCommand(program, 'count <file>', 'count the elements that a set of equations presents')
    .option('--length <number>', 'count the normal forms of each length up to this one', wholeNumber)
    .option('--list <number>', 'list this many normal forms, shortest first', wholeNumber)
    .action(async (file: string, options: AttemptOptions & CountRequest) => {
      const attempt = attemptOf(file, options);
      const { notation } = attempt.problem;
      const request = await requestFor(attempt, options);
      const result = answerOf(options, (asking) => answerCount(attempt, request, asking));
      const { census, exact, forms = [] } = result;
      const { size, growth, whole } = census;
      const { headline, reason } = describeCensus(census, exact);
      report(
        options,
        exact && size !== 'unknown',
        () => countJson(result, notation),
        () => [
          ...forms.map((form) => termText(form, notation)),
          `${headline}. ${messageText(reason, notation)}`,
          `By ${census.words ? 'length' : 'size'} from 0${exact ? '' : ', at most'}: ${[...growth, ...(whole ? [] : ['…'])].join(', ') || 0}`,
          completionLine(result.completed, options),
        ],
      );
    });
}
