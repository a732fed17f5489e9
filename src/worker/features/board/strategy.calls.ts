import { describeHint } from '../../../core/explain/board/describe.ts';
import { isTheoryUnbuilt } from '../../../core/explain/board/polynomials.ts';
import { orderPhrase } from '../../../core/formats/syntax/order-phrase.ts';
import { Refusal } from '../../../core/kernel/refusal.ts';
import type { Run } from '../../../core/kernel/run.ts';
import { type Advice, Adviser } from '../../../core/search/adviser.ts';
import { switchSetting } from '../../../core/search/completion/engine.ts';
import { follow, Strategy } from '../../../core/search/completion/strategy.ts';
import { sensibleSetting } from '../../../core/search/orders/orienting.ts';
import type { Task } from '../../../core/support/task.ts';
import { counted, msg } from '../../../core/wording/message.ts';
import { remote } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';
import { apply, nothingLeft } from './perform.ts';

const self = remote<typeof import('./strategy.calls.ts')>('strategy');

export function* hint(session: Session): Task<void> {
  if (isTheoryUnbuilt(session.run))
    return session.say(
      'hint',
      msg`Complete the built-in theory first. Its rules then normalise every term before any other rule applies.`,
      { offers: [{ label: 'Do it', call: self.step() }] },
    );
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
  if (isTheoryUnbuilt(session.run) && (yield* buildTheoryIn(session))) return;
  const { inference, setting } = yield* advice(session);
  apply(session, inference, setting);
}

const MAX_BUILT_IN = 60;

/** False if not one step could be taken. */
function* buildTheoryIn(session: Session): Task<boolean> {
  const { run, problem } = session;
  const { inferences } = run.head;
  if (run.setting.autoOrder) switchSetting(run, yield* sensibleSetting(run, problem));
  yield* follow(new Strategy(run, true), run, run.state.ruleCount + MAX_BUILT_IN);
  const rules = run.state.rules().filter(({ builtIn }) => builtIn).length;
  session.say(
    'step',
    msg`The built-in axioms give ${counted(rules, 'rule')}, in ${counted(run.head.inferences - inferences, 'step')} that the kernel has checked. From now on they apply before all others.`,
  );
  return run.head.inferences > inferences;
}

/** Kept between calls, so that each Step does not overlap all rules again. */
const advisers = new WeakMap<Run, Adviser>();

function* advice({ run, problem }: Session): Task<Advice> {
  if (!advisers.has(run)) advisers.set(run, new Adviser(run, problem));
  const next = yield* advisers.get(run)!.next();
  if (!next) throw nothingLeft();
  return next;
}
