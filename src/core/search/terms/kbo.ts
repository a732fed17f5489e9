import { grown, scratch } from '../../support/arrays.ts';
import { ARGS, HUGE, MASK, WEIGHT, type Bank } from './bank.ts';

/** The Knuth-Bendix order in linear time. The stored weights decide; variables are counted only to confirm a yes. */
export class Kbo {
  readonly cost = 1;
  /** The pairs of subterms on the way to the difference that decides, each with the argument entered. */
  private path = scratch();
  private stack = scratch();
  /** For each variable, its occurrences on the left less those on the right. */
  private balances = scratch();
  private used = 0;
  private lacking = 0;

  constructor(
    private readonly bank: Bank,
    private readonly above: (f: number, g: number) => boolean,
    /** For weights that do not fit in the bank. */
    private readonly exact: { greater(s: number, t: number, chain: readonly number[]): boolean },
  ) {}

  greater(left: number, right: number, chain: readonly number[]): boolean {
    const { data } = this.bank;
    if (left === right) return false;
    if (data[left + WEIGHT] === HUGE) return this.exact.greater(left, right, chain);
    let s = left;
    let t = right;
    let depth = 0;
    for (; data[s + WEIGHT] === data[t + WEIGHT] && data[s] === data[t]; depth += 3) {
      let i = 0;
      while (data[s + ARGS + i] === data[t + ARGS + i]) i++;
      const path = (this.path = grown(this.path, depth + 3));
      path[depth] = s;
      path[depth + 1] = t;
      path[depth + 2] = i;
      s = data[s + ARGS + i];
      t = data[t + ARGS + i];
    }
    if (data[s + WEIGHT] < data[t + WEIGHT]) return false;
    // Against a variable of the same weight, the count of variables alone decides.
    if (
      data[s + WEIGHT] === data[t + WEIGHT] &&
      data[t] >= 0 &&
      (data[s] < 0 || !this.above(data[s], data[t]))
    )
      return false;
    if (data[right + MASK] === 0) return true;
    if (chain.length === 0 && (data[t + MASK] & ~data[s + MASK]) !== 0) return false;

    this.reset(left, right);
    this.count(s, 1);
    this.count(t, -1);
    for (const { path } = this; this.lacking === 0 || this.madeUpFor(chain); depth -= 3) {
      if (depth === 0) return true;
      s = path[depth - 3];
      t = path[depth - 2];
      for (let i = this.bank.flat.arities[data[s]] - 1; i > path[depth - 1]; i--) {
        if (data[s + ARGS + i] === data[t + ARGS + i]) continue;
        this.count(data[s + ARGS + i], 1);
        this.count(data[t + ARGS + i], -1);
      }
    }
    return false;
  }

  /** Where weights and variables cancel out, the first arguments that differ decide. */
  decisiveArgument(s: number, t: number): number {
    const { data } = this.bank;
    if (s === t || data[s] !== data[t] || data[s + WEIGHT] !== data[t + WEIGHT] || data[s + WEIGHT] === HUGE)
      return 0;
    this.reset(s, t);
    this.count(s, 1);
    this.count(t, -1);
    if (this.balances.some((balance) => balance !== 0)) return 0;
    let i = 0;
    while (data[s + ARGS + i] === data[t + ARGS + i]) i++;
    return i + 1;
  }

  private reset(s: number, t: number): void {
    this.stack = grown(this.stack, Math.max(this.bank.size(s), this.bank.size(t)));
    for (let n = 0; n < this.used; n++) this.balances[n] = 0;
    this.used = this.lacking = 0;
  }

  private count(term: number, sign: number): void {
    const { data, flat } = this.bank;
    const { stack } = this;
    stack[0] = term;
    for (let top = 1; top > 0;) {
      const node = stack[--top];
      if (data[node + MASK] === 0) continue;
      const symbol = data[node];
      if (symbol >= 0) {
        for (let i = flat.arities[symbol] - 1; i >= 0; i--) stack[top++] = data[node + ARGS + i];
        continue;
      }
      if (~symbol >= this.used) this.balances = grown(this.balances, (this.used = ~symbol + 1));
      const balance = (this.balances[~symbol] += sign);
      if (sign < 0 && balance === -1) this.lacking++;
      else if (sign > 0 && balance === 0) this.lacking--;
    }
  }

  /** Whether greater variables of the chain make up for all that are lacking. */
  private madeUpFor(chain: readonly number[]): boolean {
    let surplus = 0;
    let { lacking } = this;
    for (let i = 0; i < chain.length; i++) {
      const balance = chain[i] < this.used ? this.balances[chain[i]] : 0;
      if (balance < 0) lacking--;
      surplus += balance;
      if (surplus < 0) return false;
    }
    return lacking === 0;
  }
}
