import { orderPhrase } from '../../../core/formats/syntax/order-phrase.ts';
import { orientationOf } from '../../../core/kernel/applicable.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import { checkKind } from '../../../core/kernel/derive.ts';
import { isDerived, type Step } from '../../../core/kernel/inference.ts';
import { Refusal } from '../../../core/kernel/refusal.ts';
import type { Order } from '../../../core/orders/order.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import { settingWith } from '../../../core/search/orders/orienting.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal, mirror, pairSize } from '../../../core/terms/term.ts';
import { RefusalText } from '../../../core/wording/kernel/refusal.ts';
import { type Message, msg, related } from '../../../core/wording/message.ts';
import { neverGreater, neverOriented } from '../../../core/wording/orientation.ts';
import { type Grain, remote } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';
import { conclude } from './perform.ts';

const settings = remote<typeof import('../orders/settings.calls.ts')>('settings');
const self = remote<typeof import('./orient.calls.ts')>('orient');

/** Orients the selected equations the way the order allows; with none selected, the smallest that it can. */
export function* orient(session: Session, selection: readonly number[], grain: Grain): Task<void> {
  const { run } = session;
  const { order } = run.setting;
  const items =
    selection.length > 0
      ? selection.map((id) => session.item(id))
      : run.state.equations().sort((a, b) => pairSize(a) - pairSize(b));
  if (items.length === 0)
    throw new Refused(
      msg`Orient turns an equation into a rule, and there is no equation. Deduce may find one.`,
    );
  const steps: Step[] = [];
  let refusal: Refused | undefined;
  for (const item of items) {
    const known = orientationOf(item, run.setting.order);
    const directions = known?.rule === 'orient' ? [known.reversed] : [false, true];
    const outcome = yield* orientFirst(session, item, directions, grain, run.setting.autoOrder !== undefined);
    if (outcome instanceof Refused) refusal ??= outcome;
    else if (steps.push(outcome) && selection.length === 0) break;
  }
  if (steps.length === 0) throw refusal!;
  const skipped = refusal && selection.length > 0 ? msg` Not all could be oriented: ${refusal.reason}` : [];
  yield* conclude(session, steps, grain, [...turned(session, steps), ...grown(session, order), ...skipped]);
}

/** Orients one equation in the direction asked for. With `grow`, even an order that the user gave may be replaced. */
export function* orientAs(
  session: Session,
  id: number,
  reversed: boolean,
  grain: Grain,
  grow = false,
): Task<void> {
  const { order, autoOrder } = session.run.setting;
  const outcome = yield* orientFirst(
    session,
    session.item(id),
    [reversed],
    grain,
    grow || autoOrder !== undefined,
  );
  if (outcome instanceof Refused) throw outcome;
  yield* conclude(session, [outcome], grain, grown(session, order));
}

/** Orients one equation in either direction, under whichever order that takes. */
export function* orientAnyhow(session: Session, id: number): Task<void> {
  const { order } = session.run.setting;
  const outcome = yield* orientFirst(session, session.item(id), [false, true], 'hand', true);
  if (outcome instanceof Refused) throw outcome;
  yield* conclude(session, [outcome], 'hand', grown(session, order));
}

/** Tries the directions in turn. */
function* orientFirst(
  session: Session,
  item: Item,
  directions: readonly boolean[],
  grain: Grain,
  grow: boolean,
): Task<Step | Refused> {
  const { run } = session;
  const wrongKind = checkKind('orient', item);
  if (wrongKind) return new Refused(wrongKind);
  const refusals: Refused[] = [];
  for (const reversed of directions) {
    const pair = reversed ? mirror(item) : item;
    const possible = !neverGreater(pair);
    const setting =
      grow && possible
        ? yield* settingWith(run, pair, run.setting.autoOrder ?? { kind: 'auto' })
        : run.setting;
    if (setting instanceof RefusalText) {
      refusals.unshift(
        new Refused(msg`Orient needs ${related(pair.left, '>', pair.right)}. ${setting.reason}`),
      );
      continue;
    }
    const step = run.apply({ rule: 'orient', item: item.id, reversed }, setting);
    if (!(step instanceof Refusal)) return step;
    const offers = possible
      ? [{ label: 'Find an order that allows it', call: self.orientAs(item.id, reversed, grain, true) }]
      : neverOriented(item) && !equal(item.left, item.right) && !CALCULUS[run.setting.calculus].keepsEquations
        ? [{ label: 'Go on in KBo', call: settings.setCalculus('ordered') }]
        : [];
    if (possible && !refusals[0]?.offers.length) refusals.unshift(new Refused(step, offers));
    else refusals.push(new Refused(step, offers));
  }
  return refusals[0];
}

function grown({ run }: Session, before: Order): Message {
  return run.setting.order === before
    ? []
    : msg` For that, the order is now ${orderPhrase(run.setting.order.spec)}.`;
}

/** Says so if a pair that was typed as a rule now points the other way. */
function turned({ problem }: Session, steps: readonly Step[]): Message {
  const against = steps.find(
    ({ inference, before }) =>
      inference.rule === 'orient' &&
      inference.reversed &&
      !isDerived(before!) &&
      problem.axioms[before!.id - 1].directed,
  );
  return against
    ? msg` Rule ${against.before!.id} points against the arrow that you typed: the order decides.`
    : [];
}
