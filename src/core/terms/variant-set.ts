import { isVariantPair } from './match.ts';
import type { Pair } from './term.ts';

/** The same for variants, and for a pair and its mirror image. */
export function shapeOfPair({ left, right }: Pair): number {
  return (left.shape + right.shape) & 0x3fffffff;
}

/** Pairs up to renaming, in order of arrival. With `isSameEquation` as `same`, also up to direction. */
export class VariantSet<P extends Pair = Pair> {
  readonly members: P[] = [];
  private readonly byShape = new Map<number, P[]>();

  constructor(
    pairs: Iterable<P> = [],
    private readonly same: (a: P, b: P) => boolean = isVariantPair,
  ) {
    for (const pair of pairs) this.add(pair);
  }

  /** False if the set has such a pair already. */
  add(pair: P): boolean {
    if (this.find(pair)) return false;
    const shape = shapeOfPair(pair);
    if (!this.byShape.get(shape)?.push(pair)) this.byShape.set(shape, [pair]);
    this.members.push(pair);
    return true;
  }

  find(pair: P): P | undefined {
    return this.byShape.get(shapeOfPair(pair))?.find((member) => this.same(member, pair));
  }
}
