import type { Problem } from '../../formats/syntax/problem.ts';
import type { Run } from '../../kernel/run.ts';
import { LimitError } from '../../support/limit.ts';
import { finish, runUntil, type Task } from '../../support/task.ts';
import type { Pair } from '../../terms/term.ts';
import { capitalized, counted } from '../../wording/message.ts';
import { contentsOf } from '../../wording/verdict.ts';
import type { Search, SearchOptions } from '../completion/engine.ts';
import { startSearch } from './auto.ts';
import { Portfolio } from './portfolio.ts';
import type { Cores } from './cores.ts';

export interface TimedOptions extends SearchOptions {
  /** The seconds that the search has, and the moment from which they count. */
  readonly timeout: number;
  readonly since: number;
  readonly cores?: Cores;
  /** Takes the place of `runUntil`, to show progress. */
  readonly within?: <T>(task: Task<T>, deadline: number, progress: () => string) => IteratorResult<void, T>;
}

/**
 * Completion for a caller that can wait: a search and, if it records, its replay into the run. The `reason` of one
 * that stopped early is `timeout`, `max-rules`, or another limit in words.
 */
export function searchInTime(
  run: Run,
  problem: Problem,
  { record, maxRules, timeout, since, cores, within = runUntil }: TimedOptions,
): { search: Search; reason?: string } {
  const search = finish(startSearch(run, problem, { record, maxRules }, cores));
  let reason: string | undefined;
  try {
    const { value } = within(search.work(), since + timeout * 1000, () => progressOf(search));
    const ending = value ?? (search instanceof Portfolio ? search.ending : undefined);
    reason = !ending ? 'timeout' : ending === 'rules' ? 'max-rules' : undefined;
  } catch (error) {
    reason = limitOf(error);
  } finally {
    cores?.close();
  }
  // What was asked for is replayed whole. Of a search that ran away, the kernel takes what it can in half the time again.
  const deadline = reason === undefined || reason === 'max-rules' ? Infinity : Date.now() + timeout * 500;
  try {
    if (record && !within(search.commit(), deadline, () => 'Replaying…').done) reason = 'timeout';
  } catch (error) {
    reason = limitOf(error);
  }
  return { search, reason };
}

/** The milliseconds for judging a run whose search stopped early. It has hardly ever ended, and judging may take minutes. */
export function patienceAfterStop(timeout: number): number {
  return Math.min(1, timeout / 4) * 1000;
}

/** "Stopped (timeout): 3 rules and 1 equation.", for where there is no verdict of the kernel to quote. */
export function searchSummary(
  status: string,
  { equations, rules }: Record<'equations' | 'rules', readonly Pair[]>,
  reason?: string,
): string {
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
