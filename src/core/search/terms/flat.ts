import { grown, scratch } from '../../support/arrays.ts';
import type { Position } from '../../terms/position.ts';
import { freshNames } from '../../terms/substitution.ts';
import { app, mix, subterms, variable, type Pair, type Signature, type Term } from '../../terms/term.ts';

/** Two flat terms, one after the other, whose variables are numbered in order of first occurrence. */
export interface FlatPair {
  readonly left: number;
  readonly right: number;
  readonly variables: number;
}

/**
 * Terms in prefix notation, end to end in one array. A term is the offset of its first cell.
 * A cell holds the number of a symbol, or ~n for variable n.
 */
export class FlatTerms {
  readonly names: readonly string[];
  readonly arities: Int32Array;
  cells = scratch();
  /** For each cell, the offset just after the subterm that starts there. */
  ends = scratch();
  /** The first free cell. Setting it back drops the terms written since. */
  top = 0;
  private readonly codes: ReadonlyMap<string, number>;

  constructor(readonly signature: Signature) {
    this.names = [...signature.keys()];
    this.arities = Int32Array.from(signature.values());
    this.codes = new Map(this.names.map((name, code) => [name, code]));
  }

  codeOf(name: string): number {
    return this.codes.get(name)!;
  }

  /** Makes room for so many cells, which the caller fills in and then seals. */
  reserve(count: number): number {
    const start = this.top;
    this.top += count;
    this.cells = grown(this.cells, this.top);
    this.ends = grown(this.ends, this.top);
    return start;
  }

  seal(start: number): void {
    const { cells, ends, arities } = this;
    for (let at = this.top - 1; at >= start; at--) {
      let end = at + 1;
      if (cells[at] >= 0) for (let i = arities[cells[at]]; i > 0; i--) end = ends[end];
      ends[at] = end;
    }
  }

  write({ left, right }: Pair): FlatPair {
    const numbers = new Map<string, number>();
    const start = this.reserve(left.size + right.size);
    let at = start;
    for (const side of [left, right])
      for (const { isVariable, name } of subterms(side)) {
        if (isVariable && !numbers.has(name)) numbers.set(name, numbers.size);
        this.cells[at++] = isVariable ? ~numbers.get(name)! : this.codeOf(name);
      }
    this.seal(start);
    return { left: start, right: start + left.size, variables: numbers.size };
  }

  read({ left, right, variables }: FlatPair): Pair {
    const named = freshNames(variables, this.signature).map(variable);
    const stack: Term[] = [];
    for (let at = this.ends[right] - 1; at >= left; at--) {
      const cell = this.cells[at];
      if (cell < 0) stack.push(named[~cell]);
      else stack.push(app(this.names[cell], stack.splice(stack.length - this.arities[cell]).reverse()));
    }
    return { left: stack[1], right: stack[0] };
  }

  size(term: number): number {
    return this.ends[term] - term;
  }

  /** The position in a term of the subterm at an offset. */
  position(term: number, offset: number): Position {
    const position: number[] = [];
    for (let at = term; at < offset;) {
      let i = 1;
      for (at++; this.ends[at] <= offset; i++) at = this.ends[at];
      position.push(i);
    }
    return position;
  }

  /** The offset of the subterm at a position. */
  offset(term: number, position: Position): number {
    let at = term;
    for (const step of position) {
      at++;
      for (let i = 1; i < step; i++) at = this.ends[at];
    }
    return at;
  }

  /** Whether so many cells are the same at both offsets. */
  same(a: number, b: number, count: number): boolean {
    const { cells } = this;
    for (let i = 0; i < count; i++) if (cells[a + i] !== cells[b + i]) return false;
    return true;
  }

  /** Whether two pairs are variants, side by side. */
  isVariant(a: FlatPair, b: FlatPair): boolean {
    return this.same(a.left, b.left, this.ends[a.right] - a.left);
  }

  /** A hash that ignores which variable stands where. */
  shape(term: number): number {
    const { cells } = this;
    let hash = 7;
    for (let at = term, end = this.ends[term]; at < end; at++) hash = mix(hash, Math.max(cells[at], -1));
    return hash;
  }

  isLinear(term: number): boolean {
    const variables = this.cells.subarray(term, this.ends[term]).filter((cell) => cell < 0);
    return new Set(variables).size === variables.length;
  }
}
