import { grown, scratch } from '../../support/arrays.ts';
import type { Position } from '../../terms/position.ts';
import { ARGS, MASK, MEMO, SIZE, STAMP, type Bank } from './bank.ts';
import { NO_CHAIN, type NodeOrder } from './comparison.ts';
import type { Equation, EngineSide } from './equation.ts';
import { MatchTree } from './match-tree.ts';

export interface NodeStep {
  readonly by: EngineSide;
  readonly position: Position;
  readonly target: number;
}

/** What a step on an item must respect. */
export interface Restriction {
  readonly except: Equation | undefined;
  /** Whether the term must properly encompass the side of a rule, and of an equation. */
  readonly rule: boolean;
  readonly equation: boolean;
}

/** After so many steps `normalize` stops rewriting, so that no call takes long. */
const FUEL = 5000;

/** Rewriting of nodes with the active rules, and with the active equations where the instance decreases. */
export class Rewriter {
  /** The substitution for `normalize` and `isNormal`: the caller fills the start of it, see `open`. */
  values = scratch();
  /** Negative if normal forms since `open` may be unfinished. */
  fuel = 0;
  /** A count of the work done, by which the search knows when to yield. */
  work = 0;
  private readonly rules: MatchTree<EngineSide>;
  private readonly equations: MatchTree<EngineSide>;
  private chain = NO_CHAIN;
  private stamp = 1;
  private given = 0;
  private stack = scratch();
  private depth = 0;
  private frames = scratch();
  /** The substitution that the last contraction with an equation found. */
  private sigma = scratch();
  private restriction: Restriction | undefined;
  private root = 0;
  private passedOver = false;

  constructor(
    private readonly bank: Bank,
    private readonly order: NodeOrder,
    /** The constant for variables that only an equation's other side has; with -1, the redex's first variable. */
    private readonly filler: number,
  ) {
    this.rules = new MatchTree(bank, 1, (side) => !this.restriction || this.permits(side, this.rules));
    this.equations = new MatchTree(bank, 1, (side) => this.decreases(side));
  }

  get usesEquations(): boolean {
    return this.equations.count > 0;
  }

  add(side: EngineSide): void {
    side.registers = (side.oriented ? this.rules : this.equations).add(side.term, side.variables, side);
    this.sigma = grown(this.sigma, side.variables);
    this.stamp++;
  }

  delete(side: EngineSide): void {
    (side.oriented ? this.rules : this.equations).delete(side.term, side.variables, side);
    this.stamp++;
  }

  /** From now on, rewrites for those ground instances only in which these variables decrease. */
  assume(chain: readonly number[]): void {
    this.chain = chain;
    this.stamp++;
  }

  /** Starts on terms with so many variables. Their values must be normal forms. */
  open(variables: number): Int32Array {
    this.given = variables;
    this.fuel = FUEL;
    this.depth = 0;
    return (this.values = grown(this.values, variables));
  }

  /** The normal form of a flat term in which variable n is `values[base + n]`. */
  normalize(term: number, base: number): number {
    this.run(term, this.bank.flat.ends[term], base);
    return this.stack[--this.depth];
  }

  /** The same, with a normal form in place of the subterm at an offset. */
  normalizeAround(term: number, base: number, hole: number, filling: number): number {
    const { ends } = this.bank.flat;
    this.run(ends[hole], ends[term], base);
    this.stack[this.depth++] = filling;
    this.run(term, hole, base);
    return this.stack[--this.depth];
  }

  /** The instance if it is a normal form, and else 0. */
  ifNormal(term: number, base: number): number {
    const { bank, stamp, values } = this;
    const { cells, ends, arities } = bank.flat;
    const stack = (this.stack = grown(this.stack, ends[term] - term));
    let top = 0;
    for (let at = ends[term] - 1; at >= term; at--) {
      const cell = cells[at];
      if (cell < 0) {
        stack[top++] = values[base + ~cell];
        continue;
      }
      const node = bank.make(cell, stack, top);
      if (bank.data[node + STAMP] === stamp ? bank.data[node + MEMO] !== node : !this.isRootNormal(node))
        return 0;
      top -= arities[cell];
      stack[top++] = node;
    }
    return stack[0];
  }

  /** The normal forms of two nodes, unless the limit on steps is reached. Where given, one variable is replaced by another first. */
  normalizePair(left: number, right: number, replaced = 0, by = 0): [number, number] {
    const originals: number[] = [];
    const pair = this.bank.write(left, right, originals);
    const values = this.open(pair.variables);
    for (let n = 0; n < pair.variables; n++) values[n] = originals[n] === replaced ? by : originals[n];
    const normal: [number, number] = [this.normalize(pair.left, 0), this.normalize(pair.right, 0)];
    this.bank.flat.top = pair.left;
    return normal;
  }

