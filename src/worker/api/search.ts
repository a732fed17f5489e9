import { writeOrder } from '../../core/formats/order-text.ts';
import { SIDE_CONDITIONS } from '../../core/kernel/calculus.ts';
import type { Setting } from '../../core/kernel/setting.ts';
import { Portfolio, type Placing } from '../../core/search/orders/portfolio.ts';
import type { Task } from '../../core/support/task.ts';
import { counted, msg } from '../../core/terms/message.ts';
import { nothingLeft } from '../perform.ts';
import { Runner, type Limits } from '../runner.ts';
import type { Session } from '../session.ts';

export type { Limits };

export function* run(session: Session, limits: Limits): Task<void> {
  const { head, setting } = session.run;
  const runner = new Runner(session, limits);
  const search = yield* runner.run();
  const now = session.run.setting;
  if (search instanceof Portfolio) races.set(now, search.standings());
  const steps = session.run.head.inferences - head.inferences;
  if (steps === 0 && !session.stopped) throw nothingLeft();
  session.say('info', [
    `Run took ${counted(steps, 'step')} in ${runner.seconds.toFixed(2)} s, each checked by the kernel.`,
    ...(now.order === setting.order ? [] : msg` It chose the order ${writeOrder(now.order.spec)}.`),
    ...(now.calculus === setting.calculus ? [] : msg` It went on in ${SIDE_CONDITIONS[now.calculus].name}.`),
    ' ← goes back through them, and Undo takes them all back.',
  ]);
}

/** How the orders that Run chose came to win. */
const races = new WeakMap<Setting, Placing[]>();

/** The race that is under way, or the one that chose the present order, if it had more than one entrant. */
export function standings({ search, run: current }: Session): Placing[] | undefined {
  const all = search instanceof Portfolio ? search.standings() : races.get(current.setting);
  return all && all.length > 1 ? all : undefined;
}
