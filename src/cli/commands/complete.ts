import { basename } from 'node:path';
import type { Command } from 'commander';
import { writeOrder } from '../../core/formats/syntax/order-text.ts';
import { CALCULUS } from '../../core/kernel/calculi.ts';
import { completeEvidence, completeJson } from '../../core/questions/complete.ts';
import { finish } from '../../core/support/task.ts';
import { attemptOf, completionCommand, type AttemptOptions } from '../attempt.ts';
import { completeAttempt } from '../completion.ts';
import { withEvidence, writeEvidence, type EvidenceOptions } from '../evidence.ts';
import { outputFile, report, writeFile } from '../output.ts';
import { setLines } from '../sets.ts';

export default function complete(program: Command): void {
  withEvidence(completionCommand(program, 'complete <file>', 'complete a set of equations'))
    .option('--save <run>', 'check the run and write it to a file', outputFile)
    .action(async (file: string, options: AttemptOptions & EvidenceOptions) => {
      const attempt = attemptOf(file, options);
      const { notation, signature } = attempt.problem;
      // These files hold the steps, which only a checked run has.
      const check = options.check || (options.save ?? options.latex ?? options.cpf) !== undefined;
      const result = await completeAttempt(attempt, { ...options, check });
      const { status, setting, summary } = result;
      if (options.save !== undefined) {
        const { writeRunFile } = await import('../../core/formats/run/write.ts');
        writeFile(
          options.save,
          writeRunFile({ title: file === '-' ? 'Untitled' : basename(file), current: attempt, earlier: [] }),
        );
      }
      const written = await writeEvidence(options, notation, completeEvidence(attempt, result));
      const { reportFamilies } =
        status === 'stopped' ? await import('../../core/explain/infinite/conjecture.ts') : {};
      const families = reportFamilies ? finish(reportFamilies(result.rules, signature, notation)) : [];
      report(
        options,
        status === 'complete' || status === 'ground-complete',
        () => ({ ...completeJson(result, families, notation), ...written }),
        () => [
          ...setLines(result, notation),
          ...families.map(({ text, range }) => `Conjecture: ${text}, checked for ${range}`),
          `${CALCULUS[setting.calculus].name} with ${writeOrder(setting.order.spec)}`,
          summary,
          result.assurance,
        ],
      );
    });
}
