import type { Command } from 'commander';
import { jsonTerm, jsonVariables } from '../../core/formats/json.ts';
import { termText } from '../../core/formats/print/print.ts';
import { readTerm } from '../../core/formats/read.ts';
import { systemOf } from '../../core/kernel/setting.ts';
import { normalForm } from '../../core/rewriting/normal-form.ts';
import { LimitError } from '../../core/support/limit.ts';
import { attemptOf, completionCommand, type AttemptOptions } from '../attempt.ts';
import { located } from '../input.ts';
import { report } from '../output.ts';
import { resultOf } from '../result.ts';
import { withProgress } from '../time.ts';

export default function normalize(program: Command): void {
  completionCommand(
    program,
    'normalize <file> <term>',
    'complete a set of equations, and normalise a term',
  ).action(async (file: string, text: string, options: AttemptOptions) => {
    const attempt = attemptOf(file, options);
    const { notation, signature } = attempt.problem;
    const term = located('<term>', () => readTerm(text, attempt.problem));
    const { items, setting, json, line } = await resultOf(attempt, options);
    const { status } = json;
    // Completion may have used up the time, so rewriting gets as long again.
    const deadline = Date.now() + options.timeout * 1000;
    const form = withProgress(
      normalForm(systemOf(items, setting, signature), term),
      deadline,
      () => 'Rewriting…',
    ).value;
    if (!form) throw new LimitError(`the term did not reach a normal form in time (${options.timeout} s)`);
    const unique = status === 'complete' || (status === 'ground-complete' && term.ground);
    const meaning = unique
      ? `Every ${status === 'complete' ? 'term' : 'ground term'} equal to this one has the same normal form.`
      : `An equal term may have another normal form${status === 'ground-complete' ? ', since this one has variables' : ''}.`;
    report(
      options,
      unique,
      () => ({
        normalForm: jsonTerm(form, notation),
        unique,
        variables: jsonVariables([form], notation),
        ...json,
      }),
      () => [termText(form, notation), meaning, line],
    );
  });
}
