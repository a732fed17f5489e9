import { jsonVariables } from '../formats/json.ts';
import { messageText } from '../formats/print/print.ts';
import type { Attempt } from '../formats/run/document.ts';
import { errorAt } from '../formats/syntax/input-error.ts';
import { writeOrder } from '../formats/syntax/order-text.ts';
import type { Notation, Problem } from '../formats/syntax/problem.ts';
import { CALCULUS } from '../kernel/calculi.ts';
import { Fairness } from '../kernel/fairness.ts';
import type { Run } from '../kernel/run.ts';
import type { Setting } from '../kernel/setting.ts';
import { verdictOf } from '../kernel/verdict.ts';
import { type Item, itemsOf } from '../rewriting/item.ts';
import { startSearch } from '../search/auto/auto.ts';
import type { Cores } from '../search/auto/cores.ts';
import { Portfolio } from '../search/auto/portfolio.ts';
import type { Search } from '../search/completion/engine.ts';
import { within } from '../support/budget.ts';
import { LimitError } from '../support/limit.ts';
import type { Task } from '../support/task.ts';
import { capitalized, counted, type Message } from '../wording/message.ts';
import { contentsOf, inputWarning, wordVerdict } from '../wording/kernel/verdict.ts';
import type { Asking } from './asking.ts';
import type { CheckJson, CompleteJson, CompletionJson, FamilyJson } from './json.ts';
import { jsonSets, type PairSets } from './sets.ts';
import type { Evidence } from './writers.ts';

export interface CompletionRequest {
  readonly maxRules?: number;
  /** The kernel replays the search into the run, and judges it. */
  readonly check?: boolean;
  /** After a search that ended, the check of fairness has no time limit. */
  readonly alwaysJudge?: boolean;
  readonly cores?: Cores;
}

export interface Completed extends PairSets, Pick<CompleteJson, 'status' | 'reason' | 'checked'> {
  readonly setting: Setting;
  readonly summary: string;
}

export function requireEquations({ ars }: Problem): void {
  if (ars)
    throw errorAt('This is an abstract rewrite system. Completion needs equations: remove the line "ars".');
}

/** Completes from the head of a run. */
export function* answerComplete(
  attempt: Attempt,
  request: CompletionRequest,
  asking: Asking,
): Task<Completed> {
  const { run, problem } = attempt;
  // On input that the calculus is not made for, a search can end with pairs owed. Only the kernel can tell.
  const unsuited = inputWarning(run) !== undefined;
  const record = request.check === true || unsuited;
  const { search, reason } = yield* searchInTime(attempt, { ...request, check: record }, asking);
  if (!record) return unchecked(search, reason);

  const sets = { ...run.state.sets(), setting: run.setting };
  // A result found in time is worth as long again. A run that stopped has hardly ever ended, and may take minutes to judge.
  const afterEnd = request.alwaysJudge ? Infinity : asking.timeout;
  const seconds = reason === undefined ? afterEnd : Math.min(1, asking.timeout / 4);
  asking.progress = () => 'Checking fairness…';
  const verdict = yield* within(verdictOf(new Fairness(run), { enough: 1 }), { seconds });
  if (verdict && verdict.status !== 'unfinished') {
    const summary = messageText(wordVerdict(verdict).summary, problem.notation);
    return { ...sets, status: verdict.status, summary, checked: true };
  }
  if (!verdict && reason === undefined && !unsuited) return { ...unchecked(search), ...sets };
  const why =
    reason ?? (verdict ? 'the search ended although the kernel finds the run unfinished' : 'timeout');
  return { ...sets, status: 'stopped', reason: why, summary: summaryOf('stopped', sets, why), checked: true };
}

/** A search and, with `check`, its replay into the run. Only one that stopped early has a `reason`. */
export function* searchInTime(
  { run, problem }: Attempt,
  { check: record = false, maxRules, cores }: CompletionRequest,
  asking: Asking,
): Task<{ search: Search; reason?: string }> {
  const search = yield* startSearch(run, problem, { record, maxRules }, cores);
  let reason: string | undefined;
  try {
    asking.progress = () => progressOf(search);
    const ended = yield* within(search.work(), { deadline: asking.deadline });
    const ending = ended ?? (search instanceof Portfolio ? search.ending : undefined);
    reason = !ending ? 'timeout' : ending === 'rules' ? 'max-rules' : undefined;
  } catch (error) {
    reason = limitOf(error);
  } finally {
    cores?.close();
  }
  // What was asked for is replayed whole. Of a search that hit another limit, the kernel takes what it can in half the time.
  const seconds = reason === undefined || reason === 'max-rules' ? undefined : asking.timeout / 2;
  asking.progress = () => 'Replaying…';
  try {
    if (record && !(yield* within(replay(search), { seconds }))) reason = 'timeout';
  } catch (error) {
    reason = limitOf(error);
  }
  return { search, reason };
}

function* replay(search: Search): Task<true> {
  yield* search.commit();
  return true;
}

/** The search's own word for how it ended. */
function unchecked(search: Search, reason?: string): Completed {
  const { setting } = search;
  const sets = search.state();
  const { keepsEquations, orderedRewriting } = CALCULUS[setting.calculus];
  const kept = orderedRewriting && setting.order.totality === 'total' ? 'ground-complete' : 'saturated';
  const ending = sets.equations.length === 0 ? 'complete' : keepsEquations ? kept : 'failed';
  const status = reason === undefined ? ending : 'stopped';
  return { ...sets, status, reason, setting, summary: summaryOf(status, sets, reason), checked: false };
}

/** "Stopped (timeout): 3 rules and 1 equation.", for where there is no verdict of the kernel to quote. */
function summaryOf(status: string, { equations, rules }: PairSets, reason?: string): string {
  return `${capitalized(status)}${reason ? ` (${reason})` : ''}: ${contentsOf(rules.length, equations.length)}.`;
}

function progressOf(search: Search): string {
  const { rules, waiting } = search.progress();
  const tried = search instanceof Portfolio ? search.standings().length : 0;
  return `${counted(rules, 'rule')}, ${counted(waiting, 'pair')} waiting${tried > 1 ? `, ${tried} ways tried` : ''}`;
}

function limitOf(error: unknown): string {
  if (error instanceof LimitError) return error.message;
  throw error;
}

export function runEvidence(run: Run, status: CheckJson['status'], summary: Message): Evidence {
  return {
    report: ({ runReport }) => runReport(run, summary),
    certificate: ({ completionCertificate }, version) => completionCertificate(run, status, version),
  };
}

export function completeEvidence({ run }: Attempt, { status, summary, checked }: Completed): Evidence {
  return runEvidence(run, status, [checked ? summary : `${summary} Unchecked.`]);
}

export function completedItems({ rules, equations }: Completed): Item[] {
  return [...itemsOf('rule', rules), ...itemsOf('equation', equations, rules.length + 1)];
}

export function completionJson({ status, checked, setting }: Completed): CompletionJson {
  return { status, checked, order: writeOrder(setting.order.spec) };
}

/** The caller looks for the families of a run that stopped, so that no other run waits for that code to load. */
export function completeJson(result: Completed, families: FamilyJson[], notation: Notation): CompleteJson {
  const { status, reason, setting, equations, rules, checked } = result;
  return {
    status,
    reason,
    calculus: setting.calculus,
    order: writeOrder(setting.order.spec),
    variables: jsonVariables([...equations, ...rules], notation),
    ...jsonSets(result, notation),
    checked,
    ...(families.length > 0 && { families }),
  };
}
