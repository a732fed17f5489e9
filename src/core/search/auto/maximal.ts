import type { Order } from '../../orders/order.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { normalForms } from '../../rewriting/normal-form.ts';
import { stepBelow } from '../../rewriting/peaks.ts';
import { scanPeaks } from '../../rewriting/scan.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { encompasses, isVariantPair, properlyEncompasses } from '../../terms/match.ts';
import { tidy } from '../../terms/substitution.ts';
import { equal, mirror, mix, pairSize, type Pair, type Signature } from '../../terms/term.ts';
import { Fitter } from '../orders/fit.ts';
import type { Literal } from '../sat/sat.ts';
import type { Space } from '../orders/spaces.ts';

const NEW_PER_ROUND = 6;
/** The first attempt has this many rounds, and each further one as many more. */
const ROUNDS = 10;
const SOFT_CONSTRAINTS = 30;
/** The penalty of a direction that makes terms larger is multiplied by this. */
const UPHILL = 4;

export interface MaximalProblem {
  readonly equations: readonly Pair[];
  readonly signature: Signature;
  /** Orientations that the order must make. */
  readonly constraints: readonly Pair[];
}

/** One direction of a known equation. */
interface Arrow extends Pair {
  /** The directions that its equation descends from. */
  readonly ancestors: ReadonlySet<Arrow>;
  /** How often an equation that did not join has descended from it. */
  penalty: number;
}

interface Equation {
  readonly arrows: readonly [Arrow, Arrow];
  /** The directions of other equations that rewrite it. */
  readonly reducers: Arrow[];
}

/**
 * Maximal completion (Klein and Hirokawa): an order under which the equations have a finite complete system.
 * Each round picks an order, from the spaces in turn, under which as many known consequences as possible are
 * reducible (Sato and Winkler), and adds the smallest critical pairs that its rules do not join.
 * Undefined if the spaces have nothing more to offer; it may also never end.
 */
export function* maximalCompletion(
  problem: MaximalProblem,
  spaces: readonly Space[],
  seed: number,
  onRound?: (rules: number, open: number) => void,
): Task<Order | undefined> {
  for (let attempt = 1, before = 0; ; attempt++) {
    const consequences = new Consequences(problem, mix(seed, attempt));
    for (const pair of problem.equations) yield* consequences.add(pair, new Set());
    let fitters = spaces.map((space) => new Fitter(space, problem.signature));
    for (let round = 0; round < ROUNDS * attempt && fitters.length > 0; round++) {
      const fitter = fitters[round % fitters.length];
      try {
        const order = yield* consequences.choose(fitter);
        if (order) {
          const { rules, open } = yield* consequences.extend(order);
          if (open === 0) return order;
          onRound?.(rules, open);
          continue;
        }
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
      }
      fitters = fitters.filter((other) => other !== fitter);
    }
    // More rounds found nothing more.
    if (consequences.size === before) return undefined;
    before = consequences.size;
  }
}

class Consequences {
  /** Smallest first. */
  private readonly equations: Equation[] = [];

  constructor(
    private readonly problem: MaximalProblem,
    private seed: number,
  ) {}

  get size(): number {
    return this.equations.length;
  }

  *add({ left, right }: Pair, ancestors: ReadonlySet<Arrow>): Task<void> {
    const pair = { left, right };
    if (this.equations.some(({ arrows }) => arrows.some((arrow) => isVariantPair(arrow, pair)))) return;
    const added: Equation = {
      arrows: [
        { ...pair, ancestors, penalty: 0 },
        { ...mirror(pair), ancestors, penalty: 0 },
      ],
      reducers: [],
    };
    const rewriting = (by: Equation, { arrows }: Equation): Arrow[] =>
      by.arrows.filter(
        (arrow) => !arrow.left.isVariable && arrows.some((side) => encompasses(side.left, arrow.left)),
      );
    for (const [i, other] of this.equations.entries()) {
      other.reducers.push(...rewriting(added, other));
      added.reducers.push(...rewriting(other, added));
      if (i % 32 === 0) yield;
    }
    const place = this.equations.findLastIndex(({ arrows }) => pairSize(arrows[0]) <= pairSize(pair));
    this.equations.splice(place + 1, 0, added);
  }

  /** Directions that keep giving new equations are penalised, so that a divergent order is not chosen for ever. */
  *choose(fitter: Fitter): Task<Order | undefined> {
    const reducible: Literal[] = [];
    const directions: { literal: Literal; urgency: number }[] = [];
    for (const { arrows, reducers } of this.equations) {
      const literals: Literal[] = [];
      for (const arrow of [...arrows, ...reducers]) literals.push(yield* fitter.literal(arrow));
      reducible.push(fitter.circuit.or(literals));
      const [a, b] = arrows.map(
        ({ penalty, left, right }) => (penalty + 1) * (left.size < right.size ? UPHILL : 1) * this.jitter(),
      );
      directions.push({
        literal: literals[a <= b ? 0 : 1],
        urgency: Math.max(a / b, b / a) / pairSize(arrows[0]),
      });
    }
    const preferred = directions.sort((a, b) => b.urgency - a.urgency).map(({ literal }) => literal);
    const order = yield* fitter.fit(this.problem.constraints, [
      ...preferred.slice(0, 1),
      ...reducible,
      ...preferred.slice(1, SOFT_CONSTRAINTS),
    ]);
    return typeof order === 'string' ? undefined : order;
  }

  /** Counts the rules of the order and the pairs that they leave open, and adds the smallest of these. */
  *extend(order: Order): Task<{ rules: number; open: number }> {
    let arrows: Arrow[] = [];
    for (const equation of this.equations) {
      const arrow = equation.arrows.find(({ left, right }) => order.greater(left, right));
      if (arrow && !arrows.some(({ left }) => encompasses(arrow.left, left)))
        arrows = [...arrows.filter(({ left }) => !properlyEncompasses(left, arrow.left)), arrow];
      yield;
    }
    const rules = itemsOf('rule', arrows, 0);
    const system = new RewriteSystem(rules);
    const open: { pair: Pair; parents: Arrow[] }[] = [];
    function* consider(given: Pair, parents: Arrow[]): Task<void> {
      const pair = yield* normalForms(system, given);
      if (!equal(pair.left, pair.right)) open.push({ pair, parents });
      yield;
    }
    for (const equation of this.equations) yield* consider(equation.arrows[0], []);
    for (const peak of scanPeaks(rules))
      if (!peak) yield;
      else if (!stepBelow(system, peak))
        yield* consider(peak, [arrows[peak.inner.item.id], arrows[peak.outer.item.id]]);

    const enough = this.size + NEW_PER_ROUND;
    for (const { pair, parents } of open.sort((a, b) => pairSize(a.pair) - pairSize(b.pair))) {
      if (this.size === enough) break;
      const ancestors = new Set(parents.flatMap((arrow) => [arrow, ...arrow.ancestors]));
      for (const arrow of ancestors) arrow.penalty++;
      yield* this.add(tidy(pair, this.problem.signature), ancestors);
    }
    return { rules: rules.length, open: open.length };
  }

  /** A seeded factor between 1 and 3. */
  private jitter(): number {
    this.seed = mix(this.seed, 0x2545f491);
    return 1 + this.seed / 2 ** 29;
  }
}
