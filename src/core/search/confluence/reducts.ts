import type { RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import { subterms, type Term } from '../../terms/term.ts';

/** A term that was reached, with a shortest way to it. */
export interface ReachedTerm {
  readonly term: Term;
  readonly via?: { readonly parent: ReachedTerm; readonly step: RewriteStep };
  /** Its one-step reducts, unless the search stopped before it, or they would be too large. */
  next?: ReachedTerm[];
}

/** Each step copies the path to its redex, so those from a deep term can hold the square of its size. */
const MAX_COPIED = 1_000_000;

/** Every step from a term, or nothing if they might not fit in memory. */
export function allSteps(system: RewriteSystem, term: Term): RewriteStep[] | undefined {
  const most = MAX_COPIED / term.size;
  const fit = term.size <= most || subterms(term).filter((redex) => system.contraction(redex)).length <= most;
  return fit ? system.steps(term) : undefined;
}

/** The start and its reducts, breadth first, until the terms built hold `limit` symbols. */
export function* reductsOf(system: RewriteSystem, start: Term, limit: number): Task<ReachedTerm[]> {
  const reducts: ReachedTerm[] = [{ term: start }];
  const known = new TermMap<ReachedTerm>();
  known.set(start, reducts[0]);
  let built = 0;
  for (const parent of reducts) {
    if (built > limit) break;
    parent.next = allSteps(system, parent.term)?.map((step) => {
      built += step.target.size;
      if (!known.has(step.target)) {
        reducts.push({ term: step.target, via: { parent, step } });
        known.set(step.target, reducts.at(-1)!);
      }
      return known.get(step.target)!;
    });
    yield;
  }
  return reducts;
}

export function stepsTo(reduct: ReachedTerm): RewriteStep[] {
  const steps: RewriteStep[] = [];
  for (let { via } = reduct; via; { via } = via.parent) steps.push(via.step);
  return steps.reverse();
}
