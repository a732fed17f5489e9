import type { Order } from '../orders/order.ts';
import type { Task } from '../support/task.ts';
import { match } from '../terms/match.ts';
import { positionOf, ROOT } from '../terms/position.ts';
import { substitute, type Substitution } from '../terms/substitution.ts';
import {
  constantsOf,
  extraVariables,
  type Signature,
  subterms,
  type Term,
  variable,
  variables,
} from '../terms/term.ts';
import { FREE, type Theory } from '../terms/ac/theory.ts';
import { type Item, type Reading, readings } from './item.ts';
import { contract, stepWithin, type RewriteStep } from './step.ts';
import { TermIndex } from './term-index.ts';

/** A reading that applies at the root of some term. */
export interface Contraction {
  readonly by: Reading;
  readonly sigma: Substitution;
}

export type Greater = (s: Term, t: Term) => boolean;

/** A rewrite relation, as far as normalising needs it. */
export interface Contractor {
  /** Some step at the root. */
  contraction(redex: Term): Contraction | undefined;
  /** The symbols of all the left sides tried so far. One try at a long one may be worth a pause. */
  readonly effort?: number;
  /** Modulo AC, normal forms are found in another way. */
  normalForm?(term: Term): Task<Term>;
  /** Normal forms are compared modulo this. */
  readonly theory?: Theory;
}

/** With these, equations rewrite too, wherever the instance decreases. */
export interface Ordering {
  readonly order: Order;
  readonly signature: Signature;
}

/** How many ways to fill in the variables that only an equation's other side has are tried at one redex. */
const MAX_FILLINGS = 256;
const MAX_REMEMBERED = 50_000;
export const EFFORT_PER_SLICE = 1_000_000;
const SUBTERMS_PER_SLICE = 1024;

/** A constant with no other below it. */
export function leastConstant({ order, signature }: Ordering): Term | undefined {
  const [first, ...others] = constantsOf(signature);
  return others.reduce((least, constant) => (order.greater(least, constant) ? constant : least), first);
}

/** The rewrite relation of a changing set of items: R, or R ∪ E^> given an ordering. */
export class RewriteSystem implements Contractor {
  private readonly index = new TermIndex<Reading>();
  private readonly extra = new WeakMap<Reading, string[]>();
  /** Least first, so that the first filling that works is usually the last one needed. */
  private readonly constants: readonly Term[];
  /** Terms known to be normal. Successive steps share most of their subterms, and skip these. */
  private normal = new Set<Term>();
  effort = 0;

  constructor(
    items: Iterable<Item> = [],
    readonly ordering?: Ordering,
    readonly theory: Theory = FREE,
  ) {
    const least = ordering && leastConstant(ordering);
    this.constants = least
      ? [least, ...constantsOf(ordering.signature).filter(({ name }) => name !== least.name)]
      : [];
    for (const item of items) this.add(item);
  }

  /** The steps that need no rearranging. */
  get plain(): RewriteSystem {
    return this;
  }

  add(item: Item): void {
    const usable = this.usable(item);
    for (const by of usable) {
      if (item.kind === 'equation') this.extra.set(by, extraVariables(by));
      this.index.add(by.left, by);
    }
    if (usable.length > 0 && this.normal.size > 0) this.normal = new Set();
  }

  delete(item: Item): void {
    for (const by of this.usable(item)) this.index.delete(by.left, (other) => other.item === item);
  }

  contraction(redex: Term): Contraction | undefined {
    return this.index.generalizations(redex, (by) => this.contractionBy(by, redex));
  }

  /** The same items, with another test of whether an equation's instance decreases. */
  under(greater: Greater): Contractor {
    return {
      contraction: (redex) =>
        this.index.generalizations(redex, (by) => this.contractionBy(by, redex, greater)),
    };
  }

  /** Every step from a term, in preorder of positions. */
  steps(source: Term): RewriteStep[] {
    const steps: RewriteStep[] = [];
    subterms(source).forEach((redex, index) => {
      this.index.generalizations(redex, (by) => {
        const found = this.contractionBy(by, redex);
        if (found) steps.push(contract(source, positionOf(source, index), by, found.sigma));
      });
    });
    return steps;
  }

