import TinyQueue from 'tinyqueue';
import type { Order } from '../../orders/order.ts';
import type { AcSystem } from '../../rewriting/ac-system.ts';
import {
  acOverlaps,
  formsOfOverlap,
  isPrimeOverlap,
  peakOfOverlap,
  type AcOverlap,
} from '../../rewriting/ac-overlaps.ts';
import { reading, type Item, type Reading } from '../../rewriting/item.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { sameFlat } from '../../terms/ac/flat.ts';
import { subterms, type Signature } from '../../terms/term.ts';
import { counted } from '../../wording/message.ts';
import type { PeakQueue } from './waiting-pairs.ts';

/** A rule whose overlaps are queued. Compose keeps the left side, and so keeps the overlaps; anything else empties it. */
interface Slot {
  by: Reading | undefined;
}

/** Two rules whose overlaps are still to be listed, or one overlap whose ends do not join. */
type Job = { readonly score: number; readonly age: number; readonly inner: Slot; readonly outer: Slot } & (
  { readonly overlaps: Generator<AcOverlap | undefined> | undefined } | { readonly overlap: AcOverlap }
);

/** So many overlaps of two rules are listed at a turn. Each turn puts the next one later, so no explosion holds up the rest. */
const CHUNK = 40;
const MAX_WAITING = 400_000;

/** The prime overlaps modulo AC that are still to be deduced, smallest first. They stay flat until one is picked. */
export class AcPairs implements PeakQueue {
  private readonly queue = new TinyQueue<Job>([], (a, b) => a.score - b.score || a.age - b.age);
  private readonly slots = new Map<Item, Slot>();
  private age = 0;

  constructor(
    private readonly system: AcSystem,
    private readonly signature: Signature,
    private readonly order: Order,
  ) {}

  get size(): number {
    return this.queue.length;
  }

  has(item: Item): boolean {
    return this.slots.has(item);
  }

  *add(item: Item): Task<void> {
    if (item.kind !== 'rule') return;
    const own = { by: reading(item) };
    this.slots.set(item, own);
    const mayOverlap = ({ by: inner }: Slot, { by: outer }: Slot): boolean =>
      subterms(outer!.left).some(({ name }) => name === inner!.left.name);
    for (const other of this.slots.values())
      for (const [inner, outer] of other === own
        ? [[own, own]]
        : [
            [own, other],
            [other, own],
          ])
        if (mayOverlap(inner, outer))
          this.queue.push({
            score: this.scoreOf(inner, outer, 2 * (inner.by!.left.size + outer.by!.left.size)),
            age: this.age++,
            inner,
            outer,
            overlaps: undefined,
          });
    yield;
  }

  delete(item: Item, composed?: Item): void {
    const slot = this.slots.get(item);
    if (!slot) return;
    this.slots.delete(item);
    slot.by = composed && reading(composed);
    if (composed) this.slots.set(composed, slot);
  }

  *peek(): Task<CriticalPeak | undefined> {
    for (let job; (job = this.queue.peek());) {
      const { inner, outer } = job;
      if (this.queue.length > MAX_WAITING)
        throw new LimitError(`more than ${counted(MAX_WAITING, 'pair')} were waiting`);
      if (!inner.by || !outer.by) this.queue.pop();
      else if ('overlaps' in job) yield* this.list(job);
      else {
        const score = yield* this.score(job.overlap, job);
        if (score !== undefined && score <= job.score) return peakOfOverlap(job.overlap, this.system.ac);
        this.queue.pop();
        if (score !== undefined) this.queue.push({ ...job, score });
        yield;
      }
    }
    return undefined;
  }

  pop(): void {
    this.queue.pop();
  }

  private *list(job: Extract<Job, { overlaps: unknown }>): Task<void> {
    const { inner, outer } = job;
    const overlaps = job.overlaps ?? acOverlaps(inner.by!, outer.by!, this.signature);
    const found: Job[] = [];
    let isDone = false;
    for (let count = 0; count < CHUNK && !isDone; count++) {
      const next = overlaps.next();
      isDone = next.done === true;
      const overlap = next.value as AcOverlap | undefined;
      const score = overlap && (yield* this.score(overlap, job));
      if (overlap && score !== undefined) found.push({ score, age: this.age++, inner, outer, overlap });
    }
    this.queue.pop();
    for (const each of found) this.queue.push(each);
    if (!isDone) this.queue.push({ ...job, score: job.score + 1, overlaps });
    yield;
  }

  /** By the size of the normal forms, mostly that of the larger; nothing if the pair need not be deduced. */
  private *score(overlap: AcOverlap, { inner, outer }: Job): Task<number | undefined> {
    if (!isPrimeOverlap(overlap, this.system)) return undefined;
    const [s, t] = yield* formsOfOverlap(overlap, this.system);
    if (sameFlat(s, t)) return undefined;
    const size = s.size + t.size + 2 * Math.max(s.size, t.size);
    // What cannot be oriented often joins once the rest is done.
    const [left, right] = [s, t].map((side) => this.system.ac.term(side));
    const isStuck = size < LARGE && !this.order.greater(left, right) && !this.order.greater(right, left);
    return this.scoreOf(inner, outer, isStuck ? 2 * size + 20 : size);
  }

  /** The built-in theory is completed first. */
  private scoreOf(inner: Slot, outer: Slot, size: number): number {
    return inner.by?.item.builtIn && outer.by?.item.builtIn ? size / 16 : size;
  }
}

/** Larger pairs wait long in any case, and are costly to compare. */
const LARGE = 200;
