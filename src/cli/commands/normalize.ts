import type { Command } from 'commander';
import { termText } from '../../core/formats/print/print.ts';
import { readTerm } from '../../core/formats/read.ts';
import { answerNormalize, normalizeJson } from '../../core/questions/normalize.ts';
import { attemptOf, completionCommand, type AttemptOptions } from '../attempt.ts';
import { requestFor, solutionLines } from '../completion.ts';
import { located } from '../input.ts';
import { report } from '../output.ts';
import { answerOf } from '../time.ts';

export default function normalize(program: Command): void {
  completionCommand(program, 'normalize <file> <term>', 'complete a set of equations, and normalise a term', {
    normalForm: null,
    unique: false,
  }).action(async (file: string, text: string, options: AttemptOptions) => {
    const attempt = attemptOf(file, options);
    const { notation } = attempt.problem;
    const term = located('<term>', () => readTerm(text, attempt.problem));
    const request = await requestFor(attempt, options);
    const result = answerOf(options, (asking) => answerNormalize(attempt, term, request, asking));
    const { completed, form, unique } = result;
    const { status } = completed;
    const meaning = unique
      ? `Every ${status === 'complete' ? 'term' : 'ground term'} equal to this one has the same normal form.`
      : `An equal term may have another normal form${status === 'ground-complete' ? ', since this one has variables' : ''}.`;
    report(
      options,
      unique,
      () => normalizeJson(result, notation),
      () => [termText(form, notation), meaning, ...solutionLines(result, notation, options)],
    );
  });
}
