import type { Side } from '../../kernel/inference.ts';
import type { Item } from '../../rewriting/item.ts';
import type { Task } from '../../support/task.ts';

/** What ends an episode, after its rewrite steps. */
export type Outcome = 'orient' | 'orient reversed' | 'delete' | 'keep';

/** The life of one item of the run, from where it was given or deduced, through every change of kind. */
export class Life {
  readonly episodes: Episode[] = [];
  /** The item that this one was merged into, which therefore has to be replayed with it. */
  heir: Life | undefined;
  /** While replaying: the kernel's item, and whether its sides are the other way round. */
  item: Item | undefined;
  mirrored = false;

  constructor(item?: Item) {
    this.item = item;
  }
}

export interface Overlap {
  readonly first: Life;
  readonly second: Life;
  readonly shared: number;
}

interface Rewrite {
  readonly side: Side;
  readonly position: number;
  readonly by: Life;
}

/** Inferences on one item that follow each other without a break. */
export interface Episode {
  readonly serial: number;
  readonly life: Life;
  readonly overlap: Overlap | undefined;
  readonly rewrites: readonly Rewrite[];
  readonly outcome: Outcome;
}

/** What the kernel keeps of an inference, and of each letter that it writes. */
const BYTES_PER_INFERENCE = 900;
const BYTES_PER_LETTER = 70;

/**
 * The record of a search. A life is held only by the store's pairs and by the episodes that used it,
 * so whatever the result does not depend on is collected as garbage, and never reaches the kernel.
 */
export class WordLog {
  /** By the ids of the store. */
  private readonly lives = new Map<number, Life>();
  /** Lives that are replayed even if nothing depends on them. */
  private readonly kept: Life[] = [];
  private serial = 0;
  private bytesBefore = 0;
  /** The episode under way. That of an overlap is dropped if the overlap has to wait. */
  private life: Life | undefined;
  private overlap: Overlap | undefined;
  private rewrites: Rewrite[] = [];
  private bytesNow = 0;

  /** What a replay would add to the run if nothing were left out. */
  get bytes(): number {
    return this.bytesBefore + this.bytesNow;
  }

  addItem(id: number, item: Item): void {
    const life = new Life(item);
    this.kept.push(life);
    this.lives.set(id, life);
  }

  beginItem(id: number): void {
    this.life = this.lives.get(id);
    this.overlap = undefined;
    this.rewrites = [];
    this.bytesNow = 0;
  }

  beginOverlap(first: number, second: number, shared: number, letters: number): void {
    this.life = undefined;
    this.overlap = { first: this.lives.get(first)!, second: this.lives.get(second)!, shared };
    this.rewrites = [];
    this.bytesNow = BYTES_PER_INFERENCE + BYTES_PER_LETTER * letters;
  }

  /** `letters` is the length of the rule's right side. */
  rewrite(side: Side, position: number, rule: number, letters: number): void {
    this.rewrites.push({ side, position, by: this.lives.get(rule)! });
    this.bytesNow += BYTES_PER_INFERENCE + BYTES_PER_LETTER * (position + letters);
  }

  /** The item lives on as the stored pair `result`, and has taken over those in `merged`. */
  end(outcome: Outcome, result: number | undefined, merged: Iterable<number>): void {
    const { overlap, rewrites } = this;
    const life = (this.life ??= new Life());
    life.episodes.push({ serial: this.serial++, life, overlap, rewrites, outcome });
    for (const id of merged) this.lives.get(id)!.heir = life;
    if (result !== undefined) this.lives.set(result, life);
    this.bytesBefore += this.bytesNow + (outcome === 'keep' ? 0 : BYTES_PER_INFERENCE);
    this.bytesNow = 0;
  }

  /** Has the episode that just ended replayed in any case. */
  keep(): void {
    this.kept.push(this.life!);
  }

  release(id: number): void {
    this.lives.delete(id);
  }

  /** The episodes that the result rests on, in the sequence in which they happened. */
  *needed(): Task<Episode[]> {
    const needed = new Set([...this.kept, ...this.lives.values()]);
    const episodes: Episode[] = [];
    for (const life of needed) {
      if (life.heir) needed.add(life.heir);
      for (const episode of life.episodes) {
        if (episode.overlap) needed.add(episode.overlap.first).add(episode.overlap.second);
        for (const { by } of episode.rewrites) needed.add(by);
        if (episodes.push(episode) % 1024 === 0) yield;
      }
    }
    return episodes.sort((a, b) => a.serial - b.serial);
  }
}
