import type { Command } from 'commander';
import { answerReport, formsOf, reasonFor } from '../../core/export/report-proof.ts';
import { writeReport } from '../../core/export/report-writers.ts';
import { prose, type Block } from '../../core/export/report.ts';
import { jsonPair, jsonTerm, jsonVariables } from '../../core/formats/json.ts';
import { messageText } from '../../core/formats/print/print.ts';
import { readGoal } from '../../core/formats/read.ts';
import type { Problem } from '../../core/formats/syntax/problem.ts';
import type { Run } from '../../core/kernel/run.ts';
import type { Answer, Question } from '../../core/search/prove/answer.ts';
import { termsOf } from '../../core/search/prove/chain.ts';
import { pursue } from '../../core/search/prove/pursue.ts';
import { finish, runUntil, type Task } from '../../core/support/task.ts';
import { msg } from '../../core/wording/message.ts';
import { attemptFor, completionCommand, type AttemptOptions } from '../attempt.ts';
import { withEvidence, writeEvidence, type EvidenceOptions } from '../evidence.ts';
import { FileError, fileLabel, loadProblem, located, type LoadedProblem } from '../input.ts';
import { report } from '../output.ts';
import { deadlineOf, withProgress } from '../time.ts';

interface Options extends AttemptOptions, EvidenceOptions {
  readonly goal?: string;
}

interface Finding extends Question {
  readonly found: Answer;
}

const NO_GOAL =
  'There is no goal, and equations alone are always satisfiable: they hold in a model of one element.';

export default function prove(program: Command): void {
  withEvidence(
    completionCommand(
      program,
      'prove <file>',
      'prove or disprove that an equation follows',
      'changes nothing: the kernel confirms every answer',
    ),
  )
    .option('--goal <equation>', "the goal, such as 's = t' or 'exists y: s = t', in place of the file's")
    .action(async (file: string, options: Options) => {
      const loaded = loadProblem(file);
      const { problem, run } = attemptFor(file, loaded, options);
      const { notation } = problem;
      const { goal: typed } = options;
      const goals = typed === undefined ? problem.goals : [located('--goal', () => readGoal(typed, problem))];
      if (goals.length === 0 && loaded.format !== 'tptp')
        throw new FileError(
          `${fileLabel(file)}:1:1: There is no goal. Add a line "goal s = t", or use --goal 's = t'.`,
        );

      const known = new Map<Question, Answer>();
      const questions = goals.map((goal) => ({ problem, goal }));
      const { done } = withProgress(
        answerAll(run, questions, known, options.maxRules),
        deadlineOf(options),
        () => 'Searching…',
      );
      const late = msg`Neither a proof nor a disproof was found in time (${options.timeout} s).`;
      const all = questions.map((q): Finding => ({
        ...q,
        found: known.get(q) ?? { answer: 'unknown', reason: late },
      }));
      const decisive =
        all.find(({ found }) => found.answer === 'disproved') ??
        all.find(({ found }) => found.answer === 'unknown');
      const findings = decisive ? [decisive] : all;
      const answer = findings.at(0)?.found.answer ?? 'disproved';
      const blocks = (): Block[] =>
        findings.length === 0
          ? [prose([NO_GOAL])]
          : findings.flatMap((finding) => answerReport(finding, finding.found));

      const written = await writeEvidence(options, notation, {
        report: blocks,
        certificate({ answerCertificate, Unwritable }, version) {
          if (findings.length === 1) return answerCertificate(findings[0], findings[0].found, version);
          throw new Unwritable('A certificate is about exactly one goal. Name one with --goal.');
        },
      });
      const szs = loaded.format === 'tptp' ? szsStatus(answer, loaded, typed, done === true) : undefined;
      report(
        options,
        answer !== 'unknown',
        () => ({ answer, ...jsonOf(findings, problem), szs, ...written }),
        () => [
          answer,
          ...(szs ? [`% SZS status ${szs} for ${fileLabel(file)}`] : []),
          '',
          finish(writeReport(blocks(), notation, 'text')).trimEnd(),
        ],
      );
    });
}

/** The goals take turns, so that a hard one does not hide a false one. */
function* answerAll(
  run: Run,
  questions: readonly Question[],
  known: Map<Question, Answer>,
  maxRules: number | undefined,
): Task<void> {
  const open = new Map(questions.map((question) => [question, pursue(run, question, maxRules)]));
  while (open.size > 0)
    for (const [question, task] of open) {
      const { value } = runUntil(task, Date.now() + 10);
      if (value) known.set(question, value);
      if (value?.answer === 'disproved') return;
      if (value) open.delete(question);
      if (open.size > 0) yield;
    }
}

function jsonOf(findings: readonly Finding[], { axioms, notation }: Problem): object {
  const [first] = findings;
  const proofs = findings.map(({ found }) => (found.answer === 'proved' ? found.lemmas : []));
  // The goals come last, in their order.
  const lemmas = [...proofs.flatMap((p) => p.slice(0, -1)), ...proofs.flatMap((p) => p.slice(-1))].map(
    termsOf,
  );
  const forms = first?.found.answer === 'disproved' ? formsOf(first.found, first) : undefined;
  return {
    reason: findings.map(({ found }) => messageText(reasonFor(found), notation)).join(' ') || NO_GOAL,
    variables: jsonVariables([...axioms, ...(forms ? [forms] : lemmas.flat())], notation),
    lemmas: lemmas.map((terms) => terms.map((term) => jsonTerm(term, notation))),
    normalForms: forms && jsonPair(forms, notation),
  };
}

/** A conjecture is a theorem or not, where a set of clauses is satisfiable or not. */
function szsStatus(
  answer: Answer['answer'],
  loaded: LoadedProblem,
  typed: string | undefined,
  ended: boolean,
): string {
  if (answer === 'unknown') return ended ? 'GaveUp' : 'Timeout';
  if (typed !== undefined || loaded.conjectured)
    return answer === 'proved' ? 'Theorem' : 'CounterSatisfiable';
  return answer === 'proved' ? 'Unsatisfiable' : 'Satisfiable';
}
