import { itemsOf, type Item } from '../../rewriting/item.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { rebuild } from '../../terms/substitution.ts';
import { app, fold, sameRoot, subterms, variable, type Signature, type Term } from '../../terms/term.ts';

export interface GroundForms {
  /** The irreducible ground terms of each size from 0 on. Each list is whole. */
  readonly bySize: readonly (readonly Term[])[];
  /** There are no others. */
  readonly all: boolean;
  /** An irreducible C[t] and its subterm t, such that every Cⁿ[t] is irreducible. */
  readonly pump?: { readonly outer: Term; readonly inner: Term };
}

const MOST_TRIED = 30_000;

/** Builds the irreducible ground terms from smaller ones, until there are no more, or enough. */
export function* groundForms(
  signature: Signature,
  system: RewriteSystem,
  items: readonly Item[],
  enough: number,
): Task<GroundForms> {
  const widest = [...signature.values()].reduce((most, arity) => Math.max(most, arity), 0);
  const pumpOf = pumping(items);
  const bySize: Term[][] = [[]];
  let pump: GroundForms['pump'];
  for (let size = 1, largest = 0, tried = 0; size <= widest * largest + 1; size++) {
    if (pump && size > enough) return { bySize, all: false, pump };
    const found: Term[] = [];
    for (const [name, arity] of signature)
      for (const args of tuples(bySize, arity, size - 1)) {
        if (++tried > MOST_TRIED) return { bySize, all: false, pump };
        if (tried % 64 === 0) yield;
        const term = app(name, args);
        if (system.contraction(term)) continue;
        found.push(term);
        pump ??= pumpOf(term);
      }
    bySize.push(found);
    if (found.length > 0) largest = size;
    yield;
  }
  return { bySize: bySize.slice(0, bySize.findLastIndex((terms) => terms.length > 0) + 1), all: true };
}

function* tuples(bySize: readonly Term[][], count: number, total: number): Generator<Term[], void, void> {
  if (count === 0) {
    if (total === 0) yield [];
    return;
  }
  for (let size = count === 1 ? total : 1; size <= total - count + 1; size++)
    for (const first of bySize[size])
      for (const rest of tuples(bySize, count - 1, total - size)) yield [first, ...rest];
}

/**
 * A linear left side sees only as deep as it is. So if C[t] and t agree that far down, and no left side matches in
 * C[t] even with its repeated variables told apart, then none matches in any Cⁿ[t].
 */
function pumping(items: readonly Item[]): (term: Term) => GroundForms['pump'] {
  let fresh = 0;
  const sides = items
    .flatMap(({ kind, left, right }) => (kind === 'rule' ? [left] : [left, right]))
    .map((side) => fold(side, rebuild, (t) => (t.isVariable ? variable(String(fresh++)) : undefined)));
  if (sides.some((side) => side.isVariable)) return () => undefined;
  const linear = new RewriteSystem(
    itemsOf(
      'rule',
      sides.map((left) => ({ left, right: left })),
    ),
  );
  const depthOf = (side: Term): number =>
    fold<number>(side, (t, below) => (t.isVariable ? 0 : 1 + Math.max(0, ...below)));
  const depth = sides.reduce((most, side) => Math.max(most, depthOf(side)), 0);
  return (outer) => {
    // Terms that end above that depth agree only if they are equal.
    if (outer.size <= depth || linear.firstStep(outer)) return undefined;
    const inner = subterms(outer).find((t, i) => i > 0 && t.size >= depth && agree(outer, t, depth));
    return inner && { outer, inner };
  };
}

function agree(s: Term, t: Term, depth: number): boolean {
  let level = [[s, t]];
  for (let i = 0; i < depth; i++) {
    if (!level.every(([a, b]) => sameRoot(a, b))) return false;
    level = level.flatMap(([a, b]) => a.args.map((arg, j) => [arg, b.args[j]]));
  }
  return true;
}