  /** The first step that `normalize` would take among those allowed: rightmost innermost. */
  firstStep(term: number, restriction: Restriction): NodeStep | undefined {
    const { bank } = this;
    const { arities } = bank.flat;
    const isOpen = (node: number): boolean =>
      bank.data[node] >= 0 && (bank.data[node + STAMP] !== this.stamp || bank.data[node + MEMO] !== node);
    if (!isOpen(term)) return undefined;
    this.restriction = restriction;
    this.root = term;
    this.passedOver = false;
    const path = [term];
    const position = [arities[bank.data[term]] + 1];
    let by: EngineSide | undefined;
    while (!by && path.length > 0) {
      const top = path.length - 1;
      if (--position[top] > 0) {
        const arg = bank.data[path[top] + ARGS + position[top] - 1];
        if (!isOpen(arg)) continue;
        path.push(arg);
        position.push(arities[bank.data[arg]] + 1);
        continue;
      }
      position.pop();
      const node = path.pop()!;
      by = this.contraction(node);
      if (!by && !this.passedOver) this.remember(node, node);
    }
    this.restriction = undefined;
    if (!by) return undefined;
    this.values = grown(this.values, by.variables);
    this.bind(by, 0);
    let target = bank.instance(by.other, this.values, 0);
    for (let i = path.length - 1; i >= 0; i--) target = bank.replace(path[i], position[i] - 1, target);
    this.work += path.length;
    return { by, position, target };
  }

  /** Evaluates the cells from right to left on a stack of normal forms. A step calls the other side as a subroutine. */
  private run(from: number, to: number, start: number): void {
    const { bank, stamp } = this;
    const { cells, ends, arities } = bank.flat;
    let { values, frames, depth, given: free } = this;
    let stack = (this.stack = grown(this.stack, depth + to - from + 1));
    for (let at = to, stop = from, base = start, top = 0; ;) {
      if (at === stop) {
        if (top === 0) break;
        free = base;
        top -= 4;
        at = frames[top];
        stop = frames[top + 1];
        base = frames[top + 2];
        if (this.fuel >= 0) this.remember(frames[top + 3], stack[depth - 1]);
        continue;
      }
      const cell = cells[--at];
      if (cell < 0) {
        stack[depth++] = values[base + ~cell];
        continue;
      }
      const node = bank.make(cell, stack, depth);
      depth -= arities[cell];
      if (bank.data[node + STAMP] === stamp) {
        stack[depth++] = bank.data[node + MEMO];
        continue;
      }
      const by = this.fuel < 0 ? undefined : this.contraction(node);
      if (!by) {
        if (this.fuel >= 0) this.remember(node, node);
        stack[depth++] = node;
        continue;
      }
      this.fuel--;
      if (top === frames.length) frames = this.frames = grown(frames, top + 4);
      frames[top] = at;
      frames[top + 1] = stop;
      frames[top + 2] = base;
      frames[top + 3] = node;
      top += 4;
      base = free;
      free += by.variables;
      stop = by.other;
      at = ends[stop];
      if (free > values.length) values = this.values = grown(values, free);
      if (depth + at - stop >= stack.length) stack = this.stack = grown(stack, depth + at - stop + 1);
      this.bind(by, base);
    }
    this.depth = depth;
  }

  private isRootNormal(node: number): boolean {
    if (this.contraction(node)) return false;
    this.remember(node, node);
    return true;
  }

  private remember(node: number, normal: number): void {
    const { data } = this.bank;
    data[node + STAMP] = this.stamp;
    data[node + MEMO] = normal;
  }

  private contraction(node: number): EngineSide | undefined {
    this.work++;
    return (
      this.rules.find(node, node) ?? (this.equations.count > 0 ? this.equations.find(node, node) : undefined)
    );
  }

  /** Puts the substitution of the last contraction into `values`. */
  private bind(by: EngineSide, base: number): void {
    const { values } = this;
    if (by.oriented) {
      const { registers } = this.rules;
      for (let n = 0; n < by.variables; n++) values[base + n] = registers[by.registers[n]];
    } else for (let n = 0; n < by.variables; n++) values[base + n] = this.sigma[n];
  }

  private decreases(side: EngineSide): boolean {
    const { sigma } = this;
    const { registers } = this.equations;
    const redex = registers[0];
    for (let n = 0; n < side.variables; n++)
      sigma[n] = side.registers[n] < 0 ? this.fillerFor(redex) : registers[side.registers[n]];
    this.work += this.order.cost;
    const from = side.decisive[0];
    let s = from === side.term ? redex : this.bank.instance(from, sigma, 0);
    let t = this.bank.instance(side.decisive[1], sigma, 0);
    if (s === t && from !== side.term) {
      s = redex;
      t = this.bank.instance(side.other, sigma, 0);
    }
    return this.order.greater(s, t, this.chain) && (!this.restriction || this.permits(side, this.equations));
  }

  private fillerFor(redex: number): number {
    if (this.filler >= 0) return this.bank.make(this.filler, this.sigma, 0);
    const { data } = this.bank;
    let node = redex;
    while (data[node] >= 0) {
      let field = node + ARGS;
      while (data[data[field] + MASK] === 0) field++;
      node = data[field];
    }
    return node;
  }

  private permits(side: EngineSide, { registers }: MatchTree<EngineSide>): boolean {
    const { except, rule, equation } = this.restriction!;
    const { data, flat } = this.bank;
    const isVariant = (): boolean => {
      if (registers[0] !== this.root || data[this.root + SIZE] !== flat.size(side.term)) return false;
      const values = side.registers
        .filter((register) => register >= 0)
        .map((register) => registers[register]);
      return values.every((value) => data[value] < 0) && new Set(values).size === values.length;
    };
    const barred = side.equation === except || ((side.oriented ? rule : equation) && isVariant());
    this.passedOver ||= barred;
    return !barred;
  }
}
