import { isSameEquation, isVariantPair } from '../terms/match.ts';
import { mirror, type Pair } from '../terms/term.ts';

/** A numbered equation or rule. An inference that rewrites or orients an item gives a new `Item` with the same id. */
export interface Item extends Pair {
  readonly id: number;
  readonly kind: 'equation' | 'rule';
  /** It belongs to the theory that normalized completion builds in: it is one of its axioms, or follows from those alone. */
  readonly builtIn?: boolean;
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

/** The id of an equation that holds by associativity and commutativity alone. No item of a run has it. */
export const BY_AC = -1;

export function isRearrangement(item: Item): boolean {
  return item.id === BY_AC;
}

/** The sides must be equal modulo AC. */
export function rearranging({ left, right }: Pair): Reading {
  return reading({ id: BY_AC, kind: 'equation', left, right });
}
