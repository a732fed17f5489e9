import type { Command } from 'commander';
import { basisNote } from '../../core/explain/board/polynomials.ts';
import { writeOrder } from '../../core/formats/syntax/order-text.ts';
import { CALCULUS } from '../../core/kernel/calculi.ts';
import { completeEvidence, completeJson } from '../../core/questions/complete.ts';
import { orLimit } from '../../core/support/limit.ts';
import { attemptOf, type AttemptOptions, completionCommand } from '../attempt.ts';
import { completeAttempt, conjectureLine, saveRun } from '../completion.ts';
import { type EvidenceOptions, evidenceOutputs, withEvidence, writeEvidence } from '../evidence.ts';
import { outputName, requireOutputs } from '../files.ts';
import { report } from '../output.ts';
import { setLines } from '../sets.ts';
import { answerOf } from '../time.ts';

export default function complete(program: Command): void {
  withEvidence(
    completionCommand(program, 'complete <file>', 'complete a set of equations', { status: 'stopped' }),
  )
    .option('--save <run>', 'check the run and write it to a file', outputName)
    .action(async (file: string, options: AttemptOptions & EvidenceOptions) => {
      const attempt = attemptOf(file, options);
      const { notation } = attempt.problem;
      requireOutputs(options, [['--save', options.save], ...evidenceOutputs(options)]);
      // These files hold the steps, which only a checked run has.
      const check = options.check || (options.save ?? options.latex ?? options.cpf) !== undefined;
      const result = await completeAttempt(attempt, { ...options, check });
      const { status, setting, summary } = result;
      if (options.save !== undefined) await saveRun(options.save, file, attempt);
      const written = await writeEvidence(options, notation, completeEvidence(attempt, result));
      const { familiesInTime } = status === 'stopped' ? await import('../../core/questions/families.ts') : {};
      const families = familiesInTime
        ? orLimit(
            () => answerOf(options, (asking) => familiesInTime(result, attempt.problem, asking)),
            () => [],
          )
        : [];
      report(
        options,
        status === 'complete' || status === 'ground-complete',
        () => ({ ...completeJson(result, families, notation), ...written }),
        () => [
          ...setLines(result, notation),
          ...families.map(conjectureLine),
          ...(result.groebnerBasis ? [basisNote(result.groebnerBasis)] : []),
          `${CALCULUS[setting.calculus].name} with ${writeOrder(setting.order.spec)}`,
          summary,
          result.assurance,
        ],
      );
    });
}
