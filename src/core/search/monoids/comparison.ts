import type { Problem, Goal } from '../../formats/syntax/problem.ts';
import { Fairness } from '../../kernel/fairness.ts';
import {
  compareByDefinitions,
  compareInLimit,
  type Distinguished,
} from '../../kernel/monoids/word-problem.ts';
import type { Proved } from '../../kernel/proof.ts';
import type { Task } from '../../support/task.ts';
import type { Candidate } from '../infinite/candidates.ts';
import { endingSearch, runFor } from '../infinite/ways-out.ts';
import { isLimit, type FoundWay } from './find-way.ts';

/** The finished run of a candidate under which a search has ended before. */
export function* completedUnder(candidate: Candidate, { axioms: input, signature }: Problem): Task<Fairness> {
  const run = runFor(candidate, { input, signature });
  yield* (yield* endingSearch(run, { record: true }, Infinity))!.commit();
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
