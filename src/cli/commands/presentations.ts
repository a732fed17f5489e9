import type { Command } from 'commander';
import { jsonPair } from '../../core/formats/json.ts';
import { messageText, pairText } from '../../core/formats/print/print.ts';
import { notGround, Presentations } from '../../core/search/canonical/presentations.ts';
import { LimitError } from '../../core/support/limit.ts';
import type { Task } from '../../core/support/task.ts';
import { totalSize, type Pair } from '../../core/terms/term.ts';
import { counted } from '../../core/wording/message.ts';
import { searchCommand, wholeNumber, type TimeoutOptions } from '../command.ts';
import { loadProblem } from '../input.ts';
import { report } from '../output.ts';
import { deadlineOf, withProgress } from '../time.ts';

interface Options extends TimeoutOptions {
  readonly max?: number;
}

/** The list can be exponentially long, and is held in memory. */
const MAX_SYMBOLS = 5_000_000;

export default function presentations(program: Command): void {
  searchCommand(program, 'presentations <file>', 'list the canonical systems of a ground problem')
    .option('--max <count>', 'stop after this many', wholeNumber)
    .action(run);
}

function run(file: string, options: Options): void {
  const { problem, errorAt } = loadProblem(file);
  const { axioms, notation } = problem;
  const flaw = notGround(axioms, notation.words);
  if (flaw) throw errorAt(flaw.index, messageText(flaw.reason, notation));
  const found: Pair[][] = [];
  const progress = (): string => counted(found.length, 'presentation');
  const outcome = withProgress(collect(axioms, found, options.max), deadlineOf(options), progress);
  const reason = outcome.done ? outcome.value : 'the time ran out';
  report(
    options,
    reason === undefined,
    () => ({
      presentations: found.map((rules) => rules.map((rule) => jsonPair(rule, notation))),
      variables: [],
      exhaustive: reason === undefined,
      reason,
    }),
    () => [
      ...found.flatMap((rules, i) => [
        `Presentation ${i + 1}${rules.length === 0 ? ' has no rules' : ''}`,
        ...rules.map((rule) => `  ${pairText(rule, '→', notation)}`),
      ]),
      reason === undefined
        ? `${counted(found.length, 'canonical presentation')} in all.`
        : `Stopped after ${progress()}, as ${reason}.`,
    ],
  );
}

/** Adds to `found`, and gives the reason if that is not the whole list. */
function* collect(equations: readonly Pair[], found: Pair[][], max = Infinity): Task<string | undefined> {
  let symbols = 0;
  try {
    const all = yield* Presentations.of(equations);
    for (let rules; (rules = yield* all.next());) {
      if (found.length >= max) return 'there are more than --max';
      if (symbols > MAX_SYMBOLS) return `the list grew beyond ${counted(MAX_SYMBOLS, 'symbol')}`;
      found.push(rules);
      symbols += totalSize(rules);
      yield;
    }
    return undefined;
  } catch (error) {
    if (error instanceof LimitError) return error.message;
    throw error;
  }
}
