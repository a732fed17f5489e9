import type { RewriteSystem } from '../rewriting/system.ts';
import type { Task } from '../support/task.ts';
import type { InferenceSystem } from './calculus.ts';
import type { History } from './history.ts';
import type { Run } from './run.ts';
import type { Setting } from './setting.ts';
import type { State } from './state.ts';

/** The head of a run, taken as the run's limit. Its indexes follow the head, so they serve only while it rests. */
export interface Limit {
  readonly run: Run;
  readonly state: State;
  readonly setting: Setting;
  readonly calculus: InferenceSystem;
  readonly system: RewriteSystem;
  readonly history: History;
  readonly isCurrent: () => boolean;
}

/** A task was resumed after the head of its run had moved. */
export class StaleTask extends Error {
  override readonly name = 'StaleTask';
  override readonly message = 'The run changed while it was being checked.';
}

/** Law: no slice of the task runs once the limit is out of date, so it neither gives a result nor leaves a trace. */
export function* whileCurrent<T>(limit: Limit, task: Task<T>): Task<T> {
  for (; limit.isCurrent(); yield) {
    const result = task.next();
    if (result.done) return result.value;
  }
  throw new StaleTask();
}
