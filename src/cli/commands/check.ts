import type { Command } from 'commander';
import { jsonVariables } from '../../core/formats/json.ts';
import { messageText } from '../../core/formats/print/print.ts';
import { readRunFile } from '../../core/formats/run/read.ts';
import { writeOrder } from '../../core/formats/syntax/order-text.ts';
import { Fairness } from '../../core/kernel/fairness.ts';
import type { InferenceRule } from '../../core/kernel/inference.ts';
import type { Run } from '../../core/kernel/run.ts';
import { verdictOf } from '../../core/kernel/verdict.ts';
import { finish } from '../../core/support/task.ts';
import { counted } from '../../core/wording/message.ts';
import { wordVerdict } from '../../core/wording/verdict.ts';
import { searchCommand, type TimeoutOptions } from '../command.ts';
import { located, readText } from '../input.ts';
import { report } from '../output.ts';
import { jsonSets, setLines, type Sets } from '../sets.ts';
import { deadlineOf, withProgress } from '../time.ts';

export default function check(program: Command): void {
  searchCommand(program, 'check <run>', 'replay a saved run through the kernel')
    .option('--states', 'print the state after each inference')
    .action((file: string, options: TimeoutOptions & { states?: boolean }) => {
      const { document, bad } = located(file, () => finish(readRunFile(readText(file))));
      const { run, problem } = document.current;
      const { notation } = problem;
      const verdict = bad
        ? undefined
        : withProgress(
            verdictOf(new Fairness(run), { enough: 1 }),
            deadlineOf(options),
            () => 'Checking fairness…',
          ).value;
      const status = verdict?.status ?? (bad ? 'unfinished' : 'stopped');
      const summary = verdict
        ? messageText(wordVerdict(verdict).summary, notation)
        : 'Stopped: the time ran out while checking fairness.';
      const [start, ...steps] = options.states ? statesOf(run) : [];
      report(
        options,
        !bad,
        () => ({
          valid: !bad,
          status,
          error: bad?.message ?? null,
          ...(bad && { step: bad.step }),
          ...(status === 'stopped' && { reason: 'timeout' }),
          calculus: run.setting.calculus,
          order: writeOrder(run.setting.order.spec),
          inferences: run.head.inferences,
          ...(start && {
            variables: jsonVariables(
              [start, ...steps].flatMap(({ equations, rules }) => [...equations, ...rules]),
              notation,
            ),
            start: jsonSets(start, notation),
            steps: steps.map((step) => ({ rule: step.rule, ...jsonSets(step, notation) })),
          }),
        }),
        () => [
          ...(start
            ? [start, ...steps].flatMap((state, i) => [
                state.rule ? `${i}. ${state.rule}` : 'Start',
                ...setLines(state, notation),
              ])
            : []),
          ...(bad
            ? [`Invalid. ${bad.message}`]
            : [`Valid: the kernel accepts ${counted(run.head.inferences, 'inference')}.`, summary]),
        ],
      );
    });
}

function statesOf(run: Run): (Sets & { rule?: InferenceRule })[] {
  let state = run.stateAt(run.root);
  return [
    state.sets(),
    ...run.steps().map((step) => ({ rule: step.inference.rule, ...(state = state.after(step)).sets() })),
  ];
}
