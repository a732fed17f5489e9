// The commands as work: each reads its arguments, asks the core's question, and gives the command's JSON.
import { readTerm, withSymbolsIn } from '../core/formats/eqs/fragments.ts';
import { jsonTerm, jsonVariables } from '../core/formats/json.ts';
import { readGoal, type ReadProblem } from '../core/formats/read.ts';
import type { Attempt, RunDocument } from '../core/formats/run/document.ts';
import { writeRunFile } from '../core/formats/run/write.ts';
import { errorAt } from '../core/formats/syntax/input-error.ts';
import { writeOrder } from '../core/formats/syntax/order-text.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import { systemOf } from '../core/kernel/setting.ts';
import type { Asking } from '../core/questions/asking.ts';
import { answerCheck, checkJson } from '../core/questions/check.ts';
import {
  answerComplete,
  completeEvidence,
  completeJson,
  requireEquations,
} from '../core/questions/complete.ts';
import { CONFLUENT, confluentJson } from '../core/questions/confluent.ts';
import { answerCount, countJson } from '../core/questions/count.ts';
import { familiesInTime } from '../core/questions/families.ts';
import type { UnifyJson, MatchJson } from '../core/questions/json.ts';
import {
  answerFamily,
  answerLimit,
  attemptShowing,
  familyIn,
  familyJson,
  limitJson,
} from '../core/questions/limit.ts';
import { answerNormalize, normalizeJson } from '../core/questions/normalize.ts';
import { answerPeaks, peaksJson } from '../core/questions/peaks.ts';
import { answerPresentations, presentationsJson } from '../core/questions/presentations.ts';
import {
  answerProperty,
  type Decided,
  type PropertyAnswer,
  type PropertyQuestion,
} from '../core/questions/properties.ts';
import { proveEvidence, proveGoals, proveJson } from '../core/questions/prove.ts';
import { answerReduce, reduceJson } from '../core/questions/reduce.ts';
import { answerRewrite, rewriteJson } from '../core/questions/rewrite.ts';
import { jsonSets } from '../core/questions/sets.ts';
import { TERMINATES, terminatesJson } from '../core/questions/terminates.ts';
import { readTwoTerms, unifyInTime, unifyJson } from '../core/questions/unify.ts';
import * as writers from '../core/questions/writers.ts';
import { normalForm } from '../core/rewriting/normal-form.ts';
import type { RewriteSystem } from '../core/rewriting/system.ts';
import { finish, type Task } from '../core/support/task.ts';
import { requireText } from './arguments.ts';
import {
  attemptOn,
  type Noting,
  problemIn,
  READ_OPTIONS,
  START_OPTIONS,
  termIn,
  withSetting,
} from './reading.ts';
import type * as Public from './types.ts';
import { located, type Work } from './work.ts';

/** The notes on the input are added by whoever runs the work. */
type Answer<Result> = Work<Omit<Result, keyof Public.Notes>>;

const SEARCH_OPTIONS = [...READ_OPTIONS, 'timeout'] as const;
const COMPLETION_OPTIONS = [...START_OPTIONS, 'timeout', 'maxRules', 'check'] as const;
const EVIDENCE_OPTIONS = ['latex', 'cpf', 'cpfVersion'] as const;

export const completeWork = (
  text: string,
  options: Public.CompleteOptions,
): Answer<Public.CompleteResult> => ({
  takes: [...COMPLETION_OPTIONS, ...EVIDENCE_OPTIONS],
  lenient: true,
  *task(asking) {
    const current = attemptOn(problemIn(text, options).problem, options);
    const { notation } = current.problem;
    const request = { maxRules: options.maxRules, check: true, onlyChecked: true };
    const result = yield* answerComplete(current, request, asking);
    const families =
      result.status === 'stopped' ? yield* familiesInTime(result, current.problem, asking) : [];
    return {
      ...plain(completeJson(result, families, notation)),
      summary: result.summary,
      ...endOf({ title: 'Untitled', current, earlier: [] }),
      ...(yield* written(completeEvidence(current, result), notation, options, asking)),
    };
  },
});

