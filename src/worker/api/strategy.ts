import { describeHint } from '../../core/analysis/describe.ts';
import { writeOrder } from '../../core/formats/order-text.ts';
import { orientationOf } from '../../core/kernel/applicable.ts';
import type { Inference } from '../../core/kernel/inference.ts';
import { Refusal } from '../../core/kernel/refusal.ts';
import type { Run } from '../../core/kernel/run.ts';
import type { Setting } from '../../core/kernel/setting.ts';
import { startEngine } from '../../core/search/engines.ts';
import { growing, sensibleSetting } from '../../core/search/orienting.ts';
import { Strategy } from '../../core/search/strategy.ts';
import type { Task } from '../../core/support/task.ts';
import { msg } from '../../core/terms/message.ts';
import { pairSize } from '../../core/terms/term.ts';
import { apply, nothingLeft } from '../perform.ts';
import { remote } from '../protocol.ts';
import { Refused, type Session } from '../session.ts';

const self = remote<typeof import('./strategy.ts')>('strategy');

export function* hint(session: Session): Task<void> {
  const { inference, setting } = yield* proposal(session);
  const next = session.run.attempt(inference, setting);
  if (next instanceof Refusal) throw new Refused(next);
  const under =
    setting.order === session.run.setting.order
      ? []
      : msg` The order would become ${writeOrder(setting.order.spec)}.`;
  const items = [...(next.before ? [next.before] : []), ...next.rewrites.map(({ by }) => by.item)].map(
    ({ id }) => id,
  );
  session.say('hint', [...describeHint(next), ...under], {
    items,
    offers: [{ label: 'Do it', call: self.step() }],
  });
}

export function* step(session: Session): Task<void> {
  const { inference, setting } = yield* proposal(session);
  apply(session, inference, setting);
}

/** Past this many, the plain strategy takes too long to overlap them all. */
const MANY_RULES = 40;

/** Kept between calls, so that each Step does not overlap all rules again. */
const strategies = new WeakMap<Run, Strategy>();

function* proposal({ run: current, problem }: Session): Task<{ inference: Inference; setting: Setting }> {
  let strategy = strategies.get(current);
  if (!strategy?.follows(current)) strategies.set(current, (strategy = new Strategy(current)));
  const inference =
    current.state.ruleCount <= MANY_RULES
      ? yield* strategy.next()
      : ((yield* strategy.nextOnBoard()) ?? (yield* engineNext(current)));
  // The order is settled only when it comes to orienting, and routine steps go first.
  if (
    current.setting.autoOrder &&
    (!inference || inference.rule === 'orient' || inference.rule === 'deduce')
  ) {
    const setting = yield* sensibleSetting(current, problem);
    const equations = current.state.equations().sort((a, b) => pairSize(a) - pairSize(b));
    const oriented = equations.map((item) => orientationOf(item, setting.order)).find(Boolean);
    if (oriented && setting.order !== current.setting.order) return { inference: oriented, setting };
    const grown = inference ? undefined : yield* growing(current);
    if (grown) return grown;
  }
  if (!inference) throw nothingLeft();
  return { inference, setting: current.setting };
}

/** The first inference on a fast engine's way to one more rule, or to its end. */
function* engineNext(run: Run): Task<Inference | undefined> {
  const fork = run.fork();
  const known = fork.nodes.length;
  const search = startEngine(fork, fork.setting, { record: true, maxRules: fork.state.ruleCount + 1 });
  const work = search.work();
  // A system that shrinks never meets that limit.
  for (const rules = fork.state.ruleCount; search.progress().rules >= rules && !work.next().done;) yield;
  for (const commit = search.commit(); fork.nodes.length === known && !commit.next().done;) yield;
  return fork.nodes[known]?.step?.inference;
}
