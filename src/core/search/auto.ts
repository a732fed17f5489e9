import type { Problem } from '../formats/problem.ts';
import type { Run } from '../kernel/run.ts';
import type { Task } from '../support/task.ts';
import type { Search, SearchOptions } from './engine.ts';
import { startEngine } from './engines.ts';
import { sensibleSetting } from './orienting.ts';

/** What Run and `valley complete` start: completion from the head, under the run's order or one of the tool's choice. */
export function* startSearch(run: Run, problem: Problem, options: SearchOptions): Task<Search> {
  return startEngine(run, yield* sensibleSetting(run, problem), options);
}
