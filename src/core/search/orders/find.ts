import { encompasses } from '../../terms/match.ts';
import { converted } from './edit.ts';
import { reversedWords } from '../../kernel/termination/pairs.ts';
import { longChains } from '../../orders/hasse.ts';
import type { Order } from '../../orders/order.ts';
import { Precedence } from '../../orders/precedence.ts';
import {
  FAMILIES,
  precedenceOf,
  type AutoSpec,
  type OrderFamily,
  type OrderSpec,
  type ShortlexSpec,
  type WreathSpec,
} from '../../orders/spec.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import type { Pair, Signature } from '../../terms/term.ts';
import { listed, type Message, msg, related } from '../../wording/message.ts';
import { neverGreater } from '../../wording/orientation.ts';
import { findAcOrder } from './ac.ts';
import { balanceOf } from '../encodings/encode-kbo.ts';
import { describeLoop, findLoop } from '../termination/loops.ts';
import { proveTermination } from '../termination/prover.ts';
import { type ConflictTest, smallestConflict } from './conflict.ts';
import { confirmed, Fitter } from './fit.ts';
import { bestKbo } from './kbo-weights.ts';
import { FAMILY_NAMES, SPACES } from './spaces.ts';

type Method = OrderFamily | 'termination';

const METHODS: readonly Method[] = [...FAMILIES, 'termination'];
/** The families for which the search is complete. */
const DECIDED: ReadonlySet<Method> = new Set(['lpo', 'rpo', 'kbo']);
const LOOP_EFFORT = 20_000;

export interface FindOptions {
  /** Look in this family only. */
  readonly family?: AutoSpec['family'];
  /** The order so far, of which as much as possible is kept. */
  readonly from?: OrderSpec;
}

/**
 * `none`: no order of the family exists or, with no family, no reduction order at all.
 * `unknown`: none was found within the budget. A `conflict` then rules out LPO and RPO at least.
 */
export type Finding =
  | { readonly kind: 'found'; readonly order: Order }
  | {
      readonly kind: 'none' | 'unknown';
      readonly family?: Method;
      /** Some of the constraints. */
      readonly conflict: readonly Pair[];
      readonly reason: Message;
    };

/** An order, or the means to say which constraints rule out the family, or neither. */
type Outcome = { readonly order: Order } | { readonly conflict: () => Task<Pair[]> } | undefined;

/** The exact method for KBO is cubic in the number of constraints. */
const MAX_EXACT = 60;
/** Among more constraints than this, a smaller conflict is looked for only inside the one that was found. */
const MAX_EXACT_CONFLICT = 16;

/**
 * An order in which each left side is greater than its right side, confirmed by the ordinary comparison.
 * Its precedence adds no more to that of `from` than it must. The budget counts steps, not time.
 */
export function* findOrder(
  constraints: readonly Pair[],
  signature: Signature,
  { family: asked, from }: FindOptions = {},
): Task<Finding> {
  if (signature.ac) {
    const order = yield* findAcOrder(signature, constraints, { family: asked, from });
    const reason = msg`No order that is compatible with AC was found for it and the steps so far.`;
    return order ? { kind: 'found', order } : { kind: 'unknown', conflict: constraints.slice(-1), reason };
  }
  const family = METHODS.find((method) => method === asked);
  const inFamily = !family || family === from?.kind || (family === 'rpo' && from?.kind === 'lpo');
  const unchanged = from && inFamily && (yield* confirmed(from, signature, constraints));
  if (unchanged) return { kind: 'found', order: unchanged };
  for (const pair of constraints) {
    const why = neverGreater(pair);
    if (why)
      return {
        kind: 'none',
        conflict: [pair],
        reason: msg`No reduction order orients ${arrows([pair])}, since ${why}.`,
      };
    yield;
  }

  if (!family && (from?.kind === 'shortlex' || from?.kind === 'wreath')) {
    const order = yield* wordOrderLike(from, constraints, signature);
    if (order) return { kind: 'found', order };
  }
  const current = METHODS.filter((method) => method === from?.kind);
  const outcomes = new Map<Method, Outcome>();
  let loop: Finding | undefined;
  for (const method of family ? [family] : new Set([...current, ...METHODS])) {
    // A loop is quicker to find than an interpretation is to miss.
    if (!DECIDED.has(method) && (loop = yield* looping(constraints))) return loop;
    const outcome =
      method === 'termination'
        ? yield* prove(constraints, signature, from)
        : yield* searchFamily(method, constraints, signature, from);
    if (outcome && 'order' in outcome) return { kind: 'found', order: outcome.order };
    outcomes.set(method, outcome);
  }
  if (family && DECIDED.has(family) && (loop = yield* looping(constraints))) return loop;

  const refuted = outcomes.get(family ?? 'rpo');
  const conflict = refuted && 'conflict' in refuted ? yield* refuted.conflict() : [];
  const name = family === 'termination' ? 'termination proof' : family ? FAMILY_NAMES[family] : 'order';
  const these = msg`${arrows(conflict)}${conflict.length > 1 ? ' together' : ''}`;
  const multiplies = family === 'kbo' && conflict.length === 1 && !balanceOf(conflict[0]);
  const since = multiplies ? ', since a variable occurs more often on the right' : '';
  if (family && conflict.length > 0)
    return { kind: 'none', family, conflict, reason: msg`No ${name} orients ${these}${since}.` };
  const known = conflict.length > 0 ? msg` No LPO or RPO orients ${these}.` : [];
  return {
    kind: 'unknown',
    family,
    conflict,
    reason: msg`No ${name} was found within the search's limits, though one may exist.${known}`,
  };
}

