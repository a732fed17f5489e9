import { app, variable, type Term } from './term.ts';

/** Names with their arities. */
export type Arities = readonly (readonly [string, number])[];

/** Mulberry32, seeded by the FNV-1a hash of a text. Every exercise ever handed out depends on this sequence. */
export class Random {
  private state = 0x811c9dc5;

  constructor(seed: string) {
    for (let i = 0; i < seed.length; i++) this.state = Math.imul(this.state ^ seed.charCodeAt(i), 0x01000193);
  }

  /** One of `least`, …, `most`. */
  between(least: number, most: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return least + (((bits ^ (bits >>> 14)) >>> 0) % (most - least + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.between(0, rest.length - 1), 1)[0]);
  }

  /** A term of a few symbols, and exactly `size` if the arities allow it. A leaf is a variable two times in three. */
  term(symbols: Arities, variables: readonly string[], size: number): Term {
    const inner = symbols.filter(([, arity]) => arity > 0 && arity < size);
    if (inner.length === 0) {
      const constants = symbols.filter(([, arity]) => arity === 0);
      const isVariable = variables.length > 0 && (constants.length === 0 || this.between(0, 2) > 0);
      return isVariable ? variable(this.pick(variables)) : app(this.pick(constants)[0]);
    }
    const [name, arity] = this.pick(inner);
    const sizes = Array.from({ length: arity }, () => 1);
    for (let spare = size - 1 - arity; spare > 0; spare--) sizes[this.between(0, arity - 1)]++;
    return app(
      name,
      sizes.map((part) => this.term(symbols, variables, part)),
    );
  }
}

/** Draws until something suits. */
export function until<T>(draw: () => T | undefined | false): T {
  for (;;) {
    const drawn = draw();
    if (drawn) return drawn;
  }
}
