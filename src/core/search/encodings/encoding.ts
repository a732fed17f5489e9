import type { OrderSpec } from '../../orders/spec.ts';
import type { Task } from '../../support/task.ts';
import type { Term } from '../../terms/term.ts';
import type { Circuit } from '../sat/circuit.ts';
import type { Literal } from '../sat/sat.ts';

/** An unknown order of one family. A literal that is true in a model promises its comparison for the decoded order. */
export interface Encoding<Spec extends OrderSpec = OrderSpec> {
  greater(s: Term, t: Term): Task<Literal>;
  /** The weak companion: s ≥ t. */
  atLeast(s: Term, t: Term): Task<Literal>;
  /** The order of the circuit's last model. */
  decode(): Spec;
  /** Literals that make the order easy to read, the most important first. */
  readonly simple: readonly Literal[];
  /** Where the family has one. */
  readonly precedence?: UnknownRanking;
}

/** An unknown total order on names. Cycles are ruled out as models show them. */
export class UnknownRanking {
  private readonly atoms = new Map<string, Map<string, Literal>>();

  /** `names` are in the sequence that is tried first. */
  constructor(
    private readonly circuit: Circuit,
    readonly names: readonly string[],
  ) {
    for (const name of names) this.atoms.set(name, new Map());
    circuit.checks.push(() => this.sort().cycles);
  }

  above(f: string, g: string): Literal {
    let atom = this.atoms.get(f)!.get(g);
    if (atom === undefined) {
      atom = this.circuit.variable(this.names.indexOf(f) < this.names.indexOf(g));
      this.atoms.get(f)!.set(g, atom);
      this.atoms.get(g)!.set(f, -atom);
    }
    return atom;
  }

  /** The pairs f > g of the last model that were asked about. */
  edges(): [string, string][] {
    return [...this.atoms].flatMap(([f, row]) =>
      [...row].filter(([, atom]) => this.circuit.value(atom)).map(([g]): [string, string] => [f, g]),
    );
  }

  /** The names in the last model, greatest first. */
  decode(): string[] {
    return this.sort().sorted;
  }

  /** Depth first along the edges that lead up. */
  private sort(): { sorted: string[]; cycles: Literal[][] } {
    const sorted = new Set<string>();
    const cycles: Literal[][] = [];
    const isAbove = (f: string, g: string): boolean => {
      const atom = this.atoms.get(f)!.get(g);
      return atom !== undefined && this.circuit.value(atom);
    };
    for (const root of this.names) {
      const path = sorted.has(root) ? [] : [root];
      while (path.length > 0) {
        const g = path.at(-1)!;
        const next = [...this.atoms.get(g)!.keys()].find(
          (f) => !sorted.has(f) && isAbove(f, g) && !path.includes(f),
        );
        if (next !== undefined) {
          path.push(next);
          continue;
        }
        const start = path.findLastIndex((f) => isAbove(f, g));
        if (start >= 0) {
          // Shortcuts through the path make the clause short.
          const cycle = [path[start]];
          while (cycle.at(-1) !== g) cycle.push(path.findLast((f) => isAbove(f, cycle.at(-1)!))!);
          cycles.push(cycle.map((f, i) => this.above(f, cycle[(i + 1) % cycle.length])));
        }
        sorted.add(path.pop()!);
      }
    }
    return { sorted: [...sorted], cycles };
  }
}