export const checkWork = (
  runFile: string,
  options: Public.CheckOptions & Noting,
): Answer<Public.CheckResult> => ({
  takes: ['states', 'timeout'],
  lenient: true,
  timeout: Infinity,
  *task(asking) {
    requireText(runFile);
    const result = yield* answerCheck(runFile, { states: options.states, judgeValidPart: true }, asking);
    const { document, summary, bad } = result;
    for (const warning of result.warnings) options.notes?.warn(warning);
    options.notes?.about(document.current.problem);
    return { ...endOf(document), ...checkJson(result), summary, error: bad?.message };
  },
});

export const peaksWork = (text: string, options: Public.SearchOptions): Answer<Public.PeaksResult> => ({
  takes: SEARCH_OPTIONS,
  *task(asking) {
    const given = problemIn(text, options);
    return plain(peaksJson(yield* answerPeaks(given, asking), given.problem.notation));
  },
});

export const reduceWork = (text: string, options: Public.SearchOptions): Answer<Public.ReduceResult> => ({
  takes: SEARCH_OPTIONS,
  *task(asking) {
    const given = problemIn(text, options);
    return plain(reduceJson(yield* answerReduce(given, asking), given.problem.notation));
  },
});

export const presentationsWork = (
  text: string,
  options: Public.PresentationsOptions,
): Answer<Public.PresentationsResult> => ({
  takes: [...SEARCH_OPTIONS, 'max'],
  *task(asking) {
    const given = problemIn(text, options);
    return plain(
      presentationsJson(yield* answerPresentations(given, options, asking), given.problem.notation),
    );
  },
});

export const normalizeWork = (
  text: string,
  term: string,
  options: Public.CompletionOptions,
): Answer<Public.NormalizeResult> => ({
  takes: COMPLETION_OPTIONS,
  *task(asking) {
    const attempt = attemptOnEquations(problemIn(text, options), options);
    const { problem } = attempt;
    return normalizeJson(
      yield* answerNormalize(attempt, termIn(term, problem), options, asking),
      problem.notation,
    );
  },
});

export const rewriteWork = (
  text: string,
  typed: string,
  options: Public.RewriteOptions,
): Answer<Public.RewriteResult> => ({
  takes: [...SEARCH_OPTIONS, 'strategy', 'steps'],
  *task(asking) {
    const given = problemIn(text, options);
    requireText(typed);
    const term = readTerm(typed, withSymbolsIn(typed, given.problem));
    return rewriteJson(term, yield* answerRewrite(given, term, options, asking), given.problem.notation);
  },
});

export const unifyWork = (
  text: string,
  terms: Public.Pair,
  options: Public.UnifyOptions,
): Work<UnifyJson | MatchJson> => ({
  takes: [...SEARCH_OPTIONS, 'match'],
  *task(asking) {
    for (const term of terms) requireText(term);
    const read = readTwoTerms(terms, problemIn(text, options).problem);
    return unifyJson(yield* unifyInTime(read, options.match ?? false, asking));
  },
});

export const countWork = (text: string, options: Public.CountOptions): Answer<Public.CountResult> => ({
  takes: [...COMPLETION_OPTIONS, 'length', 'list'],
  *task(asking) {
    const attempt = attemptOnEquations(problemIn(text, options), options);
    return countJson(yield* answerCount(attempt, options, asking), attempt.problem.notation);
  },
});

export const limitWork = (text: string, options: Public.CompletionOptions): Answer<Public.LimitResult> => ({
  takes: COMPLETION_OPTIONS,
  *task(asking) {
    const attempt = attemptOnEquations(problemIn(text, options), options);
    const result = yield* answerLimit(attempt, { ...options, onlyEnded: !options.check }, asking);
    const current = yield* attemptShowing(result);
    return {
      ...limitJson(result, attempt.problem.notation),
      save: () => writeRunFile({ title: 'Untitled', current, earlier: [] }),
    };
  },
});

