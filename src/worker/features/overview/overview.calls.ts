import { type CollapseChain, collapseChainOf, inKBi } from '../../../core/explain/overview/collapses.ts';
import {
  type RuleDerivation,
  derivationsOf,
  explainDerivation,
  timeOf,
} from '../../../core/explain/overview/derivations.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { Fairness } from '../../../core/kernel/fairness.ts';
import type { Run, RunNode } from '../../../core/kernel/run.ts';
import { verdictOf } from '../../../core/kernel/verdict.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import type { Task } from '../../../core/support/task.ts';
import { shown } from '../../../core/wording/item.ts';
import { counted, listed, type Message, msg, related } from '../../../core/wording/message.ts';
import type { Session } from '../../session/session.ts';

/** All times count inferences from the start. */
export interface DerivationRow {
  readonly id: number;
  readonly label: PrintedMessage;
  readonly arrival: number;
  readonly oriented?: number;
  readonly removal?: number;
  /** The rows of this page that it came from, and the one that removed it. */
  readonly parents: readonly number[];
  readonly remover?: number;
  /** The same in words, for rows of other pages. */
  readonly elsewhere: string;
  readonly steps: readonly number[];
  /** Where it became a rule. */
  readonly node: number;
  /** It is next in a line of rules that collapse each other. */
  readonly willCollapse: boolean;
}

export interface RunChart {
  readonly rows: readonly DerivationRow[];
  /** The stretch of the run that the rows are drawn along, the head, and the end of the branch. */
  readonly from: number;
  readonly to: number;
  readonly now: number;
  readonly end: number;
}

export interface OverviewView {
  readonly chart: RunChart;
  /** The nodes at which a rule has done its removing, counted, and the last of them that the head has reached. */
  readonly stops: number;
  readonly stop: number;
  readonly story: PrintedMessage;
  /** Present if the run has a collapse that KBi refuses. */
  readonly collapses?: {
    readonly inKBf: PrintedMessage;
    readonly inKBi?: PrintedMessage;
    readonly chart?: RunChart;
  };
}

const ROWS = 18;
const MAX_MARKS = 60;
const TOKENS = 21;
const STEPS_IN_KBI = 200;
const RULES_NAMED = 4;

interface Branch {
  readonly all: readonly RuleDerivation[];
  /** The start, and then for each rule the last node before work on the next begins. */
  readonly stops: readonly RunNode[];
}

const branches = new WeakMap<RunNode, Branch>();

function branchOf(run: Run): Branch {
  const tip = run.tip();
  if (branches.has(tip)) return branches.get(tip)!;
  const [all, path] = [derivationsOf(run, tip), run.path(tip)];
  const rules = all.filter(({ oriented }) => oriented);
  const stops = rules.map(({ oriented }, i) =>
    rules[i + 1] ? path[Math.max(oriented!.depth, rules[i + 1].steps[0].depth - 1)] : tip,
  );
  return branches.set(tip, { all, stops: [run.root, ...stops] }).get(tip)!;
}

export function goToStop({ run }: Session, stop: number): void {
  run.goTo(branchOf(run).stops.at(stop) ?? run.head);
}

export function* overview(session: Session): Task<OverviewView> {
  const { run } = session;
  const { all, stops } = branchOf(run);
  const latest = all.findLast(({ oriented }) => oriented && oriented.depth <= run.head.depth);
  const chain = yield* collapseChainOf(run);
  return {
    chart: chartOf(session, run, chain?.successors ?? []),
    stops: stops.length,
    stop: stops.findLastIndex(({ depth }) => depth <= run.head.depth),
    story: session.message(latest ? explainDerivation(latest, all) : msg`No equation has been oriented yet.`),
    collapses: chain && (yield* collapsesOf(session, chain)),
  };
}

function* collapsesOf(session: Session, chain: CollapseChain): Task<OverviewView['collapses']> {
  const inKBf = session.message(limitOf(chain));
  const other = yield* inKBi(session.run, chain.refused, STEPS_IN_KBI);
  if (!other) return { inKBf };
  const { status } = yield* verdictOf(new Fairness(other), { enough: 1 });
  const ending =
    status === 'complete'
      ? msg` From there it ends with ${named(other.state.rules())}, which is complete.`
      : [];
  const refusal = msg`KBi refuses step ${chain.refused.inferences}. It lets a rule collapse only with a strictly smaller left side, and that cannot go on for ever.${ending}`;
  return { inKBf, inKBi: session.message(refusal), chart: chartOf(session, other, []) };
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

/** The page of rows that has the newest rule at the head. */
function chartOf(session: Session, run: Run, successors: readonly Item[]): RunChart {
  const { all } = branchOf(run);
  const [now, end] = [run.head.inferences, run.tip().inferences];
  const page = Math.floor(
    Math.max(
      0,
      all.findLastIndex((each) => timeOf(each) <= now),
    ) / ROWS,
  );
  const start = Math.max(0, Math.min(page * ROWS, all.length - ROWS));
  const part = all.slice(start, start + ROWS);
  const to = start + ROWS < all.length ? timeOf(all[start + ROWS]) : end;
  const rows = part.map(({ item, parents, arrival, oriented, removal, steps }): DerivationRow => {
    const isDrawn = removal?.by && part.includes(removal.by) && removal.node.inferences <= to;
    const origin =
      parents.some((each) => !part.includes(each)) &&
      `from ${parents.map((each) => each.item.id).join(' and ')}`;
    return {
      id: item.id,
      label: [
        session.term(item.left, { limit: TOKENS }),
        { math: item.kind === 'rule' ? ' → ' : ' ≈ ' },
        session.term(item.right, { limit: TOKENS }),
      ],
      arrival,
      oriented: oriented?.inferences,
      removal: removal?.node.inferences,
      parents: parents.map((each) => part.indexOf(each)).filter((row) => row >= 0),
      remover: isDrawn ? part.indexOf(removal.by) : undefined,
      elsewhere: [origin, removal?.by && !isDrawn && `removed by ${removal.by.item.id}`]
        .filter(Boolean)
        .join(', '),
      steps: steps.slice(0, MAX_MARKS).map(({ inferences }) => inferences),
      node: (oriented ?? steps.at(-1) ?? run.root).id,
      willCollapse: successors.includes(item),
    };
  });
  return { rows, from: start === 0 ? 0 : timeOf(all[start - 1]), to, now, end };
}
