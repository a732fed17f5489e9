import type { ProvedLimit } from '../../../core/kernel/monoids/complete.ts';
import { startSearch } from '../../../core/search/auto/auto.ts';
import type { Search } from '../../../core/search/completion/engine.ts';
import { Portfolio } from '../../../core/search/auto/portfolio.ts';
import { isPresentation, mayWellDiverge } from '../../../core/search/monoids/find-way.ts';
import { runToLimit } from '../../../core/search/monoids/run-to-limit.ts';
import { LimitError } from '../../../core/support/limit.ts';
import { runUntil, type Task } from '../../../core/support/task.ts';
import { counted } from '../../../core/wording/message.ts';
import { totalSize } from '../../../core/terms/term.ts';
import { openWorkerCores } from '../../threads/cores.ts';
import type { ProgressSample } from '../../session/protocol.ts';
import { BY_USER, type Session } from '../../session/session.ts';
import { keepLimit, mayHaveLimit, searchLimit } from './limit-search.ts';

export interface Limits {
  readonly maxSeconds: number;
  readonly maxRules: number;
}

/** A tab may hold about four times this, which leaves room for checking and saving. */
const MAX_BYTES = 700e6;
/** About as much memory, in the symbols of long rules. */
const MAX_SYMBOLS = 5e6;
const OUT_OF_MEMORY = 'before memory ran out';
/** Rules of this mean size are long. */
const LONG = 100;
/** The kernel replays about this many symbols in a tenth of a second. */
const ROUND = 80_000;
const MAX_SAMPLES = 240;
/** From so many rules on, the search for a limit takes turns of so many seconds with completion. */
const LIMIT_FROM = 40;
const LIMIT_TURN = 0.006;
const RACE_SECONDS = 0.6;
const PATIENCE_SECONDS = 1.5;

/** A search ends for good, with a proved limit, for a reason to stop, or only so that the kernel can catch up. */
type Ending = 'exhausted' | 'round' | { readonly limit: ProvedLimit } | { readonly reason: string };

/**
 * What the Run button does: a search, then its replay by the kernel. On long rules the search is far the faster, and
 * Stop would leave minutes of replay. There it goes in short rounds, and the board shows the rules as they come.
 */
export class Runner {
  private readonly started = Date.now();
  private samples: ProgressSample[] = [];
  private interval = 0.02;
  private isSuspect = false;
  /** The seconds that a replay may still wait for the limit. */
  private patience = 0;

  constructor(
    private readonly session: Session,
    private readonly limits: Limits,
  ) {}

  get seconds(): number {
    return (Date.now() - this.started) / 1000;
  }

  /** Gives the last search. */
  *run(): Task<Search> {
    const { session, limits } = this;
    session.stopped = undefined;
    this.isSuspect = isPresentation(session.problem) && (yield* mayWellDiverge(session.problem));
    this.patience = this.isSuspect ? PATIENCE_SECONDS : 0;
    for (let maxRules = limits.maxRules; ;) {
      const { search, ending } = yield* this.search(maxRules);
      if (typeof ending === 'object' && 'limit' in ending) {
        session.running = undefined;
        yield* runToLimit(session.run, search.setting, ending.limit);
        keepLimit(session, ending.limit);
        return search;
      }
      if (ending !== 'round') {
        yield* this.end(search, ending === 'exhausted' ? undefined : ending.reason);
        return search;
      }
      yield* search.commit();
      const rules = session.run.state.rules();
      const symbols = totalSize(rules);
      if (session.stopRequested || symbols > MAX_SYMBOLS) {
        session.stopped = { reason: session.stopRequested ? BY_USER : OUT_OF_MEMORY, node: session.run.head };
        return search;
      }
      const mean = symbols / rules.length;
      maxRules =
        mean < LONG
          ? limits.maxRules
          : Math.min(limits.maxRules, rules.length + Math.ceil(ROUND / (2 * mean)));
    }
  }

  private *search(maxRules: number): Task<{ search: Search; ending: Ending }> {
    const { session } = this;
    const cores = openWorkerCores();
    try {
      const search = yield* startSearch(session.run, session.problem, { record: true, maxRules }, cores);
      session.search = search;
      const ending = yield* this.watch(search, maxRules < this.limits.maxRules);
      const isOpen =
        ending === 'round' || (typeof ending === 'object' && 'reason' in ending && ending.reason !== BY_USER);
      // Before the first replay the limit gets a last chance, which may spare the board hundreds of rules.
      for (; isOpen && this.patience > 0 && !session.stopRequested; this.patience -= LIMIT_TURN) {
        const limit = yield* this.limitOf(search, LIMIT_TURN);
        if (limit) return { search, ending: { limit } };
      }
      return { search, ending };
    } finally {
      session.search = undefined;
      cores.close();
    }
  }

  private *watch(search: Search, inRound: boolean): Task<Ending> {
    const { session } = this;
    const { maxSeconds, maxRules } = this.limits;
    const work = search.work();
    let turns = 0;
    // The rules are measured each time their number has doubled. A race between orders cannot be cut into rounds.
    let measureAt =
      inRound || search instanceof Portfolio ? Infinity : Math.max(LONG, session.run.state.ruleCount + 10);
    try {
      for (;;) {
        const result = runUntil(work, Date.now() + 3);
        if (result.value === 'exhausted') return 'exhausted';
        if (result.done && !inRound) return { reason: `at the limit of ${counted(maxRules, 'rule')}` };
        const { rules, bytes = 0, seconds } = this.sample(search);
        yield;
        if (session.stopRequested) return { reason: BY_USER };
        if (seconds >= maxSeconds) return { reason: `at the limit of ${counted(maxSeconds, 'second')}` };
        if (result.done) return 'round';
        // A race between orders may yet find a finite system.
        const isDue = rules >= LIMIT_FROM && (!(search instanceof Portfolio) || seconds >= RACE_SECONDS);
        const limit =
          isDue && ++turns % (this.isSuspect ? 1 : 8) === 0 && (yield* this.limitOf(search, LIMIT_TURN));
        if (limit) return { limit };
        if (rules >= measureAt) {
          if (totalSize(search.state().rules) > LONG * rules) return 'round';
          measureAt = 2 * rules;
        }
        if (bytes > MAX_BYTES) return { reason: OUT_OF_MEMORY };
      }
    } catch (error) {
      if (error instanceof LimitError) return { reason: `because ${error.message}` };
      throw error;
    }
  }

  private *limitOf({ setting }: Search, seconds: number): Task<ProvedLimit | undefined> {
    const { session } = this;
    const ended = mayHaveLimit(session, setting)
      ? yield* searchLimit(session, setting.order, seconds)
      : { value: undefined };
    if (ended) this.patience = 0;
    return ended?.value;
  }

  /** The last replay. The verdict tells of a stop at once, and a second Stop cuts the replay short. */
  private *end(search: Search, reason: string | undefined): Task<void> {
    const { session } = this;
    session.running = undefined;
    session.stopRequested = false;
    session.stopped = reason === undefined ? undefined : { reason, pending: true };
    yield;
    yield* search.commit();
  }

  private sample(search: Search): ProgressSample {
    const sample = { ...search.progress(), seconds: this.seconds };
    if (sample.seconds >= (this.samples.at(-1)?.seconds ?? -1) + this.interval) this.samples.push(sample);
    if (this.samples.length > MAX_SAMPLES) {
      this.samples = this.samples.filter((_, i) => i % 2 === 0);
      this.interval *= 2;
    }
    this.session.running = this.samples;
    return sample;
  }
}
