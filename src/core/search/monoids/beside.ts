import { within } from '../../support/budget.ts';
import { boxed } from '../../support/race.ts';
import type { Task } from '../../support/task.ts';

/** Where completion may well diverge, the ways out go alone for this long, and then get half of the time. */
const ALONE_SECONDS = 1;
const TURN_SECONDS = 0.008;
/** Elsewhere completion gets so many turns for each of theirs. */
const SHARE = 7;
/** Once completion has stopped at a limit, the ways out get this long. */
const LAST_SECONDS = 2;

/** The first result of completion or of the ways out. Each gives nothing if it ends without one. */
export function* besideCompletion<T, Way>(
  completion: Task<T | undefined>,
  ways: Task<Way | undefined>,
  isSuspect: boolean,
): Task<T | Way | undefined> {
  const [completing, searching] = [boxed(completion), boxed(ways)];
  try {
    for (let seconds = isSuspect ? ALONE_SECONDS : TURN_SECONDS; ; seconds = TURN_SECONDS) {
      const way = yield* within(searching, { seconds });
      if (way) return way.value ?? (yield* completing).value;
      const ended = yield* within(completing, { seconds: TURN_SECONDS * (isSuspect ? 1 : SHARE) });
      if (ended) return ended.value ?? (yield* within(searching, { seconds: LAST_SECONDS }))?.value;
      yield;
    }
  } finally {
    // Completion may hold other cores.
    completing.return({ value: undefined });
  }
}
