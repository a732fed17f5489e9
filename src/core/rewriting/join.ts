import type { Task } from '../support/task.ts';
import type { Pair, Term } from '../terms/term.ts';
import { valleyOf, type Conversion } from './conversion.ts';
import { Reducts } from './reducts.ts';
import type { RewriteSystem } from './system.ts';

/** A valley, or `apart` if every reduct of both sides was seen, or `unknown` if the search gave up. Its steps ∼ are left out. */
export type Joinability = Conversion | 'apart' | 'unknown';

/**
 * Searches the reducts of both sides for a common one. Without confluence, different normal forms prove nothing.
 * The search gives up once the terms it has built hold `limit` symbols.
 */
export function* searchValley(system: RewriteSystem, pair: Pair, limit = 50_000): Task<Joinability> {
  const left = new Reducts(system, pair.left);
  const right = new Reducts(system, pair.right);
  const valleyAt = (term: Term): Conversion =>
    valleyOf(left.pathTo(left.equalTo(term)!.term), right.pathTo(right.equalTo(term)!.term));
  if (right.equalTo(pair.left)) return [];
  while (!left.ended || !right.ended) {
    if (left.built + right.built > limit) return 'unknown';
    const goLeft = right.ended || (!left.ended && left.visited <= right.visited);
    const [near, far] = goLeft ? [left, right] : [right, left];
    const common = near.advance().find(({ term }) => far.equalTo(term));
    if (common) return valleyAt(common.term);
    yield;
  }
  return left.partial || right.partial ? 'unknown' : 'apart';
}
