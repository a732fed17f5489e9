import TinyQueue from 'tinyqueue';
import type { Item, Reading } from '../../rewriting/item.ts';
import { normalForms } from '../../rewriting/normal-form.ts';
import {
  overlappingReadings,
  overlaps,
  scanInto,
  stepBelow,
  type CriticalPeak,
  type PeakKind,
} from '../../rewriting/peaks.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import { TermIndex } from '../../rewriting/term-index.ts';
import type { Task } from '../../support/task.ts';
import type { Position } from '../../terms/position.ts';
import { equal, isLinear, type Term } from '../../terms/term.ts';

/** The termination engine shares out time by counting slices, and a place without an overlap is far less than one. */
const GAPS_PER_SLICE = 64;

/** A reading whose overlaps are queued. Compose keeps the left side, and so keeps the overlaps; anything else empties it. */
interface Slot {
  by: Reading | undefined;
}

interface Waiting {
  readonly score: number;
  readonly age: number;
  readonly inner: Slot;
  readonly outer: Slot;
  readonly position: Position;
}

/** The peaks of a changing set of items that are still to be deduced. */
export type PeakQueue = Pick<WaitingPairs, 'size' | 'has' | 'add' | 'delete' | 'peek' | 'pop'>;

/** The critical peaks still to be deduced, smallest first. Only finitely many are smaller than any one, so each gets its turn. */
export class WaitingPairs {
  private readonly queue = new TinyQueue<Waiting>([], (a, b) => a.score - b.score || a.age - b.age);
  private readonly slots = new Map<Item, Slot[]>();
  private readonly index = new TermIndex<Slot>();
  private age = 0;
  private gaps = 0;

  constructor(
    private readonly system: RewriteSystem,
    private readonly peaks: PeakKind,
  ) {}

  get size(): number {
    return this.queue.length;
  }

  has(item: Item): boolean {
    return this.slots.has(item);
  }

  /** Queues the peaks of an item with itself and with every item added before. */
  *add(item: Item): Task<void> {
    const others = [...this.slots.values()].flat();
    const readings = overlappingReadings(item, this.peaks);
    const own = readings.map((by): Slot => ({ by }));
    this.slots.set(item, own);
    readings.forEach((by, i) => this.index.add(by.left, own[i]));
    for (const outer of own) yield* this.enqueue(outer, (subterm) => this.index.unifiable(subterm));
    for (const outer of others) yield* this.enqueue(outer, () => own.filter(({ by }) => by));
  }

  /** Forgets an item's peaks, or hands them to the rule that it was composed into. */
  delete(item: Item, composed?: Item): void {
    const slots = this.slots.get(item);
    if (!slots) return;
    this.slots.delete(item);
    if (composed) {
      [slots[0].by] = overlappingReadings(composed, this.peaks);
      this.slots.set(composed, slots);
      return;
    }
    for (const slot of slots) {
      this.index.delete(slot.by!.left, (other) => other === slot);
      slot.by = undefined;
    }
  }

  /** The first peak that is still worth deducing. It stays first until `pop`. */
  *peek(): Task<CriticalPeak | undefined> {
    for (let first = this.queue.peek(); first; first = this.queue.peek()) {
      const { inner, outer, position } = first;
      const peak = inner.by && outer.by && overlaps(inner.by, outer.by, position).at(0);
      if (peak && (yield* this.score(peak)) !== undefined) return peak;
      this.pop();
      if (peak) yield;
    }
    return undefined;
  }

  pop(): void {
    this.queue.pop();
  }

  private *enqueue(outer: Slot, candidates: (subterm: Term) => Slot[]): Task<void> {
    if (!outer.by) return;
    const slotOf = new Map<Reading, Slot>();
    const inners = (subterm: Term): Reading[] =>
      candidates(subterm).map((slot) => {
        slotOf.set(slot.by!, slot);
        return slot.by!;
      });
    for (const peak of scanInto(outer.by, inners, this.peaks)) {
      if (!peak) {
        if (++this.gaps % GAPS_PER_SLICE === 0) yield;
        continue;
      }
      const score = yield* this.score(peak);
      if (score !== undefined)
        this.queue.push({
          score,
          age: this.age++,
          inner: slotOf.get(peak.inner)!,
          outer,
          position: peak.position,
        });
      yield;
    }
  }

  /** The size of the pair's normal forms, mostly that of the larger; nothing if the pair need not or cannot be deduced. */
  private *score(peak: CriticalPeak): Task<number | undefined> {
    if (this.peaks.kind === 'linear' ? !isLinear(peak) : stepBelow(this.system, peak)) return undefined;
    const { left, right } = yield* normalForms(this.system, peak);
    return equal(left, right) ? undefined : left.size + right.size + 2 * Math.max(left.size, right.size);
  }
}
