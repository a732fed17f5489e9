import type { Permutations } from '../../orders/spec.ts';
import { grown, scratch } from '../../support/arrays.ts';
import { ARGS, MASK, SHARED_BIT, type Bank } from './bank.ts';

// What a comparison of s and t waits for: an argument of s that is t or above it; s above every argument of t;
// or the first arguments that differ.
const SOME = 0;
const ALL = 1;
const LEX = 2;

/** The lexicographic path order. As in Löchner's version, no two subterms are compared twice. */
export class Lpo {
  readonly cost = 2;
  /** For each comparison that waits: what for, s, t, and the argument it is at. */
  private frames = scratch();
  /** From `starts[f]` on, the fields of f's arguments in the sequence in which they are compared. */
  private readonly fields: Int32Array;
  private readonly starts: Int32Array;

  constructor(
    private readonly bank: Bank,
    private readonly above: (f: number, g: number) => boolean,
    permutations: Permutations | undefined,
  ) {
    const { names, arities } = bank.flat;
    const fields: number[] = [];
    this.starts = Int32Array.from(names, (name, f) => {
      const permutation = permutations?.get(name);
      for (let i = 0; i < arities[f]; i++) fields.push(ARGS + (permutation ? permutation[i] - 1 : i));
      return fields.length - arities[f];
    });
    this.fields = Int32Array.from(fields);
  }

  greater(left: number, right: number, chain: readonly number[]): boolean {
    const { data, flat } = this.bank;
    const { fields, starts } = this;
    let { frames } = this;
    let top = 0;
    let s = left;
    let t = right;
    for (;;) {
      // Compare s and t: either that gives an answer at once, or a frame that has yet to ask its first question.
      let answer = false;
      let fresh = false;
      if (s === t || (data[t + MASK] & ~atMost(data[s + MASK], chain)) !== 0) answer = false;
      else if (data[t] < 0) answer = ~data[t] < SHARED_BIT || this.contains(s, t);
      else if (data[s] >= 0) {
        if (top === frames.length) frames = this.frames = grown(frames, top + 4);
        const f = data[s];
        let i = 0;
        if (f === data[t]) while (data[s + fields[starts[f] + i]] === data[t + fields[starts[f] + i]]) i++;
        frames[top++] = f === data[t] ? LEX : this.above(f, data[t]) ? ALL : SOME;
        frames[top++] = s;
        frames[top++] = t;
        frames[top++] = i;
        fresh = true;
      }
      for (; ; top -= 4, fresh = false) {
        if (top === 0) return answer;
        let kind = frames[top - 4];
        if (!fresh) {
          if (kind === LEX) kind = frames[top - 4] = answer ? ALL : SOME;
          else if (answer === (kind === SOME)) continue;
          frames[top - 1]++;
        }
        s = frames[top - 3];
        t = frames[top - 2];
        const f = data[kind === ALL ? t : s];
        if (frames[top - 1] === flat.arities[f]) {
          answer = kind === ALL;
          continue;
        }
        const field = fields[starts[f] + frames[top - 1]];
        if (kind !== ALL) s = data[s + field];
        if (kind !== SOME) t = data[t + field];
        if (kind !== SOME || s !== t) break;
        answer = true;
      }
    }
  }

  /** Where each term is above all arguments of the other, the first arguments that differ decide. */
  decisiveArgument(s: number, t: number): number {
    const { data, flat } = this.bank;
    const f = data[s];
    if (s === t || f !== data[t]) return 0;
    const fields = this.fields.subarray(this.starts[f], this.starts[f] + flat.arities[f]);
    const covered = fields.every(
      (field) => this.greater(s, data[t + field], []) && this.greater(t, data[s + field], []),
    );
    return covered ? fields.find((field) => data[s + field] !== data[t + field])! - ARGS + 1 : 0;
  }

  private contains(term: number, variable: number): boolean {
    const { data, flat } = this.bank;
    const reached = new Set([term]);
    for (const node of reached)
      if (data[node] >= 0)
        for (let i = 0; i < flat.arities[data[node]]; i++) reached.add(data[node + ARGS + i]);
    return reached.has(variable);
  }
}

/** The variables of the mask, and those below one of them in the chain. */
function atMost(mask: number, chain: readonly number[]): number {
  let closed = mask;
  for (let i = 1; i < chain.length; i++) closed |= ((closed >> chain[i - 1]) & 1) << chain[i];
  return closed;
}
