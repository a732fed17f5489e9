import { filteredPair, filteredSignature, regardedBy } from '../../kernel/termination/base-order.ts';
import { DependencyGraph, type Regarded } from '../../kernel/termination/graph.ts';
import { dependencyPairs, reversedWords, without } from '../../kernel/termination/pairs.ts';
import type { ReductionPair } from '../../orders/order.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import {
  isBaseOrder,
  type PairStep,
  type RuleRemoval,
  type TerminationProof,
} from '../../orders/termination-proof.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { type Pair, type Signature, signatureOf } from '../../terms/term.ts';
import { variantKey } from '../../terms/variant-key.ts';
import { fitted, restricted, sum } from './fitted.ts';
import { type Found, type Method, PAIR_METHODS, RULE_METHODS } from './methods.ts';
import { subtermStep } from './subterm-criterion.ts';

/** Effort 0 solves for no order, and uses only those that are known already. */
export const MAX_EFFORT = 4;

const CONFLICTS = [0, 1_000, 3_000, 15_000, 100_000];
const MAX_KNOWN = 24;
const MAX_COMPARISONS = 250_000;
/** The sum of n arguments is written with n² powers. */
const MAX_POWERS = 10_000_000;
/** The dependency pairs of a right side of n symbols can hold n² symbols. */
const MAX_PAIR_SYMBOLS = 4_000_000;

/** A search that found no proof, and the rules that it could not remove. Only they can take part in a loop. */
export interface Stuck {
  readonly suspects: readonly Pair[];
}

type Fall = 'down' | 'level' | 'unknown';

/** An order that served once, and what it has said of each pair so far. */
class Known {
  readonly regarded: Regarded;
  private readonly pair: ReductionPair;
  private readonly falls = new Map<string, Fall>();

  constructor(
    readonly found: Found,
    pairs: readonly Pair[],
  ) {
    this.pair = filteredPair(found.order, found.filter, pairs);
    this.regarded = regardedBy(this.pair);
  }

  /** Those of the pairs that go down, unless a pair or a rule may go up. */
  *removes(pairs: readonly Pair[], rules: readonly Pair[]): Task<Pair[]> {
    for (const pair of [...pairs, ...rules]) {
      if (!this.falls.has(variantKey(pair))) {
        this.falls.set(variantKey(pair), this.fall(pair));
        if (this.falls.size % 16 === 0) yield;
      }
      if (this.falls.get(variantKey(pair)) === 'unknown') return [];
    }
    return pairs.filter((pair) => this.falls.get(variantKey(pair)) === 'down');
  }

  private fall({ left, right }: Pair): Fall {
    try {
      return this.pair.greater(left, right) ? 'down' : this.pair.atLeast(left, right) ? 'level' : 'unknown';
    } catch (error) {
      if (error instanceof LimitError) return 'unknown';
      throw error;
    }
  }
}

/**
 * Looks for termination proofs of systems over one signature. It remembers the orders that served and the searches
 * that failed, so a system that differs from an earlier one by a rule mostly needs no solver at all.
 */
export class ProofSearch {
  private readonly mark: string;
  private readonly forRules: Known[] = [];
  private readonly forPairs: Known[] = [];
  /** For each method and problem, the greatest effort at which it failed. */
  private readonly failures = new Map<Method, Map<string, number>>();
  /** The steps that served for what rule removal left. */
  private readonly solved = new Map<string, PairStep[]>();
  private readonly numbers = new Map<string, number>();

  constructor(private readonly signature: Signature) {
    let mark = '♯';
    while ([...signature.keys()].some((name) => signature.has(name + mark))) mark += '♯';
    this.mark = mark;
  }

  /** Tries this reduction order, or the orders of its proof, before solving for others. */
  remember(spec: OrderSpec): void {
    if (spec.kind === 'termination') {
      for (const { order } of spec.proof.removals) this.remember(order);
      for (const step of spec.proof.steps) if (step.kind === 'order') this.forPairs.push(new Known(step, []));
    } else if (isBaseOrder(spec)) this.forRules.push(new Known({ order: spec, filter: new Map() }, []));
  }

  /** Lets rules be removed because they make terms smaller, which needs no solver however large they are. */
  rememberSize(): void {
    this.remember({ kind: 'kbo', precedence: [], w0: 1, weights: new Map() });
    if ([...this.signature.values()].reduce((powers, arity) => powers + arity ** 2, 0) > MAX_POWERS) return;
    const interpretation = new Map([...this.signature].map(([name, arity]) => [name, sum(arity, 1)]));
    this.remember({ kind: 'poly', interpretation });
  }

