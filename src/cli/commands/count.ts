import type { Command } from 'commander';
import { censusOf, firstForms } from '../../core/search/structure/census.ts';
import { describeCensus, isExact } from '../../core/explain/structure/describe.ts';
import { jsonTerm } from '../../core/formats/json.ts';
import { messageText, termText } from '../../core/formats/print/print.ts';
import { finish } from '../../core/support/task.ts';
import { attemptOf, completionCommand, type AttemptOptions } from '../attempt.ts';
import { wholeNumber } from '../command.ts';
import { report } from '../output.ts';
import { resultOf } from '../result.ts';

interface Options extends AttemptOptions {
  readonly length?: number;
  readonly list?: number;
}

export default function count(program: Command): void {
  completionCommand(program, 'count <file>', 'count the elements that a set of equations presents')
    .option('--length <number>', 'count the normal forms of each length up to this one', wholeNumber)
    .option('--list <number>', 'list this many normal forms, shortest first', wholeNumber)
    .action(async (file: string, options: Options) => {
      const attempt = attemptOf(file, options);
      const { notation, signature } = attempt.problem;
      const { items, setting, json, line } = await resultOf(attempt, options);
      const { length: longest, list = 0 } = options;
      const census = finish(censusOf(items, setting, signature, { longest, lists: list > 0 }));
      const forms = finish(firstForms(census, list));
      const exact = isExact(census, json.status);
      const { size, growth, whole } = census;
      const { headline, reason } = describeCensus(census, exact);
      report(
        options,
        exact && size !== 'unknown',
        () => ({
          size: exact ? String(size) : 'unknown',
          growth: growth.map(String),
          exact,
          ...(!exact && typeof size === 'bigint' && { upperBound: String(size) }),
          ...(list > 0 && { normalForms: forms.map((form) => jsonTerm(form, notation)) }),
          ...json,
        }),
        () => [
          ...forms.map((form) => termText(form, notation)),
          `${headline}. ${messageText(reason, notation)}`,
          `By ${census.words ? 'length' : 'size'} from 0${exact ? '' : ', at most'}: ${[...growth, ...(whole ? [] : ['…'])].join(', ') || 0}`,
          line,
        ],
      );
    });
}
