import { messageText } from '../core/formats/print.ts';
import type { Attempt } from '../core/formats/run/document.ts';
import { SIDE_CONDITIONS } from '../core/kernel/calculus.ts';
import { Fairness } from '../core/kernel/fairness.ts';
import type { Setting } from '../core/kernel/setting.ts';
import { verdictOf, type Status } from '../core/kernel/verdict.ts';
import { startSearch } from '../core/search/auto.ts';
import type { Search } from '../core/search/engine.ts';
import { Portfolio } from '../core/search/orders/portfolio.ts';
import { LimitError } from '../core/support/limit.ts';
import { finish } from '../core/support/task.ts';
import { counted } from '../core/terms/message.ts';
import { isGround, isLinear } from '../core/terms/term.ts';
import { deadlineOf, within, type TimeoutOptions } from './command.ts';
import type { Sets } from './state.ts';

export interface CompletionOptions extends TimeoutOptions {
  readonly maxRules?: number;
  readonly check?: boolean;
}

export interface Completion extends Sets {
  readonly status: Exclude<Status, 'unfinished'> | 'stopped';
  /** The limit at which it stopped. */
  readonly reason?: string;
  /** The kernel confirmed the status. For a run that stopped, it confirmed every step. */
  readonly checked: boolean;
  readonly setting: Setting;
  readonly summary: string;
}

/** Completes from the head of a run. With `check`, the run then holds the steps. */
export async function completeAttempt(
  { run, problem }: Attempt,
  options: CompletionOptions,
): Promise<Completion> {
  // Where the search has no verdict of its own to offer, only the kernel's will do.
  const record =
    options.check === true ||
    (run.setting.calculus === 'ground' && !run.input.every(isGround)) ||
    (run.setting.calculus === 'linear' && !run.input.every(isLinear));
  const cores = run.setting.autoOrder && (await import('./cores.ts')).openCores();
  const search = finish(startSearch(run, problem, { record, maxRules: options.maxRules }, cores));
  let reason = work(search, options);
  cores?.close();
  if (!record) return unchecked(search, reason);

  // After a time-out, the state reached is the one that the kernel gets to in half the time again.
  const deadline = reason === 'timeout' ? Date.now() + options.timeout * 500 : Infinity;
  try {
    within(search.commit(), deadline, () => 'Replaying…');
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    reason = error.message;
  }
  const sets = { equations: run.state.equations(), rules: run.state.rules(), setting: run.setting };
  // The time limit is for the search. Checking gets as long again, so that a result found in time is not lost.
  const patience = (reason === undefined ? options.timeout : Math.min(1, options.timeout / 4)) * 1000;
  // A large run that ran out of time is as good as never fair, and even indexing it would take long.
  const hopeless = reason === 'timeout' && sets.rules.length > 500;
  const verdict = hopeless
    ? undefined
    : within(verdictOf(new Fairness(run), { enough: 1 }), Date.now() + patience, () => 'Checking fairness…')
        .value;
  if (verdict && verdict.status !== 'unfinished')
    return {
      ...sets,
      status: verdict.status,
      checked: true,
      summary: messageText(verdict.summary, problem.notation),
    };
  if (!verdict && reason === undefined) return { ...unchecked(search, reason), ...sets };
  reason ??= 'the search ended although the kernel finds the run unfinished';
  return { ...sets, status: 'stopped', reason, checked: true, summary: summaryOf('stopped', sets, reason) };
}

/** Gives the reason if the search stopped early. */
function work(search: Search, options: CompletionOptions): string | undefined {
  const portfolio = search instanceof Portfolio ? search : undefined;
  const progress = (): string => {
    const { rules, waiting } = search.progress();
    const tried = portfolio?.standings().length ?? 0;
    return `${counted(rules, 'rule')}, ${counted(waiting, 'pair')} waiting${tried > 1 ? `, ${tried} ways tried` : ''}`;
  };
  try {
    const ending = within(search.work(), deadlineOf(options), progress).value ?? portfolio?.ending;
    return !ending ? 'timeout' : ending === 'rules' ? 'max-rules' : undefined;
  } catch (error) {
    if (error instanceof LimitError) return error.message;
    throw error;
  }
}

/** The search's own word for how it ended. */
function unchecked(search: Search, reason: string | undefined): Completion {
  const { setting } = search;
  const sets = search.state();
  const total = setting.order.totality === 'total';
  const withEquations = (
    { ordinary: 'failed', linear: 'saturated', extended: total ? 'ground-complete' : 'saturated' } as const
  )[SIDE_CONDITIONS[setting.calculus].peaks];
  const status = reason !== undefined ? 'stopped' : sets.equations.length === 0 ? 'complete' : withEquations;
  return { ...sets, status, reason, checked: false, setting, summary: summaryOf(status, sets, reason) };
}

function summaryOf(
  status: Completion['status'],
  { equations, rules }: Sets,
  reason: string | undefined,
): string {
  const contents = [
    counted(rules.length, 'rule'),
    ...(equations.length > 0 ? [counted(equations.length, 'equation')] : []),
  ].join(' and ');
  return `${status[0].toUpperCase()}${status.slice(1)}${reason ? ` (${reason})` : ''}: ${contents}.`;
}