/** On words, shortlex is KBO and the wreath order is LPO read from the right, so their searches serve. */
function* wordOrderLike(
  from: ShortlexSpec | WreathSpec,
  constraints: readonly Pair[],
  signature: Signature,
): Task<Order | undefined> {
  const { kind, reversed = false } = from;
  const pairs = reversed === (kind === 'shortlex') ? reversedWords(constraints) : constraints;
  const outcome = pairs && (yield* searchFamily(kind === 'shortlex' ? 'kbo' : 'lpo', pairs, signature, from));
  if (!outcome || !('order' in outcome)) return undefined;
  const spec = { ...converted(outcome.order.spec, kind), ...(reversed && { reversed }) };
  return yield* confirmed(spec, signature, constraints);
}

function* looping(constraints: readonly Pair[]): Task<Finding | undefined> {
  const loop = yield* findLoop(constraints, LOOP_EFFORT);
  if (!loop) return undefined;
  const conflict = constraints.filter((_, i) => loop.steps.some(({ by }) => by.item.id === i + 1));
  const isOwn = conflict.length === 1 && encompasses(conflict[0].right, conflict[0].left);
  const reason = msg`No reduction order orients ${arrows(conflict)}${conflict.length > 1 ? ' together' : ''}: ${isOwn ? 'its right side contains an instance of its left side.' : describeLoop(loop)}`;
  return { kind: 'none', conflict, reason };
}

/** The last resort: the order is the rewrite relation of the constraints themselves. */
function* prove(constraints: readonly Pair[], signature: Signature, hint?: OrderSpec): Task<Outcome> {
  const result = yield* proveTermination(constraints, { effort: 2, hint });
  const order =
    result.answer === 'yes'
      ? yield* confirmed({ kind: 'termination', proof: result.proof }, signature, constraints)
      : undefined;
  return order && { order };
}

function arrows(pairs: readonly Pair[]): Message {
  return listed(pairs.map(({ left, right }) => related(left, '→', right)));
}

function* searchFamily(
  family: OrderFamily,
  constraints: readonly Pair[],
  signature: Signature,
  from?: OrderSpec,
): Task<Outcome> {
  for (const space of SPACES[family])
    try {
      const fitter = new Fitter(space, signature, from);
      const order = yield* fitter.fit(constraints);
      if (typeof order !== 'string') {
        const edges = fitter.encoding.precedence?.edges();
        return { order: edges ? yield* loosened(order, edges, constraints, signature, from) : order };
      }
      if (family === 'kbo') return yield* exactKbo(constraints, fitter.core, signature);
      if (order === 'unknown' || !fitter.encoding.precedence) continue;
      const { core } = fitter;
      const judge: ConflictTest<Pair> = function* (pairs) {
        return (yield* fitter.solvable(pairs)) === 'unsat' ? fitter.core : undefined;
      };
      return { conflict: () => smallestConflict(fitter.encoded(), core, judge) };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
  return undefined;
}

/** Small weights did not do. Decides whether any do, starting from the constraints that were to blame. */
function* exactKbo(constraints: readonly Pair[], core: readonly Pair[], signature: Signature): Task<Outcome> {
  const judge: ConflictTest<Pair> = function* (pairs) {
    return (yield* bestKbo(pairs, signature)) ? undefined : pairs;
  };
  const few = constraints.length <= MAX_EXACT;
  if (signature.size > MAX_EXACT || core.length > MAX_EXACT) return undefined;
  const conflict = (yield* judge(core)) ?? (few ? yield* judge(constraints) : undefined);
  if (conflict)
    return {
      conflict: () =>
        smallestConflict(constraints.length <= MAX_EXACT_CONFLICT ? constraints : conflict, conflict, judge),
    };
  const order = yield* confirmed(
    (yield* bestKbo(few ? constraints : core, signature))!,
    signature,
    constraints,
  );
  return order && { order };
}

/** The same order without those edges of its precedence that neither the constraints nor `from` ask for. */
function* loosened(
  total: Order,
  edges: readonly [string, string][],
  constraints: readonly Pair[],
  signature: Signature,
  from?: OrderSpec,
): Task<Order> {
  const { spec } = total;
  if (!('precedence' in spec)) return total;
  const before = new Precedence(precedenceOf(from));
  const span = ([f, g]: readonly string[]): number =>
    spec.precedence[0].indexOf(g) - spec.precedence[0].indexOf(f);
  let kept = edges;
  // Short edges go first, so that a detour does not stand in for the edge that is needed.
  for (const edge of edges.filter(([f, g]) => !before.greater(f, g)).sort((a, b) => span(a) - span(b))) {
    const fewer = kept.filter((other) => other !== edge);
    if (yield* confirmed({ ...spec, precedence: fewer }, signature, constraints)) kept = fewer;
    yield;
  }
  return (yield* confirmed({ ...spec, precedence: longChains(kept) }, signature, constraints)) ?? total;
}
