import { messageText } from '../core/formats/print/print.ts';
import type { Attempt } from '../core/formats/run/document.ts';
import { CALCULUS } from '../core/kernel/calculi.ts';
import { Fairness } from '../core/kernel/fairness.ts';
import type { Setting } from '../core/kernel/setting.ts';
import { verdictOf, type Status } from '../core/kernel/verdict.ts';
import { patienceAfterStop, searchInTime, searchSummary } from '../core/search/auto/timed.ts';
import type { Search } from '../core/search/completion/engine.ts';
import { inputWarning, wordVerdict } from '../core/wording/verdict.ts';
import type { TimeoutOptions } from './command.ts';
import type { Sets } from './sets.ts';
import { withProgress } from './time.ts';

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
  /** `checked` in words, with the reason if it is false. */
  readonly assurance: string;
}

const CHECKED = { checked: true, assurance: 'Checked by the kernel.' };

/** Completes from the head of a run. With `check`, the run then holds the steps. */
export async function completeAttempt(
  { run, problem }: Attempt,
  options: CompletionOptions,
): Promise<Completion> {
  const misfit = inputWarning(run);
  if (misfit) process.stderr.write(`warning: ${messageText(misfit, problem.notation)}\n`);
  // On such input a search can end with pairs still owed, so only the kernel has a verdict to offer.
  const record = options.check === true || misfit !== undefined;
  const cores = run.setting.autoOrder && (await import('./cores.ts')).openCores();
  const { maxRules, timeout } = options;
  const since = performance.timeOrigin;
  const { search, reason } = searchInTime(run, problem, {
    record,
    maxRules,
    timeout,
    since,
    cores,
    within: withProgress,
  });
  if (!record) return unchecked(search, reason, '--check has the kernel confirm it');

  const sets = { ...run.state.sets(), setting: run.setting };
  // The time limit is for the search. Checking gets as long again, so that a result found in time is not lost.
  const patience = reason === undefined ? timeout * 1000 : patienceAfterStop(timeout);
  const judging = verdictOf(new Fairness(run), { enough: 1 });
  const verdict = withProgress(judging, Date.now() + patience, () => 'Checking fairness…').value;
  if (verdict && verdict.status !== 'unfinished')
    return {
      ...sets,
      status: verdict.status,
      summary: messageText(wordVerdict(verdict).summary, problem.notation),
      ...CHECKED,
    };
  if (!verdict && reason === undefined && !misfit)
    return { ...unchecked(search, reason, 'the time ran out while checking fairness'), ...sets };
  const why =
    reason ?? (verdict ? 'the search ended although the kernel finds the run unfinished' : 'timeout');
  return {
    ...sets,
    status: 'stopped',
    reason: why,
    summary: searchSummary('stopped', sets, why),
    ...CHECKED,
  };
}

/** The search's own word for how it ended. */
function unchecked(search: Search, reason: string | undefined, why: string): Completion {
  const { setting } = search;
  const sets = search.state();
  const total = setting.order.totality === 'total';
  const withEquations = (
    { ordinary: 'failed', linear: 'saturated', extended: total ? 'ground-complete' : 'saturated' } as const
  )[CALCULUS[setting.calculus].peaks];
  const status = reason !== undefined ? 'stopped' : sets.equations.length === 0 ? 'complete' : withEquations;
  const summary = searchSummary(status, sets, reason);
  return { ...sets, status, reason, setting, summary, checked: false, assurance: `Unchecked: ${why}.` };
}
