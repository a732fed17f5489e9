import { describeHint } from '../../core/analysis/describe.ts';
import { writeOrder } from '../../core/formats/order-text.ts';
import { orientationOf } from '../../core/kernel/applicable.ts';
import { SIDE_CONDITIONS } from '../../core/kernel/calculus.ts';
import type { Inference } from '../../core/kernel/inference.ts';
import { Refusal } from '../../core/kernel/refusal.ts';
import type { Run } from '../../core/kernel/run.ts';
import type { Setting } from '../../core/kernel/setting.ts';
import { startSearch } from '../../core/search/auto.ts';
import type { Search } from '../../core/search/engine.ts';
import { Portfolio, type Placing } from '../../core/search/orders/portfolio.ts';
import { growing, sensibleSetting } from '../../core/search/orienting.ts';
import { Strategy } from '../../core/search/strategy.ts';
import { LimitError } from '../../core/support/limit.ts';
import { runUntil, type Task } from '../../core/support/task.ts';
import { counted, msg } from '../../core/terms/message.ts';
import { pairSize } from '../../core/terms/term.ts';
import { openCores } from '../cores.ts';
import { apply } from '../perform.ts';
import { remote, type ProgressSample } from '../protocol.ts';
import { Refused, type Session } from '../session.ts';

const self = remote<typeof import('./search.ts')>('search');

export interface Limits {
  readonly maxSeconds: number;
  readonly maxRules: number;
}

/** A tab may hold about four times this, which leaves room for checking and saving. */
const MAX_BYTES = 700e6;
const MAX_SAMPLES = 240;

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

export function* run(session: Session, limits: Limits): Task<void> {
  const { head, setting } = session.run;
  const started = Date.now();
  const cores = openCores();
  const search = yield* startSearch(
    session.run,
    session.problem,
    { record: true, maxRules: limits.maxRules },
    cores,
  );
  session.search = search;
  let reason: string | undefined;
  try {
    reason = yield* watch(session, search, started, limits);
  } finally {
    cores.close();
  }
  session.running = session.search = undefined;
  session.stopRequested = false;
  session.stopped = reason === undefined ? undefined : { reason, pending: true };
  try {
    yield;
    yield* search.commit();
  } finally {
    session.stopped = reason === undefined ? undefined : { reason, node: session.run.head };
  }
  const now = session.run.setting;
  if (search instanceof Portfolio) races.set(now, search.standings());
  const steps = session.run.head.inferences - head.inferences;
  if (steps === 0 && reason === undefined) throw nothingLeft();
  session.say('info', [
    `Run took ${counted(steps, 'step')} in ${((Date.now() - started) / 1000).toFixed(2)} s, each checked by the kernel.`,
    ...(now.order === setting.order ? [] : msg` It chose the order ${writeOrder(now.order.spec)}.`),
    ...(now.calculus === setting.calculus ? [] : msg` It went on in ${SIDE_CONDITIONS[now.calculus].name}.`),
    ' ← goes back through them, and Undo takes them all back.',
  ]);
}

/** How the orders that Run chose came to win. */
const races = new WeakMap<Setting, Placing[]>();

/** The race that is under way, or the one that chose the present order, if it had more than one entrant. The page asks again as the seconds go by. */
export function standings({ search, run: current }: Session, _seconds?: number): Placing[] | undefined {
  const all = search instanceof Portfolio ? search.standings() : races.get(current.setting);
  return all && all.length > 1 ? all : undefined;
}

/** Lets a search work until it ends or must stop, and gives the reason for a stop. */
function* watch(
  session: Session,
  search: Search,
  started: number,
  { maxSeconds, maxRules }: Limits,
): Task<string | undefined> {
  const work = search.work();
  let samples: ProgressSample[] = [];
  let interval = 0.02;
  try {
    for (;;) {
      const result = runUntil(work, Date.now() + 6);
      if (result.done)
        return result.value === 'rules' ? `at the limit of ${counted(maxRules, 'rule')}` : undefined;
      const sample = { ...search.progress(), seconds: (Date.now() - started) / 1000 };
      if (sample.seconds >= (samples.at(-1)?.seconds ?? -1) + interval) samples.push(sample);
      if (samples.length > MAX_SAMPLES) {
        samples = samples.filter((_, i) => i % 2 === 0);
        interval *= 2;
      }
      session.running = samples;
      if (session.stopRequested) return 'by you';
      if (sample.seconds >= maxSeconds) return `at the limit of ${counted(maxSeconds, 'second')}`;
      if ((sample.bytes ?? 0) > MAX_BYTES) return 'before memory ran out';
      yield;
    }
  } catch (error) {
    if (error instanceof LimitError) return `because ${error.message}`;
    throw error;
  }
}

/** Kept between calls, so that each Step does not overlap all rules again. */
const strategies = new WeakMap<Run, Strategy>();

function* proposal({ run: current, problem }: Session): Task<{ inference: Inference; setting: Setting }> {
  let strategy = strategies.get(current);
  if (!strategy?.follows(current)) strategies.set(current, (strategy = new Strategy(current)));
  const inference = yield* strategy.next();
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

function nothingLeft(): Refused {
  return new Refused(
    msg`Nothing is left to do: no equation or rule can be simplified or oriented, and no pair can be deduced that is owed. The verdict says what that means.`,
  );
}
