import { buildOrder } from '../../kernel/order.ts';
import { hasseEdges } from '../../orders/hasse.ts';
import { InadmissibleOrder } from '../../orders/inadmissible.ts';
import type { Order } from '../../orders/order.ts';
import { Precedence } from '../../orders/precedence.ts';
import { type OrderSpec, precedenceOf } from '../../orders/spec.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { type Pair, pairSize, type Signature } from '../../terms/term.ts';
import type { Encoding } from '../encodings/encoding.ts';
import { Circuit } from '../sat/circuit.ts';
import type { Satisfiability, Literal } from '../sat/sat.ts';
import type { Space } from './spaces.ts';

/** The conflicts that the solver may spend on a demand, and on a wish. */
const DEMAND_CONFLICTS = 5000;
const WISH_CONFLICTS = 100;
/** Constraints are encoded only once an order has violated them, this many at a time. */
const BATCH = 32;
/** Comparing the sides of such a pair is a slice of its own. */
const LARGE = 10_000;

/** The pairs that the order does not orient from left to right. */
export function* violated(order: Order, pairs: readonly Pair[], enough = Infinity): Task<Pair[]> {
  const found: Pair[] = [];
  for (const [i, pair] of pairs.entries()) {
    if (!order.greater(pair.left, pair.right) && found.push(pair) >= enough) break;
    if (i % 64 === 63 || pairSize(pair) > LARGE) yield;
  }
  return found;
}

/** The order, if it is admissible and the ordinary comparison orients every pair. */
export function* confirmed(
  spec: OrderSpec,
  signature: Signature,
  pairs: readonly Pair[],
): Task<Order | undefined> {
  try {
    const order = buildOrder(spec, signature);
    return (yield* violated(order, pairs, 1)).length === 0 ? order : undefined;
  } catch (error) {
    if (error instanceof InadmissibleOrder || error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Fits the orders of one space to orientations. What it learns on one question speeds up the next. */
export class Fitter {
  readonly circuit = new Circuit();
  readonly encoding: Encoding;
  /** After `unsat`: some of the constraints that no order of the space satisfies together. */
  core: Pair[] = [];
  private readonly literals = new Map<Pair, Literal>();
  private readonly from: Precedence;

  /** Where it has the choice, it stays close to `from`. */
  constructor(
    space: Space,
    private readonly signature: Signature,
    from?: OrderSpec,
  ) {
    this.from = new Precedence(precedenceOf(from));
    const ranked = new Map(this.from.linear(signature.keys()).map((name) => [name, signature.get(name)!]));
    this.encoding = space(this.circuit, ranked, from);
  }

  *literal(pair: Pair): Task<Literal> {
    const literal = this.literals.get(pair) ?? (yield* this.encoding.greater(pair.left, pair.right));
    this.literals.set(pair, literal);
    return literal;
  }

  /** The pairs that it has been asked about. */
  encoded(): Pair[] {
    return [...this.literals.keys()];
  }

  *solvable(constraints: readonly Pair[]): Task<Satisfiability> {
    const demands: Literal[] = [];
    for (const pair of constraints) demands.push(yield* this.literal(pair));
    const answer = yield* this.circuit.solve(demands, DEMAND_CONFLICTS);
    const blamed = new Set(this.circuit.core);
    this.core = constraints.filter((_, i) => blamed.delete(demands[i]));
    return answer;
  }

  /** A confirmed order for the constraints. It grants the wishes as far as it can, then simplicity, then `from`. */
  *fit(constraints: readonly Pair[], wishes: readonly Literal[] = []): Task<Order | 'unsat' | 'unknown'> {
    const { circuit, encoding, signature } = this;
    const { precedence } = encoding;
    const kept = hasseEdges(this.from).flatMap(([f, g]) =>
      precedence && signature.has(f) && signature.has(g) ? [precedence.above(f, g)] : [],
    );
    const waiting = constraints.toSorted((a, b) => pairSize(a) - pairSize(b));
    for (const encoded = waiting.slice(0, BATCH); ;) {
      const answer = yield* this.solvable(encoded);
      if (answer !== 'sat') return answer;
      const demands = encoded.map((pair) => this.literals.get(pair)!);
      yield* circuit.grant(demands, [...wishes, ...encoding.simple, ...kept], WISH_CONFLICTS);
      const order = buildOrder(encoding.decode(), signature);
      const missed = yield* violated(order, waiting, BATCH);
      if (missed.length === 0) return order;
      if (missed.some((pair) => encoded.includes(pair)))
        throw new Error('An order does not keep the promise of its encoding.');
      encoded.push(...missed);
    }
  }

  /** The same, for those who need not know why there is none. `wishes` may encode further pairs. */
  *tryToFit(constraints: readonly Pair[], wishes?: Task<Literal[]>): Task<Order | undefined> {
    try {
      const order = yield* this.fit(constraints, wishes && (yield* wishes));
      return typeof order === 'string' ? undefined : order;
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }
}
