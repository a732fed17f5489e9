import type { Inference } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import type { Item } from '../../rewriting/item.ts';
import type { IntList } from '../../support/arrays.ts';
import type { Task } from '../../support/task.ts';
import type { Position } from '../../terms/position.ts';
import { wordToTerm } from '../../terms/word.ts';
import { Replay, type LoggedInferences } from '../completion/replay.ts';

export type EntryEnd = LoggedInferences<unknown>['end'];

/** One item of the run, from where it was given or deduced, through every change of kind. */
class ItemHistory {
  readonly entries: WordEntry[] = [];
  /** The item that this one was merged into, which therefore has to be replayed with it. */
  mergedInto: ItemHistory | undefined;
}

/** The left side of `first` ends with the `shared` letters that the left side of `second` starts with. */
interface WordOverlap {
  readonly first: ItemHistory;
  readonly second: ItemHistory;
  readonly shared: number;
}

/** What happened to one item at one time. */
interface WordEntry {
  readonly serial: number;
  readonly equation: ItemHistory;
  readonly overlap: WordOverlap | undefined;
  /** A step's `depth` is the number of letters before its redex. */
  readonly steps: { onRight: boolean; depth: number; rule: ItemHistory }[];
  end?: EntryEnd;
}

/** What the kernel keeps of an inference, and of each letter that it writes. */
const BYTES_PER_INFERENCE = 900;
const BYTES_PER_LETTER = 70;

/**
 * The log of a search on words. An item's history is held only by the stored pairs and by the entries that used it,
 * so whatever the result does not depend on is collected as garbage, and never reaches the kernel.
 */
export class WordLog {
  /** By the ids of the store. */
  private readonly histories = new Map<number, ItemHistory>();
  private readonly start = new Map<ItemHistory, Item>();
  /** These are replayed even if nothing depends on them. */
  private readonly kept: ItemHistory[] = [];
  /** The run keeps every position, so steps at one depth share theirs. */
  private readonly positions = new Map<number, Position>();
  private serial = 0;
  private bytesBefore = 0;
  /** The entry being written. That of an overlap is dropped if the overlap has to wait. */
  private entry!: WordEntry;
  private bytesNow = 0;

  /** What a replay would add to the run if nothing were left out. */
  get bytes(): number {
    return this.bytesBefore + this.bytesNow;
  }

  addItem(id: number, item: Item): void {
    const history = new ItemHistory();
    this.start.set(history, item);
    this.histories.set(id, history);
  }

  beginItem(id: number): void {
    this.entry = { serial: this.serial++, equation: this.histories.get(id)!, overlap: undefined, steps: [] };
    this.bytesNow = 0;
  }

  beginOverlap(first: number, second: number, shared: number, letters: number): void {
    const overlap = { first: this.histories.get(first)!, second: this.histories.get(second)!, shared };
    this.entry = { serial: this.serial++, equation: new ItemHistory(), overlap, steps: [] };
    this.bytesNow = BYTES_PER_INFERENCE + BYTES_PER_LETTER * letters;
  }

  /** `letters` is the length of the rule's right side. */
  rewrite(onRight: boolean, depth: number, rule: number, letters: number): void {
    this.entry.steps.push({ onRight, depth, rule: this.histories.get(rule)! });
    this.bytesNow += BYTES_PER_INFERENCE + BYTES_PER_LETTER * (depth + letters);
  }

  /** Ends the entry. Its item is now the stored pair `result`, if any, and those in `merged` were merged into it. */
  end(end: EntryEnd, result: number, merged: IntList): void {
    const { equation } = this.entry;
    this.entry.end = end;
    equation.entries.push(this.entry);
    for (let i = 0; i < merged.length; i++) this.histories.get(merged.items[i])!.mergedInto = equation;
    if (result >= 0) this.histories.set(result, equation);
    this.bytesBefore += this.bytesNow + (end ? BYTES_PER_INFERENCE : 0);
    this.bytesNow = 0;
  }

  /** The entry that just ended is to be replayed in any case. */
  keep(): void {
    this.kept.push(this.entry.equation);
  }

  release(id: number): void {
    this.histories.delete(id);
  }

  *replayInto(run: Run): Task<void> {
    const replay = new Replay(run, this.start);
    for (const { equation, overlap, steps, end } of yield* this.needed()) {
      const logged = steps.map(({ onRight, depth, rule }) => ({
        onRight,
        by: { equation: rule, reversed: false },
        position: this.position(depth),
      }));
      yield* replay.apply({ equation, steps: logged, end }, overlap && this.deduction(replay, overlap));
    }
  }

  /** The entries that the result rests on, in the sequence in which they happened. */
  private *needed(): Task<WordEntry[]> {
    const needed = new Set([...this.start.keys(), ...this.kept, ...this.histories.values()]);
    const entries: WordEntry[] = [];
    for (const history of needed) {
      if (history.mergedInto) needed.add(history.mergedInto);
      for (const entry of history.entries) {
        if (entry.overlap) needed.add(entry.overlap.first).add(entry.overlap.second);
        for (const { rule } of entry.steps) needed.add(rule);
        if (entries.push(entry) % 1024 === 0) yield;
      }
    }
    return entries.sort((a, b) => a.serial - b.serial);
  }

  private deduction(replay: Replay<ItemHistory>, { first, second, shared }: WordOverlap): Inference {
    const [outer, inner] = [first, second].map((equation) => replay.readingOf({ equation, reversed: false }));
    const before: string[] = [];
    for (let rest = outer.left; rest.size > shared + 1; rest = rest.args[0]) before.push(rest.name);
    return {
      rule: 'deduce',
      source: wordToTerm(before, inner.left),
      left: { by: inner.item.id, position: this.position(before.length) },
      right: { by: outer.item.id, position: this.position(0) },
    };
  }

  private position(depth: number): Position {
    if (!this.positions.has(depth)) this.positions.set(depth, Array<number>(depth).fill(1));
    return this.positions.get(depth)!;
  }
}
