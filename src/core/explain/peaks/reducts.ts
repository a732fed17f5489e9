import { Reducts } from '../../rewriting/reducts.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import { extraVariables, type Term } from '../../terms/term.ts';

/** Each step from a term copies a path of it, so the steps of a larger term are not listed. */
const MAX_SIZE = 4000;

/** The reducts of a term that are shown, numbered as they come into view. */
export class ReductionGraph {
  readonly terms: Term[] = [];
  /** The steps from the terms that were expanded, by their number. */
  readonly steps = new Map<number, readonly RewriteStep[]>();
  private readonly numbers = new TermMap<number>();
  private readonly reducts: Reducts;

  constructor(
    private readonly system: RewriteSystem,
    start: Term,
  ) {
    this.reducts = new Reducts(system, start, MAX_SIZE ** 2);
    this.admit(start);
  }

  numberOf(term: Term): number | undefined {
    return this.numbers.get(this.reducts.get(term)?.term ?? term);
  }

  isNormal(node: number): boolean {
    return this.system.firstStep(this.terms[node]) === undefined;
  }

  /** The term has a reduct that the graph lacks. */
  isOpen(node: number): boolean {
    return (
      this.steps.get(node)?.some(({ target }) => this.numberOf(target) === undefined) ?? !this.isNormal(node)
    );
  }

  /** An equation brought in a variable, for which only one of its possible values was tried. */
  get isSampled(): boolean {
    return [...this.steps.values()].flat().some(({ by }) => extraVariables(by).length > 0);
  }

  stepsFrom(node: number): readonly RewriteStep[] {
    const steps = this.stepsIfFew(node);
    if (!steps)
      throw new LimitError(`a term has more than ${MAX_SIZE} symbols, too many to list its redexes`);
    return steps;
  }

  /** Adds the reducts of one term, as long as the graph has fewer than `most` terms. */
  expand(node: number, most: number): void {
    const steps = this.stepsIfFew(node);
    if (!steps) return;
    this.steps.set(node, steps);
    for (const { target } of steps) if (this.terms.length < most) this.admit(target);
  }

  /** Adds the terms of a reduction from the start, and no others. */
  follow(targets: readonly Term[]): void {
    let node = 0;
    for (const target of targets) {
      this.expand(node, 0);
      if (!this.reducts.get(target)) return;
      this.admit(target);
      node = this.numberOf(target)!;
    }
  }

  /** Expands breadth first. */
  *grow(most: number): Task<void> {
    for (let node = 0; node < this.terms.length; node++) {
      this.expand(node, most);
      yield;
    }
  }

  private stepsIfFew(node: number): readonly RewriteStep[] | undefined {
    const term = this.terms[node];
    return term.size > MAX_SIZE ? undefined : this.reducts.expand(this.reducts.get(term)!);
  }

  private admit(term: Term): void {
    const own = this.reducts.get(term)!.term;
    if (!this.numbers.has(own)) this.numbers.set(own, this.terms.push(own) - 1);
  }
}
