import { reportFamilies } from '../explain/infinite/conjecture.ts';
import type { Problem } from '../formats/syntax/problem.ts';
import type { Task } from '../support/task.ts';
import { type Asking, resultOrLimit } from './asking.ts';
import type { Completed } from './complete.ts';
import type { FamilyJson } from './json.ts';

/** The families that the rules of a stopped run suggest. They are a conjecture, so the answer does not wait for them. */
export function* familiesInTime(
  { rules }: Completed,
  { signature, notation }: Problem,
  asking: Asking,
): Task<FamilyJson[]> {
  asking.progress = () => 'Looking for families…';
  return (yield* resultOrLimit(reportFamilies(rules, signature, notation), asking.overtime)).value ?? [];
}
