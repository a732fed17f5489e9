import type { Task } from '../../support/task.ts';
import type { Active } from './active.ts';
import { ARGS } from './bank.ts';
import { NO_CHAIN } from './comparison.ts';
import { depthOf, type SideOverlap, type EngineSide } from './equation.ts';
import { PairQueue } from './pair-queue.ts';
import type { Score } from './score.ts';
import { Sources } from './sources.ts';
import { SubtermIndex } from './subterm-index.ts';
import { UNBOUND } from './unifier.ts';
import type { TermContext } from './context.ts';

/** Finds the overlaps of the active items, and queues those that are worth deducing. */
export class CriticalPairs {
  readonly queue: PairQueue;
  readonly sources: Sources;
  /** The normal forms of the pair last examined. */
  left = 0;
  right = 0;
  private readonly inners: SubtermIndex;
  private readonly linear: boolean;

  constructor(
    private readonly context: TermContext,
    private readonly active: Active,
    private readonly score: Score,
  ) {
    this.queue = new PairQueue(active.sides);
    this.inners = new SubtermIndex(context.flat, active.sides, 'tops');
    this.sources = new Sources(context.flat, context.unifier);
    this.linear = context.conditions.peaks === 'linear';
  }

  /** Queues the overlaps of a side with itself and with those that came here before. A goal is only ever the outer one. */
  *add(side: EngineSide): Task<void> {
    const { context, inners } = this;
    const { sides, overlapping } = this.active;
    const { cells, ends } = context.flat;
    const isGoal = side.equation.kind === 'goal';
    // Trying an overlap takes time in proportion to the side.
    const work = 4 + (context.flat.size(side.term) >> 8);
    if (!isGoal) inners.add(side);
    for (let at = side.term; at < ends[side.term]; at++) {
      if (cells[at] < 0) continue;
      for (let i = inners.query(at, 'unifiable') - 2; i >= 0; i -= 2) {
        this.offer(side, sides[inners.found[i]], side, at);
        if (context.shouldYield(work)) yield;
      }
      if (context.shouldYield()) yield;
    }
    for (let i = isGoal ? -2 : overlapping.query(side.term, 'unifiable') - 2; i >= 0; i -= 2) {
      const outer = sides[overlapping.found[i]];
      const at = overlapping.found[i + 1];
      const mirrored = at === outer.term && cells[side.term] >= 0 && outer.equation.kind !== 'goal';
      if (outer.overlaps === 'queued' && !mirrored) this.offer(side, side, outer, at);
      if (context.shouldYield(work)) yield;
    }
    side.overlaps = 'queued';
    this.queue.close(side);
  }

  /**
   * Whether the overlap gives a prime pair that neither splits nor joins. If so, `left` and `right` are its normal forms.
   * Each overlap is examined when it is `first` found, and again when its turn comes.
   */
  examine(inner: EngineSide, outer: EngineSide, at: number, first: boolean): boolean {
    const { rewriter, unifier, flat, bank } = this.context;
    if (this.linear && !inner.oriented && !outer.oriented) return false;
    if (!unifier.unifyApart(at, outer.variables, inner.term, inner.variables)) return false;
    const { bindings, sorted, slots, shift } = unifier;
    // The values of the unifier are proper subterms of the inner redex, unless that is a variable's own value.
    const prime = !this.linear && flat.cells[inner.term] >= 0;
    if (prime && at !== outer.term && this.sources.splits(outer, first && inner.oriented)) return false;
    unifier.sort();
    rewriter.open(slots);
    for (let i = 0, fresh = 0; i < slots; i++) {
      const bound = bindings[sorted[i]];
      const base = (bound & 1) * shift;
      let value: number;
      if (bound === UNBOUND) value = bank.variable(fresh++);
      else value = prime ? rewriter.ifNormal(bound >> 1, base) : rewriter.normalize(bound >> 1, base);
      if (value === 0) return false;
      rewriter.values[sorted[i]] = value;
    }
    const isGoal = outer.equation.kind === 'goal';
    if (prime) {
      for (let arg = at + 1; arg < flat.ends[at]; arg = flat.ends[arg])
        if (rewriter.ifNormal(arg, 0) === 0) return false;
      if (this.goesUp(inner, shift) || (!isGoal && this.goesUp(outer, 0))) return false;
    }
    this.left = rewriter.normalizeAround(outer.term, 0, at, rewriter.normalize(inner.other, shift));
    this.right = rewriter.normalize(outer.other, 0);
    return isGoal || this.left !== this.right;
  }

  /** The pair as it is deduced: the result of the inner step, and that of the outer one. */
  pairOf({ inner, outer, at }: SideOverlap): [number, number] {
    const { unifier, flat, bank } = this.context;
    unifier.unifyApart(at, outer.variables, inner.term, inner.variables);
    unifier.sort();
    const { bindings, sorted, slots, shift } = unifier;
    const values = new Int32Array(slots);
    for (const slot of sorted.subarray(0, slots)) {
      const bound = bindings[slot];
      values[slot] =
        bound === UNBOUND ? bank.variable(slot) : bank.instance(bound >> 1, values, (bound & 1) * shift);
    }
    const position = flat.position(outer.term, at);
    const path = [bank.instance(outer.term, values, 0)];
    for (const step of position) path.push(bank.data[path[path.length - 1] + ARGS + step - 1]);
    const left = position.reduceRight(
      (arg, step, depth) => bank.replace(path[depth], step - 1, arg),
      bank.instance(inner.other, values, shift),
    );
    return [left, bank.instance(outer.other, values, 0)];
  }

  private offer(owner: EngineSide, inner: EngineSide, outer: EngineSide, at: number): void {
    if (at === inner.term && inner.oriented) return;
    this.context.trimBank();
    if (!this.examine(inner, outer, at, true)) return;
    const { left, right } = this;
    const isGoal = outer.equation.kind === 'goal';
    if (isGoal || !this.active.connects(left, right))
      this.queue.push(owner, inner, outer, at, this.score(left, right, depthOf(inner, outer), isGoal));
  }

  private goesUp(side: EngineSide, base: number): boolean {
    if (side.oriented) return false;
    const { bank, rewriter, order } = this.context;
    rewriter.work += order.cost;
    let from = bank.instance(side.decisive[0], rewriter.values, base);
    let to = bank.instance(side.decisive[1], rewriter.values, base);
    if (from === to) {
      from = bank.instance(side.term, rewriter.values, base);
      to = bank.instance(side.other, rewriter.values, base);
    }
    return from === to || order.greater(to, from, NO_CHAIN);
  }
}
