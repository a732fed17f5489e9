import {
  converted,
  editedOrder,
  type OrderEdit,
  type PrecedenceStatus,
} from '../../../core/search/orders/edit.ts';
import { symbolText } from '../../../core/formats/print/print.ts';
import { hasseEdges } from '../../../core/orders/hasse.ts';
import type { Order } from '../../../core/orders/order.ts';
import { Precedence } from '../../../core/orders/precedence.ts';
import { AC_FAMILIES, FAMILIES, type OrderSpec } from '../../../core/orders/spec.ts';
import { candidateOrders } from '../../../core/search/orders/candidates.ts';
import { findOrder } from '../../../core/search/orders/find.ts';
import { confirmed } from '../../../core/search/orders/fit.ts';
import { constraintsOf } from '../../../core/search/orders/orienting.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg } from '../../../core/wording/message.ts';
import { Refused, type Session } from '../../session/session.ts';
import { setOrder } from './settings.calls.ts';

export interface SymbolView {
  readonly name: string;
  readonly text: string;
  /** Its weight or level, where the order has them. */
  readonly number?: number;
  /** Where the order has statuses and the symbol several arguments. A sequence of its own is spelt out. */
  readonly status?: PrecedenceStatus | readonly number[];
}

export interface OrderView {
  /** Greatest first. Absent if the order has no precedence, or too many symbols to draw. */
  readonly symbols?: readonly SymbolView[];
  /** The edges of the Hasse diagram, as indices of symbols. */
  readonly covers: readonly (readonly [number, number])[];
  readonly totality: Order['totality'];
  /** No symbol has more than one argument. */
  readonly fitsWords: boolean;
  /** The problem is written in words. */
  readonly words: boolean;
}

export type OrderKind = Exclude<OrderSpec['kind'], 'ground' | 'termination'>;

const MAX_DRAWN = 60;

export function view({ run, problem }: Session): OrderView {
  const { signature } = run;
  const { spec, totality } = run.setting.order;
  const fitsWords = [...signature.values()].every((arity) => arity <= 1);
  const { words } = problem.notation;
  if (!('precedence' in spec) || spec.kind === 'ground' || signature.size > MAX_DRAWN)
    return { covers: [], totality, fitsWords, words };
  const whole = new Precedence(spec.precedence);
  const names = whole.linear(signature.keys());
  // Names beyond the signature are left out, and what they link stays linked.
  const precedence = new Precedence(
    names.flatMap((f) => names.filter((g) => whole.greater(f, g)).map((g) => [f, g])),
  );
  return {
    symbols: names.map((name) => ({
      name,
      text: symbolText(name, problem.notation),
      number: numberOf(spec, name),
      status: signature.get(name)! > 1 && !signature.ac?.has(name) ? statusOf(spec, name) : undefined,
    })),
    covers: hasseEdges(precedence).map(([f, g]) => [names.indexOf(f), names.indexOf(g)]),
    totality,
    fitsWords,
    words,
  };
}

function numberOf(spec: OrderSpec, name: string): number | undefined {
  if ('w0' in spec || spec.kind === 'shortlex') return spec.weights?.get(name) ?? 1;
  return spec.kind === 'wreath' && spec.levels?.size ? (spec.levels.get(name) ?? 1) : undefined;
}

function statusOf(spec: OrderSpec, name: string): SymbolView['status'] {
  if (spec.kind !== 'lpo' && spec.kind !== 'rpo' && spec.kind !== 'acrpo') return undefined;
  if (spec.kind === 'rpo' && spec.multiset.includes(name)) return 'multiset';
  const sequence = spec.permutations?.get(name) ?? [];
  if (sequence.every((n, i) => n === i + 1)) return 'left';
  return sequence.every((n, i) => n === sequence.length - i) ? 'right' : sequence;
}

export function edit(session: Session, change: OrderEdit): void {
  const { order } = session.run.setting;
  if (!('precedence' in order.spec)) throw new Refused(msg`This order has no precedence to change.`);
  setOrder(session, editedOrder(order.spec, session.run.signature, change));
}

/** Goes over to another family: with the same precedence if the run allows, and else with an order that it does allow. */
export function* choose(session: Session, kind: OrderKind): Task<void> {
  const { run } = session;
  const { spec } = run.setting.order;
  if (spec.kind === kind) return setOrder(session, spec);
  if (kind === 'poly' || kind === 'matrix') return yield* suggest(session, kind);
  const same = converted(spec, kind);
  const constraints = constraintsOf(run);
  if (kind === 'shortlex' || kind === 'wreath' || (yield* confirmed(same, run.signature, constraints)))
    return setOrder(session, same);
  const finding = yield* findOrder(constraints, run.signature, { family: kind, from: same });
  if (finding.kind !== 'found')
    throw new Refused(msg`The run so far does not allow this family. ${finding.reason}`);
  adopt(session, finding.order, kind);
}

/** A sensible order of the family for the problem, under which the run so far stays legal. */
export function* suggest(session: Session, kind: OrderKind): Task<void> {
  const { run, problem } = session;
  const constraints = constraintsOf(run);
  const family = [...FAMILIES, ...AC_FAMILIES].find((name) => name === kind);
  const orders = yield* candidateOrders(problem.axioms, run.signature, {
    family,
    words: !family,
    constraints,
  });
  const order = orders.find(({ spec }) => family ?? spec.kind === kind);
  if (order) return adopt(session, order, kind);
  const finding = family && (yield* findOrder(constraints, run.signature, { family }));
  throw new Refused(
    finding && finding.kind !== 'found'
      ? msg`The run so far does not allow this family. ${finding.reason}`
      : msg`None of the usual ${kind} orders keeps the run so far legal.`,
  );
}

function adopt(session: Session, order: Order, kind: OrderKind): void {
  // An RPO without multisets is found as an LPO.
  setOrder(session, kind === 'rpo' && order.spec.kind === 'lpo' ? converted(order.spec, kind) : order.spec);
}
