import { CALCULUS } from '../../kernel/calculi.ts';
import type { Calculus } from '../../kernel/calculus.ts';
import type { Item } from '../../rewriting/item.ts';
import { VariantSet } from '../../terms/variant-set.ts';

/** False if two rules have one left side, and the calculus lets neither collapse the other. */
export function collapseSuffices(items: readonly Item[], calculus: Calculus): boolean {
  if (CALCULUS[calculus].collapse.rule === 'always') return true;
  const sides = items.flatMap(({ kind, left }) => (kind === 'rule' ? [{ left, right: left }] : []));
  return new VariantSet(sides).members.length === sides.length;
}
