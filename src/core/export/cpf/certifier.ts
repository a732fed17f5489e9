import { Precedence } from '../../orders/precedence.ts';
import type { KboSpec } from '../../orders/spec.ts';
import { reading, type Item, type Reading } from '../../rewriting/item.ts';
import { normalForm } from '../../rewriting/normal-form.ts';
import { scanInto, type CriticalPeak } from '../../rewriting/peaks.ts';
import { Reducts } from '../../rewriting/reducts.ts';
import { contract, stepBetween, type RewriteStep } from '../../rewriting/step.ts';
import type { Contraction } from '../../rewriting/system.ts';
import { TermIndex } from '../../rewriting/term-index.ts';
import type { Task } from '../../support/task.ts';
import { match, matchPair } from '../../terms/match.ts';
import { positionOf } from '../../terms/position.ts';
import { substitute, substitutePair } from '../../terms/substitution.ts';
import { TermMap } from '../../terms/term-map.ts';
import {
  app,
  equal,
  extraVariables,
  pairSize,
  sameRoot,
  subterms,
  variable,
  variableCounts,
  variables,
  type Pair,
  type Signature,
  type Term,
} from '../../terms/term.ts';

/** The order as a certifier reads it: a total KBO, and its least constant, which weighs as much as a variable. */
export interface TotalKbo {
  readonly spec: KboSpec;
  readonly signature: Signature;
  readonly least: Term;
}

/** Larger pairs count as joinable only by their normal forms. This bounds the recursion into arguments. */
const MAX_PAIR_SIZE = 400;

/**
 * Foretells CeTA's test of a system for ground confluence. It is no part of a verdict. The kernel's test would not do:
 * that one splits cases lazily, compares more finely under a case, and fills in unbound variables in more ways.
 */
export class Certifier {
  /** In the sequence in which CeTA tries them, since a case is decided by the first normal form found. */
  private readonly readings: readonly Reading[];
  private readonly equations: readonly Reading[];
  private readonly index = new TermIndex<Reading>();
  private readonly precedence: Precedence;
  private readonly decided = new TermMap<boolean>();

  /** `spend` is told of the work as it is done, and may throw. */
  constructor(
    equations: readonly Reading[],
    rules: readonly Item[],
    private readonly order: TotalKbo,
    private readonly spend: (symbols: number) => void,
  ) {
    const mirrors = equations.map(({ item, reversed }) => reading(item, !reversed));
    const others = equations.filter(
      (by) => !mirrors.some(({ left, right }) => equal(left, by.left) && equal(right, by.right)),
    );
    this.equations = [...others.reverse(), ...mirrors];
    this.readings = [...this.equations, ...rules.map((rule) => reading(rule))];
    for (const by of this.readings) this.index.add(by.left, by);
    this.precedence = new Precedence(order.spec.precedence);
  }

  private readonly atRoot = (redex: Term): Contraction | undefined =>
    this.index.generalizations(redex, (by) => this.contraction(by, redex, []));

  /** Every overlap counts, even one that is not prime or that the order excludes. There are gaps at which to yield. */
  *overlaps(): Generator<CriticalPeak | undefined, void, void> {
    for (const outer of this.readings)
      for (const peak of scanInto(outer, (term) => this.index.unifiable(term))) {
        if (peak) this.spend(pairSize(peak));
        yield peak;
      }
  }

  /** Whether some reducts of the two sides meet. */
  *joins(pair: Pair): Task<boolean> {
    yield;
    const left = yield* normalForm({ contraction: this.atRoot }, pair.left);
    const right = yield* normalForm({ contraction: this.atRoot }, pair.right);
    if (equal(left, right)) return true;
    if (pairSize(pair) > MAX_PAIR_SIZE) return false;
    if (yield* this.meet({ left, right })) return true;
    const rights = yield* this.reducts(pair.right);
    for (const left of yield* this.reducts(pair.left))
      for (const right of rights) if (yield* this.meet({ left, right })) return true;
    return false;
  }

