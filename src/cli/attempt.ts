import { type Command, Option } from 'commander';
import { type Attempt, startAttempt } from '../core/formats/run/document.ts';
import { notationIn, requireCalculusFor } from '../core/formats/syntax/ac.ts';
import { writeProblem } from '../core/formats/write.ts';
import { CALCULI, DEFAULT_CALCULUS, type Calculus } from '../core/kernel/calculus.ts';
import { requireEquations } from '../core/questions/complete.ts';
import { searchCommand, wholeNumber } from './command.ts';
import type { CompletionOptions } from './completion.ts';
import { type LoadedProblem, loadProblem, located, withOrderFlag } from './input.ts';
import { readingPunctually } from './time.ts';

export interface AttemptOptions extends CompletionOptions {
  readonly calculus?: Calculus;
  readonly order?: string;
  readonly save?: string;
}

/** A command that completes its input, with the flags that say how. */
export function completionCommand(
  program: Command,
  usage: string,
  description: string,
  keys: object,
  checkHelp = 'have the kernel confirm the result',
): Command {
  return searchCommand(program, usage, description, keys)
    .addOption(new Option('--calculus <name>', "the calculus, in place of the file's").choices(CALCULI))
    .option('--order <order>', "the reduction order, such as 'lpo: i > * > e', or auto")
    .option('--max-rules <number>', 'stop at this many rules', wholeNumber)
    .option('--check', checkHelp);
}

export function attemptOf(file: string, options: AttemptOptions): Attempt {
  return attemptFor(file, loadProblem(file), options);
}

export function attemptFor(
  file: string,
  loaded: LoadedProblem,
  { calculus, order, save }: AttemptOptions,
): Attempt {
  located(file, () => requireEquations(loaded.problem));
  let problem = withOrderFlag(loaded.problem, order);
  if (calculus) problem = { ...problem, calculus };
  located('--calculus', () => requireCalculusFor(problem));
  // Only a saved run needs the text, and it must say what the flags said.
  return readingPunctually(() => {
    const source =
      save === undefined ? '' : problem === loaded.problem ? loaded.source : writeProblem(problem, 'eqs');
    return startAttempt(source, {
      ...problem,
      notation: notationIn(problem.calculus ?? DEFAULT_CALCULUS, problem.notation),
    });
  });
}
