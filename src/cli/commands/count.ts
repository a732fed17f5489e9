import type { Command } from 'commander';
import { describeCensus, seriesName, seriesText } from '../../core/explain/structure/describe.ts';
import { messageText, termText } from '../../core/formats/print/print.ts';
import type { Notation } from '../../core/formats/syntax/problem.ts';
import { answerCount, type Counted, countJson, type CountRequest } from '../../core/questions/count.ts';
import { attemptOf, type AttemptOptions, completionCommand } from '../attempt.ts';
import { wholeNumber } from '../command.ts';
import { requestFor, solutionLines } from '../completion.ts';
import { closingLines } from '../notes.ts';
import { report } from '../output.ts';
import { answerOf } from '../time.ts';

export default function count(program: Command): void {
  completionCommand(program, 'count <file>', 'count the elements that a set of equations presents', {
    size: 'unknown',
    growth: [],
  })
    .option('--length <number>', 'count the normal forms of each length up to this one', wholeNumber)
    .option('--list <number>', 'list this many normal forms, shortest first', wholeNumber)
    .action(async (file: string, options: AttemptOptions & CountRequest) => {
      const attempt = attemptOf(file, options);
      const { notation } = attempt.problem;
      const request = await requestFor(attempt, options);
      const result = answerOf(options, (asking) => answerCount(attempt, request, asking));
      report(
        options,
        (result.infinite !== undefined || (result.exact && result.census?.size !== 'unknown')) &&
          result.limit === undefined,
        () => countJson(result, notation),
        () => [
          ...lines(result, notation),
          ...solutionLines(result.solved, notation, options),
          ...(result.series ? [`${seriesName(result.geodesic!)}: ${seriesText(result.series)}`] : []),
        ],
      );
    });
}

function lines({ census, exact, infinite, forms = [], limit }: Counted, notation: Notation): string[] {
  if (!census) return [`Unknown. The counting gave up: ${limit}.`];
  const { growth, whole } = census;
  const { headline, reason } = describeCensus(census, exact, infinite);
  return [
    ...forms.map((form) => termText(form, notation)),
    ...(limit === undefined ? [] : [`The normal forms are not listed: ${limit}.`]),
    [`${headline}.`, ...closingLines.splice(0), messageText(reason, notation)].join(' '),
    `By ${census.words ? 'length' : 'size'} from 0${exact ? '' : ', at most'}: ${[...growth, ...(whole ? [] : ['…'])].join(', ') || 0}`,
  ];
}
