import type { Item } from '../../rewriting/item.ts';
import { isVariant, isVariantPair } from '../../terms/match.ts';
import { mirror } from '../../terms/term.ts';

/** Items up to renaming and, for equations, direction. */
export class VariantSet {
  private readonly buckets = new Map<number, Item[]>();

  constructor(items: readonly Item[] = []) {
    for (const item of items) this.add(item);
  }

  add(item: Item): void {
    this.buckets.set(shapeOf(item), [...this.sameSides(item), item]);
  }

  find(item: Item): Item | undefined {
    return this.sameSides(item).find(
      (other) =>
        other.kind === item.kind &&
        (isVariantPair(other, item) || (item.kind === 'equation' && isMirror(other, item))),
    );
  }

  /** Candidates for having the item's two sides, in either order. */
  sameSides(item: Item): readonly Item[] {
    return this.buckets.get(shapeOf(item)) ?? [];
  }
}

function shapeOf({ left, right }: Item): number {
  return left.shape + right.shape;
}

function isMirror(a: Item, b: Item): boolean {
  return isVariantPair(a, mirror(b));
}

/** A row of two systems set side by side. */
export interface Difference {
  /** `turned`: the same two sides, oriented differently. `right side`: one left side, rewritten differently. */
  readonly kind: 'same' | 'turned' | 'right side' | 'alone';
  readonly first?: Item;
  readonly second?: Item;
}

/** Pairs up the items of two systems, differences first. They are literally similar iff every row is `same`. */
export function compareSystems(first: readonly Item[], second: readonly Item[]): Difference[] {
  const [inFirst, inSecond] = [new VariantSet(first), new VariantSet(second)];
  const unmatched = new Set(second.filter((item) => !inFirst.find(item)));
  const byLeft = new Map<number, Item[]>();
  for (const item of unmatched) byLeft.set(item.left.shape, [...(byLeft.get(item.left.shape) ?? []), item]);
  const rows = new Map<Item, Difference>();
  const pairUp = (kind: Difference['kind'], partnerOf: (item: Item) => Item | undefined): void => {
    for (const item of first) {
      const partner = rows.has(item) ? undefined : partnerOf(item);
      if (!partner) continue;
      unmatched.delete(partner);
      rows.set(item, { kind, first: item, second: partner });
    }
  };
  pairUp('same', (item) => inSecond.find(item));
  pairUp('turned', (item) =>
    inSecond
      .sameSides(item)
      .find((other) => unmatched.has(other) && (isMirror(other, item) || isVariantPair(other, item))),
  );
  pairUp('right side', (item) =>
    byLeft
      .get(item.left.shape)
      ?.find(
        (other) =>
          unmatched.has(other) &&
          other.kind === 'rule' &&
          item.kind === 'rule' &&
          isVariant(other.left, item.left),
      ),
  );
  const paired = [...rows.values()];
  return [
    ...paired.filter(({ kind }) => kind !== 'same'),
    ...first.filter((item) => !rows.has(item)).map((item): Difference => ({ kind: 'alone', first: item })),
    ...[...unmatched].map((item): Difference => ({ kind: 'alone', second: item })),
    ...paired.filter(({ kind }) => kind === 'same'),
  ];
}