  /** No left side may be a variable, or lack a variable of its right side. */
  *prove(rules: readonly Pair[], effort: number, reversed = false): Task<TerminationProof | Stuck> {
    let rest = reversed ? reversedWords(rules) : rules;
    if (!rest) return { suspects: rules };
    const removals: RuleRemoval[] = [];
    while (rest.length > 0) {
      const step = yield* this.orderStep(rest, undefined, effort);
      if (!step) break;
      removals.push({ order: step.order, removed: step.removed });
      rest = without(rest, step.removed);
    }
    const name = this.nameOf(rest);
    const steps = this.solved.get(name) ?? (yield* this.pairSteps(rest, effort));
    if (steps) this.solved.set(name, steps);
    return steps
      ? { rules, reversed, removals, mark: this.mark, steps }
      : { suspects: reversed ? rules : rest };
  }

  private *pairSteps(rules: readonly Pair[], effort: number): Task<PairStep[] | undefined> {
    if (
      rules.reduce((total, { left, right }) => total + right.size * (left.size + right.size), 0) >
      MAX_PAIR_SYMBOLS
    )
      return undefined;
    const graph = new DependencyGraph(rules, dependencyPairs(rules, this.mark));
    const steps: PairStep[] = [];
    for (const open = (yield* graph.components()).reverse(); open.length > 0;) {
      const component = open.pop()!;
      const step = (yield* subtermStep(component)) ?? (yield* this.orderStep(component, graph, effort));
      if (!step) return undefined;
      steps.push(step);
      for (const part of (yield* graph.components(without(component, step.removed))).reverse())
        open.push(part);
    }
    return steps;
  }

  /** Removes some of the pairs of a component or, without a graph, some of the rules. */
  private *orderStep(
    pairs: readonly Pair[],
    graph: DependencyGraph | undefined,
    effort: number,
  ): Task<Extract<PairStep, { kind: 'order' }> | undefined> {
    const all = [...pairs, ...(graph?.usableRules(pairs) ?? [])];
    const remembered = graph ? this.forPairs : this.forRules;
    let best: { known: Known; removed: Pair[] } | undefined;
    const consider = function* (known: Known): Task<void> {
      const removed = yield* known.removes(pairs, graph?.usableRules(pairs, known.regarded) ?? []);
      if (removed.length > (best?.removed.length ?? 0)) best = { known, removed };
    };
    for (const known of remembered) if (best?.removed.length !== pairs.length) yield* consider(known);
    for (const method of graph ? PAIR_METHODS : RULE_METHODS) {
      if (best) break;
      const found = yield* this.solve(method, pairs, graph, effort);
      if (found) yield* consider(new Known(found, all));
    }
    if (!best) return undefined;

    const { known, removed } = best;
    const others = remembered.filter((other) => other !== known);
    remembered.splice(0, Infinity, known, ...others.slice(0, MAX_KNOWN));
    const signature = signatureOf(all);
    const filter = restricted(known.found.filter, signature);
    return {
      kind: 'order',
      order: fitted(known.found.order, filteredSignature(signature, filter)),
      filter,
      removed,
    };
  }

  private *solve(
    method: Method,
    pairs: readonly Pair[],
    graph: DependencyGraph | undefined,
    effort: number,
  ): Task<Found | undefined> {
    if (effort < method.effort) return undefined;
    if (method.comparesSubterms && pairs.some(({ left, right }) => left.size * right.size > MAX_COMPARISONS))
      return undefined;
    const problem = [pairs, graph?.usableRules(pairs) ?? []].map((part) => this.nameOf(part)).join('/');
    if (!this.failures.has(method)) this.failures.set(method, new Map());
    const failures = this.failures.get(method)!;
    if ((failures.get(problem) ?? 0) >= effort) return undefined;
    try {
      const found = yield* method.find(pairs, graph, CONFLICTS[effort]);
      if (found) return found;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
    failures.set(problem, effort);
    return undefined;
  }

  private nameOf(pairs: readonly Pair[]): string {
    const numbers = pairs.map(variantKey).map((key) => {
      if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size);
      return this.numbers.get(key)!;
    });
    return numbers.sort((a, b) => a - b).join();
  }
}
