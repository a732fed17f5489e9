import { sameFlat, sizeOfBag, sumOf, bagDifference, type Bag, type Flat } from '../../terms/ac/flat.ts';
import type { Permutations } from '../spec.ts';
import { FlatOrder } from './flat-order.ts';

/** Rubio's AC-RPO, for a total precedence. */
export class AcRpo extends FlatOrder {
  constructor(
    symbols: readonly string[],
    private readonly permutations: Permutations = new Map(),
  ) {
    super(symbols);
  }

  atLeast(s: Flat, t: Flat): boolean {
    return sameFlat(s, t) || this.greater(s, t);
  }

  protected decide(s: Flat, t: Flat): boolean {
    if (
      s.name !== t.name
        ? this.isAbove(s.name, t.name) && t.args.every((arg) => this.greater(s, arg))
        : s.counts
          ? this.bySums(s, t)
          : this.inSequence(s, t)
    )
      return true;
    return s.args.some((arg) => this.atLeast(arg, t));
  }

  /** The first arguments that differ. */
  firstDifference(s: Flat, t: Flat): [Flat, Flat] {
    const sequence = this.permutations.get(s.name)?.map((n) => n - 1) ?? [...s.args.keys()];
    const i = sequence.find((k) => !sameFlat(s.args[k], t.args[k]))!;
    return [s.args[i], t.args[i]];
  }

  private inSequence(s: Flat, t: Flat): boolean {
    return this.greater(...this.firstDifference(s, t)) && t.args.every((arg) => this.greater(s, arg));
  }

  private bySums(s: Flat, t: Flat): boolean {
    return (
      (this.keepsLarge(s, t) &&
        this.advantage(s, t) !== undefined &&
        this.embeddings(t).every((smaller) => this.greater(s, smaller))) ||
      this.embeddings(s).some((smaller) => this.atLeast(smaller, t))
    );
  }

  /** The sum with one small summand replaced by one of its arguments, in each way. */
  embeddings(sum: Flat): Flat[] {
    return this.summands(sum, 'small').args.flatMap((small) => {
      const counts = sum.counts!.map((count, i) => count - Number(sum.args[i] === small));
      return small.args.map((arg) => sumOf(sum.name, [...sum.args, arg], [...counts, 1]));
    });
  }

  /** The summands of s that are not small are at least those of t. */
  keepsLarge(s: Flat, t: Flat): boolean {
    return (
      this.compareBags(this.summands(s, 'big', 'variable'), this.summands(t, 'big', 'variable')) !== 'other'
    );
  }

  /** What puts one sum above the other: its big summands, their number whatever the variables stand for, or all of them. */
  advantage(s: Flat, t: Flat): 'big' | 'number' | 'all' | undefined {
    if (this.compareBags(this.summands(s, 'big'), this.summands(t, 'big')) === 'greater') return 'big';
    const surplus = sizeOfBag(s as Bag) - sizeOfBag(t as Bag);
    if (surplus < 0 || bagDifference(this.summands(t, 'variable'), s as Bag).args.length > 0)
      return undefined;
    return surplus > 0 ? 'number' : this.compareBags(s as Bag, t as Bag) === 'greater' ? 'all' : undefined;
  }
}
