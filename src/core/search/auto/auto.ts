import type { Problem } from '../../formats/syntax/problem.ts';
import type { Run } from '../../kernel/run.ts';
import { LimitError, MAX_SEARCHED_SYMBOLS } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { totalSize } from '../../terms/term.ts';
import { counted } from '../../wording/message.ts';
import { AcPortfolio } from './ac-portfolio.ts';
import type { Search, SearchOptions } from '../completion/engine.ts';
import { startEngine } from '../engines.ts';
import { constraintsOf, sensibleOrders } from '../orders/orienting.ts';
import type { Cores } from './cores.ts';
import { JobPool } from './jobs.ts';
import { plansFor } from './plans.ts';
import { Portfolio } from './portfolio.ts';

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
  if (totalSize(problem.axioms) > MAX_SEARCHED_SYMBOLS)
    throw new LimitError(`the problem has more than ${counted(MAX_SEARCHED_SYMBOLS, 'symbol')}`);
  if (!run.setting.autoOrder) return startEngine(run, run.setting, options);
  if (run.signature.ac) {
    const required = constraintsOf(run);
    return new AcPortfolio(run, (yield* sensibleOrders(run, problem, required))[0], required, options);
  }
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
