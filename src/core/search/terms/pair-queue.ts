import TinyQueue from 'tinyqueue';
import { EMPTY, grown, scratch } from '../../support/arrays.ts';
import type { SideOverlap, EngineSide } from './equation.ts';

/** The overlaps of one side with the earlier ones, by ascending score. */
interface Batch {
  readonly owner: EngineSide;
  /** Three numbers a pair: its score, the other side's id (~id if that is the outer one), and the offset. */
  pairs: Int32Array;
  next: number;
  score: number;
}

const BATCH_LIMIT = 2 ** 24;
const MAX_SCORE = 2 ** 28;

/** The critical pairs that wait, lowest score first, in twelve bytes each. */
export class PairQueue {
  size = 0;
  private readonly heap = new TinyQueue<Batch>([], (a, b) => a.score - b.score || a.owner.id - b.owner.id);
  private readonly batches = new Map<EngineSide, Batch[]>();
  private open = scratch();
  private length = 0;

  /** `sides` has them by id. */
  constructor(private readonly sides: readonly EngineSide[]) {}

  /** The score of the first pair. */
  get least(): number {
    return this.heap.peek()?.score ?? Infinity;
  }

  /** The owner is one of the two sides. The pair waits from the next `close` on. */
  push(owner: EngineSide, inner: EngineSide, outer: EngineSide, at: number, score: number): void {
    if (this.length === 3 * BATCH_LIMIT) this.close(owner);
    const open = (this.open = grown(this.open, this.length + 3));
    open[this.length++] = Math.min(score, MAX_SCORE);
    open[this.length++] = owner === outer ? inner.id : ~outer.id;
    open[this.length++] = at;
  }

  close(owner: EngineSide): void {
    const { open } = this;
    const count = this.length / 3;
    if (count === 0) return;
    const keys = new Float64Array(count);
    // Among equal scores the later pair goes first, so deeper overlaps precede those at the root.
    for (let i = 0; i < count; i++) keys[i] = open[3 * i] * BATCH_LIMIT + (count - 1 - i);
    keys.sort();
    const pairs = new Int32Array(this.length);
    for (let i = 0; i < count; i++) {
      const from = 3 * (count - 1 - (keys[i] % BATCH_LIMIT));
      for (let field = 0; field < 3; field++) pairs[3 * i + field] = open[from + field];
    }
    const batch = { owner, pairs, next: 0, score: pairs[0] };
    this.heap.push(batch);
    this.batches.set(owner, [...(this.batches.get(owner) ?? []), batch]);
    this.size += count;
    this.length = 0;
  }

  /** Frees the pairs that a side owns. Its pairs that later sides own are skipped when their turn comes. */
  delete(owner: EngineSide): void {
    for (const batch of this.batches.get(owner) ?? []) {
      this.size -= (batch.pairs.length - batch.next) / 3;
      batch.pairs = EMPTY;
      batch.next = 0;
    }
    this.batches.delete(owner);
  }

  /** Takes the first pair. It gives nothing if one of that pair's sides has gone. */
  pop(): SideOverlap | undefined {
    const batch = this.heap.pop()!;
    const { owner, pairs, next } = batch;
    if (next === pairs.length) return undefined;
    const partner = (index: number): EngineSide => this.sides[Math.max(pairs[index + 1], ~pairs[index + 1])];
    do batch.next += 3;
    while (batch.next < pairs.length && !partner(batch.next).live);
    this.size -= (batch.next - next) / 3;
    if (batch.next < pairs.length) {
      batch.score = pairs[batch.next];
      this.heap.push(batch);
    } else {
      batch.pairs = EMPTY;
      batch.next = 0;
    }
    const other = partner(next);
    if (!other.live) return undefined;
    const at = pairs[next + 2];
    return pairs[next + 1] < 0 ? { inner: owner, outer: other, at } : { inner: other, outer: owner, at };
  }
}
