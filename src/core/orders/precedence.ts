import type { Signature } from '../terms/term.ts';
import { InadmissibleOrder } from './inadmissible.ts';
import type { Chains } from './spec.ts';

/** A strict partial order on symbols. */
export class Precedence {
  /** The symbols that the chains mention, each before all that are below it. */
  readonly symbols: readonly string[];
  private readonly index: ReadonlyMap<string, number>;
  /** For each symbol, those that follow it in some chain. */
  readonly edges = new Map<string, Set<string>>();
  /** For each symbol, the indices of those below it as a bit set. One chain needs none. */
  private readonly below: Uint32Array[] | undefined;

  /** Throws `InadmissibleOrder` if the chains form a cycle. */
  constructor(chains: Chains) {
    for (const chain of chains)
      chain.forEach((name, i) => {
        if (!this.edges.has(name)) this.edges.set(name, new Set());
        if (i > 0) this.edges.get(chain[i - 1])!.add(name);
      });
    this.symbols = topologicalOrder(this.edges);
    this.index = new Map(this.symbols.map((name, i) => [name, i]));
    if (this.symbols.every((name, i) => i === 0 || this.edges.get(this.symbols[i - 1])!.has(name))) return;
    const below = this.symbols.map(() => new Uint32Array((this.symbols.length + 31) >> 5));
    for (let i = this.symbols.length - 1; i >= 0; i--)
      for (const name of this.edges.get(this.symbols[i])!) {
        const j = this.index.get(name)!;
        below[i][j >> 5] |= 1 << j;
        below[j].forEach((bits, k) => (below[i][k] |= bits));
      }
    this.below = below;
  }

  greater(f: string, g: string): boolean {
    return this.isAbove(this.index.get(f) ?? -1, this.index.get(g) ?? -1);
  }

  /** The same relation on the names' places in a list. */
  byNumber(names: readonly string[]): (f: number, g: number) => boolean {
    const indices = Int32Array.from(names, (name) => this.index.get(name) ?? -1);
    return (f, g) => this.isAbove(indices[f], indices[g]);
  }

  /** A total extension on the given symbols, greatest first. Those not mentioned come last, as given. */
  linear(names: Iterable<string>): string[] {
    const rank = (name: string): number => this.index.get(name) ?? this.symbols.length;
    return [...names].sort((f, g) => rank(f) - rank(g));
  }

  isTotalOn(names: Iterable<string>): boolean {
    return this.linear(names).every((name, i, all) => i === 0 || this.greater(all[i - 1], name));
  }

  private isAbove(i: number, j: number): boolean {
    return i >= 0 && i < j && (!this.below || (this.below[i][j >> 5] & (1 << j)) !== 0);
  }
}

function topologicalOrder(edges: ReadonlyMap<string, ReadonlySet<string>>): string[] {
  const finished = new Set<string>();
  const open = new Set<string>();
  for (const root of [...edges.keys()].reverse()) {
    if (finished.has(root)) continue;
    const path = [{ name: root, rest: edges.get(root)!.values() }];
    open.add(root);
    while (path.length > 0) {
      const { name, rest } = path[path.length - 1];
      const next = rest.next().value;
      if (next === undefined) {
        finished.add(name);
        open.delete(name);
        path.pop();
      } else if (open.has(next)) {
        const cycle = path.slice(path.findIndex((step) => step.name === next)).map((step) => step.name);
        const first = [...edges.keys()].find((name) => cycle.includes(name))!;
        const start = cycle.indexOf(first);
        throw new InadmissibleOrder({
          kind: 'cycle',
          symbols: [...cycle.slice(start), ...cycle.slice(0, start)],
        });
      } else if (!finished.has(next)) {
        open.add(next);
        path.push({ name: next, rest: edges.get(next)!.values() });
      }
    }
  }
  return [...finished].reverse();
}

/** Puts each inverse letter that the chains do not mention just above its letter. */
export function withInverses(chains: Chains, signature: Signature): Chains {
  const mentioned = new Set(chains.flat());
  const lacksInverse = (name: string): boolean => signature.has(`${name}^-1`) && !mentioned.has(`${name}^-1`);
  const alone = [...signature.keys()].filter((name) => !mentioned.has(name) && lacksInverse(name));
  return [...chains, ...alone.map((name) => [name])].map((chain) =>
    chain.flatMap((name) => (lacksInverse(name) ? [`${name}^-1`, name] : [name])),
  );
}