  /** The leftmost innermost step among those whose reading is admitted. */
  firstStep(source: Term, admits?: (by: Reading) => boolean): RewriteStep | undefined {
    if (this.normal.size > MAX_REMEMBERED) this.normal = new Set();
    const open = [source];
    const position = [0];
    let passedOver = false;
    while (open.length > 0) {
      const top = open.length - 1;
      const term = open[top];
      if (position[top] < term.args.length) {
        const arg = term.args[position[top]++];
        if (arg.isVariable || this.normal.has(arg)) continue;
        open.push(arg);
        position.push(0);
        continue;
      }
      open.pop();
      position.pop();
      const found = this.index.generalizations(term, (by) => {
        const contraction = this.contractionBy(by, term);
        if (!contraction || !admits || admits(by)) return contraction;
        passedOver = true;
        return undefined;
      });
      // The copy drops the room that the stack once needed; a run keeps every position.
      if (found) return contract(source, position.slice(), found.by, found.sigma);
      if (!passedOver) this.normal.add(term);
    }
    return undefined;
  }

  rootStep(term: Term): RewriteStep | undefined {
    const found = this.contraction(term);
    return found && contract(term, ROOT, found.by, found.sigma);
  }

  /** The first step in an argument of a term. */
  stepInside(term: Term): RewriteStep | undefined {
    for (const [i, arg] of term.args.entries()) {
      const step = this.firstStep(arg);
      if (step) return stepWithin(term, [i + 1], step);
    }
    return undefined;
  }

  /** Does the searching of `firstStep` beforehand and in slices, since on a large term it may take quadratic time. */
  *survey(source: Term): Task<void> {
    if (source.size < SUBTERMS_PER_SLICE) return;
    const normal = (this.normal = new Set<Term>());
    const open = [source];
    const entered = [0];
    // Another set means other rules, of which the terms seen so far say nothing.
    for (let seen = 1, paused = this.effort; open.length > 0 && normal === this.normal;) {
      const top = open.length - 1;
      const term = open[top];
      if (entered[top] < term.args.length) {
        const arg = term.args[entered[top]++];
        if (arg.isVariable || normal.has(arg)) continue;
        open.push(arg);
        entered.push(0);
        continue;
      }
      open.pop();
      entered.pop();
      if (this.contraction(term)) return;
      normal.add(term);
      // A normal term stands for its arguments, which keeps the set small however deep it is.
      for (const arg of term.args) if (2 * arg.size >= term.size) normal.delete(arg);
      if (++seen % SUBTERMS_PER_SLICE > 0 && this.effort < paused + EFFORT_PER_SLICE) continue;
      paused = this.effort;
      yield;
    }
  }

  private usable(item: Item): Reading[] {
    if (item.kind === 'rule') return readings(item);
    const order = this.ordering?.order;
    return order ? readings(item).filter((by) => !order.greater(by.right, by.left)) : [];
  }

  private contractionBy(by: Reading, redex: Term, greater?: Greater): Contraction | undefined {
    this.effort += by.left.size;
    const sigma = match(by.left, redex);
    return sigma && this.decreases(by, redex, sigma, greater) ? { by, sigma } : undefined;
  }

  /** Whether the instance may rewrite. If so, σ has gained values for the variables that only the other side has. */
  private decreases(
    by: Reading,
    redex: Term,
    sigma: Map<string, Term>,
    greater = this.ordering?.order.greater,
  ): boolean {
    if (by.item.kind === 'rule') return true;
    // For LPO and KBO, if any filling decreases then one from the constants and the redex's variables does.
    const extra = this.extra.get(by)!;
    const values = extra.length === 0 ? [] : [...this.constants, ...variables(redex).map(variable)];
    const fillings = Math.min(values.length ** extra.length, MAX_FILLINGS);
    for (let filling = 0; filling < fillings; filling++) {
      // The fillings with one value for all variables come first.
      extra.forEach((name, i) => {
        const offset = i === 0 ? 0 : Math.floor(filling / values.length ** i);
        sigma.set(name, values[(filling + offset) % values.length]);
      });
      if (greater!(redex, substitute(by.right, sigma))) return true;
    }
    return false;
  }
}
