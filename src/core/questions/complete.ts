import { groebnerBasisOf } from '../explain/board/polynomials.ts';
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
import { AcPortfolio } from '../search/auto/ac-portfolio.ts';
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
  /** A status that the kernel had no time to confirm is given as `stopped`. */
  readonly onlyChecked?: boolean;
  /** A search that stopped early is not replayed. */
  readonly onlyEnded?: boolean;
  readonly cores?: Cores;
}

export interface Completed
  extends PairSets, Pick<CompleteJson, 'status' | 'reason' | 'checked' | 'groebnerBasis'> {
  readonly setting: Setting;
  readonly summary: string;
}

const REPLAY_SHARE = 0.85;
/** A short run is replayed whole, however late it is. */
const LEAST_REPLAY_SECONDS = 0.03;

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
  // Modulo AC, too, only its final check allows the word complete.
  const unsuited = inputWarning(run) !== undefined || run.signature.ac !== undefined;
  const record = request.check === true || unsuited;
  const { search, reason } = yield* searchInTime(attempt, { ...request, check: record }, asking);
  if (!search) return stoppedAtHead(run, reason!, record);
  if (!record || (request.onlyEnded && reason !== undefined))
    return unchecked(search.state(), search.setting, reason);

  const sets = { ...run.state.sets(), setting: run.setting };
  // A run that stopped has hardly ever ended, and may take minutes to judge.
  const seconds = reason === undefined ? undefined : Math.min(1, asking.timeout / 4);
  asking.progress = () => 'Checking fairness…';
  const verdict = yield* within(verdictOf(new Fairness(run), { enough: 1 }), {
    seconds,
    deadline: asking.overtime,
  });
  if (verdict && verdict.status !== 'unfinished') {
    const summary = messageText(wordVerdict(verdict).summary, problem.notation);
    const basis = verdict.status === 'complete' ? groebnerBasisOf(run) : undefined;
    return { ...sets, status: verdict.status, summary, checked: true, groebnerBasis: basis };
  }
  if (!verdict && reason === undefined && !unsuited && !request.onlyChecked)
    return unchecked(sets, run.setting);
  const why =
    reason ?? (verdict ? 'the search ended although the kernel finds the run unfinished' : 'timeout');
  return stoppedAtHead(run, why, true);
}

export function stoppedAtHead({ state, setting }: Run, reason: string, checked: boolean): Completed {
  const sets = { ...state.sets(), setting };
  return { ...sets, status: 'stopped', reason, summary: summaryOf('stopped', sets, reason), checked };
}

/** A search and, with `check`, its replay into the run. Only one that stopped early has a `reason`, and it may not have begun. */
export function* searchInTime(
  { run, problem }: Attempt,
  { check: record = false, onlyEnded, maxRules, cores }: CompletionRequest,
  asking: Asking,
): Task<{ search?: Search; reason?: string }> {
  const starting = startSearch(run, problem, { record, maxRules }, cores);
  let search: Search | undefined;
  let reason: string | undefined;
  try {
    const started = (search = yield* within(starting, { deadline: asking.overtime }));
    if (started) asking.progress = () => progressOf(started);
    const ended = search && (yield* within(search.work(), { deadline: asking.deadline }));
    const ending =
      ended ?? (search instanceof Portfolio || search instanceof AcPortfolio ? search.ending : undefined);
    reason = !ending ? 'timeout' : ending === 'rules' ? 'max-rules' : undefined;
  } catch (error) {
    reason = limitOf(error);
  } finally {
    cores?.close();
  }
  if (onlyEnded && reason !== undefined) return { search, reason };
  // The rest of the overtime is for writing the steps down, which is far quicker than checking them.
  const seconds = Math.max(LEAST_REPLAY_SECONDS, (REPLAY_SHARE * (asking.overtime - Date.now())) / 1000);
  asking.progress = () => 'Replaying…';
  try {
    if (record && search && !(yield* within(replay(search), { seconds }))) reason = 'timeout';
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
function unchecked(sets: PairSets, setting: Setting, reason?: string): Completed {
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
  const { status, reason, setting, equations, rules, checked, groebnerBasis } = result;
  return {
    status,
    reason,
    calculus: setting.calculus,
    order: writeOrder(setting.order.spec),
    variables: jsonVariables([...equations, ...rules], notation),
    ...jsonSets(result, notation),
    ...(groebnerBasis && { groebnerBasis }),
    checked,
    ...(families.length > 0 && { families }),
  };
}
