import type { Task } from '../support/task.ts';
import { TermMap } from '../terms/term-map.ts';
import { extraVariables, type Pair, type Term } from '../terms/term.ts';
import type { RewriteStep } from './step.ts';
import type { RewriteSystem } from './system.ts';

/** Two reductions that end in the same term. */
export interface Valley {
  readonly left: readonly RewriteStep[];
  readonly right: readonly RewriteStep[];
}

/** `apart`: every reduct of both sides was seen. `unknown`: the search gave up, or could not see them all. */
export type Joinability = Valley | 'apart' | 'unknown';

/** The reducts of one side, each with the step that first reached it. */
class Reducts {
  readonly reached = new TermMap<RewriteStep | undefined>();
  readonly queue: Term[];
  expanded = 0;

  constructor(start: Term) {
    this.reached.set(start, undefined);
    this.queue = [start];
  }

  get exhausted(): boolean {
    return this.expanded === this.queue.length;
  }

  pathTo(term: Term): RewriteStep[] {
    const steps: RewriteStep[] = [];
    for (let step = this.reached.get(term); step; step = this.reached.get(step.source)) steps.push(step);
    return steps.reverse();
  }
}

/**
 * Searches the reducts of both sides, breadth first, for a common one. Without confluence, different normal forms
 * prove nothing. The search gives up once the terms it has built hold `limit` symbols.
 */
export function* searchValley(system: RewriteSystem, pair: Pair, limit = 50_000): Task<Joinability> {
  const left = new Reducts(pair.left);
  const right = new Reducts(pair.right);
  const valleyAt = (term: Term): Valley => ({ left: left.pathTo(term), right: right.pathTo(term) });
  if (right.reached.has(pair.left)) return valleyAt(pair.left);
  // An equation with a variable on its other side only has endless reducts, of which `steps` gives one.
  let partial = false;
  for (let built = 0; !left.exhausted || !right.exhausted;) {
    if (built > limit) return 'unknown';
    const goLeft = right.exhausted || (!left.exhausted && left.expanded <= right.expanded);
    const [near, far] = goLeft ? [left, right] : [right, left];
    for (const step of system.steps(near.queue[near.expanded++])) {
      built += step.target.size;
      partial ||= step.by.item.kind === 'equation' && extraVariables(step.by).length > 0;
      if (near.reached.has(step.target)) continue;
      near.reached.set(step.target, step);
      if (far.reached.has(step.target)) return valleyAt(step.target);
      near.queue.push(step.target);
    }
    yield;
  }
  return partial ? 'unknown' : 'apart';
}
