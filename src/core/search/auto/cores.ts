import { CALCULUS } from '../../kernel/calculi.ts';
import type { Calculus } from '../../kernel/calculus.ts';
import { buildOrder } from '../../kernel/order.ts';
import { Run } from '../../kernel/run.ts';
import { stopwatch } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import type { Pair, Signature } from '../../terms/term.ts';
import { JobPool, type JobSummary } from './jobs.ts';
import { SURE_SHARE, type PortfolioPlan } from './plans.ts';

const REPORT_SECONDS = 0.2;

/** The problem and the plans that another core is to try. */
export interface CoreRequest {
  readonly signature: Signature;
  readonly equations: readonly Pair[];
  readonly constraints: readonly Pair[];
  readonly calculus: Calculus;
  readonly autoCalculus: boolean;
  readonly maxRules: number | undefined;
  readonly plans: readonly PortfolioPlan[];
}

export interface CoreReport {
  readonly standings: readonly JobSummary[];
  /** An order that came to an end, for the first core to run again. */
  readonly result?: PortfolioPlan;
  /** This is the last report. */
  readonly done: boolean;
}

/** Further cores, as the page and the command each provide them. Whoever opens them closes them. */
export interface Cores {
  readonly count: number;
  /** Runs `runOnCore(request)` on a core. The result gives the next report, if one has arrived. */
  send(request: CoreRequest): () => CoreReport | undefined;
  /** Ends the work on all of them at once. */
  close(): void;
}

/** Lets some plans take turns, and reports only the orders found. The first core makes the run itself. */
export function* runOnCore(request: CoreRequest, report: (report: CoreReport) => void): Task<void> {
  const { signature, calculus, autoCalculus, maxRules } = request;
  const setting = { calculus, autoCalculus, order: buildOrder({ kind: 'lpo', precedence: [] }, signature) };
  const run = new Run(signature, request.equations, setting);
  const pool = new JobPool(run, setting, request.constraints, { record: false, maxRules });
  for (const plan of request.plans) pool.add(plan);
  const elapsed = stopwatch();
  for (let due = 0, done = false; !done; yield) {
    const ended = pool.turn();
    let result: PortfolioPlan | undefined;
    if (ended?.status === 'found') result = ended.successor;
    else if (ended?.status === 'complete') result = { ...ended.plan, share: SURE_SHARE };
    else if (ended?.successor) pool.add(ended.successor);
    else if (ended?.status === 'stuck' && CALCULUS[ended.search!.setting.calculus].orderedRewriting)
      result = ended.plan;
    done = pool.running.length === 0;
    if (!ended && !done && elapsed() < due) continue;
    report({ standings: pool.jobs.map((job) => job.summary()), result, done });
    due = elapsed() + REPORT_SECONDS;
  }
}
