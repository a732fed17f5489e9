import type { Problem } from '../../formats/syntax/problem.ts';
import type { Run } from '../../kernel/run.ts';
import type { Task } from '../../support/task.ts';
import type { Search, SearchOptions } from '../completion/engine.ts';
import { startEngine } from '../engines.ts';
import { plansFor } from './plans.ts';
import { Portfolio } from './portfolio.ts';
import { JobPool } from './jobs.ts';
import type { Cores } from './cores.ts';
import { constraintsOf, sensibleOrders } from '../orders/orienting.ts';

/**
 * What Run and `valley complete` start: completion from the head, under the run's order or one of the tool's choice.
 * The search for an order may use further cores.
 */
export function* startSearch(
  run: Run,
  problem: Problem,
  options: SearchOptions,
  cores?: Cores,
): Task<Search> {
  if (!run.setting.autoOrder) return startEngine(run, run.setting, options);
  // A collapse that only KBf allows rules out going on in KBo.
  const barred = run.setting.autoCalculus && run.checkSetting({ ...run.setting, calculus: 'ordered' });
  const setting = barred ? { ...run.setting, autoCalculus: false } : run.setting;
  const constraints = constraintsOf(run);
  const orders = yield* sensibleOrders(run, problem, constraints);
  const plans = plansFor(problem, orders, setting);
  return plans.length === 1 && plans[0].kind === 'order'
    ? startEngine(run, { ...setting, order: orders[0] }, options)
    : new Portfolio(new JobPool(run, setting, constraints, options), plans, cores);
}
