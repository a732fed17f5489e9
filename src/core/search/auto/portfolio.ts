import { CALCULUS } from '../../kernel/calculi.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Task } from '../../support/task.ts';
import { pairSize } from '../../terms/term.ts';
import { neverOriented } from '../../wording/orientation.ts';
import type { Progress, Search, SearchEnding } from '../completion/engine.ts';
import { deal, isPermutative, isPortable, SURE, type Plan } from './plans.ts';
import type { Entrant, Race, Standing } from './race.ts';
import type { Cores, Report } from './scout.ts';

/** The first plan has this long to itself, so that easy problems always get the same order. */
const HEAD_START_MS = 40;
/** Other cores are started only for problems that take longer than this. */
const ALONE_MS = 250;
/** How long a better result is looked for, by what stands in the way of the one at hand. */
const GRACE_MS = { permutative: 60, unorientable: 1000, limit: 3000, order: 8000 };
const MAX_SCOUTS = 4;
/** Larger terms may be too deep to be copied to another core. */
const MAX_SENT_SIZE = 1500;

export interface Placing extends Standing {
  /** Counted from 1. */
  readonly core: number;
  /** Its state is the result so far. */
  readonly leads: boolean;
}

interface Scout {
  readonly receive: () => Report | undefined;
  last?: Report;
}

/** Completion without a given order: several plans race, and the best result is an ordinary search under one order. */
export class Portfolio implements Search {
  private scouts: Scout[] = [];
  /** The entrant whose state is the result, if the search ends now. */
  private leader: Entrant;

  constructor(
    private readonly race: Race,
    private readonly plans: readonly Plan[],
    private readonly cores?: Cores,
  ) {
    this.leader = race.enter(plans[0]);
  }

  get setting(): Setting {
    return this.leader.search!.setting;
  }

  /** How the leader ended, if it has. That stands even if the search for something better is cut short. */
  get ending(): SearchEnding | undefined {
    const { status } = this.leader;
    return status === 'limit'
      ? 'rules'
      : status === 'complete' || status === 'stuck'
        ? 'exhausted'
        : undefined;
  }

  progress(): Progress {
    return { ...this.leader.search!.progress(), bytes: this.race.bytes };
  }

  state(): ReturnType<Search['state']> {
    return this.leader.search!.state();
  }

  commit(): Task<void> {
    return this.leader.search!.commit();
  }

  standings(): Placing[] {
    return [
      ...this.race.entrants.map((entrant) => ({
        ...entrant.standing(),
        core: 1,
        leads: entrant === this.leader,
      })),
      ...this.scouts.flatMap(({ last }, i) =>
        (last?.standings ?? []).map((standing) => ({ ...standing, core: i + 2, leads: false })),
      ),
    ];
  }

  *work(): Task<SearchEnding> {
    const { race } = this;
    const start = Date.now();
    let waiting = this.plans.slice(1);
    let alone = true;
    for (let deadline = Infinity; Date.now() < deadline && this.leader.status !== 'complete'; yield) {
      const elapsed = Date.now() - start;
      if (elapsed >= HEAD_START_MS || race.running.length === 0) {
        for (const plan of waiting) race.enter(plan);
        waiting = [];
      }
      if (alone && elapsed >= ALONE_MS) {
        alone = false;
        this.spread();
      }
      this.listen();
      if (race.running.length === 0 && this.scouts.every(({ last }) => last?.done)) break;
      const ended = race.turn(this.leader);
      if (ended) this.review(ended);
      if (this.leader.status === 'running') deadline = Infinity;
      else if (deadline === Infinity) deadline = Date.now() + this.grace(elapsed);
    }
    if (this.leader.error) throw this.leader.error;
    return this.ending!;
  }

  private review(ended: Entrant): void {
    const next = ended.successor && this.follow(ended.successor);
    if (next && ended === this.leader) this.leader = next;
    const saturated = ({ status, search }: Entrant): boolean =>
      status === 'stuck' && CALCULUS[search!.setting.calculus].orderedRewriting;
    if (
      ended.status === 'complete' ||
      (saturated(ended) && !saturated(this.leader) && this.leader.plan.share < SURE)
    )
      this.leader = ended;
  }

  private follow(plan: Plan): Entrant {
    const entrant = this.race.enter(plan);
    if (plan.share === SURE && entrant.status === 'running' && this.leader.plan.share < SURE)
      this.leader = entrant;
    return entrant;
  }

  private grace(elapsed: number): number {
    const { status, search } = this.leader;
    if (status !== 'stuck') return Math.max(GRACE_MS.limit, 2 * elapsed);
    // Whoever asks for KBo expects equations to remain.
    if (CALCULUS[this.race.setting.calculus].orderedRewriting && !this.race.setting.autoCalculus) return 0;
    const { equations } = search!.state();
    if (equations.some(isPermutative)) return GRACE_MS.permutative;
    if (equations.some(neverOriented)) return GRACE_MS.unorientable;
    return Math.max(GRACE_MS.order, 2 * elapsed);
  }

  /** Hands plans to the other cores, where they start afresh. The leader stays. */
  private spread(): void {
    const { cores, race } = this;
    const equations = race.run.state.items().map(({ left, right }) => ({ left, right }));
    const constraints = race.constraints.map(({ left, right }) => ({ left, right }));
    const movable = race.running.filter((entrant) => entrant !== this.leader && isPortable(entrant.plan));
    if (
      !cores?.count ||
      this.leader.plan.share === SURE ||
      [...equations, ...constraints].some((pair) => pairSize(pair) > MAX_SENT_SIZE)
    )
      return;
    const load = race.running.reduce(
      (sum, entrant) => sum + (movable.includes(entrant) ? 0 : entrant.plan.share),
      0,
    );
    const [, ...hands] = deal(
      movable.map(({ plan }) => plan),
      [load, ...Array<number>(Math.min(cores.count, MAX_SCOUTS)).fill(0)],
    );
    const { calculus, autoCalculus = false } = race.setting;
    for (const plans of hands.filter((hand) => hand.length > 0)) {
      for (const entrant of movable) if (plans.includes(entrant.plan)) race.withdraw(entrant);
      const brief = {
        signature: race.run.signature,
        equations,
        constraints,
        calculus,
        autoCalculus,
        maxRules: race.options.maxRules,
        plans,
      };
      this.scouts.push({ receive: cores.send(brief) });
    }
  }

  private listen(): void {
    for (const scout of this.scouts)
      for (let report = scout.receive(); report; report = scout.receive()) {
        scout.last = report;
        if (report.result) this.follow(report.result);
      }
  }
}
