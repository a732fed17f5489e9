import { writeOrder } from '../../formats/syntax/order-text.ts';
import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Order } from '../../orders/order.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import { stopwatch, within } from '../../support/budget.ts';
import { LimitError } from '../../support/limit.ts';
import { finish, type Task } from '../../support/task.ts';
import { mirror, pairSize, type Pair } from '../../terms/term.ts';
import { neverOriented } from '../../wording/orientation.ts';
import type { SearchProgress, Search, SearchEnding, SearchOptions } from '../completion/engine.ts';
import { startEngine } from '../engines.ts';
import { Random } from '../../terms/random.ts';
import { changed, climb, familiesFor, firstSpec, wishesOf, type OrderWishes } from '../orders/ac.ts';

interface Trial {
  readonly search: Search;
  readonly work: Task<SearchEnding>;
  seconds: number;
  /** How it ended: at a limit on its size, if with nothing. */
  ended?: { readonly ending: SearchEnding | undefined; readonly error?: LimitError };
  /** The seconds after which its equations are next looked at. */
  reviewAt: number;
}

const TURN_SECONDS = 0.01;
/** The first order has this long to itself, so that easy problems always get the same one. */
const HEAD_START_SECONDS = 0.5;
/** The older orders that go on. The others have been given up. */
const MAX_RUNNING = 6;
/** Once the first order has ended without a complete system, the others get this long. */
const GRACE_SECONDS = 8;
const CHANGES = 500;

/**
 * Completion modulo AC without a given order. New orders keep being tried, each for a short while, and the few with the
 * smallest states go on. Some are drawn afresh; others orient what an earlier one could not.
 */
export class AcPortfolio implements Search {
  private readonly trials: Trial[] = [];
  private readonly tried = new Set<string>();
  private readonly random = new Random('orders');
  private readonly lessons: { from: OrderSpec; wishes: OrderWishes }[] = [];
  private leader: Trial;

  constructor(
    private readonly run: Run,
    first: Order,
    private readonly required: readonly Pair[],
    private readonly options: SearchOptions,
  ) {
    this.leader = this.start(first)!;
  }

  get setting(): Setting {
    return this.leader.search.setting;
  }

  progress(): SearchProgress {
    return this.leader.search.progress();
  }

  state(): ReturnType<Search['state']> {
    return this.leader.search.state();
  }

  commit(): Task<void> {
    return this.leader.search.commit();
  }

  /** How the first order ended, if it has. That stands even if the search for a better one is cut short. */
  get ending(): SearchEnding | undefined {
    return this.leader.ended?.ending;
  }

  *work(): Task<SearchEnding> {
    const orders = this.orders();
    const first = this.leader;
    while (!first.ended && first.seconds < HEAD_START_SECONDS && first.seconds < first.reviewAt + 1)
      yield* this.turn(first);
    for (let spent = 0; !isComplete(this.leader) && !(first.ended && spent > GRACE_SECONDS);) {
      const clock = stopwatch();
      yield* within(orders, { seconds: 2 * TURN_SECONDS });
      const running = this.trials.filter(({ ended }) => !ended).sort((a, b) => promiseOf(a) - promiseOf(b));
      for (const trial of running.slice(0, 2)) if (!isComplete(this.leader)) yield* this.turn(trial);
      for (const trial of running.slice(8 * MAX_RUNNING))
        if (trial !== first) this.trials.splice(this.trials.indexOf(trial), 1);
      if (first.ended) spent += clock();
      yield;
    }
    const { ending, error } = this.leader.ended!;
    if (error) throw error;
    return ending!;
  }

  private *turn(trial: Trial): Task<void> {
    const clock = stopwatch();
    try {
      const ending = finish(within(trial.work, { seconds: TURN_SECONDS }));
      if (ending) trial.ended = { ending };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      trial.ended = { ending: undefined, error };
    }
    trial.seconds += clock();
    if (isComplete(trial)) this.leader = trial;
    else if (trial.ended || trial.seconds > trial.reviewAt) this.review(trial);
    yield;
  }

  /** Asks for an order that keeps the small rules of a trial where it can, and orients its smallest equations too. */
  private review(trial: Trial): void {
    trial.reviewAt = 8 * trial.seconds;
    const { rules, equations } = trial.search.state();
    const smallest = (pairs: readonly Pair[], count: number): Pair[] =>
      pairs.toSorted((a, b) => pairSize(a) - pairSize(b)).slice(0, count);
    const stuck = smallest(equations, 3).filter((pair) => !neverOriented(pair));
    if (stuck.length > 0)
      this.lessons.push({
        from: trial.search.setting.order.spec,
        wishes: { preferred: smallest(rules, 16), either: [...stuck, ...stuck] },
      });
  }

  private *orders(): Task<void> {
    const { run, random, required } = this;
    const { signature, input, setting } = run;
    const families = familiesFor(setting.autoOrder?.family);
    const { preferred = [], either = [] } = wishesOf(input, signature);
    for (let round = 0; ; round++, yield) {
      const family = families[round % families.length];
      const lesson = round % 2 === 0 ? this.lessons.shift() : undefined;
      let start = lesson?.from.kind === family ? lesson.from : firstSpec(family, input, signature);
      if (!lesson && round >= families.length)
        for (let i = random.between(1, 2 * signature.size); i > 0; i--)
          start = changed(start, signature, random);
      // Some axiom may have to be turned round.
      const turned = !lesson && round % 5 >= 3 && preferred.length > 0 ? random.pick(preferred) : undefined;
      const wishes = lesson?.wishes ?? {
        preferred: preferred.map((pair) => (pair === turned ? mirror(pair) : pair)),
        either,
      };
      const found = yield* climb(start, signature, { ...wishes, required }, random, CHANGES);
      if (found) this.start(found.order);
    }
  }

  private start(order: Order): Trial | undefined {
    const key = writeOrder(order.spec);
    if (this.tried.has(key)) return undefined;
    this.tried.add(key);
    const search = startEngine(this.run, { ...this.run.setting, order }, this.options);
    const trial = { search, work: search.work(), seconds: 0, reviewAt: 2 * TURN_SECONDS };
    this.trials.push(trial);
    return trial;
  }
}

function isComplete({ ended, search }: Trial): boolean {
  return ended?.ending === 'exhausted' && search.progress().equations === 0;
}

/** Less is better: little time so far, few rules, and above all few equations that cannot be oriented. */
function promiseOf({ seconds, search }: Trial): number {
  const { rules, equations } = search.progress();
  return seconds * (rules + 6 * equations + 4) ** 2;
}
