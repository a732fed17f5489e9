import { isSameEquation, isVariantPair } from '../terms/match.ts';
import { mirror, type Pair } from '../terms/term.ts';

/** A numbered equation or rule. An inference that rewrites or orients an item gives a new `Item` with the same id. */
export interface Item extends Pair {
  readonly id: number;
  readonly kind: 'equation' | 'rule';
}

/** An item read in one direction: `left` is the side that is replaced. */
export interface Reading extends Pair {
  readonly item: Item;
  readonly reversed: boolean;
}

export function itemsOf(kind: Item['kind'], pairs: readonly Pair[], firstId = 1): Item[] {
  return pairs.map(({ left, right }, i) => ({ id: firstId + i, kind, left, right }));
}

export function reading(item: Item, reversed = false): Reading {
  return {
    item,
    reversed,
    left: reversed ? item.right : item.left,
    right: reversed ? item.left : item.right,
  };
}

/** One reading of a rule, and two of an equation unless, like commutativity, it is its own mirror image. */
export function readings(item: Item): Reading[] {
  const oneWay = item.kind === 'rule' || isVariantPair(item, mirror(item));
  return oneWay ? [reading(item)] : [reading(item), reading(item, true)];
}

/** Variants of one kind, where an equation may also be read in the other direction. */
export function isSameItem(a: Omit<Item, 'id'>, b: Omit<Item, 'id'>): boolean {
  return a.kind === b.kind && (a.kind === 'rule' ? isVariantPair(a, b) : isSameEquation(a, b));
}
