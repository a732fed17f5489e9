import { answerReport, formsOf, reasonFor } from '../export/report-proof.ts';
import { type Block, prose } from '../export/report.ts';
import { jsonPair, jsonTerm, jsonVariables } from '../formats/json.ts';
import { messageText } from '../formats/print/print.ts';
import type { Format } from '../formats/recognise.ts';
import type { Goal, Problem } from '../formats/syntax/problem.ts';
import type { Run } from '../kernel/run.ts';
import type { GoalAnswer, Question } from '../search/prove/answer.ts';
import { termsOf } from '../search/prove/chain.ts';
import { decideGoal } from '../search/prove/decide.ts';
import { within } from '../support/budget.ts';
import { TIME_RAN_OUT } from '../support/limit.ts';
import { finish, type Task } from '../support/task.ts';
import { msg } from '../wording/message.ts';
import { type Asking, resultOrLimit } from './asking.ts';
import type { ProveJson, SzsStatus } from './json.ts';
import type { Evidence } from './writers.ts';

export interface ProveSettings {
  /** A goal to ask in place of the problem's own. */
  readonly goal?: Goal;
  readonly maxRules?: number;
}

export interface AnsweredGoal extends Question {
  readonly found: GoalAnswer;
}

export interface ProveOutcome {
  readonly problem: Problem;
  readonly answer: GoalAnswer['answer'];
  /** What the answer rests on: one goal that is disproved or unknown, or else every goal, proved. */
  readonly goals: readonly AnsweredGoal[];
  /** The goal was asked in place of the problem's own. */
  readonly asked: boolean;
  readonly timedOut: boolean;
}

/** How the problem was read. */
interface Origin {
  readonly format: Format;
  readonly conjectured?: boolean;
}

const TURN_SECONDS = 0.002;

const NO_GOAL =
  'There is no goal, and equations alone are always satisfiable: they hold in a model of one element.';

/**
 * Whether all the goals follow from the axioms, by completion from the head of the run, which is left as it is.
 * Without a goal the question is TPTP's: whether the axioms are contradictory, which equations never are.
 */
export function* proveGoals(
  { problem, run }: { readonly problem: Problem; readonly run: Run },
  { goal: asked, maxRules }: ProveSettings,
  { timeout, deadline }: Asking,
): Task<ProveOutcome> {
  const reason = msg`Neither a proof nor a disproof was found in time (${timeout} s).`;
  const all = (asked ? [asked] : problem.goals).map((goal) => ({
    problem,
    goal,
    found: { answer: 'unknown', reason } as GoalAnswer,
  }));
  // The goals take turns, so that a hard one does not hide a false one.
  function* answerAll(): Task<true> {
    const open = new Map(all.map((question) => [question, decideGoal(run, question, maxRules)]));
    while (open.size > 0)
      for (const [question, task] of open) {
        const found = finish(within(task, { seconds: TURN_SECONDS }));
        if (found) question.found = found;
        if (found?.answer === 'disproved') return true;
        if (found) open.delete(question);
        if (open.size > 0) yield;
      }
    return true;
  }
  const { limit } = yield* resultOrLimit(answerAll(), deadline);
  const timedOut = limit === TIME_RAN_OUT;
  if (limit !== undefined && !timedOut)
    for (const question of all)
      if (question.found.answer === 'unknown')
        question.found = { answer: 'unknown', reason: msg`The search gave up: ${limit}.` };
  const decisive =
    all.find(({ found }) => found.answer === 'disproved') ??
    all.find(({ found }) => found.answer === 'unknown');
  const goals = decisive ? [decisive] : all;
  return { problem, answer: goals.at(0)?.found.answer ?? 'disproved', goals, asked: !!asked, timedOut };
}

export function proveJson(outcome: ProveOutcome, origin: Origin): ProveJson {
  const { answer, goals } = outcome;
  const { axioms, notation, signature } = outcome.problem;
  const [first] = goals;
  const proofs = goals.map(({ found }) => (found.answer === 'proved' ? found.lemmas : []));
  const lemmas = [...proofs.flatMap((p) => p.slice(0, -1)), ...proofs.flatMap((p) => p.slice(-1))].map(
    termsOf,
  );
  const forms = first?.found.answer === 'disproved' ? formsOf(first.found, first) : undefined;
  const szs = szsStatus(outcome, origin);
  return {
    answer,
    reason: goals.map(({ found }) => messageText(reasonFor(found, signature), notation)).join(' ') || NO_GOAL,
    variables: jsonVariables([...axioms, ...(forms ? [forms] : lemmas.flat())], notation),
    lemmas: lemmas.map((terms) => terms.map((term) => jsonTerm(term, notation))),
    ...(forms && { normalForms: jsonPair(forms, notation) }),
    ...(szs && { szs }),
  };
}

export function goalEvidence(goal: Question, found: GoalAnswer): Evidence {
  return {
    report: () => answerReport(goal, found),
    certificate: ({ answerCertificate }, version) => answerCertificate(goal, found, version),
  };
}

export function proveEvidence(outcome: ProveOutcome): Evidence {
  const { goals } = outcome;
  if (goals.length === 1) return goalEvidence(goals[0], goals[0].found);
  return {
    report: () => proveReport(outcome),
    certificate({ Unwritable }) {
      throw new Unwritable('A certificate is about exactly one goal. Name one with --goal.');
    },
  };
}

export function proveReport({ goals }: ProveOutcome): Block[] {
  return goals.length === 0 ? [prose([NO_GOAL])] : goals.flatMap((goal) => answerReport(goal, goal.found));
}

/** A conjecture is a theorem or not, where a set of clauses is satisfiable or not. */
export function szsStatus({ answer, asked, timedOut }: ProveOutcome, origin: Origin): SzsStatus | undefined {
  if (origin.format !== 'tptp') return undefined;
  if (answer === 'unknown') return timedOut ? 'Timeout' : 'GaveUp';
  if (asked || origin.conjectured) return answer === 'proved' ? 'Theorem' : 'CounterSatisfiable';
  return answer === 'proved' ? 'Unsatisfiable' : 'Satisfiable';
}
