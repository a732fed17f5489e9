import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { FALSE, Solver, TRUE, type Satisfiability, type Literal } from './sat.ts';

/** A natural number, least significant bit first. */
export type Bits = readonly Literal[];

const MAX_VARIABLES = 400_000;

export function bitsOf(value: number): Bits {
  const bits: Literal[] = [];
  for (let rest = value; rest > 0; rest = Math.floor(rest / 2)) bits.push(rest % 2 ? TRUE : FALSE);
  return bits;
}

/** That the numbers' bits are 0, from the highest down to the given one. */
export function smallness(numbers: readonly Bits[], lowest = 0): Literal[] {
  const literals: Literal[] = [];
  for (let i = numbers.reduce((most, bits) => Math.max(most, bits.length), 0) - 1; i >= lowest; i--)
    for (const bits of numbers) if (i < bits.length) literals.push(-bits[i]);
  return literals;
}

/** A solver with shared gates and arithmetic. Throws a `LimitError` when it grows too large. */
export class Circuit extends Solver {
  /** Constraints too many to state beforehand. Each gives clauses that the model violates, if there are any. */
  readonly checks: (() => Literal[][])[] = [];
  private readonly gates = new Map<string, Literal>();

  override *solve(assumptions: readonly Literal[] = [], conflicts = Infinity): Task<Satisfiability> {
    for (const { model } = this; ;) {
      const answer = yield* super.solve(assumptions, conflicts);
      const violated = answer === 'sat' ? this.checks.flatMap((check) => check()) : [];
      if (violated.length === 0) return answer;
      // Should no other be found, the last model must still be one that passed the checks.
      this.model = model;
      for (const clause of violated) this.add(clause);
      yield;
    }
  }

  /**
   * Takes on each wish that can hold together with the demands and the wishes before it, and gives those taken.
   * The model then satisfies them. Undefined if no model of the demands was found.
   */
  *grant(
    demands: readonly Literal[],
    wishes: readonly Literal[],
    conflicts = Infinity,
  ): Task<Literal[] | undefined> {
    if ((yield* this.solve(demands, conflicts)) !== 'sat') return undefined;
    const granted: Literal[] = [];
    for (const wish of wishes) {
      if (wish === FALSE) continue;
      if (this.value(wish)) granted.push(wish);
      else {
        if ((yield* this.solve([wish, ...demands, ...granted], conflicts)) === 'sat') granted.push(wish);
        yield;
      }
    }
    return granted;
  }

  and(literals: readonly Literal[]): Literal {
    const inputs: Literal[] = [];
    for (const p of literals) {
      if (p === FALSE || inputs.includes(-p)) return FALSE;
      if (p !== TRUE && !inputs.includes(p)) inputs.push(p);
    }
    if (inputs.length < 2) return inputs[0] ?? TRUE;
    return this.gate(inputs.sort((p, q) => p - q).join(), (out) => {
      for (const p of inputs) this.add([-out, p]);
      this.add([out, ...inputs.map((p) => -p)]);
    });
  }

  or(literals: readonly Literal[]): Literal {
    return -this.and(literals.map((p) => -p));
  }

  /** Demands that no two of the literals hold together. */
  atMostOne(literals: readonly Literal[]): void {
    literals.forEach((p, i) => literals.slice(0, i).forEach((q) => this.add([-p, -q])));
  }

  private xor(p: Literal, q: Literal): Literal {
    const [a, b] = [Math.min(Math.abs(p), Math.abs(q)), Math.max(Math.abs(p), Math.abs(q))];
    const sign = Math.sign(p * q);
    if (a === b || a === TRUE) return sign * (a === b ? FALSE : -b);
    const out = this.gate(`${a}^${b}`, (x) => {
      for (const s of [1, -1]) for (const t of [1, -1]) this.add([s * a, t * b, -s * t * x]);
    });
    return sign * out;
  }

  /** At least two of the three. */
  private majority(p: Literal, q: Literal, r: Literal): Literal {
    const [a, b, c] = [p, q, r].sort((x, y) => Math.abs(x) - Math.abs(y));
    if (Math.abs(a) === TRUE) return a === TRUE ? this.or([b, c]) : this.and([b, c]);
    return this.gate(`${a}m${b}m${c}`, (out) => {
      for (const s of [1, -1]) {
        this.add([s * a, s * b, -s * out]);
        this.add([s * a, s * c, -s * out]);
        this.add([s * b, s * c, -s * out]);
      }
    });
  }

  private gate(key: string, define: (out: Literal) => void): Literal {
    let out = this.gates.get(key);
    if (out === undefined) {
      if (this.size > MAX_VARIABLES) throw new LimitError('the constraints grew too large');
      out = this.variable();
      define(out);
      this.gates.set(key, out);
    }
    return out;
  }

  /** An unknown number of so many bits. */
  natural(width: number, preferred = 0): Bits {
    return Array.from({ length: width }, (_, i) => this.variable(((preferred >> i) & 1) === 1));
  }

  number(bits: Bits): number {
    return bits.reduce((sum, bit, i) => sum + (this.value(bit) ? 2 ** i : 0), 0);
  }

  plus(a: Bits, b: Bits): Bits {
    const sum: Literal[] = [];
    let carry = FALSE;
    for (let i = 0; i < a.length || i < b.length; i++) {
      const [p, q] = [a[i] ?? FALSE, b[i] ?? FALSE];
      sum.push(this.xor(this.xor(p, q), carry));
      carry = this.majority(p, q, carry);
    }
    sum.push(carry);
    while (sum.at(-1) === FALSE) sum.pop();
    return sum;
  }

  times(a: Bits, b: Bits): Bits {
    const shifted = (bit: Literal, i: number): Bits => [
      ...Array<Literal>(i).fill(FALSE),
      ...b.map((q) => this.and([bit, q])),
    ];
    return a.reduce<Bits>((sum, bit, i) => (bit === FALSE ? sum : this.plus(sum, shifted(bit, i))), []);
  }

  /** a > b, or a = b and `tie`. */
  exceeds(a: Bits, b: Bits, tie = FALSE): Literal {
    let result = tie;
    for (let i = 0; i < a.length || i < b.length; i++)
      if (a[i] !== b[i]) result = this.majority(a[i] ?? FALSE, -(b[i] ?? FALSE), result);
    return result;
  }

  atLeast(a: Bits, b: Bits): Literal {
    return this.exceeds(a, b, TRUE);
  }

  equals(a: Bits, b: Bits): Literal {
    return this.and([this.atLeast(a, b), this.atLeast(b, a)]);
  }
}
