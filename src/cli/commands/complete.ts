import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { jsonVariables } from '../../core/formats/json.ts';
import { writeOrder } from '../../core/formats/order-text.ts';
import { readOrderFor } from '../../core/formats/read.ts';
import { startAttempt, type Attempt } from '../../core/formats/run/document.ts';
import { writeProblem } from '../../core/formats/write.ts';
import { CALCULI, SIDE_CONDITIONS, type Calculus } from '../../core/kernel/calculus.ts';
import { inputWarning } from '../../core/kernel/verdict.ts';
import { messageText } from '../../core/formats/print.ts';
import { finish } from '../../core/support/task.ts';
import { report, searchCommand, wholeNumber, writeFile } from '../command.ts';
import { completeAttempt, type CompletionOptions } from '../completion.ts';
import { FileError, loadProblem, located, printWarnings } from '../input.ts';
import { jsonSets, setLines } from '../state.ts';

interface Options extends CompletionOptions {
  readonly calculus?: Calculus;
  readonly order?: string;
  readonly save?: string;
}

export default function complete(program: Command): void {
  searchCommand(program, 'complete <file>', 'complete a set of equations')
    .addOption(new Option('--calculus <name>', 'the calculus').choices(CALCULI))
    .option('--order <order>', "the reduction order, such as 'lpo: i > * > e', or auto")
    .option('--max-rules <number>', 'stop at this many rules', wholeNumber)
    .option('--check', 'have the kernel confirm the result')
    .option('--save <run>', 'check the run and write it to a file')
    .action(async (file: string, options: Options) => {
      const attempt = attemptOf(file, options);
      const { notation, signature } = attempt.problem;
      const warning = inputWarning(attempt.run);
      if (warning) process.stderr.write(`warning: ${messageText(warning, notation)}\n`);
      const result = await completeAttempt(attempt, {
        ...options,
        check: options.check || options.save !== undefined,
      });
      const { status, reason, checked, setting, summary } = result;
      if (options.save !== undefined) {
        const { writeRunFile } = await import('../../core/formats/run/write.ts');
        writeFile(
          options.save,
          writeRunFile({ title: file === '-' ? 'Untitled' : basename(file), current: attempt, earlier: [] }),
        );
      }
      const { reportFamilies } =
        status === 'stopped' ? await import('../../core/analysis/families/conjecture.ts') : {};
      const families = reportFamilies ? finish(reportFamilies(result.rules, signature, notation)) : [];
      const order = writeOrder(setting.order.spec);
      report(
        options,
        status === 'complete' || status === 'ground-complete',
        () => ({
          status,
          reason,
          calculus: setting.calculus,
          order,
          variables: jsonVariables([...result.equations, ...result.rules], notation),
          ...jsonSets(result, notation),
          checked,
          ...(families.length > 0 && { families }),
        }),
        () => [
          ...setLines(result, notation),
          ...families.map(({ text, range }) => `Conjecture: ${text}, checked for ${range}`),
          `${SIDE_CONDITIONS[setting.calculus].name} with ${order}`,
          summary,
          checked
            ? 'Checked by the kernel.'
            : `Unchecked${options.check || options.save ? '' : ': --check has the kernel confirm it'}.`,
        ],
      );
    });
}

function attemptOf(file: string, { calculus, order, save }: Options): Attempt {
  const loaded = loadProblem(file);
  let { problem } = loaded;
  if (problem.ars)
    throw new FileError(
      `${file}:1:1: This is an abstract rewrite system. Completion needs equations: remove the line "ars".`,
    );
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
