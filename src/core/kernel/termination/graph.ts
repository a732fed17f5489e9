import { stronglyConnected } from '../../support/components.ts';
import type { Task } from '../../support/task.ts';
import { mirror, type Pair, type Term } from '../../terms/term.ts';
import { Cap } from './cap.ts';

/** Whether an order looks at a symbol's argument, counted from 0. */
export type Regarded = (term: Term, argument: number) => boolean;

/** The estimated dependency graph: it has every edge of the real one. */
export class DependencyGraph {
  readonly forwards: Cap;
  private readonly backwards: Cap;
  private readonly edges = new Map<Pair, readonly Pair[]>();

  constructor(
    readonly rules: readonly Pair[],
    readonly pairs: readonly Pair[],
  ) {
    this.forwards = new Cap(rules);
    this.backwards = new Cap(rules.map(mirror));
  }

  /** The pairs that may come next in a chain. Known once `components` has run. */
  successors(pair: Pair): readonly Pair[] {
    return this.edges.get(pair)!;
  }

  /** The strongly connected components of some of the pairs, as far as they hold a cycle. */
  *components(among: readonly Pair[] = this.pairs): Task<Pair[][]> {
    if (this.edges.size < this.pairs.length) yield* this.connect();
    const rank = new Map(among.map((pair, i) => [pair, i]));
    const byRank = (a: Pair, b: Pair): number => rank.get(a)! - rank.get(b)!;
    return stronglyConnected(among, (pair) => this.successors(pair).filter((next) => rank.has(next)))
      .filter(([pair, other]) => other !== undefined || this.successors(pair).includes(pair))
      .map((component) => component.sort(byRank))
      .sort(([a], [b]) => byRank(a, b));
  }

  /** The rules that may rewrite the pairs' right sides at regarded positions, and what those rules make. */
  usableRules(pairs: readonly Pair[], regarded: Regarded = () => true): Pair[] {
    const usable = new Set<Pair>();
    for (const open = pairs.map(({ right }) => right); open.length > 0;) {
      const term = open.pop()!;
      for (const [i, arg] of term.args.entries()) if (regarded(term, i)) open.push(arg);
      for (const rule of this.forwards.rulesAt(term)) {
        if (!usable.has(rule)) open.push(rule.right);
        usable.add(rule);
      }
    }
    return this.rules.filter((rule) => usable.has(rule));
  }

  private *connect(): Task<void> {
    const { forwards, backwards, pairs } = this;
    const origins: Term[] = [];
    for (const pair of pairs) {
      const reach = forwards.below(pair.right);
      const follows = ({ left }: Pair, i: number): boolean =>
        left.name === reach.name &&
        forwards.fits(reach, left) &&
        backwards.fits((origins[i] ??= backwards.below(left)), pair.right);
      this.edges.set(pair, pairs.filter(follows));
      yield;
    }
  }
}
