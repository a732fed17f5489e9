import { itemsOf, type Item } from '../../rewriting/item.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { rebuild } from '../../terms/substitution.ts';
import {
  app,
  equal,
  fold,
  sameRoot,
  subterms,
  variable,
  type Signature,
  type Term,
} from '../../terms/term.ts';

export interface GroundForms {
  /** The irreducible ground terms of each size from 0 on. Each list is whole. */
  readonly bySize: readonly (readonly Term[])[];
  /** There are no others. */
  readonly all: boolean;
  /** An irreducible C[t] and its subterm t, such that every Cⁿ[t] is irreducible. */
  readonly pump?: { readonly outer: Term; readonly inner: Term };
}

const MOST_TRIED = 30_000;

/**
 * Builds the irreducible ground terms from smaller ones, until there are no more, or enough. The arguments of an
 * irreducible term are irreducible, so there are no more once no symbol can reach the next size with those found.
 */
export function* groundForms(
  signature: Signature,
  system: RewriteSystem,
  items: readonly Item[],
  enough: number,
  most = MOST_TRIED,
): Task<GroundForms> {
  const widest = [...signature.values()].reduce((most, arity) => Math.max(most, arity), 0);
  // The argument for pumping is about syntactic matching.
  const pumpOf = signature.ac ? (): undefined => undefined : pumping(items);
  const bySize: Term[][] = [[]];
  let pump: GroundForms['pump'];
  for (let size = 1, largest = 0, tried = 0, work = 0; size <= widest * largest + 1; size++) {
    if (pump && size > enough) return { bySize, all: false, pump };
    const found: Term[] = [];
    for (const [name, arity] of signature)
      for (const args of tuples(bySize, arity, size - 1)) {
        if (++work % 64 === 0) yield;
        if (!args) continue;
        if (++tried > most) return { bySize, all: false, pump };
        const term = app(name, args);
        // Modulo AC, the canonical term stands for its class. Its arguments are canonical too, so it is built.
        if (system.contraction(term) || !equal(system.theory.canonical(term), term)) continue;
        found.push(term);
        pump ??= pumpOf(term);
      }
    bySize.push(found);
    if (found.length > 0) largest = size;
    yield;
  }
  return { bySize: bySize.slice(0, bySize.findLastIndex((terms) => terms.length > 0) + 1), all: true };
}

/** The lists of `count` terms whose sizes add up to `total`. It gives `undefined` at a dead end, so that the caller can pause. */
function* tuples(bySize: readonly Term[][], count: number, total: number): Generator<Term[] | undefined> {
  const largest = bySize.findLastIndex((terms) => terms.length > 0);
  function* choices(places: number, room: number): Generator<Term, void> {
    for (
      let size = Math.max(1, room - (places - 1) * largest);
      size <= Math.min(largest, room - places + 1);
      size++
    )
      yield* bySize[size];
  }
  if (count === 0) return yield total === 0 ? [] : undefined;
  const args: Term[] = [];
  const open = [{ room: total, rest: choices(count, total) }];
  while (open.length > 0) {
    const { room, rest } = open[open.length - 1];
    const { value: arg } = rest.next();
    if (!arg) {
      open.pop();
      yield undefined;
      continue;
    }
    args[open.length - 1] = arg;
    if (open.length === count) yield [...args];
    else open.push({ room: room - arg.size, rest: choices(count - open.length, room - arg.size) });
  }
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
    fold<number>(side, (t, below) => (t.isVariable ? 0 : 1 + below.reduce((a, b) => Math.max(a, b), 0)));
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
