import { type Command, Option } from 'commander';
import { wordRewritten } from '../../core/explain/peaks/rewritten.ts';
import { readTerm, withSymbolsIn } from '../../core/formats/eqs/fragments.ts';
import { termText } from '../../core/formats/print/print.ts';
import {
  answerRewrite,
  DEFAULT_STEPS,
  rewriteJson,
  type RewriteRequest,
} from '../../core/questions/rewrite.ts';
import { STRATEGIES } from '../../core/rewriting/strategies.ts';
import { nameOf } from '../../core/wording/item.ts';
import { searchCommand, wholeNumber, type TimeoutOptions } from '../command.ts';
import { located, loadProblem } from '../input.ts';
import { report } from '../output.ts';
import { answerOf } from '../time.ts';

interface Options extends TimeoutOptions, RewriteRequest {}

/** Of a reduction that was stopped, people see so many steps, and so many tokens of a term. */
const SHOWN = { steps: 12, tokens: 200 };

export default function rewrite(program: Command): void {
  searchCommand(program, 'rewrite <file> <term>', 'rewrite a term step by step, with the rules as written', {
    variables: [],
    terms: [],
    normalForm: null,
  })
    .addOption(new Option('--strategy <name>', 'which redexes are contracted').choices(STRATEGIES))
    .option('--steps <number>', `stop after this many steps (default: ${DEFAULT_STEPS})`, wholeNumber)
    .action((file: string, text: string, options: Options) => {
      const given = loadProblem(file);
      const problem = located('<term>', () => withSymbolsIn(text, given.problem));
      const term = located('<term>', () => readTerm(text, problem));
      const { notation } = problem;
      const result = answerOf(options, (asking) => answerRewrite(given, term, options, asking));
      const isEnded = result.end === 'normal';
      const shown = isEnded ? result.steps : result.steps.slice(0, SHOWN.steps);
      report(
        options,
        isEnded,
        () => rewriteJson(term, result, notation),
        () => [
          `   ${termText(term, notation)}`,
          ...shown.map(
            ({ target, redexes }) =>
              `→  ${termText(target, notation, isEnded ? undefined : SHOWN.tokens)}    by ${[...new Set(redexes.map(({ step }) => nameOf(step.by.item)))].join(', ')}`,
          ),
          ...(shown.length < result.steps.length ? ['   …'] : []),
          wordRewritten(result),
        ],
      );
    });
}
