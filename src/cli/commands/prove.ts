import type { Command } from 'commander';
import { writeReport } from '../../core/export/report-writers.ts';
import { readGoal } from '../../core/formats/read.ts';
import { proveEvidence, proveGoals, proveJson, proveReport, szsStatus } from '../../core/questions/prove.ts';
import { finish } from '../../core/support/task.ts';
import { attemptFor, type AttemptOptions, completionCommand } from '../attempt.ts';
import { type EvidenceOptions, evidenceOutputs, withEvidence, writeEvidence } from '../evidence.ts';
import { requireOutputs } from '../files.ts';
import { FileError, fileLabel, loadProblem, located } from '../input.ts';
import { report } from '../output.ts';
import { answerOf } from '../time.ts';

interface Options extends AttemptOptions, EvidenceOptions {
  readonly goal?: string;
}

export default function prove(program: Command): void {
  withEvidence(
    completionCommand(
      program,
      'prove <file>',
      'prove or disprove that an equation follows',
      { answer: 'unknown', variables: [], lemmas: [] },
      'changes nothing: the kernel confirms every answer',
    ),
  )
    .option('--goal <equation>', "the goal, such as 's = t' or 'exists y: s = t', in place of the file's")
    .action(async (file: string, options: Options) => {
      const loaded = loadProblem(file);
      const attempt = attemptFor(file, loaded, options);
      const { problem } = attempt;
      const { goal: typed, maxRules } = options;
      const goal = typed === undefined ? undefined : located('--goal', () => readGoal(typed, problem));
      if (!goal && problem.goals.length === 0 && loaded.format !== 'tptp')
        throw new FileError(
          `${fileLabel(file)}:1:1: There is no goal. Add a line "goal s = t", or use --goal 's = t'.`,
        );
      requireOutputs(options, evidenceOutputs(options));
      const outcome = answerOf(options, (asking) =>
        proveGoals(
          attempt,
          { goal, maxRules, denied: loaded.denied, certifiable: options.cpf !== undefined },
          asking,
        ),
      );
      const { answer } = outcome;
      const written = await writeEvidence(options, problem.notation, proveEvidence(outcome));
      const szs = szsStatus(outcome, loaded);
      report(
        options,
        answer !== 'unknown',
        () => ({ ...proveJson(outcome, loaded), ...written }),
        () => [
          answer,
          ...(szs ? [`% SZS status ${szs} for ${fileLabel(file)}`] : []),
          '',
          finish(writeReport(proveReport(outcome), problem.notation, 'text')).trimEnd(),
        ],
      );
    });
}
