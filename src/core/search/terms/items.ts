import type { Bank } from './bank.ts';
import type { Equation, EquationKind } from './equation.ts';
import type { FlatPair } from './flat.ts';

/** The items of the state, active or not. As in the kernel, no two are variants. */
export class Items {
  readonly all = new Set<Equation>();
  readonly counts: Record<EquationKind, number> = { equation: 0, rule: 0, goal: 0 };
  private readonly byShape = new Map<number, Equation[]>();

  /** How many items there are of each size, which spares most lookups the writing out. */
  private readonly sizes = new Map<number, number>();

  constructor(private readonly bank: Bank) {}

  add(equation: Equation): void {
    const shape = this.shapeOf(equation.pair);
    this.byShape.set(shape, [...(this.byShape.get(shape) ?? []), equation]);
    this.all.add(equation);
    this.count(equation, 1);
  }

  delete(equation: Equation): void {
    if (!this.all.delete(equation)) return;
    const shape = this.shapeOf(equation.pair);
    const others = this.byShape.get(shape)!.filter((other) => other !== equation);
    if (others.length > 0) this.byShape.set(shape, others);
    else this.byShape.delete(shape);
    this.count(equation, -1);
  }

  /** The item that two nodes would merge with. */
  find(kind: EquationKind, left: number, right: number): Equation | undefined {
    const { bank } = this;
    const { flat } = bank;
    if (!this.sizes.get(bank.size(left) + bank.size(right))) return undefined;
    const pair = bank.write(left, right);
    const candidates = this.byShape.get(this.shapeOf(pair));
    const mirrored = candidates && kind !== 'rule' ? bank.write(right, left) : pair;
    flat.top = pair.left;
    return candidates?.find(
      (other) =>
        other.kind === kind && (flat.isVariant(other.pair, pair) || flat.isVariant(other.pair, mirrored)),
    );
  }

  private count({ kind, pair }: Equation, change: number): void {
    const size = this.bank.flat.ends[pair.right] - pair.left;
    this.sizes.set(size, (this.sizes.get(size) ?? 0) + change);
    this.counts[kind] += change;
  }

  private shapeOf({ left, right }: FlatPair): number {
    return (this.bank.flat.shape(left) + this.bank.flat.shape(right)) & 0x3fffffff;
  }
}
