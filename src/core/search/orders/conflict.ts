import type { Task } from '../../support/task.ts';

/** How many subsets are tried in all before a conflict that cannot be shrunk counts as good enough. */
const MAX_TRIALS = 400;

/** A part of the items that still conflicts, or undefined if they do not, as far as is known. */
export type ConflictTest<T> = (items: readonly T[]) => Task<readonly T[] | undefined>;

/**
 * A smallest conflicting subset of the items, given one that conflicts. If the budget runs out first,
 * one from which no item can be left out.
 */
export function* smallestConflict<T>(
  items: readonly T[],
  known: readonly T[],
  judge: ConflictTest<T>,
): Task<T[]> {
  let trials = 0;

  function* shrink(conflict: readonly T[]): Task<readonly T[]> {
    let rest = conflict;
    for (const item of conflict) {
      if (rest.includes(item)) rest = (yield* judge(rest.filter((other) => other !== item))) ?? rest;
      trials++;
      yield;
    }
    return rest;
  }

  // Any other conflict lacks some item of this one, so leaving out each in turn reaches them all.
  let best = yield* shrink(known);
  const agenda = best.map((item) => [item]);
  for (const omitted of agenda) {
    if (best.length === 1 || trials++ > MAX_TRIALS) break;
    const other = yield* judge(items.filter((item) => !omitted.includes(item)));
    if (!other) continue;
    const conflict = yield* shrink(other);
    if (conflict.length < best.length) best = conflict;
    agenda.push(...conflict.map((item) => [...omitted, item]));
  }
  return items.filter((item) => best.includes(item));
}
