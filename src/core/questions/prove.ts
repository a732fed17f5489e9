import { answerReport, formsOf, reasonAndRemark } from '../export/report-proof.ts';
import { type Block, prose } from '../export/report.ts';
import { jsonName, jsonPair, jsonTerm, jsonVariables } from '../formats/json.ts';
import { MAX_DENIED, type UnitProblem } from '../formats/logic/unit-problem.ts';
import { messageText } from '../formats/print/print.ts';
import type { Format } from '../formats/recognise.ts';
import type { Goal, Problem, Notation } from '../formats/syntax/problem.ts';
import { Fairness } from '../kernel/fairness.ts';
import type { Run } from '../kernel/run.ts';
import type { GoalAnswer, Question } from '../search/prove/answer.ts';
import { termsOf } from '../search/lemmas/chain.ts';
import { decideGoal, type GoalSettings } from '../search/prove/decide.ts';
import { withRemarks } from '../search/prove/remarks.ts';
import { within } from '../support/budget.ts';
import { TIME_RAN_OUT } from '../support/limit.ts';
import { finish, type Task } from '../support/task.ts';
import type { Substitution } from '../terms/substitution.ts';
import { variable } from '../terms/term.ts';
import { counted, msg } from '../wording/message.ts';
import { type Asking, resultOrLimit } from './asking.ts';
import type { ProveJson, SzsStatus, JsonPair } from './json.ts';
import { wayJson } from './way.ts';
import type { Evidence } from './writers.ts';

export interface ProveSettings extends GoalSettings {
  /** A goal to ask in place of the problem's own. */
  readonly goal?: Goal;
  /** What the input denies beside its goals. */
  readonly denied?: UnitProblem['denied'];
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
  /** The answer rests on something else that the input denies, and not on its goals. */
  readonly byDenial?: boolean;
}

/** How the problem was read. */
interface Origin {
  readonly format: Format;
  readonly conjectured?: boolean;
}

const TURN_SECONDS = 0.002;
const MAX_SHARE = 20;

const NO_GOAL =
  'There is no goal, and equations alone are always satisfiable: they hold in a model of one element.';

/**
 * Whether all the goals follow from the axioms, by completion from the head of the run, which is left as it is.
 * Without a goal the question is TPTP's: whether the axioms are contradictory, which equations never are.
 */
export function* proveGoals(
  { problem, run }: { readonly problem: Problem; readonly run: Run },
  { goal: asked, denied = [], ...settings }: ProveSettings,
  { timeout, deadline, overtime }: Asking,
): Task<ProveOutcome> {
  const reason = msg`Neither a proof nor a disproof was found in time (${timeout} s).`;
  const open = (goals: readonly Goal[]): Open[] =>
    goals.map((goal) => ({ problem, goal, found: { answer: 'unknown', reason } }));
  // Proving all of any one group refutes the input. If none can be proved, the free model satisfies every denial at once.
  const groups = (asked ? [[asked]] : [problem.goals, ...denied.slice(0, MAX_DENIED)]).map(open);
  function* decided(question: Open): Task<GoalAnswer> {
    const found = yield* decideGoal(run, question, { ...settings, certifiable: false });
    if (!settings.certifiable || !('model' in found || 'distinction' in found)) return found;
    // This disproof has no certificate. It stands unless one that has is found in time.
    question.found = found;
    const certified = yield* decideGoal(run, question, settings);
    return certified.answer === 'unknown' ? found : certified;
  }
  // The goals take turns, so that a hard one does not hide a false one.
  function* answerAll(): Task<true> {
    const tasks = new Map(
      groups.flatMap((group) =>
        group.map((question) => [question, { group, task: decided(question) }] as const),
      ),
    );
    while (tasks.size > 0)
      for (const [question, { group, task }] of tasks) {
        // The goals come before whatever else is denied.
        const share = group === groups[0] ? Math.max(1, groups.length - 1) : 1;
        const found = finish(within(task, { seconds: TURN_SECONDS * Math.min(share, MAX_SHARE) }));
        if (found) question.found = found;
        if (found && answerTo(group) === 'proved') return true;
        for (const done of found?.answer === 'disproved' ? group : found ? [question] : [])
          tasks.delete(done);
        if (tasks.size > 0) yield;
      }
    return true;
  }
  const { limit } = yield* resultOrLimit(answerAll(), deadline);
  const timedOut = limit === TIME_RAN_OUT;
  if (limit !== undefined && !timedOut)
    for (const question of groups.flat())
      if (question.found.answer === 'unknown')
        question.found = { answer: 'unknown', reason: msg`The search gave up: ${limit}.` };
  const [own] = groups;
  const group =
    (['proved', 'unknown'] as const)
      .map((wanted) => groups.find((each) => answerTo(each) === wanted))
      .find(Boolean) ?? own;
  const answer = answerTo(group);
  const outcome = { problem, asked: !!asked, timedOut };
  if (answer === 'disproved' && !asked && denied.length > MAX_DENIED) {
    const untried = msg`The input denies more than ${counted(MAX_DENIED, 'equation')}, and only so many are tried.`;
    return {
      ...outcome,
      answer: 'unknown',
      goals: [{ problem, goal: denied[MAX_DENIED][0], found: { answer: 'unknown', reason: untried } }],
    };
  }
  const goals =
    answer === 'proved' ? group : group.filter(({ found }) => found.answer === answer).slice(0, 1);
  if (goals.length === 1)
    yield* within(withRemarks(goals[0].found, goals[0], new Fairness(run)), { deadline: overtime });
  return { ...outcome, answer, goals, byDenial: group !== own };
}

