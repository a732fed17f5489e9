import type { Command } from 'commander';
import { jsonTerm, jsonVariables } from '../../core/formats/json.ts';
import { writeOrder } from '../../core/formats/order-text.ts';
import { termText } from '../../core/formats/print.ts';
import { readTerm } from '../../core/formats/read.ts';
import { systemOf } from '../../core/kernel/setting.ts';
import { itemsOf } from '../../core/rewriting/item.ts';
import { normalForm } from '../../core/rewriting/normal-form.ts';
import { LimitError } from '../../core/support/limit.ts';
import { attemptOf, completionCommand, type AttemptOptions } from '../attempt.ts';
import { report, within } from '../command.ts';
import { completeAttempt } from '../completion.ts';
import { located } from '../input.ts';

export default function normalize(program: Command): void {
  completionCommand(
    program,
    'normalize <file> <term>',
    'complete a set of equations, and normalise a term',
  ).action(async (file: string, text: string, options: AttemptOptions) => {
    const attempt = attemptOf(file, options);
    const { notation, signature } = attempt.problem;
    const term = located('<term>', () => readTerm(text, attempt.problem));
    const { status, checked, setting, summary, rules, equations } = await completeAttempt(attempt, options);
    const items = [...itemsOf('rule', rules), ...itemsOf('equation', equations, rules.length + 1)];
    // Completion may have used up the time, so rewriting gets as long again.
    const deadline = Date.now() + options.timeout * 1000;
    const form = within(
      normalForm(systemOf(items, setting, signature), term),
      deadline,
      () => 'Rewriting…',
    ).value;
    if (!form) throw new LimitError(`the term did not reach a normal form in time (${options.timeout} s)`);
    const unique = status === 'complete' || (status === 'ground-complete' && term.ground);
    const order = writeOrder(setting.order.spec);
    const meaning = unique
      ? 'Every term equal to this one has the same normal form.'
      : `An equal term may have another normal form${status === 'ground-complete' ? ', since this one has variables' : ''}.`;
    report(
      options,
      unique,
      () => ({
        normalForm: jsonTerm(form, notation),
        unique,
        variables: jsonVariables([form], notation),
        status,
        checked,
        order,
      }),
      () => [
        termText(form, notation),
        meaning,
        `${summary} Order ${order}. ${checked ? 'Checked by the kernel.' : 'Unchecked: --check has the kernel confirm it.'}`,
      ],
    );
  });
}
