import { CALCULUS } from '../../kernel/calculi.ts';
import type { Setting } from '../../kernel/setting.ts';
import { stopwatch } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { pairSize } from '../../terms/term.ts';
import { neverOriented } from '../../wording/orientation.ts';
import type { Search, SearchEnding, SearchProgress } from '../completion/engine.ts';
import type { CoreReport, Cores } from './cores.ts';
import type { Job, JobPool, JobSummary } from './jobs.ts';
import { distribute, isPermutative, isPortable, SURE_SHARE, type PortfolioPlan } from './plans.ts';

/** The first plan has this long to itself, so that easy problems always get the same order. */
const HEAD_START_SECONDS = 0.04;
/** Other cores are started only for problems that take longer than this. */
const ALONE_SECONDS = 0.25;
/** Once the leader has ended without a complete system, the others get this long. It depends on why it ended. */
const GRACE_SECONDS = { permutative: 0.06, unorientable: 1, limit: 3, order: 8 };
const MAX_OTHER_CORES = 4;
/** Larger terms may be too deep to be copied to another core. */
const MAX_SENT_SIZE = 1500;

export interface PortfolioRow extends JobSummary {
  /** Counted from 1. */
  readonly core: number;
  /** Its state is the result so far. */
  readonly leads: boolean;
}

/**
 * Completion without a given order. No one order suits every problem, so several plans share the time, and the first
 * to reach a complete system wins. The result is an ordinary search under one order, which the kernel replays.
 */
export class Portfolio implements Search {
  private readonly others: { readonly receive: () => CoreReport | undefined; last?: CoreReport }[] = [];
  /** The job whose state is the result, if the search ends now. */
  private leader: Job;

  constructor(
    private readonly pool: JobPool,
    private readonly plans: readonly PortfolioPlan[],
    private readonly cores?: Cores,
  ) {
    this.leader = pool.add(plans[0]);
  }

  get setting(): Setting {
    return this.leader.search!.setting;
  }

  /** How the leader ended, if it has. That stands even if the search for something better is cut short. */
  get ending(): SearchEnding | undefined {
    const { status } = this.leader;
    if (status === 'limit') return 'rules';
    return status === 'complete' || status === 'stuck' ? 'exhausted' : undefined;
  }

  progress(): SearchProgress {
    return { ...this.leader.search!.progress(), bytes: this.pool.bytes };
  }

  state(): ReturnType<Search['state']> {
    return this.leader.search!.state();
  }

  commit(): Task<void> {
    return this.leader.search!.commit();
  }

  standings(): PortfolioRow[] {
    return [
      ...this.pool.jobs.map((job) => ({ ...job.summary(), core: 1, leads: job === this.leader })),
      ...this.others.flatMap(({ last }, i) =>
        (last?.standings ?? []).map((summary) => ({ ...summary, core: i + 2, leads: false })),
      ),
    ];
  }

  *work(): Task<SearchEnding> {
    const { pool } = this;
    const clock = stopwatch();
    let waiting = this.plans.slice(1);
    let alone = true;
    for (let deadline = Infinity; clock() < deadline && this.leader.status !== 'complete'; yield) {
      const elapsed = clock();
      if (elapsed >= HEAD_START_SECONDS || pool.running.length === 0) {
        for (const plan of waiting) pool.add(plan);
        waiting = [];
      }
      if (alone && elapsed >= ALONE_SECONDS) {
        alone = false;
        this.useOtherCores();
      }
      this.receiveReports();
      if (pool.running.length === 0 && this.others.every(({ last }) => last?.done)) break;
      const ended = pool.turn(this.leader);
      if (ended) this.afterEndOf(ended);
      if (this.leader.status === 'running') deadline = Infinity;
      else if (deadline === Infinity) deadline = clock() + this.grace(elapsed);
    }
    if (this.leader.error) throw this.leader.error;
    return this.ending!;
  }

  private afterEndOf(ended: Job): void {
    const next = ended.successor && this.addJob(ended.successor);
    if (next && ended === this.leader) this.leader = next;
    const saturated = ({ status, search }: Job): boolean =>
      status === 'stuck' && CALCULUS[search!.setting.calculus].orderedRewriting;
    if (
      ended.status === 'complete' ||
      (saturated(ended) && !saturated(this.leader) && this.leader.plan.share < SURE_SHARE)
    )
      this.leader = ended;
  }

  private addJob(plan: PortfolioPlan): Job {
    const job = this.pool.add(plan);
    if (plan.share === SURE_SHARE && job.status === 'running' && this.leader.plan.share < SURE_SHARE)
      this.leader = job;
    return job;
  }

  private grace(elapsed: number): number {
    const { status, search } = this.leader;
    if (status !== 'stuck') return Math.max(GRACE_SECONDS.limit, 2 * elapsed);
    // Whoever asks for KBo expects equations to remain.
    if (CALCULUS[this.pool.setting.calculus].orderedRewriting && !this.pool.setting.autoCalculus) return 0;
    const { equations } = search!.state();
    if (equations.some(isPermutative)) return GRACE_SECONDS.permutative;
    if (equations.some(neverOriented)) return GRACE_SECONDS.unorientable;
    return Math.max(GRACE_SECONDS.order, 2 * elapsed);
  }

  /** Moves plans to the other cores, where they start afresh. The leader stays. */
  private useOtherCores(): void {
    const { cores, pool } = this;
    const equations = pool.run.state.items().map(({ left, right }) => ({ left, right }));
    const constraints = pool.constraints.map(({ left, right }) => ({ left, right }));
    const movable = pool.running.filter((job) => job !== this.leader && isPortable(job.plan));
    if (
      !cores?.count ||
      this.leader.plan.share === SURE_SHARE ||
      [...equations, ...constraints].some((pair) => pairSize(pair) > MAX_SENT_SIZE)
    )
      return;
    const load = pool.running.reduce((sum, job) => sum + (movable.includes(job) ? 0 : job.plan.share), 0);
    const [, ...batches] = distribute(
      movable.map(({ plan }) => plan),
      [load, ...Array<number>(Math.min(cores.count, MAX_OTHER_CORES)).fill(0)],
    );
    const { calculus, autoCalculus = false } = pool.setting;
    const problem = { signature: pool.run.signature, equations, constraints, calculus, autoCalculus };
    for (const plans of batches.filter((batch) => batch.length > 0)) {
      for (const job of movable) if (plans.includes(job.plan)) pool.remove(job);
      this.others.push({ receive: cores.send({ ...problem, maxRules: pool.options.maxRules, plans }) });
    }
  }

  private receiveReports(): void {
    for (const other of this.others)
      for (let report = other.receive(); report; report = other.receive()) {
        other.last = report;
        if (report.result) this.addJob(report.result);
      }
  }
}
