import { writeOrder } from '../../formats/syntax/order-text.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import { buildOrder } from '../../kernel/order.ts';
import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { stopwatch, within } from '../../support/budget.ts';
import { LimitError } from '../../support/limit.ts';
import { finish, type Task } from '../../support/task.ts';
import type { Pair } from '../../terms/term.ts';
import type { Search, SearchOptions } from '../completion/engine.ts';
import { startEngine } from '../engines.ts';
import { Fitter } from '../orders/fit.ts';
import { FAMILY_NAMES, SPACES } from '../orders/spaces.ts';
import { terminationEngine } from '../termination-completion/completion.ts';
import { maximalCompletion } from './maximal.ts';
import { SURE_SHARE, type PortfolioPlan } from './plans.ts';

const TURN_SECONDS = 0.002;
const MAX_RERUN_SLICES = 500;
/** What all the searches on one core may hold together. */
const MAX_BYTES = 500e6;

/** How a plan is doing. Nothing in it has been checked. */
export interface JobSummary {
  readonly label: string;
  /** `found`: it has proposed an order. `stuck`: it ended with equations. `limit`: it reached the limit on rules. */
  readonly status: 'running' | 'complete' | 'found' | 'stuck' | 'limit' | 'gave up';
  readonly rules: number;
  readonly seconds: number;
}

/** A plan under way. */
export class Job {
  status: JobSummary['status'] = 'running';
  /** Present for the plans that complete, rather than propose an order. */
  search: Search | undefined;
  /** The plan that follows from how this one ended. */
  successor: PortfolioPlan | undefined;
  /** The limit that made it give up. */
  error: LimitError | undefined;
  private spent = 0;
  private rules = 0;
  private task: Task<JobSummary['status']> | undefined;

  constructor(
    readonly plan: PortfolioPlan,
    private readonly pool: JobPool,
    /** The seconds that it has had, divided by its share. The job with the least goes next. */
    public due: number,
  ) {
    const { run, setting, options } = pool;
    if (plan.kind === 'order') {
      const order = buildOrder(plan.spec, run.signature);
      this.search = startEngine(run, { ...setting, order, calculus: plan.calculus }, options);
    } else if (plan.kind === 'termination') this.search = terminationEngine.start(run, setting, options);
    this.task = plan.kind === 'maximal' ? this.proposeOrder(plan) : this.complete(this.search!);
  }

  summary(): JobSummary {
    const rules = this.search?.progress().rules ?? this.rules;
    return { label: labelOf(this.plan), status: this.status, rules, seconds: this.spent };
  }

  advance(): void {
    const elapsed = stopwatch();
    try {
      const status = finish(within(this.task!, { seconds: TURN_SECONDS }));
      if (status) this.end(status);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.error = error;
      this.end('gave up');
    }
    this.spent += elapsed();
    this.due += elapsed() / this.plan.share;
  }

  /** Ends it, and lets go of its memory. */
  evict(): void {
    this.end('gave up');
    this.search = undefined;
  }

  private end(status: JobSummary['status']): void {
    this.rules = this.summary().rules;
    this.status = status;
    this.task = undefined;
  }

  private *complete(search: Search): Task<JobSummary['status']> {
    const { plan, pool } = this;
    if ((yield* search.work()) === 'rules') return 'limit';
    if (search.progress().equations === 0) {
      if (plan.kind === 'termination' && !pool.setting.autoOrder?.family)
        yield* this.rerunUnderPlainOrder(search);
      return 'complete';
    }
    if (plan.kind === 'order' && !CALCULUS[plan.calculus].keepsEquations && pool.setting.autoCalculus)
      this.successor = { ...plan, calculus: 'ordered' };
    return 'stuck';
  }

  /** An order that can be written down is worth more than a termination proof, if it gives a system as well. */
  private *rerunUnderPlainOrder(proved: Search): Task<void> {
    const { run, setting, constraints, options } = this.pool;
    const pairs = [...constraints, ...proved.state().rules];
    for (const family of ['lpo', 'kbo'] as const) {
      const order = yield* new Fitter(SPACES[family][0], run.signature).tryToFit(pairs);
      if (!order) continue;
      const search = startEngine(run, { ...setting, order }, options);
      const ending = yield* within(search.work(), { slices: MAX_RERUN_SLICES });
      if (ending === 'exhausted' && search.progress().equations === 0) this.search = search;
      return;
    }
  }

  private *proposeOrder({ families, seed }: PortfolioPlan & { kind: 'maximal' }): Task<JobSummary['status']> {
    const { run, setting, constraints } = this.pool;
    const problem = { equations: run.state.items(), signature: run.signature, constraints };
    const spaces = families.map((family) => SPACES[family][0]);
    const order = yield* maximalCompletion(problem, spaces, seed, (rules) => (this.rules = rules));
    if (!order) return 'gave up';
    this.successor = { kind: 'order', spec: order.spec, calculus: setting.calculus, share: SURE_SHARE };
    return 'found';
  }
}

function labelOf(plan: PortfolioPlan): string {
  switch (plan.kind) {
    case 'order':
      return `${CALCULUS[plan.calculus].name} with ${writeOrder(plan.spec)}`;
    case 'maximal':
      return `Maximal completion (${plan.families.map((family) => FAMILY_NAMES[family]).join(', ')})`;
    case 'termination':
      return 'Completion with the termination prover';
  }
}

/** Plans that take turns on one core, all from the head of one run, which they leave alone. */
export class JobPool {
  readonly jobs: Job[] = [];

  constructor(
    readonly run: Run,
    readonly setting: Setting,
    readonly constraints: readonly Pair[],
    readonly options: SearchOptions,
  ) {}

  get running(): Job[] {
    return this.jobs.filter(({ status }) => status === 'running');
  }

  get bytes(): number {
    return this.jobs.reduce((sum, job) => sum + bytesOf(job), 0);
  }

  /** Starts a job for the plan. One with the same order is reused if it has ended or has at least that share. */
  add(plan: PortfolioPlan): Job {
    const label = labelOf(plan);
    const same = this.jobs.find((job) => job.search && labelOf(job.plan) === label);
    if (same && (same.status !== 'running' || same.plan.share >= plan.share)) return same;
    const job = new Job(plan, this, this.next()?.due ?? 0);
    this.jobs.push(job);
    return job;
  }

  remove(job: Job): void {
    this.jobs.splice(this.jobs.indexOf(job), 1);
  }

  /** Runs the next job for a turn, and gives it if it ended. Short of memory, the largest but `spared` is evicted. */
  turn(spared?: Job): Job | undefined {
    const job = this.next();
    job?.advance();
    const others = this.jobs.filter(
      (other) => other !== spared && bytesOf(other) > 0 && other.status !== 'complete',
    );
    if (this.bytes > MAX_BYTES && others.length > 0)
      others.reduce((a, b) => (bytesOf(b) > bytesOf(a) ? b : a)).evict();
    return job?.status === 'running' ? undefined : job;
  }

  private next(): Job | undefined {
    return this.running.reduce<Job | undefined>((a, b) => (a && a.due <= b.due ? a : b), undefined);
  }
}

function bytesOf({ search }: Job): number {
  return search?.progress().bytes ?? 0;
}
