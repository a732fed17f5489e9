import type { Task } from '../support/task.ts';
import { TermMap } from '../terms/term-map.ts';
import { extraVariables, subterms, type Term } from '../terms/term.ts';
import { FREE } from '../terms/ac/theory.ts';
import type { RewriteStep } from './step.ts';
import type { RewriteSystem, Contractor } from './system.ts';

/** A term that was reached. */
export interface Reduct {
  readonly term: Term;
  /** The step that first reached it. The start has none. */
  readonly via?: RewriteStep;
  /** Every step from it, once it has been expanded. */
  steps?: readonly RewriteStep[];
}

/** Each step copies the path to its redex, so those from a deep term can hold the square of its size. */
const MAX_COPIED = 2_000_000;

/** The reducts of a term, found breadth first. It assumes neither termination nor confluence. */
export class Reducts {
  /** The start, then the others as they were found. */
  readonly found: Reduct[] = [];
  /** The symbols in the terms built so far, by which the search is bounded. */
  built = 0;
  /** Some step was left out, so `found` may lack reducts even when the search has ended. */
  partial = false;
  /** How many of `found` have had their turn. */
  visited = 0;
  private readonly byTerm = new TermMap<Reduct>();
  /** With AC symbols, the first reduct of each class. */
  private readonly byClass = new TermMap<Reduct>();

  constructor(
    private readonly system: Pick<RewriteSystem, 'steps' | 'contraction'> &
      Pick<Contractor, 'theory' | 'normalForm'>,
    start: Term,
    private readonly maxCopied = MAX_COPIED,
  ) {
    this.admit({ term: start });
  }

  get ended(): boolean {
    return this.visited === this.found.length;
  }

  /** Where steps rearrange, one term stands for its class. */
  get(term: Term): Reduct | undefined {
    return this.system.normalForm ? this.equalTo(term) : this.byTerm.get(term);
  }

  /** A reduct that is equal to the term in the theory. */
  equalTo(term: Term): Reduct | undefined {
    const { theory = FREE } = this.system;
    return theory === FREE ? this.byTerm.get(term) : this.byClass.get(theory.canonical(term));
  }

  /** The steps from a reduct, whose targets become reducts. Nothing if they might not fit in memory. */
  expand(reduct: Reduct): readonly RewriteStep[] | undefined {
    if (reduct.steps) return reduct.steps;
    const { term } = reduct;
    const most = this.maxCopied / term.size;
    if (term.size > most && subterms(term).filter((redex) => this.system.contraction(redex)).length > most) {
      this.partial = true;
      return undefined;
    }
    reduct.steps = this.system.steps(term);
    for (const step of reduct.steps) {
      this.built += step.target.size;
      // A variable on the other side only stands for any term, and just one was tried.
      this.partial ||= step.by.item.kind === 'equation' && extraVariables(step.by).length > 0;
      if (!this.get(step.target)) this.admit({ term: step.target, via: step });
    }
    return reduct.steps;
  }

  /** Expands the next reduct in turn, and gives those that are new. */
  advance(): Reduct[] {
    const known = this.found.length;
    this.expand(this.found[this.visited++]);
    return this.found.slice(known);
  }

  /** Goes on until `wanted` is found, or more than `limit` symbols are built. True if every reduct has been found. */
  *explore(limit: number, wanted?: Term): Task<boolean> {
    for (; !this.ended && this.built <= limit && !(wanted && this.get(wanted)); yield) this.advance();
    return this.ended && !this.partial;
  }

  /** The steps from the start to a term that was found. Breadth first, no way is shorter. */
  pathTo(term: Term): RewriteStep[] {
    const steps: RewriteStep[] = [];
    for (let { via } = this.get(term)!; via; { via } = this.get(via.source)!) steps.push(via);
    return steps.reverse();
  }

  private admit(reduct: Reduct): void {
    this.found.push(reduct);
    this.byTerm.set(reduct.term, reduct);
    const { theory = FREE } = this.system;
    if (!this.equalTo(reduct.term)) this.byClass.set(theory.canonical(reduct.term), reduct);
  }
}