type Open = Question & { found: GoalAnswer };

function answerTo(group: readonly Open[]): GoalAnswer['answer'] {
  const has = (answer: GoalAnswer['answer']): boolean => group.some(({ found }) => found.answer === answer);
  return group.length === 0 || has('disproved') ? 'disproved' : has('unknown') ? 'unknown' : 'proved';
}

function denialNote({ byDenial, answer }: ProveOutcome): string[] {
  if (!byDenial) return [];
  return [
    answer === 'proved'
      ? 'The input is contradictory: it denies an equation that follows.'
      : 'It is open whether an equation that the input denies follows.',
  ];
}

export function proveJson(outcome: ProveOutcome, origin: Origin): ProveJson {
  const { answer, goals } = outcome;
  const { axioms, notation } = outcome.problem;
  const [first] = goals;
  const proofs = goals.map(({ found }) => (found.answer === 'proved' ? found.lemmas : []));
  const lemmas = [...proofs.flatMap((p) => p.slice(0, -1)), ...proofs.flatMap((p) => p.slice(-1))].map(
    termsOf,
  );
  const forms = first?.found.answer === 'disproved' ? formsOf(first.found, first) : undefined;
  const szs = szsStatus(outcome, origin);
  return {
    answer,
    reason:
      [
        ...denialNote(outcome),
        ...goals.map((goal) => messageText(reasonAndRemark(goal.found, goal), notation)),
      ].join(' ') || NO_GOAL,
    variables: jsonVariables(
      [
        ...axioms,
        ...(forms ? [forms] : lemmas.flat()),
        ...(first?.found.solutions?.found ?? []).flatMap((sigma) => [...sigma.values()]),
        ...(first && 'model' in first.found ? [first.goal] : []),
      ],
      notation,
    ),
    lemmas: lemmas.map((terms) => terms.map((term) => jsonTerm(term, notation))),
    ...(forms && { normalForms: jsonPair(forms, notation) }),
    ...(first && evidenceJson(first.found, notation)),
    ...(szs && { szs }),
    ...(notation.words &&
      first &&
      answer !== 'unknown' &&
      ('model' in first.found ? { answeredBy: 'model' } : wayJson(first.found, notation))),
  };
}

function evidenceJson(
  found: GoalAnswer,
  notation: Notation,
): Pick<ProveJson, 'model' | 'valuation' | 'instances' | 'solutions'> {
  const { instances, solutions } = found;
  const bindings = (sigma: Substitution): JsonPair[] =>
    Array.from(sigma, ([name, value]) => jsonPair({ left: variable(name), right: value }, notation));
  const keyed = <T>(map: ReadonlyMap<string, T>): Record<string, T> =>
    Object.fromEntries(Array.from(map, ([name, value]) => [jsonName(name), value]));
  return {
    ...('model' in found && {
      model: { size: found.model.size, operations: keyed(found.model.operations) },
      valuation: keyed(found.valuation),
    }),
    ...(instances && {
      instances:
        instances.kind === 'fails'
          ? { hold: false, values: bindings(instances.values) }
          : { hold: true, upToSize: instances.size, exhaustive: instances.isAll },
    }),
    ...(solutions && { solutions: { found: solutions.found.map(bindings), exhaustive: solutions.isAll } }),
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

export function proveReport(outcome: ProveOutcome): Block[] {
  const { goals } = outcome;
  if (goals.length === 0) return [prose([NO_GOAL])];
  return [
    ...denialNote(outcome).map((note) => prose([note])),
    ...goals.flatMap((goal) => answerReport(goal, goal.found)),
  ];
}

/** A conjecture is a theorem or not, where a set of clauses is satisfiable or not. */
export function szsStatus({ answer, asked, timedOut }: ProveOutcome, origin: Origin): SzsStatus | undefined {
  if (origin.format !== 'tptp') return undefined;
  if (answer === 'unknown') return timedOut ? 'Timeout' : 'GaveUp';
  if (asked || origin.conjectured) return answer === 'proved' ? 'Theorem' : 'CounterSatisfiable';
  return answer === 'proved' ? 'Unsatisfiable' : 'Satisfiable';
}
