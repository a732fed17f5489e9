import { composeRun } from '../../../core/explain/compare/compose-family.ts';
import { compareSystems, type Difference } from '../../../core/explain/compare/similar.ts';
import { type Size, sizesAlong } from '../../../core/explain/compare/sizes.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { readOrderFor } from '../../../core/formats/read.ts';
import { writeOrder } from '../../../core/formats/syntax/order-text.ts';
import { Fairness } from '../../../core/kernel/fairness.ts';
import { buildOrder } from '../../../core/kernel/order.ts';
import { Run, type RunNode } from '../../../core/kernel/run.ts';
import { answerVerdict } from '../../../core/questions/verdict.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import { isReduced, offencesOf } from '../../../core/search/canonical/reduced.ts';
import { ordersFor } from '../../../core/search/canonical/subject.ts';
import { applyOrThrow } from '../../../core/search/completion/engine.ts';
import { follow, Strategy } from '../../../core/search/completion/strategy.ts';
import { within } from '../../../core/support/budget.ts';
import type { Task } from '../../../core/support/task.ts';
import { isGround } from '../../../core/terms/term.ts';
import { acOf } from '../../../core/terms/ac/theory.ts';
import { shown } from '../../../core/wording/item.ts';
import { wordVerdict } from '../../../core/wording/kernel/verdict.ts';
import { counted, type Message, msg } from '../../../core/wording/message.ts';
import { Refused, type Session } from '../../session/session.ts';
import { itemView, type ItemView } from '../board/item-view.ts';

/** The state on the board, the end of a branch, or what completion makes of the input under an order. */
export type ComparedRun =
  | { readonly kind: 'here' }
  | { readonly kind: 'branch'; readonly node: number }
  | { readonly kind: 'order'; readonly text: string };

export interface Offered {
  /** The ends of the branches. The one `ahead` goes through the state on the board. */
  readonly branches: readonly { readonly node: number; readonly label: string; readonly ahead: boolean }[];
  /** Two different orders, the run's own first if it has chosen one. */
  readonly orders: readonly string[];
}

export interface SideView {
  readonly summary: PrintedMessage;
  readonly order: string;
  /** The state compared. For the state on the board, the sizes go on to the end of its branch. */
  readonly node: number;
  readonly sizes: readonly Size[];
}

export interface RunComparison {
  readonly sides: readonly SideView[];
  readonly similar: boolean;
  readonly reason: PrintedMessage;
  readonly rows: readonly {
    readonly kind: Difference['kind'];
    readonly first?: ItemView;
    readonly second?: ItemView;
  }[];
  readonly count: number;
}

/** A run of its own, whose head is the state compared. */
interface Settled {
  readonly run: Run;
  readonly summary: Message;
  readonly canonical: boolean;
}

const MAX_BRANCHES = 50;
const MAX_ROWS = 200;
const MAX_RULES = 50;
const MAX_OWED = 100;
const MAX_KEPT = 4;
const MAX_SECONDS = 3;

/** Neither a node nor the input ever changes, so each side is worked out once. */
const settled = new WeakMap<Run, Map<string, Settled>>();

export function* offered({ run, problem }: Session): Task<Offered> {
  const tip = run.tip();
  const branches = run.nodes
    .filter(({ children }) => children.length === 0)
    .map((node, i) => ({
      node: node.id,
      label: `Branch ${i + 1}: ${counted(node.inferences, 'step')}, ${counted(node.ruleCount, 'rule')}`,
      ahead: node === tip,
    }));
  const candidates = yield* ordersFor(problem, { kind: 'auto' });
  const own =
    run.setting.autoOrder && run.head.inferences === 0 ? candidates[0].spec : run.setting.order.spec;
  // A precedence turned upside down is the likeliest to orient something differently.
  const turned =
    own.kind === 'lpo' || own.kind === 'acrpo' || own.kind === 'shortlex'
      ? [{ ...own, precedence: own.precedence.map((chain) => chain.toReversed()) }]
      : [];
  const others = candidates.map(({ spec }) => spec);
  const specs = [
    own,
    ...(problem.axioms.every(isGround) || problem.notation.words ? turned : []),
    ...others,
    ...turned,
  ];
  return {
    branches: branches.slice(-MAX_BRANCHES),
    orders: [...new Set(specs.map((spec) => writeOrder(spec)))].slice(0, 2),
  };
}

export function* comparison(session: Session, first: ComparedRun, second: ComparedRun): Task<RunComparison> {
  const [a, b] = [yield* settle(session, first), yield* settle(session, second)];
  const rows = compareSystems(a.run.state.items(), b.run.state.items(), acOf(session.run.signature));
  const differing = rows.filter(({ kind }) => kind !== 'same').length;
  const table = sideBySide(rows);
  const view = (item?: Item): ItemView | undefined => item && itemView(session, item);
  return {
    sides: [sideView(session, first, a), sideView(session, second, b)],
    similar: differing === 0,
    reason: session.message(explain(a, b, differing)),
    rows: table
      .slice(0, MAX_ROWS)
      .map((row) => ({ kind: row.kind, first: view(row.first), second: view(row.second) })),
    count: table.length,
  };
}

