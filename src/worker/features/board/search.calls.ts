import { limitAtHead } from '../../../core/formats/run/document.ts';
import { orderPhrase } from '../../../core/formats/syntax/order-phrase.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import type { Setting } from '../../../core/kernel/setting.ts';
import type { Order } from '../../../core/orders/order.ts';
import { Portfolio, type PortfolioRow } from '../../../core/search/auto/portfolio.ts';
import type { Task } from '../../../core/support/task.ts';
import { counted, msg } from '../../../core/wording/message.ts';
import { Refused, type Session } from '../../session/session.ts';
import { nothingLeft } from './perform.ts';
import { type Limits, Runner } from './runner.ts';

export type { Limits };

const MAX_QUOTED = 80;

export function* run(session: Session, limits: Limits): Task<void> {
  const { head, setting } = session.run;
  if (session.limit)
    throw new Refused(
      msg`The limit is proved, and Run would only list more of its rules. Step takes the next inference.`,
    );
  const runner = new Runner(session, limits);
  const search = yield* runner.run();
  const now = session.run.setting;
  const steps = session.run.head.inferences - head.inferences;
  const hasLimit = limitAtHead(session.document.current) !== undefined;
  if (steps === 0 && now.calculus === setting.calculus && !session.stopped && !hasLimit) throw nothingLeft();
  if (search instanceof Portfolio) races.set(now, search.standings());
  const time = runner.seconds < 0.1 ? '' : ` in ${runner.seconds.toFixed(1)} s`;
  const sentences = [
    steps === 0
      ? 'Run took no step.'
      : steps === 1
        ? `Run took 1 step${time}, checked by the kernel.`
        : `Run took ${counted(steps, 'step')}${time}, each checked by the kernel. ← goes back through them, and Undo takes them all back.`,
    hasLimit && 'It would never end, so it has proved the limit instead.',
    // One symbol leaves no precedence to choose.
    now.order !== setting.order && session.run.signature.size > 1 && choiceOf(now.order),
    now.calculus !== setting.calculus &&
      `It went on in ${CALCULUS[now.calculus].name}, which can use an equation that is not oriented.`,
  ];
  session.say('info', [sentences.filter(Boolean).join(' ')]);
}

function choiceOf({ spec }: Order): string {
  if (spec.kind === 'termination') return 'The order is a proof that the rules terminate.';
  const text = orderPhrase(spec);
  return text.length > MAX_QUOTED
    ? 'The Order panel shows the order it chose.'
    : `It chose the order ${text}.`;
}

/** How the orders that Run chose came to win. */
const races = new WeakMap<Setting, PortfolioRow[]>();

/** The race that is under way, or the one that chose the present order, if it had more than one order in it. */
export function standings({ search, run: current }: Session): PortfolioRow[] | undefined {
  const all = search instanceof Portfolio ? search.standings() : races.get(current.setting);
  return all && all.length > 1 ? all : undefined;
}