export const familyWork = (
  text: string,
  family: string,
  options: Public.SearchOptions,
): Answer<Public.FamilyResult> => ({
  takes: SEARCH_OPTIONS,
  *task(asking) {
    const attempt = attemptOnEquations(problemIn(text, options), {});
    const { problem } = attempt;
    requireText(family);
    return familyJson(yield* answerFamily(attempt, familyIn(family, problem), asking), problem.notation);
  },
});

export const proveWork = (text: string, options: Public.ProveOptions): Answer<Public.ProveResult> => ({
  takes: [...COMPLETION_OPTIONS, ...EVIDENCE_OPTIONS, 'goal'],
  *task(asking) {
    const read = problemIn(text, options);
    const attempt = attemptOnEquations(read, options);
    const { problem } = attempt;
    const goal = options.goal === undefined ? undefined : readGoal(options.goal, problem);
    if (!goal && problem.goals.length === 0 && read.format !== 'tptp')
      throw errorAt('There is no goal. Add a line "goal s = t", or give the option goal.');
    const outcome = yield* proveGoals(
      attempt,
      { goal, maxRules: options.maxRules, denied: read.denied, certifiable: options.cpf },
      asking,
    );
    const evidence = proveEvidence(outcome);
    return { ...proveJson(outcome, read), ...(yield* written(evidence, problem.notation, options, asking)) };
  },
});

export const terminatesWork = (
  text: string,
  options: Public.PropertyOptions,
): Answer<Public.TerminatesResult> => propertyWork(TERMINATES, terminatesJson, text, options);

export const confluentWork = (
  text: string,
  options: Public.PropertyOptions,
): Answer<Public.ConfluentResult> => propertyWork(CONFLUENT, confluentJson, text, options);

const propertyWork = <Result extends Decided, Json extends object>(
  question: PropertyQuestion<Result>,
  json: (answer: PropertyAnswer<Result>, notation: Notation) => Json,
  text: string,
  options: Public.PropertyOptions,
): Work<Json & Public.Evidence> => ({
  takes: [...SEARCH_OPTIONS, ...EVIDENCE_OPTIONS, 'order'],
  *task(asking) {
    const problem = withSetting(problemIn(text, options).problem, options);
    const answer = yield* answerProperty(question, problem, asking);
    return {
      ...plain(json(answer, problem.notation)),
      ...(yield* written(answer.evidence, problem.notation, options, asking)),
    };
  },
});

export function attemptOnEquations({ problem }: ReadProblem, options: Public.StartOptions): Attempt {
  requireEquations(problem);
  return attemptOn(problem, options);
}

/** The state at the head of a run. */
export function endOf(document: RunDocument): Omit<Public.CheckedRun, 'status' | 'summary'> {
  const { run, problem } = document.current;
  const { notation } = problem;
  let system: RewriteSystem | undefined;
  return {
    calculus: run.setting.calculus,
    order: writeOrder(run.setting.order.spec),
    variables: jsonVariables(run.state.items(), notation),
    ...jsonSets(run.state.sets(), notation),
    normalize(text) {
      const term = located(() => termIn(text, problem));
      system ??= systemOf(run.state.items(), run.setting, run.signature);
      return jsonTerm(finish(normalForm(system, term)), notation);
    },
    save: () => writeRunFile(document),
  };
}

/** Without the keys that JSON would leave out. */
export function plain<T extends object>(json: T): T {
  return Object.fromEntries(Object.entries(json).filter(([, value]) => value !== undefined)) as T;
}

function* written(
  evidence: writers.Evidence,
  notation: Notation,
  { latex, cpf, cpfVersion = 3 }: Public.EvidenceOptions,
  asking: Asking,
): Task<Public.Evidence> {
  return {
    ...(latex && { latex: yield* writers.latexFile(evidence.report(writers), notation) }),
    ...(cpf && (yield* writers.certify(() => evidence.certificate(writers, cpfVersion), asking))),
  };
}
