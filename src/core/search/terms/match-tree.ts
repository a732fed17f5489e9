import { grown, scratch } from '../../support/arrays.ts';
import { ARGS, SIZE, type Bank } from './bank.ts';

// A branch is an offset into `tree`. A variable's label is the register that it must equal, or FRESH.
const LABEL = 0;
const SIBLING = 1;
const SYMBOLS = 2;
const VARIABLES = 3;
/** The register with the subterm that the children look at; at a leaf, ~n for the nth list of values. */
const SUBJECT = 4;
/** Where a symbol puts its arguments, or where a variable finds its value. */
const BASE = 5;
/** No pattern below is smaller than this. */
const LEAST = 6;
const FIELDS = 7;

const ROOT = 1;
const FRESH = -1;

/**
 * A perfect discrimination tree: it finds the patterns that match, and no others. The path to a branch fixes
 * which subterms have been seen, so each has a register of its own and backtracking has nothing to undo.
 */
export class MatchTree<V> {
  /** After a match, the subterms that it passed. */
  registers = scratch();
  count = 0;
  private tree = scratch();
  private top = ROOT + FIELDS;
  private alternatives = scratch();
  private readonly leaves: V[][] = [];

  /** A pattern is `width` flat terms in a row. A match counts only if `accepts` agrees. */
  constructor(
    private readonly bank: Bank,
    private readonly width: 1 | 2,
    private readonly accepts?: (value: V) => boolean,
  ) {}

  /** Gives the register of each variable, or -1 for those that the pattern lacks. */
  add(pattern: number, variables: number, value: V): number[] {
    const { path, registers } = this.walk(pattern, variables);
    const leaf = path[path.length - 1];
    if (this.tree[leaf + SUBJECT] >= 0) this.tree[leaf + SUBJECT] = -this.leaves.push([]);
    this.leaves[~this.tree[leaf + SUBJECT]].push(value);
    this.count++;
    return registers;
  }

  delete(pattern: number, variables: number, value: V): void {
    const { path } = this.walk(pattern, variables);
    const { tree } = this;
    const values = this.leaves[~tree[path[path.length - 1] + SUBJECT]];
    values.splice(values.indexOf(value), 1);
    this.count--;
    if (values.length > 0) return;
    for (let i = path.length - 1; i > 0 && !tree[path[i] + SYMBOLS] && !tree[path[i] + VARIABLES]; i--) {
      let link = path[i - 1] + (this.bank.flat.cells[pattern + i - 1] < 0 ? VARIABLES : SYMBOLS);
      while (tree[link] !== path[i]) link = tree[link] + SIBLING;
      tree[link] = tree[path[i] + SIBLING];
    }
  }

  /** A value whose pattern matches the nodes. With a width of 1, give the same node twice. */
  find(first: number, second: number): V | undefined {
    const { tree, registers, alternatives } = this;
    const { data } = this.bank;
    const { arities } = this.bank.flat;
    const size = this.width === 1 ? data[first + SIZE] : data[first + SIZE] + data[second + SIZE];
    registers[0] = first;
    registers[1] = second;
    for (let branch = ROOT, top = 0; ;) {
      const subject = tree[branch + SUBJECT];
      if (subject >= 0) {
        if (tree[branch + VARIABLES] !== 0) alternatives[top++] = tree[branch + VARIABLES];
        const node = registers[subject];
        const symbol = data[node];
        branch = tree[branch + SYMBOLS];
        while (branch !== 0 && tree[branch + LABEL] !== symbol) branch = tree[branch + SIBLING];
        if (branch !== 0 && tree[branch + LEAST] <= size) {
          const base = tree[branch + BASE];
          for (let i = arities[symbol] - 1; i >= 0; i--) registers[base + i] = data[node + ARGS + i];
          continue;
        }
      } else {
        const values = this.leaves[~subject];
        for (let i = 0; i < values.length; i++)
          if (!this.accepts || this.accepts(values[i])) return values[i];
      }
      for (;;) {
        if (top === 0) return undefined;
        branch = alternatives[top - 1];
        if (tree[branch + SIBLING] === 0) top--;
        else alternatives[top - 1] = tree[branch + SIBLING];
        const label = tree[branch + LABEL];
        if (
          label === FRESH ? tree[branch + LEAST] <= size : registers[label] === registers[tree[branch + BASE]]
        )
          break;
      }
    }
  }

  /** The branches from the root to the pattern's leaf, made where they are missing. */
  private walk(pattern: number, variables: number): { path: number[]; registers: number[] } {
    const { cells, ends, arities } = this.bank.flat;
    const size = (this.width === 1 ? ends[pattern] : ends[ends[pattern]]) - pattern;
    const tree = (this.tree = grown(this.tree, this.top + FIELDS * size));
    this.registers = grown(this.registers, size + 2);
    this.alternatives = grown(this.alternatives, size);
    const registers: number[] = [];
    while (registers.length < variables) registers.push(FRESH);
    const unread = this.width === 1 ? [0] : [1, 0];
    const path = [ROOT];
    for (let at = pattern, free = 2, branch = ROOT; unread.length > 0; at++) {
      const cell = cells[at];
      const subject = (tree[branch + SUBJECT] = unread.pop()!);
      const label = cell < 0 ? registers[~cell] : cell;
      let link = branch + (cell < 0 ? VARIABLES : SYMBOLS);
      while (tree[link] !== 0 && tree[tree[link] + LABEL] !== label) link = tree[link] + SIBLING;
      if (tree[link] === 0) {
        tree[link] = this.top;
        tree[this.top + LABEL] = label;
        tree[this.top + BASE] = cell < 0 ? subject : free;
        tree[this.top + LEAST] = size;
        this.top += FIELDS;
      }
      branch = tree[link];
      tree[branch + LEAST] = Math.min(tree[branch + LEAST], size);
      path.push(branch);
      if (cell >= 0) {
        for (let i = arities[cell] - 1; i >= 0; i--) unread.push(free + i);
        free += arities[cell];
      } else if (label === FRESH) registers[~cell] = subject;
    }
    return { path, registers };
  }
}
