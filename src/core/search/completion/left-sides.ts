import { SIDE_CONDITIONS, type Calculus } from '../../kernel/calculus.ts';
import { State } from '../../kernel/state.ts';
import type { Item } from '../../rewriting/item.ts';

/** False if two rules have one left side, and the calculus lets neither collapse the other. */
export function collapseSuffices(items: readonly Item[], calculus: Calculus): boolean {
  if (SIDE_CONDITIONS[calculus].collapse.rule === 'always') return true;
  const sides = items.flatMap(({ kind, left }) => (kind === 'rule' ? [{ left, right: left }] : []));
  return State.initial(sides).equationCount === sides.length;
}
