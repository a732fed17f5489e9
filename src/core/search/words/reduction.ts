import { MAX_TERM_SIZE, tooLarge } from '../../terms/term.ts';
import { grown } from '../../support/arrays.ts';
import { START_STATE, type IndexAutomaton } from './automaton.ts';
import type { Store, WordBuffer } from './store.ts';

/**
 * A word on its way to a normal form, always by the redex that ends first. The buffer holds the part that has been
 * read, which has no redex, then a gap, then the part still to be read. It can pause after any step.
 */
export class WordReduction implements WordBuffer {
  letters = new Uint16Array(256);
  /** The length of the part that has been read. Just after a step, this is the step's position. */
  read = 0;
  /** The rule of the last step; negative if the last call of `advance` made none. */
  rule = -1;
  private unread = this.letters.length;
  /** The automaton's state after each prefix of what has been read. */
  private states = new Int32Array(this.letters.length + 1).fill(START_STATE);

  constructor(
    private readonly automaton: IndexAutomaton,
    private readonly store: Store,
  ) {}

  get isNormal(): boolean {
    return this.unread === this.letters.length;
  }

  get length(): number {
    return this.read + this.letters.length - this.unread;
  }

  at(index: number): number {
    return this.letters[index < this.read ? index : index - this.read + this.unread];
  }

  clear(): void {
    this.read = 0;
    this.unread = this.letters.length;
  }

  /** Puts the letters from `from` up to `to` of a stored side before the unread part. */
  prepend(side: number, from: number, to: number): void {
    if (this.unread - this.read < to - from) this.widen(to - from);
    const { letters } = this;
    const { pool } = this.store;
    const start = this.store.start(side);
    let { unread } = this;
    for (let at = start + to - 1; at >= start + from; at--) letters[--unread] = pool[at];
    this.unread = unread;
  }

  /** Rewrites until the word is normal, or a step takes the work beyond `budget`. Gives the work, in letters. */
  advance(budget: number): number {
    const { next, width } = this.automaton;
    const { pool, spans } = this.store;
    let { letters, states, read, unread } = this;
    let end = letters.length;
    let state = states[read];
    let rule = -1;
    let work = 0;
    while (unread < end) {
      const letter = letters[unread++];
      state = next[Math.imul(state, width) + letter];
      if (state >= 0) {
        letters[read++] = letter;
        states[read] = state;
        continue;
      }
      rule = ~state;
      read -= spans[4 * rule + 1] - 1;
      state = states[read];
      const start = spans[4 * rule + 2];
      const count = spans[4 * rule + 3];
      if (unread - read < count) {
        this.read = read;
        this.unread = unread;
        this.widen(count);
        ({ letters, states, unread } = this);
        end = letters.length;
      }
      for (let at = start + count - 1; at >= start; at--) letters[--unread] = pool[at];
      work += count + 1;
      if (work > budget) break;
    }
    this.read = read;
    this.unread = unread;
    this.rule = rule;
    return work;
  }

  private widen(gap: number): void {
    const needed = this.length + gap;
    if (needed >= MAX_TERM_SIZE) throw tooLarge('a word', 'letters');
    const rest = this.letters.subarray(this.unread);
    this.letters = grown(this.letters, needed);
    this.unread = this.letters.length - rest.length;
    this.letters.set(rest, this.unread);
    this.states = grown(this.states, this.letters.length + 1);
  }
}
