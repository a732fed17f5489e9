import { grown, scratch } from '../../support/arrays.ts';
import { MAX_TERM_SIZE, tooLarge } from '../../terms/term.ts';
import type { FlatPair, FlatTerms } from './flat.ts';

// A node is an offset into `Bank.data`. Its first field is its symbol, or ~n for variable n; the others follow.
const NEXT = 1;
/** `MEMO` is the node's normal form, if `STAMP` is the rewriter's current one. */
export const STAMP = 2;
export const MEMO = 3;
export const SIZE = 4;
export const WEIGHT = 5;
/** The variables that occur, as bits. */
export const MASK = 6;
export const ARGS = 7;

/** Sizes and weights stop growing here. */
export const HUGE = 2 ** 29;

/** The variables from this one on share a bit. */
export const SHARED_BIT = 29;

export interface Weights {
  readonly symbols: Int32Array;
  readonly variable: number;
}

/**
 * The terms being worked on, each stored once. So equal terms are equal numbers, a rewrite step copies nothing,
 * and a normal form is found once. Whatever must last is written out as a flat term, and the bank is emptied.
 */
export class Bank {
  data: Int32Array = new Int32Array(256);
  top = 1;
  private table = new Int32Array(64);
  private count = 0;
  private variables: number[] = [];
  private stack = scratch();
  private numbers = scratch();
  private readonly arities: Int32Array;

  constructor(
    readonly flat: FlatTerms,
    private readonly weights: Weights,
  ) {
    this.arities = flat.arities;
  }

  /** No node made before this is valid after it. */
  clear(): void {
    this.top = 1;
    this.count = 0;
    this.table.fill(0);
    this.variables = [];
  }

  variable(n: number): number {
    while (this.variables.length <= n) {
      const number = this.variables.length;
      const node = this.allocate(~number, 0);
      this.data[node + SIZE] = 1;
      this.data[node + WEIGHT] = this.weights.variable;
      this.data[node + MASK] = 1 << Math.min(number, SHARED_BIT);
      this.variables.push(node);
    }
    return this.variables[n];
  }

  /** The symbol applied to the top of a stack, where the first argument lies uppermost. */
  make(symbol: number, stack: Int32Array, top: number): number {
    const arity = this.arities[symbol];
    const { data, table } = this;
    let hash = symbol;
    for (let i = 1; i <= arity; i++) hash = scramble(hash, stack[top - i]);
    const bucket = hash & (table.length - 1);
    for (let node = table[bucket]; node !== 0; node = data[node + NEXT]) {
      if (data[node] !== symbol) continue;
      let i = 0;
      while (i < arity && data[node + ARGS + i] === stack[top - 1 - i]) i++;
      if (i === arity) return node;
    }
    return this.insert(symbol, stack, top, bucket);
  }

  /** The node with one argument, counted from 0, exchanged. */
  replace(node: number, index: number, arg: number): number {
    const symbol = this.data[node];
    const arity = this.arities[symbol];
    const stack = (this.stack = grown(this.stack, arity));
    for (let i = 0; i < arity; i++) stack[arity - 1 - i] = i === index ? arg : this.data[node + ARGS + i];
    return this.make(symbol, stack, arity);
  }

  /** The instance of a flat term in which variable n is `values[base + n]`. */
  instance(term: number, values: Int32Array, base: number): number {
    const { cells, ends } = this.flat;
    if (cells[term] < 0) return values[base + ~cells[term]];
    const stack = (this.stack = grown(this.stack, ends[term] - term));
    let top = 0;
    for (let at = ends[term] - 1; at >= term; at--) {
      const cell = cells[at];
      const node = cell < 0 ? values[base + ~cell] : this.make(cell, stack, top);
      if (cell >= 0) top -= this.arities[cell];
      stack[top++] = node;
    }
    return stack[0];
  }

  read({ left, right, variables }: FlatPair): [number, number] {
    const values = (this.numbers = grown(this.numbers, variables));
    for (let n = 0; n < variables; n++) values[n] = this.variable(n);
    return [this.instance(left, values, 0), this.instance(right, values, 0)];
  }

  /** Writes two nodes out. `originals`, if given, receives the variable that each new number stands for. */
  write(left: number, right: number, originals?: number[]): FlatPair {
    const { data, flat } = this;
    const size = this.size(left) + this.size(right);
    const start = flat.reserve(size);
    const { cells } = flat;
    const stack = (this.stack = grown(this.stack, size));
    const numbers = (this.numbers = grown(this.numbers, this.variables.length));
    numbers.fill(0, 0, this.variables.length);
    let variables = 0;
    stack[0] = right;
    stack[1] = left;
    for (let top = 2, at = start; top > 0; at++) {
      const node = stack[--top];
      const symbol = data[node];
      if (symbol >= 0)
        for (let i = this.arities[symbol] - 1; i >= 0; i--) stack[top++] = data[node + ARGS + i];
      else if (numbers[~symbol] === 0) {
        numbers[~symbol] = ~variables++;
        originals?.push(node);
      }
      cells[at] = symbol >= 0 ? symbol : numbers[~symbol];
    }
    flat.seal(start);
    return { left: start, right: start + data[left + SIZE], variables };
  }

  /** The size of a node that is about to be traversed as a tree. */
  size(node: number): number {
    const size = this.data[node + SIZE];
    if (size > MAX_TERM_SIZE) throw tooLarge();
    return size;
  }

  private insert(symbol: number, stack: Int32Array, top: number, bucket: number): number {
    const arity = this.arities[symbol];
    const node = this.allocate(symbol, arity);
    const { data, table } = this;
    let size = 1;
    let weight = this.weights.symbols[symbol];
    let mask = 0;
    for (let i = 0; i < arity; i++) {
      const arg = stack[top - 1 - i];
      data[node + ARGS + i] = arg;
      size = Math.min(size + data[arg + SIZE], HUGE);
      weight = Math.min(weight + data[arg + WEIGHT], HUGE);
      mask |= data[arg + MASK];
    }
    data[node + SIZE] = size;
    data[node + WEIGHT] = weight;
    data[node + MASK] = mask;
    data[node + NEXT] = table[bucket];
    table[bucket] = node;
    if (2 * ++this.count > table.length) this.rehash();
    return node;
  }

  private allocate(symbol: number, arity: number): number {
    const node = this.top;
    this.top += ARGS + arity;
    if (this.top > this.data.length) this.data = grown(this.data, this.top);
    this.data[node] = symbol;
    this.data[node + STAMP] = 0;
    return node;
  }

  private rehash(): void {
    const { data } = this;
    const table = (this.table = new Int32Array(4 * this.table.length));
    for (let node = 1; node < this.top; node += ARGS) {
      let hash = data[node];
      if (hash < 0) continue;
      const arity = this.arities[hash];
      for (let i = 0; i < arity; i++) hash = scramble(hash, data[node + ARGS + i]);
      data[node + NEXT] = table[hash & (table.length - 1)];
      table[hash & (table.length - 1)] = node;
      node += arity;
    }
  }
}

function scramble(hash: number, node: number): number {
  const product = Math.imul((Math.imul(hash, 0x01000193) + node) | 0, 0x9e3779b1);
  return product ^ (product >>> 15);
}
