import { grown } from '../../support/arrays.ts';

/** A word at the front of a buffer. */
export interface WordBuffer {
  readonly letters: Uint16Array;
  readonly length: number;
}

/** Pairs of words, numbered as they come, in one pool of letters. Side 2·id is a pair's left and 2·id + 1 its right. */
export class Store {
  pool = new Uint16Array(1024);
  /** For each side, where it starts and how long it is. */
  spans = new Int32Array(256);
  count = 0;
  /** The letters of the pairs that have not been released. */
  letters = 0;
  private top = 0;

  start(side: number): number {
    return this.spans[2 * side];
  }

  length(side: number): number {
    return this.spans[2 * side + 1];
  }

  size(id: number): number {
    return this.length(2 * id) + this.length(2 * id + 1);
  }

  word(side: number): Uint16Array {
    return this.pool.subarray(this.start(side), this.start(side) + this.length(side));
  }

  add(left: WordBuffer, right: WordBuffer): number {
    const id = this.count++;
    this.spans = grown(this.spans, 4 * this.count);
    this.set(2 * id, left);
    this.set(2 * id + 1, right);
    return id;
  }

  set(side: number, { letters, length }: WordBuffer): void {
    this.clear(side);
    if (this.top + length > this.pool.length) this.makeRoom(length);
    this.pool.set(letters.subarray(0, length), this.top);
    this.spans[2 * side] = this.top;
    this.spans[2 * side + 1] = length;
    this.top += length;
    this.letters += length;
  }

  release(id: number): void {
    this.clear(2 * id);
    this.clear(2 * id + 1);
  }

  private clear(side: number): void {
    this.letters -= this.length(side);
    this.spans[2 * side + 1] = 0;
  }

  /** Moves what is still in use to a pool with enough room to pay for the move. */
  private makeRoom(length: number): void {
    const { pool: old, spans } = this;
    const pool = new Uint16Array(4 * (this.letters + length) + this.count);
    let top = 0;
    for (let at = 0; at < 4 * this.count; at += 2) {
      const start = spans[at];
      if (spans[at + 1] > 0) pool.set(old.subarray(start, start + spans[at + 1]), top);
      spans[at] = top;
      top += spans[at + 1];
    }
    this.pool = pool;
    this.top = top;
  }
}
