import { typedRules } from '../../../core/explain/board/typed-rules.ts';
import { orderPhrase } from '../../../core/formats/syntax/order-phrase.ts';
import { orientationOf } from '../../../core/kernel/applicable.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import { checkKind } from '../../../core/kernel/derive.ts';
import { isDerived, type Step } from '../../../core/kernel/inference.ts';
import { Refusal } from '../../../core/kernel/refusal.ts';
import type { Order } from '../../../core/orders/order.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import { ordersFor } from '../../../core/search/canonical/subject.ts';
import { switchSetting } from '../../../core/search/completion/engine.ts';
import { constraintsOf, settingWith } from '../../../core/search/orders/orienting.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal, mirror, pairSize } from '../../../core/terms/term.ts';
import { nameOf } from '../../../core/wording/item.ts';
import { RefusalText } from '../../../core/wording/kernel/refusal.ts';
import { listed, msg, related, type Message } from '../../../core/wording/message.ts';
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

/** Orients each pair that was typed as a rule in its own direction, as far as the order can be made to allow. */
export function* orientAsWritten(session: Session): Task<void> {
  const { run, problem } = session;
  const { order, autoOrder } = run.setting;
  const items = typedRules(problem, run.state);
  const whole = autoOrder && (yield* ordersFor(problem, autoOrder, [...constraintsOf(run), ...items])).at(0);
  if (whole) switchSetting(run, { ...run.setting, order: whole });
  const steps: Step[] = [];
  const left: { item: Item; refusal: Refused }[] = [];
  for (const item of items) {
    const outcome = yield* orientFirst(session, item, [false], 'hand', autoOrder !== undefined);
    if (outcome instanceof Refused) left.push({ item, refusal: outcome });
    else steps.push(outcome);
  }
  const rest =
    left.length === 0
      ? []
      : msg` That leaves ${listed(left.slice(0, MAX_NAMED).map(({ item }) => nameOf(item)))}${left.length > MAX_NAMED ? ', and more' : ''}, since the rules of a run must go down in an order. ${left[0].refusal.reason} The views under Overlaps can still take the input as rules.`;
  if (steps.length === 0) throw new Refused(msg`Nothing was oriented.${rest}`, left[0]?.refusal.offers);
  yield* conclude(session, steps, 'hand', [...grown(session, order), ...rest]);
}

const MAX_NAMED = 4;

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
