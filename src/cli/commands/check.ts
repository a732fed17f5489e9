import type { Command } from 'commander';
import { answerCheck, checkJson, type Replayed } from '../../core/questions/check.ts';
import { counted } from '../../core/wording/message.ts';
import { searchCommand, type TimeoutOptions } from '../command.ts';
import { located, printWarnings, readText } from '../input.ts';
import { notes } from '../notes.ts';
import { report } from '../output.ts';
import { setLines } from '../sets.ts';
import { answerOf } from '../time.ts';

export default function check(program: Command): void {
  searchCommand(program, 'check <run>', 'replay a saved run through the kernel', {
    valid: null,
    status: 'stopped',
  })
    .option('--states', 'print the state after each inference')
    .action((file: string, options: TimeoutOptions & { states?: boolean }) => {
      const text = readText(file);
      const result = located(file, () => answerOf(options, (asking) => answerCheck(text, options, asking)));
      printWarnings(file, result.warnings);
      notes.about(result.document.current.problem);
      report(
        options,
        !result.bad,
        () => checkJson(result),
        () => lines(result),
      );
    });
}

function lines({ document, bad, states, summary }: Replayed): string[] {
  const { run, problem } = document.current;
  return [
    ...(states ? ['Start', ...setLines(states.start, problem.notation)] : []),
    ...(states?.steps ?? []).flatMap((step, i) => [
      `${i + 1}. ${step.rule}`,
      ...setLines(step, problem.notation),
    ]),
    ...(bad
      ? [`Invalid. ${bad.message}`]
      : [`Valid: the kernel accepts ${counted(run.head.inferences, 'inference')}.`, summary]),
  ];
}
