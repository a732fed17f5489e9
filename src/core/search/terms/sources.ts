import { EMPTY, grown, scratch } from '../../support/arrays.ts';
import type { EngineSide } from './equation.ts';
import type { FlatTerms } from './flat.ts';
import { UNBOUND, type Unifier } from './unifier.ts';

/** The cells kept for one side: some to start with, more for each peak that they save, and a limit. */
const FIRST_ROOM = 128;
const REWARD = 32;
const MAX_ROOM = 16_384;
/** The most cells that one source may take. */
const MAX_LENGTH = 128;

/**
 * The sources of each outer side's peaks below the root. A peak whose source is a larger instance of one of these has
 * a third redex, and splits into two peaks with smaller sources: it need not be deduced. Most overlaps of long rules
 * are like that. A source is kept as the values of the side's variables, in a row and after their length.
 */
export class Sources {
  bytes = 0;
  private readonly cells = new Int32Array(MAX_LENGTH);
  private readonly ends = new Int32Array(MAX_LENGTH);
  private stack = scratch();
  /** For each variable of a source, where its value starts in `cells`, and the match for which that holds. */
  private values = scratch();
  private matches = scratch();
  private match = 0;

  constructor(
    private readonly flat: FlatTerms,
    private readonly unifier: Unifier,
  ) {}

  /** Whether the peak that the unifier has just found splits. If not, its source may be kept. */
  splits(outer: EngineSide, keep: boolean): boolean {
    const length = this.spell(outer.variables);
    if (length < 0) return false;
    const { sources, sourcesLength } = outer;
    this.seal(length);
    for (let at = 0; at < sourcesLength; at += sources[at] + 1)
      if (sources[at] < length && this.generalizes(sources, at + 1, at + 1 + sources[at])) {
        outer.sourcesRoom = Math.min(outer.sourcesRoom + REWARD, MAX_ROOM);
        return true;
      }
    if (!keep || sourcesLength + length >= FIRST_ROOM + outer.sourcesRoom) return false;
    const room = (outer.sources = grown(sources, (outer.sourcesLength += length + 1)));
    this.bytes += room.byteLength - sources.byteLength;
    room[sourcesLength] = length;
    for (let i = 0; i < length; i++) room[sourcesLength + 1 + i] = this.cells[i];
    return false;
  }

  delete(side: EngineSide): void {
    this.bytes -= side.sources.byteLength;
    side.sources = EMPTY;
  }

  /** Writes the values of the first so many slots into `cells`, and gives their length, or -1 if it is too great. */
  private spell(variables: number): number {
    const { cells, ends } = this.flat;
    const { bindings, shift, slots } = this.unifier;
    const stack = (this.stack = grown(this.stack, 2 * slots));
    this.values = grown(this.values, slots);
    this.matches = grown(this.matches, slots);
    let length = 0;
    for (let first = 0; first < variables; first++)
      // `at` and `end` are references. The stack holds those of the values that are partly written.
      for (let slot = first, at = 0, end = 0, top = 0; ;) {
        if (length === MAX_LENGTH) return -1;
        if (slot >= 0 && bindings[slot] === UNBOUND) this.cells[length++] = ~slot;
        else if (slot >= 0) {
          stack[top++] = at;
          stack[top++] = end;
          at = bindings[slot];
          end = 2 * ends[at >> 1];
        }
        for (; at < end && cells[at >> 1] >= 0 && length < MAX_LENGTH; at += 2)
          this.cells[length++] = cells[at >> 1];
        slot = -1;
        if (at < end) {
          slot = (at & 1) * shift + ~cells[at >> 1];
          at += 2;
        } else if (top === 0) break;
        else {
          end = stack[--top];
          at = stack[--top];
        }
      }
    return length;
  }

  private seal(length: number): void {
    const { cells, ends } = this;
    const { arities } = this.flat;
    for (let at = length - 1; at >= 0; at--) {
      let end = at + 1;
      if (cells[at] >= 0) for (let i = arities[cells[at]]; i > 0; i--) end = ends[end];
      ends[at] = end;
    }
  }

  private generalizes(source: Int32Array, from: number, to: number): boolean {
    const { cells, ends, values, matches } = this;
    const match = (this.match = (this.match + 1) | 0);
    for (let p = from, t = 0; p < to; p++) {
      const cell = source[p];
      if (cell >= 0) {
        if (cell !== cells[t++]) return false;
      } else if (matches[~cell] !== match) {
        matches[~cell] = match;
        values[~cell] = t;
        t = ends[t];
      } else
        for (let earlier = values[~cell], end = ends[t]; t < end;)
          if (cells[t++] !== cells[earlier++]) return false;
    }
    return true;
  }
}
