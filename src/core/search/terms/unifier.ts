import { grown, scratch } from '../../support/arrays.ts';
import type { FlatTerms } from './flat.ts';

export const UNBOUND = -1;

/**
 * Unification and matching of flat terms, without copying them. A reference is twice an offset, plus 1 if the term is
 * on the second of two sides whose variables are kept apart. The second side's variables take the slots from `shift` on.
 */
export class Unifier {
  /** For each slot, a reference or UNBOUND. Triangular: a value may mention variables that are bound too. */
  bindings = scratch();
  shift = 0;
  slots = 0;
  /** After `sort`, every slot, each after those that its value mentions. */
  sorted = scratch();
  private seen = scratch();
  private pairs = scratch();
  private stack = scratch();

  constructor(private readonly flat: FlatTerms) {}

  /** Unifies terms of two items, which have so many variables. */
  unifyApart(s: number, sVariables: number, t: number, tVariables: number): boolean {
    this.reset(sVariables, sVariables + tVariables);
    return this.solve(2 * s, 2 * t + 1);
  }

  /** Unifies two terms of one item. */
  unify(s: number, t: number, variables: number): boolean {
    this.reset(0, variables);
    return this.solve(2 * s, 2 * t);
  }

  matches(pattern: number, variables: number, term: number): boolean {
    const { flat } = this;
    const { cells, ends } = flat;
    this.reset(0, variables);
    const { bindings } = this;
    for (let p = pattern, t = term; p < ends[pattern]; p++) {
      const cell = cells[p];
      if (cell >= 0) {
        if (cell !== cells[t++]) return false;
        continue;
      }
      if (bindings[~cell] === UNBOUND) bindings[~cell] = t;
      else if (!flat.same(bindings[~cell], t, ends[t] - t)) return false;
      t = ends[t];
    }
    return true;
  }

  sort(): void {
    const { cells, ends } = this.flat;
    const { bindings, seen, sorted, stack, slots } = this;
    for (let slot = 0; slot < slots; slot++) seen[slot] = 0;
    for (let first = 0, length = 0; first < slots; first++) {
      if (seen[first] !== 0) continue;
      // Each slot on the stack has the offset up to which its value has been read.
      stack[0] = first;
      stack[1] = bindings[first] >> 1;
      for (let top = 2; top > 0;) {
        const slot = stack[top - 2];
        const value = bindings[slot];
        const base = (value & 1) * this.shift;
        const end = value === UNBOUND ? -1 : ends[value >> 1];
        let at = stack[top - 1];
        while (at < end && (cells[at] >= 0 || seen[base + ~cells[at]] !== 0)) at++;
        if (at < end) {
          stack[top - 1] = at;
          stack[top++] = base + ~cells[at];
          stack[top++] = bindings[base + ~cells[at]] >> 1;
        } else {
          seen[slot] = 1;
          sorted[length++] = slot;
          top -= 2;
        }
      }
    }
  }

  private reset(shift: number, slots: number): void {
    if (slots > this.bindings.length) {
      this.bindings = new Int32Array(2 * slots);
      this.seen = new Int32Array(2 * slots);
      this.sorted = new Int32Array(2 * slots);
    }
    this.stack = grown(this.stack, 2 * slots + 2);
    this.shift = shift;
    this.slots = slots;
    for (let slot = 0; slot < slots; slot++) this.bindings[slot] = UNBOUND;
  }

  private solve(first: number, second: number): boolean {
    const { cells, ends } = this.flat;
    const { bindings } = this;
    let { pairs } = this;
    pairs[0] = first;
    pairs[1] = second;
    for (let top = 2; top > 0;) {
      let t = pairs[--top];
      let s = pairs[--top];
      for (const end = 2 * ends[s >> 1]; s < end;) {
        if (cells[s >> 1] >= 0 && cells[t >> 1] >= 0) {
          if (cells[s >> 1] !== cells[t >> 1]) return false;
          s += 2;
          t += 2;
          continue;
        }
        const a = this.follow(s);
        const b = this.follow(t);
        s = 2 * ends[s >> 1] + (s & 1);
        t = 2 * ends[t >> 1] + (t & 1);
        const x = this.slotOf(a);
        const y = this.slotOf(b);
        if (x >= 0 && y >= 0) {
          if (x !== y) bindings[y] = a;
        } else if (x >= 0 || y >= 0) {
          if (this.occurs(Math.max(x, y), x >= 0 ? b : a)) return false;
          bindings[Math.max(x, y)] = x >= 0 ? b : a;
        } else if (a !== b) {
          if (top === pairs.length) pairs = this.pairs = grown(pairs, top + 2);
          pairs[top++] = a;
          pairs[top++] = b;
        }
      }
    }
    return true;
  }

  /** Negative unless the term is a variable. */
  private slotOf(reference: number): number {
    const cell = this.flat.cells[reference >> 1];
    return cell < 0 ? (reference & 1) * this.shift + ~cell : -1;
  }

  private follow(reference: number): number {
    for (let current = reference; ;) {
      const slot = this.slotOf(current);
      if (slot < 0 || this.bindings[slot] === UNBOUND) return current;
      current = this.bindings[slot];
    }
  }

  private occurs(wanted: number, reference: number): boolean {
    const { cells, ends } = this.flat;
    const { bindings, seen, stack } = this;
    for (let slot = 0; slot < this.slots; slot++) seen[slot] = 0;
    stack[0] = reference;
    for (let top = 1; top > 0;) {
      const value = stack[--top];
      const base = (value & 1) * this.shift;
      for (let at = value >> 1, end = ends[at]; at < end; at++) {
        if (cells[at] >= 0) continue;
        const slot = base + ~cells[at];
        if (slot === wanted) return true;
        if (bindings[slot] === UNBOUND || seen[slot] !== 0) continue;
        seen[slot] = 1;
        stack[top++] = bindings[slot];
      }
    }
    return false;
  }
}