  /** Against a variable, nothing but that variable will do. */
  private *meet(pair: Pair): Task<boolean> {
    const { left, right } = pair;
    this.spend(1);
    if (equal(left, right)) return true;
    if (left.isVariable || right.isVariable) return false;
    const key = app('', [left, right]);
    const meets =
      this.decided.get(key) ??
      (this.readings.some((by) => matchPair(by, pair)) ||
        (yield* this.joinsArguments(pair)) ||
        (yield* this.joinsInEveryCase(pair, variables(left, right), [])));
    this.decided.set(key, meets);
    return meets;
  }

  private *joinsArguments({ left, right }: Pair): Task<boolean> {
    if (!sameRoot(left, right)) return false;
    for (const [i, arg] of left.args.entries())
      if (!(yield* this.joins({ left: arg, right: right.args[i] }))) return false;
    return true;
  }

  /** The values decrease along the chain. Each open variable falls between them or on one, before any rewriting. */
  private *joinsInEveryCase(pair: Pair, open: readonly string[], chain: readonly string[]): Task<boolean> {
    if (open.length === 0) {
      const left = yield* this.firstNormalForm(pair.left, chain);
      const right = yield* this.firstNormalForm(pair.right, chain);
      return equal(left, right) || stepBetween(left, right, () => this.equations) !== undefined;
    }
    const [next, ...later] = open;
    for (let place = 0; place <= chain.length; place++)
      if (!(yield* this.joinsInEveryCase(pair, later, chain.toSpliced(place, 0, next)))) return false;
    for (const name of chain) {
      const merged = substitutePair(pair, new Map([[next, variable(name)]]));
      if (!(yield* this.joinsInEveryCase(merged, later, chain))) return false;
    }
    return true;
  }

  private *firstNormalForm(start: Term, chain: readonly string[]): Task<Term> {
    for (let term = start; ;) {
      yield;
      const [next] = this.steps(term, chain);
      if (!next) return term;
      term = next.target;
    }
  }

  private *reducts(start: Term): Task<Term[]> {
    const steps = (term: Term): RewriteStep[] => [...this.steps(term, [])];
    const reducts = new Reducts({ steps, contraction: this.atRoot }, start);
    yield* reducts.explore(Infinity);
    return reducts.found.map(({ term }) => term);
  }

  /** By reading, and then by position in preorder. */
  private *steps(term: Term, chain: readonly string[]): Generator<RewriteStep, void, void> {
    const redexes = subterms(term);
    for (const by of this.readings) {
      this.spend(redexes.length);
      for (const [i, redex] of redexes.entries()) {
        const found = redex.isVariable ? undefined : this.contraction(by, redex, chain);
        if (found) yield contract(term, positionOf(term, i), by, found.sigma);
      }
    }
  }

  private contraction(by: Reading, redex: Term, chain: readonly string[]): Contraction | undefined {
    const sigma = match(by.left, redex);
    if (!sigma) return undefined;
    this.spend(by.left.size);
    if (by.item.kind === 'rule') return { by, sigma };
    for (const name of extraVariables(by)) sigma.set(name, this.order.least);
    return this.greater(redex, substitute(by.right, sigma), chain) ? { by, sigma } : undefined;
  }

  /** KBO, in which the chain decides only between two variables that face each other. */
  private greater(left: Term, right: Term, chain: readonly string[]): boolean {
    const { spec, least } = this.order;
    const weightOf = (term: Term): number =>
      subterms(term).reduce((sum, t) => sum + (t.isVariable ? spec.w0 : (spec.weights.get(t.name) ?? 1)), 0);
    for (const open = [[left, right]]; open.length > 0;) {
      const [s, t] = open.pop()!;
      if (equal(s, t) || (s.isVariable && equal(t, least))) continue;
      if (s.isVariable) return t.isVariable && chain.indexOf(s.name) < chain.indexOf(t.name);
      this.spend(s.size + t.size);
      const counts = variableCounts(s);
      for (const [name, count] of variableCounts(t)) if (count > (counts.get(name) ?? 0)) return false;
      const excess = weightOf(s) - weightOf(t);
      if (excess !== 0) return excess > 0;
      if (!sameRoot(s, t)) return t.isVariable || this.precedence.greater(s.name, t.name);
      for (let i = s.args.length - 1; i >= 0; i--) open.push([s.args[i], t.args[i]]);
    }
    return false;
  }
}
