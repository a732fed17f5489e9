import { grown, scratch } from '../../support/arrays.ts';
import type { EngineSide } from './equation.ts';
import type { FlatTerms } from './flat.ts';

// Branches and entries are offsets into one array.
const LABEL = 0;
const SIBLING = 1;
const CHILD = 2;
const ENTRIES = 3;

const SIDE = 0;
const OFFSET = 1;
const NEXT = 2;

const ROOT = 1;
const VARIABLE = -1;

/** Keys are cut off after this many symbols, so that a term's subterms take linear room. */
const KEY_LENGTH = 24;

/**
 * A discrimination tree over subterms of sides. It does not tell variables apart, so a query gives every true
 * answer and a few others. Sides that are no longer live drop out.
 */
export class SubtermIndex {
  /** The answers to the last query, each a side's id and an offset. */
  found = scratch();
  private tree = scratch();
  private top = ROOT + 4;
  private stack = scratch();
  private held: EngineSide[] = [];
  private sweepAt = 64;

  /** It holds each side as a whole, or all its subterms but the variables. `sides` has them by id. */
  constructor(
    private readonly flat: FlatTerms,
    private readonly sides: readonly EngineSide[],
    private readonly holds: 'tops' | 'subterms',
  ) {}

  add(side: EngineSide): void {
    if (this.held.length >= this.sweepAt) this.sweep();
    this.held.push(side);
    const { cells, ends } = this.flat;
    if (this.holds === 'tops') this.insert(side, side.term);
    else for (let at = side.term; at < ends[side.term]; at++) if (cells[at] >= 0) this.insert(side, at);
  }

  /** Fills `found` with what may unify with the term, or be an instance of it, and gives the length used. */
  query(term: number, wanted: 'unifiable' | 'instances'): number {
    const { cells, ends, arities } = this.flat;
    const { tree, sides } = this;
    const unifying = wanted === 'unifiable';
    let { stack } = this;
    let length = 0;
    stack[0] = ROOT;
    stack[1] = term;
    stack[2] = 0;
    for (let top = 3; top > 0;) {
      // `skip` counts the subterms of the key that a variable of the query still has to pass over.
      let skip = stack[--top];
      let at = stack[--top];
      const branch = stack[--top];
      for (let entry = tree[branch + ENTRIES]; entry !== 0; entry = tree[entry + NEXT]) {
        if (!sides[tree[entry + SIDE]].live) continue;
        if (length === this.found.length) this.found = grown(this.found, length + 2);
        this.found[length++] = tree[entry + SIDE];
        this.found[length++] = tree[entry + OFFSET];
      }
      if (tree[branch + CHILD] === 0) continue;
      if (skip === 0 && cells[at] < 0) {
        skip = 1;
        at++;
      }
      for (let child = tree[branch + CHILD]; child !== 0; child = tree[child + SIBLING]) {
        const label = tree[child + LABEL];
        if (skip === 0 && (label === VARIABLE ? !unifying : label !== cells[at])) continue;
        if (top + 3 > stack.length) stack = this.stack = grown(stack, top + 3);
        stack[top++] = child;
        stack[top++] = skip > 0 ? at : label === VARIABLE ? ends[at] : at + 1;
        stack[top++] = skip === 0 ? 0 : label === VARIABLE ? skip - 1 : skip - 1 + arities[label];
      }
    }
    return length;
  }

  private insert(side: EngineSide, term: number): void {
    const { cells, ends } = this.flat;
    const tree = (this.tree = grown(this.tree, this.top + 4 * KEY_LENGTH + 3));
    let branch = ROOT;
    for (let at = term, end = Math.min(ends[term], term + KEY_LENGTH); at < end; at++) {
      const label = Math.max(cells[at], VARIABLE);
      let link = branch + CHILD;
      while (tree[link] !== 0 && tree[tree[link] + LABEL] !== label) link = tree[link] + SIBLING;
      if (tree[link] === 0) {
        tree[link] = this.top;
        tree[this.top + LABEL] = label;
        this.top += 4;
      }
      branch = tree[link];
    }
    tree[this.top + SIDE] = side.id;
    tree[this.top + OFFSET] = term;
    tree[this.top + NEXT] = tree[branch + ENTRIES];
    tree[branch + ENTRIES] = this.top;
    this.top += 3;
  }

  /** Builds the tree anew if much of it is dead. */
  private sweep(): void {
    const live = this.held.filter((side) => side.live);
    if (3 * live.length < 2 * this.held.length) {
      this.tree.fill(0, 0, this.top);
      this.top = ROOT + 4;
      this.held = [];
      for (const side of live) this.add(side);
    }
    this.sweepAt = 64 + 1.25 * this.held.length;
  }
}
