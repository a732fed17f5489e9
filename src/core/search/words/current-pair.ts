import { IntList } from '../../support/arrays.ts';
import type { IndexAutomaton } from './automaton.ts';
import type { Equations } from './equations.ts';
import type { WordLog } from './log.ts';
import { WordReduction } from './reduction.ts';
import type { Store } from './store.ts';

export const NO_PAIR = -1;

/** Work is counted in letters. */
export const WORK_PER_SLICE = 100_000;
const WORK_PER_RECORD = 64;

/** The two sides being normalised: those of a stored pair, or else of an overlap. The state is not touched meanwhile. */
export class CurrentPair {
  readonly left: WordReduction;
  readonly right: WordReduction;
  item = NO_PAIR;
  first = NO_PAIR;
  second = NO_PAIR;
  shared = 0;
  /** The pair is a rule, and only its right side is being normalised. */
  composing = false;
  /** The stored equations that the pair has been equal to on the way. E is a set, so the kernel merges them with it. */
  readonly merged = new IntList();
  /** Steps are made one at a time, and logged. */
  private tracing = false;

  constructor(
    automaton: IndexAutomaton,
    private readonly store: Store,
    private readonly equations: Equations,
    private readonly log: WordLog | undefined,
  ) {
    this.left = new WordReduction(automaton, store);
    this.right = new WordReduction(automaton, store);
  }

  get isNormal(): boolean {
    return this.left.isNormal && this.right.isNormal;
  }

  /** Whether the two sides are the same word. Both must be normal. */
  get isTrivial(): boolean {
    const { left, right } = this;
    if (left.read !== right.read) return false;
    for (let i = 0; i < left.read; i++) if (left.letters[i] !== right.letters[i]) return false;
    return true;
  }

  takeItem(id: number, composing: boolean): void {
    this.take(id, composing);
    if (!composing) this.left.prepend(2 * id, 0, this.store.length(2 * id));
    this.right.prepend(2 * id + 1, 0, this.store.length(2 * id + 1));
    this.log?.beginItem(id);
    this.tracing = this.log !== undefined;
  }

  takeOverlap(first: number, second: number, shared: number): void {
    const { store, left, right } = this;
    this.take(NO_PAIR, false);
    this.first = first;
    this.second = second;
    this.shared = shared;
    left.prepend(2 * second + 1, 0, store.length(2 * second + 1));
    left.prepend(2 * first, 0, store.length(2 * first) - shared);
    right.prepend(2 * second, shared, store.length(2 * second));
    right.prepend(2 * first + 1, 0, store.length(2 * first + 1));
  }

  /** Goes on for a slice at most, and gives the work done. */
  normalize(): number {
    const { left, right } = this;
    let work = 0;
    while (work < WORK_PER_SLICE) {
      const side = left.isNormal ? right : left;
      if (!side.isNormal) work += this.tracing ? this.trace(side) : side.advance(WORK_PER_SLICE);
      if (!this.isNormal) continue;
      if (!this.log || this.tracing || this.isTrivial) break;
      this.retrace(this.log);
    }
    return work;
  }

  noteMerge(): void {
    const other = this.equations.size > 0 ? this.equations.find(this.left, this.right) : undefined;
    if (other !== undefined && other !== this.item) this.merged.push(other);
  }

  /** Most overlaps join and need no record, so one is traced only when it has turned out not to. */
  private retrace(log: WordLog): void {
    const { first, second, shared } = this;
    this.takeOverlap(first, second, shared);
    this.tracing = true;
    log.beginOverlap(first, second, shared, this.left.length + this.right.length);
    this.noteMerge();
  }

  private trace(word: WordReduction): number {
    const work = word.advance(0);
    if (word.rule < 0) return work;
    this.log!.rewrite(word === this.right, word.read, word.rule, this.store.length(2 * word.rule + 1));
    if (!this.composing) this.noteMerge();
    return work + WORK_PER_RECORD;
  }

  private take(item: number, composing: boolean): void {
    this.item = item;
    this.composing = composing;
    this.tracing = false;
    this.merged.length = 0;
    this.left.clear();
    this.right.clear();
  }
}
