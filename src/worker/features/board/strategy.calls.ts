import { describeHint } from '../../../core/explain/board/describe.ts';
import { orderPhrase } from '../../../core/formats/syntax/order-phrase.ts';
import { Refusal } from '../../../core/kernel/refusal.ts';
import type { Run } from '../../../core/kernel/run.ts';
import { type Advice, Adviser } from '../../../core/search/adviser.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg } from '../../../core/wording/message.ts';
import { remote } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';
import { apply, nothingLeft } from './perform.ts';

const self = remote<typeof import('./strategy.calls.ts')>('strategy');

export function* hint(session: Session): Task<void> {
  const { inference, setting } = yield* advice(session);
  const next = session.run.attempt(inference, setting);
  if (next instanceof Refusal) throw new Refused(next);
  const under =
    setting.order === session.run.setting.order
      ? []
      : msg` The order would become ${orderPhrase(setting.order.spec)}.`;
  const items = [...(next.before ? [next.before] : []), ...next.rewrites.map(({ by }) => by.item)].map(
    ({ id }) => id,
  );
  session.say('hint', [...describeHint(next), ...under], {
    items,
    offers: [{ label: 'Do it', call: self.step() }],
  });
}

export function* step(session: Session): Task<void> {
  const { inference, setting } = yield* advice(session);
  apply(session, inference, setting);
}

/** Kept between calls, so that each Step does not overlap all rules again. */
const advisers = new WeakMap<Run, Adviser>();

function* advice({ run, problem }: Session): Task<Advice> {
  if (!advisers.has(run)) advisers.set(run, new Adviser(run, problem));
  const next = yield* advisers.get(run)!.next();
  if (!next) throw nothingLeft();
  return next;
}
