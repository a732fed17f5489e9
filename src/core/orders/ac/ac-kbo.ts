import { LimitError } from '../../support/limit.ts';
import { sameFlat, sizeOfBag, bagDifference, type Bag, type Flat } from '../../terms/ac/flat.ts';
import type { AcKboSpec } from '../spec.ts';
import { FlatOrder } from './flat-order.ts';

/** The AC-KBO of Yamada, Winkler, Hirokawa and Middeldorp, with subterm coefficients, for a total precedence. */
export class AcKbo extends FlatOrder {
  constructor(
    symbols: readonly string[],
    private readonly spec: AcKboSpec,
  ) {
    super(symbols);
  }

  /** A sum of n summands has its symbol n − 1 times. `occurrences` counts the variables, `times` each. */
  weightOf(term: Flat, occurrences = new Map<string, number>(), times = 1): number {
    const { name, args, counts } = term;
    if (term.isVariable) {
      occurrences.set(name, (occurrences.get(name) ?? 0) + times);
      return this.spec.w0;
    }
    const own = (this.spec.weights.get(name) ?? 1) * (counts ? sizeOfBag(term as Bag) - 1 : 1);
    const factors = counts ?? this.spec.coefficients?.get(name);
    const weight = args.reduce(
      (sum, arg, i) =>
        sum + (factors?.[i] ?? 1) * this.weightOf(arg, occurrences, times * (factors?.[i] ?? 1)),
      own,
    );
    if (!Number.isSafeInteger(weight)) throw new LimitError('a weight grew too large');
    return weight;
  }

  protected decide(s: Flat, t: Flat): boolean {
    const balances = new Map<string, number>();
    const surplus = this.weightOf(s, balances) - this.weightOf(t, balances, -1);
    if (surplus < 0 || [...balances.values()].some((balance) => balance < 0)) return false;
    if (surplus > 0 || s.name !== t.name) return surplus > 0 || this.isAbove(s.name, t.name);
    if (s.counts) return this.advantage(s, t) !== undefined;
    const i = s.args.findIndex((arg, k) => !sameFlat(arg, t.args[k]));
    return this.greater(s.args[i], t.args[i]);
  }

  /** What puts one of two equally heavy sums above the other: its big summands, their number, or its small summands. */
  advantage(s: Flat, t: Flat): 'big' | 'number' | 'small' | undefined {
    // A variable that only t has may stand for a big summand.
    const rivals = bagDifference(this.summands(t, 'big', 'variable'), this.summands(s, 'variable'));
    const big = this.compareBags(this.summands(s, 'big'), rivals);
    if (big !== 'equal') return big === 'greater' ? 'big' : undefined;
    const surplus = sizeOfBag(s as Bag) - sizeOfBag(t as Bag);
    if (surplus !== 0) return surplus > 0 ? 'number' : undefined;
    return this.compareBags(this.summands(s, 'small'), this.summands(t, 'small')) === 'greater'
      ? 'small'
      : undefined;
  }
}
