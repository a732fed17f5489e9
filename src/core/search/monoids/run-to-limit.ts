import type { ProvedLimit } from '../../kernel/monoids/complete.ts';
import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Task } from '../../support/task.ts';
import { startEngine } from '../engines.ts';
import { listOfLimit } from './patterns.ts';

/** So many members show a family, and so many rules are enough for any board. */
const MEMBERS = 3;
const MOST_RULES = 40;

/** Completes under the limit's order, but only until the board shows its pattern. */
export function* runToLimit(run: Run, setting: Setting, limit: ProvedLimit): Task<void> {
  const list = listOfLimit(limit);
  const wanted = list ? list.rules.length + MEMBERS * list.families.length : run.input.length + 3 * MEMBERS;
  const maxRules = Math.max(run.state.ruleCount, run.input.length + 1, Math.min(wanted, MOST_RULES));
  const search = startEngine(run, setting, { record: true, maxRules });
  yield* search.work();
  yield* search.commit();
}
