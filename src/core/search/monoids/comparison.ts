import type { Problem, Goal } from '../../formats/syntax/problem.ts';
import { Fairness } from '../../kernel/fairness.ts';
import {
  compareByDefinitions,
  compareInLimit,
  type Distinguished,
} from '../../kernel/monoids/word-problem.ts';
import type { Proved } from '../../kernel/proof.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { startEngine } from '../engines.ts';
import type { Candidate } from '../infinite/candidates.ts';
import { runFor } from '../infinite/ways-out.ts';
import { isLimit, type FoundWay } from './find-way.ts';

/** The finished run of a candidate under which a search has ended before. */
export function* completedUnder(candidate: Candidate, { axioms: input, signature }: Problem): Task<Fairness> {
  const run = runFor(candidate, { input, signature });
  const search = startEngine(run, run.setting, { record: true });
  // That search kept no log, so this one may still meet a limit.
  if ((yield* search.work()) !== 'exhausted') throw new LimitError('the run is too long to record');
  yield* search.commit();
  return new Fairness(run);
}

/** Decides many goals by their normal forms, and writes no proofs. */
export function* comparisonBy(
  way: FoundWay,
  problem: Problem,
): Task<(goal: Goal) => Task<Proved | Distinguished | undefined>> {
  if (isLimit(way)) return (goal) => compareInLimit(way, goal);
  const fairness = yield* completedUnder(way, problem);
  return (goal) => compareByDefinitions(fairness, problem.axioms, way.definitions, goal);
}
