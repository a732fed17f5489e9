import { CALCULUS } from '../../kernel/calculi.ts';
import type { Calculus } from '../../kernel/calculus.ts';
import { buildOrder } from '../../kernel/order.ts';
import { Run } from '../../kernel/run.ts';
import type { Task } from '../../support/task.ts';
import type { Pair, Signature } from '../../terms/term.ts';
import { SURE, type Plan } from './plans.ts';
import { Race, type Standing } from './race.ts';

const REPORT_MS = 200;

/** What a scout on another core is to try. */
export interface Brief {
  readonly signature: Signature;
  readonly equations: readonly Pair[];
  readonly constraints: readonly Pair[];
  readonly calculus: Calculus;
  readonly autoCalculus: boolean;
  readonly maxRules: number | undefined;
  readonly plans: readonly Plan[];
}

export interface Report {
  readonly standings: readonly Standing[];
  /** An order that came to an end, for the first core to run again. */
  readonly result?: Plan;
  /** This is the last report. */
  readonly done: boolean;
}

/** Further cores, as the page and the command each provide them. Whoever opens them closes them. */
export interface Cores {
  readonly count: number;
  /** Runs `scout(brief)` on a core. The result gives the next report, if one has arrived. */
  send(brief: Brief): () => Report | undefined;
  /** Ends the scouts at once. */
  close(): void;
}

/** Races some plans, and reports orders only: the run itself is made where the kernel keeps it. */
export function* scout(brief: Brief, report: (report: Report) => void): Task<void> {
  const { signature, calculus, autoCalculus, maxRules } = brief;
  const setting = { calculus, autoCalculus, order: buildOrder({ kind: 'lpo', precedence: [] }, signature) };
  const race = new Race(new Run(signature, brief.equations, setting), setting, brief.constraints, {
    record: false,
    maxRules,
  });
  for (const plan of brief.plans) race.enter(plan);
  for (let due = 0, done = false; !done; yield) {
    const ended = race.turn();
    let result: Plan | undefined;
    if (ended?.status === 'found') result = ended.successor;
    else if (ended?.status === 'complete') result = { ...ended.plan, share: SURE };
    else if (ended?.successor) race.enter(ended.successor);
    else if (ended?.status === 'stuck' && CALCULUS[ended.search!.setting.calculus].orderedRewriting)
      result = ended.plan;
    done = race.running.length === 0;
    if (!ended && !done && Date.now() < due) continue;
    report({ standings: race.entrants.map((entrant) => entrant.standing()), result, done });
    due = Date.now() + REPORT_MS;
  }
}
