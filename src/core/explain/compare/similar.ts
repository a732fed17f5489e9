import { isSameItem, type Item } from '../../rewriting/item.ts';
import type { AcTheory } from '../../terms/ac/ac-theory.ts';
import { isSameEquation, isVariant } from '../../terms/match.ts';
import type { Pair } from '../../terms/term.ts';
import { VariantSet } from '../../terms/variant-set.ts';

/** A row of two systems set side by side. */
export interface Difference {
  /** `turned`: the same two sides, oriented differently. `right side`: one left side, rewritten differently. */
  readonly kind: 'same' | 'turned' | 'right side' | 'alone';
  readonly first?: Item;
  readonly second?: Item;
}

/** Pairs up the items of two systems, differences first. They are literally similar iff every row is `same`. */
export function compareSystems(first: readonly Item[], second: readonly Item[], ac?: AcTheory): Difference[] {
  const [inFirst, inSecond] = [first, second].map((items) => new VariantSet(items, isSameItem));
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
  const modulo =
    (isLike: (a: Item, b: Item) => boolean) =>
    (item: Item): Item | undefined =>
      ac && [...unmatched].find((other) => isLike(item, other));
  const leftOnly = ({ left }: Item): Pair => ({ left, right: left });
  const hasSameLeft = (a: Item, b: Item): boolean =>
    a.kind === 'rule' && b.kind === 'rule' && ac!.isSameEquation(leftOnly(a), leftOnly(b));
  pairUp(
    'same',
    modulo(
      (a, b) =>
        ac!.isSameEquation(a, b) && (hasSameLeft(a, b) || (a.kind === 'equation' && b.kind === 'equation')),
    ),
  );
  pairUp(
    'turned',
    modulo((a, b) => ac!.isSameEquation(a, b)),
  );
  pairUp('right side', modulo(hasSameLeft));
  pairUp('turned', (item) =>
    [item.left, item.right]
      .flatMap(({ shape }) => byLeft.get(shape) ?? [])
      .find((other) => unmatched.has(other) && isSameEquation(other, item)),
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
