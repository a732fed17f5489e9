import { Option, type Command } from 'commander';
import { readOrderFor } from '../core/formats/read.ts';
import { startAttempt, type Attempt } from '../core/formats/run/document.ts';
import { writeProblem } from '../core/formats/write.ts';
import { CALCULI, type Calculus } from '../core/kernel/calculus.ts';
import { requireEquations } from '../core/questions/complete.ts';
import { searchCommand, wholeNumber } from './command.ts';
import type { CompletionOptions } from './completion.ts';
import { loadProblem, located, printWarnings, type LoadedProblem } from './input.ts';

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
  checkHelp = 'have the kernel confirm the result',
): Command {
  return searchCommand(program, usage, description)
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
  let { problem } = loaded;
  located(file, () => requireEquations(problem));
  if (order !== undefined) {
    const read = located('--order', () => readOrderFor(order, problem));
    printWarnings('--order', read.warnings);
    problem = read.problem;
  }
  if (calculus) problem = { ...problem, calculus };
  // Only a saved run needs the text, and it must say what the flags said.
  const source =
    save === undefined ? '' : problem === loaded.problem ? loaded.source : writeProblem(problem, 'eqs');
  return startAttempt(source, problem);
}