/** The compose steps that each strategy takes for n = 1, 2, …, counted in runs of the kernel. */
export function* composeFamily(
  _: Session,
  largest: number,
): Task<Record<'ascending' | 'descending', number[]>> {
  const counts = { ascending: [] as number[], descending: [] as number[] };
  for (const strategy of ['ascending', 'descending'] as const)
    for (let n = 1; n <= largest; n++) {
      const steps = (yield* composeRun(n, strategy)).steps();
      counts[strategy].push(steps.filter(({ inference }) => inference.rule === 'compose').length);
    }
  return counts;
}

function sideView(session: Session, side: ComparedRun, { run: apart, summary }: Settled): SideView {
  const run = side.kind === 'order' ? apart : session.run;
  const node = side.kind === 'branch' ? run.nodes[side.node] : run.head;
  const sizes = sizesAlong(run, side.kind === 'here' ? run.tip() : node);
  return {
    summary: session.message(summary),
    order: writeOrder(node.setting.order.spec),
    node: node.id,
    sizes,
  };
}

/** Items without a partner share their rows, which keeps the table short. */
function sideBySide(rows: readonly Difference[]): Difference[] {
  const [firsts, seconds] = [rows.filter(({ second }) => !second), rows.filter(({ first }) => !first)];
  const alone = Array.from({ length: Math.max(firsts.length, seconds.length) }, (_, i) => ({
    ...firsts[i],
    ...seconds[i],
  }));
  const paired = rows.filter(({ kind }) => kind !== 'alone');
  return [
    ...paired.filter(({ kind }) => kind !== 'same'),
    ...alone,
    ...paired.filter(({ kind }) => kind === 'same'),
  ];
}

function explain(a: Settled, b: Settled, differing: number): Message {
  const both = a.canonical && b.canonical;
  const names = `the names of variables${a.run.signature.ac ? ' and by AC' : ''}`;
  const against = b.run.state.rules().find(({ left, right }) => !a.run.setting.order.greater(left, right));
  if (differing === 0)
    return both
      ? msg`They differ at most in ${names}, as they must: both are canonical and go down in the order of A, and a theory has only one such system.`
      : msg`They differ at most in ${names}.`;
  if (both && against)
    return msg`Both are canonical, but for different orders: that of A does not orient ${shown(against)}.`;
  const which = a.canonical ? 'B is not' : b.canonical ? 'A is not' : 'neither is';
  return msg`The tinted items have no variant on the other side. Only a canonical system is unique for its order, and ${which} known to be one.`;
}

function* settle(session: Session, side: ComparedRun): Task<Settled> {
  const { run: own } = session;
  const node = side.kind === 'branch' ? own.nodes.at(side.node) : own.head;
  if (!node) throw new Refused(msg`That branch belongs to an earlier version of the problem.`);
  const key = side.kind === 'order' ? `${own.setting.calculus} ${side.text}` : String(node.id);
  const known = settled.get(own) ?? new Map<string, Settled>();
  settled.set(own, known);
  const found =
    known.get(key) ??
    (side.kind === 'order' ? yield* completed(session, side.text) : yield* branch(session, node));
  known.delete(key);
  known.set(key, found);
  if (known.size > MAX_KEPT) known.delete(known.keys().next().value!);
  return found;
}

function* branch({ run: own, fairness }: Session, node: RunNode): Task<Settled> {
  if (node === own.head) return yield* judged(own.fork(), fairness);
  const run = new Run(own.signature, own.input, node.setting);
  for (const [i, { inference }] of own.steps(node).entries()) {
    applyOrThrow(run, inference);
    if (i % 64 === 0) yield;
  }
  return yield* judged(run);
}

function* completed({ run: own, problem }: Session, text: string): Task<Settled> {
  const {
    order: spec,
    problem: { signature },
  } = readOrderFor(text, problem);
  const order = spec.kind === 'auto' ? (yield* ordersFor(problem, spec))[0] : buildOrder(spec, signature);
  const run = new Run(signature, own.input, { calculus: own.setting.calculus, order });
  const maxRules = MAX_RULES + own.input.length;
  const ending = yield* timed(follow(new Strategy(run), run, maxRules));
  if (ending === 'exhausted') return yield* judged(run);
  const summary = msg`Stopped ${ending ? 'at the limit' : 'when time ran out'}, with ${counted(run.state.ruleCount, 'rule')}.`;
  return { run, summary, canonical: false };
}

function* judged(run: Run, fairness = new Fairness(run)): Task<Settled> {
  const verdict = yield* timed(answerVerdict(fairness, MAX_OWED));
  const canonical =
    verdict?.status === 'complete' &&
    (run.signature.ac ? verdict.reduced : isReduced(yield* offencesOf(run.state.rules())));
  return {
    run,
    summary: verdict ? wordVerdict(verdict).summary : msg`No verdict: the check ran out of time.`,
    canonical,
  };
}

function timed<T>(task: Task<T>): Task<T | undefined> {
  return within(task, { seconds: MAX_SECONDS });
}
