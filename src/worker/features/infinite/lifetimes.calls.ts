import {
  inKBi,
  lifetimesOf,
  collapseChainOf,
  type Lifetime,
  type CollapseChain,
} from '../../../core/explain/infinite/lifetimes.ts';
import { printRule } from '../../../core/explain/infinite/print.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { Fairness } from '../../../core/kernel/fairness.ts';
import type { Run } from '../../../core/kernel/run.ts';
import { verdictOf } from '../../../core/kernel/verdict.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import type { Task } from '../../../core/support/task.ts';
import { shown } from '../../../core/wording/item.ts';
import { counted, listed, msg, related, type Message } from '../../../core/wording/message.ts';
import type { Session } from '../../session/session.ts';

/** From the step that made a rule to the step that removed it. */
export interface Bar {
  readonly from: number;
  readonly to?: number;
}

export interface LifetimeRow extends Bar {
  readonly id: number;
  readonly rule: PrintedMessage;
  readonly cause?: 'compose' | 'collapse' | 'displace';
  /** The rule is next in a line of rules that displace each other. */
  readonly willCollapse: boolean;
  readonly story: string;
}

/** One page of rules has labels. Those before and after it are only sampled. */
export interface BarGroup {
  readonly count: number;
  readonly before: Folded;
  readonly rows: readonly LifetimeRow[];
  readonly after: Folded;
}

export interface Folded {
  readonly count: number;
  readonly bars: readonly Bar[];
}

export interface LifetimeChart {
  readonly steps: number;
  readonly present: BarGroup;
  readonly gone: BarGroup;
  readonly pages: number;
}

export interface LifetimesView {
  readonly chart: LifetimeChart;
  /** Present if the run has a collapse that KBi refuses. */
  readonly collapses?: {
    readonly inKBf: PrintedMessage;
    readonly inKBi?: PrintedMessage;
    readonly chart?: LifetimeChart;
  };
}

/** The rows with labels in each group, and how many more one may have if the other is short. */
const ROWS = 10;
const SPARE_ROWS = 3;
const SAMPLES = 16;
const TOKENS = 15;
const STEPS_IN_KBI = 200;
const RULES_NAMED = 4;

export function* lifetimes(session: Session, page: number): Task<LifetimesView> {
  const { run } = session;
  const all = lifetimesOf(run);
  const collapses = yield* collapseChainOf(run, all);
  const chart = chartOf(session, run, all, page, collapses?.successors ?? []);
  if (!collapses) return { chart };
  const inKBf = session.message(limitOf(collapses));
  const other = yield* inKBi(run, collapses.refused, STEPS_IN_KBI);
  if (!other) return { chart, collapses: { inKBf } };
  const { status } = yield* verdictOf(new Fairness(other), { enough: 1 });
  const ending =
    status === 'complete'
      ? msg` From there it ends with ${named(other.state.rules())}, which is complete.`
      : [];
  const refusal = msg`KBi refuses step ${collapses.refused.inferences}. It lets a rule collapse only with a strictly smaller left side, and that cannot go on for ever.${ending}`;
  return {
    chart,
    collapses: {
      inKBf,
      inKBi: session.message(refusal),
      chart: chartOf(session, other, lifetimesOf(other), page, []),
    },
  };
}

function limitOf({ refused, successors, limit, lost }: CollapseChain): Message {
  if (successors.length === 0)
    return msg`Step ${refused.inferences} collapses ${shown(refused.step!.before!)} with a rule that has the same left side. A finite run may do that. If it happens for ever, no rule for that left side persists.`;
  const rest =
    limit.length === 0
      ? msg`no present rule persists`
      : msg`only ${named(limit)} can persist of the present rules`;
  const loss = lost ? msg`, and the input ${related(lost.left, '≈', lost.right)} no longer joins` : [];
  return msg`Each rule for ${successors[0].left} is collapsed by the next. If that goes on for ever, ${rest}${loss}.`;
}

function named(rules: readonly Item[]): Message {
  const rest = rules.length > RULES_NAMED ? [counted(rules.length - RULES_NAMED, 'other rule')] : [];
  return listed([...rules.slice(0, RULES_NAMED).flatMap(shown), ...rest]);
}

function chartOf(
  session: Session,
  run: Run,
  all: readonly Lifetime[],
  page: number,
  successors: readonly Item[],
): LifetimeChart {
  const barOf = ({ born, end }: Lifetime): Bar => ({ from: born.inferences, to: end?.node.inferences });
  const rowOf = (lifetime: Lifetime): LifetimeRow => {
    const { rule, born, end } = lifetime;
    const fate = end
      ? `${end.cause === 'compose' ? 'composed' : 'collapsed'} with ${end.by.kind} ${end.by.id} at step ${end.node.inferences}`
      : 'still there';
    return {
      ...barOf(lifetime),
      id: rule.id,
      rule: printRule(rule, session.problem.notation, TOKENS),
      cause: end?.cause,
      willCollapse: successors.includes(rule),
      story: `Rule ${rule.id}: made at step ${born.inferences}, ${fate}`,
    };
  };
  const folded = (part: readonly Lifetime[]): Folded => {
    const stride = Math.ceil(part.length / SAMPLES);
    return { count: part.length, bars: part.filter((_, i) => i % stride === 0).map(barOf) };
  };
  const parts = [all.filter(({ end }) => !end), all.filter(({ end }) => end)];
  const rows = ROWS + Math.max(0, SPARE_ROWS - Math.min(parts[0].length, parts[1].length));
  const groupOf = (part: readonly Lifetime[]): BarGroup => {
    const start = Math.max(0, Math.min(page * rows, part.length - rows));
    return {
      count: part.length,
      before: folded(part.slice(0, start)),
      rows: part.slice(start, start + rows).map(rowOf),
      after: folded(part.slice(start + rows)),
    };
  };
  const [present, gone] = parts.map(groupOf);
  return {
    steps: run.head.inferences,
    present,
    gone,
    pages: Math.ceil(Math.max(present.count, gone.count) / rows),
  };
}
