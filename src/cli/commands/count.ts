import type { Command } from 'commander';
import { censusOf } from '../../core/analysis/automaton/census.ts';
import { describeCensus, isExact } from '../../core/analysis/automaton/describe.ts';
import { jsonTerm } from '../../core/formats/json.ts';
import { writeOrder } from '../../core/formats/order-text.ts';
import { messageText, termText } from '../../core/formats/print.ts';
import { itemsOf } from '../../core/rewriting/item.ts';
import { finish } from '../../core/support/task.ts';
import type { Term } from '../../core/terms/term.ts';
import { attemptOf, completionCommand, type AttemptOptions } from '../attempt.ts';
import { report, wholeNumber } from '../command.ts';
import { completeAttempt } from '../completion.ts';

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
      const { status, checked, setting, summary, rules, equations } = await completeAttempt(attempt, options);
      const items = [...itemsOf('rule', rules), ...itemsOf('equation', equations, rules.length + 1)];
      const census = finish(censusOf(items, setting, signature, options.length));
      const exact = isExact(census, status, setting);
      const { size, growth, whole } = census;
      const { list = 0 } = options;
      let forms: Term[] = [];
      for (const length of growth.keys()) forms = forms.concat(census.forms(length, list - forms.length));
      const { headline, reason } = describeCensus(census, exact);
      const order = writeOrder(setting.order.spec);
      report(
        options,
        exact && size !== 'unknown',
        () => ({
          size: exact ? String(size) : 'unknown',
          growth: growth.map(String),
          exact,
          ...(!exact && typeof size === 'bigint' && { upperBound: String(size) }),
          ...(list > 0 && { normalForms: forms.map((form) => jsonTerm(form, notation)) }),
          status,
          checked,
          order,
        }),
        () => [
          ...forms.map((form) => termText(form, notation)),
          `${headline}. ${messageText(reason, notation)}`,
          `By ${census.words ? 'length' : 'size'} from 0${exact ? '' : ', at most'}: ${[...growth, ...(whole ? [] : ['…'])].join(', ') || 0}`,
          `${summary} Order ${order}. ${checked ? 'Checked by the kernel.' : 'Unchecked: --check has the kernel confirm it.'}`,
        ],
      );
    });
}
