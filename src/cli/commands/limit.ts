import { type Command, Option } from 'commander';
import { claimsOfLimit, limitLines } from '../../core/explain/infinite/limit.ts';
import type { Notation } from '../../core/formats/syntax/problem.ts';
import { completionJson } from '../../core/questions/complete.ts';
import {
  answerFamily,
  answerLimit,
  attemptShowing,
  familyIn,
  familyJson,
  limitJson,
  limitReason,
  type LimitAnswer,
} from '../../core/questions/limit.ts';
import { finish } from '../../core/support/task.ts';
import { pairSize } from '../../core/terms/term.ts';
import { attemptOf, completionCommand, type AttemptOptions } from '../attempt.ts';
import { conjectureLine, requestFor, saveRun } from '../completion.ts';
import { outputName, requireOutputs } from '../files.ts';
import { located } from '../input.ts';
import { report } from '../output.ts';
import { setLines } from '../sets.ts';
import { answerOf } from '../time.ts';

interface Options extends AttemptOptions {
  readonly family?: string;
}

export default function limit(program: Command): void {
  completionCommand(
    program,
    'limit <file>',
    'find the limit of a completion, and prove it complete even if it is infinite',
    { answer: 'unknown', rules: [], families: [] },
    'changes nothing: the kernel confirms every answer',
  )
    .option('--save <run>', 'write the run to a file, with the proof of its limit', outputName)
    .addOption(
      new Option(
        '--family <rules>',
        "prove or refute a family of your own, such as 'ab^nab -> babba^(n-1) for n >= 2'",
      ).conflicts('save'),
    )
    .action(async (file: string, options: Options) => {
      const attempt = attemptOf(file, options);
      const { problem } = attempt;
      const { notation } = problem;
      const { family } = options;
      if (family !== undefined) {
        const ranged = located('--family', () => familyIn(family, problem));
        const json = familyJson(
          answerOf(options, (asking) => answerFamily(attempt, ranged, asking)),
          notation,
        );
        return report(
          options,
          json.answer !== 'unknown',
          () => json,
          () => [json.answer, json.family, json.reason],
        );
      }
      requireOutputs(options, [['--save', options.save]]);
      const request = await requestFor(attempt, { ...options, onlyEnded: options.save === undefined });
      const result = answerOf(options, (asking) => answerLimit(attempt, request, asking));
      if (options.save !== undefined) await saveRun(options.save, file, finish(attemptShowing(result)));
      report(
        options,
        result.answer === 'finite' || result.answer === 'proved',
        () => limitJson(result, notation),
        () => lines(result, notation),
      );
    });
}

/** So many rules of a run that stopped are listed. */
const SHOWN = 12;

function lines(result: LimitAnswer, notation: Notation): string[] {
  const { answer, solved, families } = result;
  const { completed, limit: proved } = solved;
  const rules =
    answer === 'finite'
      ? completed.rules
      : completed.rules.toSorted((a, b) => pairSize(a) - pairSize(b)).slice(0, SHOWN);
  return [
    answer,
    ...(proved ? limitLines(proved, notation) : setLines({ equations: [], rules }, notation)),
    ...(rules.length < completed.rules.length ? ['  …'] : []),
    ...families.map(conjectureLine),
    `${limitReason(result)} Order ${completionJson(completed).order}.`,
    ...(proved ? claimsOfLimit(proved) : []),
  ];
}
