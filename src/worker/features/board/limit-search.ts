import { withLimit } from '../../../core/formats/run/document.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import type { ProvedLimit } from '../../../core/kernel/monoids/complete.ts';
import { spellingOf } from '../../../core/kernel/monoids/order.ts';
import type { Setting } from '../../../core/kernel/setting.ts';
import type { Order } from '../../../core/orders/order.ts';
import { isPresentation } from '../../../core/search/monoids/find-way.ts';
import { limitUnder } from '../../../core/search/monoids/prove-limit.ts';
import { boxed } from '../../../core/support/race.ts';
import { runUntil, type Task } from '../../../core/support/task.ts';
import type { Session } from '../../session/session.ts';

/** The search for a limit under each order, which goes on where it was left. */
const searches = new WeakMap<
  Order,
  { task: Task<{ value: ProvedLimit | undefined }>; ended?: { value: ProvedLimit | undefined } }
>();

export function mayHaveLimit({ problem, run }: Session, { order, calculus }: Setting): boolean {
  return (
    isPresentation(problem) &&
    CALCULUS[calculus].deduce.rule !== undefined &&
    spellingOf(order, run.signature) !== undefined
  );
}

/** Looks for the limit under an order for some more seconds. Nothing while that has not ended. */
export function* searchLimit(
  { run }: Session,
  order: Order,
  seconds: number,
): Task<{ value: ProvedLimit | undefined } | undefined> {
  if (!searches.has(order))
    searches.set(order, { task: boxed(limitUnder(run, spellingOf(order, run.signature))) });
  const search = searches.get(order)!;
  // Run and several queries may share one search, so each looks for its end before it takes a turn.
  for (let left = seconds; !search.ended && left > 0; left -= TURN_SECONDS) {
    search.ended = runUntil(search.task, Date.now() + TURN_SECONDS * 1000).value ?? undefined;
    if (!search.ended) yield;
  }
  return search.ended;
}

const TURN_SECONDS = 0.003;

export function keepLimit(session: Session, limit: ProvedLimit): void {
  session.document = { ...session.document, current: withLimit(session.document.current, limit) };
}
