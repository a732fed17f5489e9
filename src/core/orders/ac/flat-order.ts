import { LimitError } from '../../support/limit.ts';
import { recounted, sameFlat, bagDifference, type Bag, type Flat } from '../../terms/ac/flat.ts';
import { occursIn } from '../../terms/ac/unify.ts';
import { mix } from '../../terms/term.ts';

const MAX_COMPARISONS = 200_000;

/** What the two orders on flat terms share: a total precedence, multisets, and a memory of comparisons. */
export abstract class FlatOrder {
  private readonly ranks: ReadonlyMap<string, number>;
  private readonly known = new Map<number, { s: Flat; t: Flat; holds: boolean }>();
  private comparisons = 0;

  /** The symbols descend. */
  constructor(symbols: readonly string[]) {
    this.ranks = new Map(symbols.map((name, i) => [name, symbols.length - i]));
  }

  /** Symbols beyond the precedence lie below it, in the order of their names. */
  isAbove(f: string, g: string): boolean {
    const difference = (this.ranks.get(f) ?? 0) - (this.ranks.get(g) ?? 0);
    return difference === 0 ? f > g : difference > 0;
  }

  /** One comparison, with a fresh allowance of work. */
  compare(s: Flat, t: Flat): boolean {
    this.comparisons = 0;
    if (this.known.size > MAX_COMPARISONS) this.known.clear();
    return this.greater(s, t);
  }

  greater(s: Flat, t: Flat): boolean {
    if (s.isVariable || sameFlat(s, t)) return false;
    if (t.isVariable) return occursIn(t.name, s);
    const key = mix(s.hash, t.hash);
    const known = this.known.get(key);
    if (known && sameFlat(known.s, s) && sameFlat(known.t, t)) return known.holds;
    if (++this.comparisons > MAX_COMPARISONS)
      throw new LimitError('a comparison modulo AC took too many steps');
    const holds = this.decide(s, t);
    this.known.set(key, { s, t, holds });
    return holds;
  }

  /** For different terms, of which neither is a variable. */
  protected abstract decide(s: Flat, t: Flat): boolean;

  /** The multiset extension. */
  compareBags(a: Bag, b: Bag): 'greater' | 'equal' | 'other' {
    const [larger, smaller] = [bagDifference(a, b).args, bagDifference(b, a).args];
    if (larger.length + smaller.length === 0) return 'equal';
    return smaller.every((t) => larger.some((s) => this.greater(s, t))) ? 'greater' : 'other';
  }

  /** The summands of a sum whose root is above its symbol, or below it. A variable is neither. */
  summands(sum: Flat, ...kinds: ('big' | 'small' | 'variable')[]): Bag {
    const kindOf = ({ name, isVariable }: Flat): (typeof kinds)[number] =>
      isVariable ? 'variable' : this.isAbove(name, sum.name) ? 'big' : 'small';
    return recounted(sum as Bag, (arg, count) => (kinds.includes(kindOf(arg)) ? count : 0));
  }
}
