// The search for a model of one size. The solver has a variable for each cell of a table and each value. The ground instances
// of the equations are no clauses: each waits at the first empty cell that its evaluation needs, as in SEM and Mace4, and
// gives the solver a clause only when it forces a cell or fails.
import type { Model } from '../../kernel/model.ts';
import type { Task } from '../../support/task.ts';
import { isCommutativity } from '../../terms/match.ts';
import { fold, totalSize, variables, type Pair, type Signature, type Term } from '../../terms/term.ts';
import { FALSE, Solver, TRUE, type Literal, type Propagator } from '../sat/sat.ts';

/** An equation that must hold, or fail, for all values of its variables. */
export interface Requirement extends Pair {
  readonly holds: boolean;
}

/** A side in postfix: for a symbol its first cell and its arity, and for a variable its number and −1. */
type Program = Int32Array;

interface Instance {
  readonly left: Program;
  readonly right: Program;
  readonly holds: boolean;
  readonly values: Uint8Array;
}

const EMPTY = -1;
/** Most instances never matter. Those of an equation with more variables come in only when some tables violate them, so many at a time. */
const FEW_VARIABLES = 2;
const ADDED_AT_ONCE = 30;

export class Tables implements Propagator {
  private readonly solver = new Solver(this);
  private readonly firstCells = new Map<string, number>();
  /** The value of each cell, and the variable that says "cell 0 has value 0". */
  private readonly cells: Int32Array;
  private readonly base: number;
  /** The cell that stands for each. A commutative symbol has one for both sequences of its arguments. */
  private readonly twins: Int32Array;
  private readonly waiting: Instance[][] = [];
  /** The cells whose lists have grown, and for each filled cell how far that record went before. */
  private readonly grown: number[] = [];
  private readonly filled: { cell: number; place: number; grown: number }[] = [];
  /** The cells that the last evaluations read, and the empty one at which the last stopped. */
  private readonly read: Int32Array;
  private readCount = 0;
  private blocked = 0;
  private isAtRoot = false;
  private readonly stack: Int32Array;

  constructor(
    private readonly signature: Signature,
    private readonly demands: readonly Requirement[],
    readonly size: number,
  ) {
    let count = 0;
    for (const [name, arity] of signature) {
      this.firstCells.set(name, count);
      count += size ** arity;
    }
    this.cells = new Int32Array(count).fill(EMPTY);
    this.twins = this.cells.map((_, cell) => cell);
    for (const { left } of demands.filter((demand) => demand.holds && isCommutativity(demand))) {
      const first = this.firstCells.get(left.name)!;
      for (let i = 0; i < size; i++)
        for (let j = 0; j < i; j++) this.twins[first + i * size + j] = first + j * size + i;
    }
    this.base = this.solver.size + 1;
    this.read = new Int32Array(totalSize(demands));
    this.stack = new Int32Array(this.read.length);
  }

  /** Nothing if there is no model of this size. */
  *search(): Task<Model | undefined> {
    const { solver, size, cells } = this;
    for (let cell = 0; cell < cells.length; cell++) {
      const values = Array.from({ length: size }, () => solver.variable(true));
      const isOwn = this.twins[cell] === cell;
      if (isOwn) solver.add(values);
      for (const [i, value] of values.entries())
        if (!isOwn) solver.add([-value]);
        else for (const other of values.slice(0, i)) solver.add([-value, -other]);
      this.waiting.push([]);
      if (cell % 32 === 0) yield;
    }
    this.breakSymmetry();
    const equations = this.demands.map(({ left, right, holds }): Instance => {
      const names = variables(left, right);
      return {
        left: this.programOf(left, names),
        right: this.programOf(right, names),
        holds,
        values: new Uint8Array(names.length),
      };
    });
    let fresh: Instance[] = [];
    for (const equation of equations.filter(({ values }) => values.length <= FEW_VARIABLES))
      fresh = fresh.concat(yield* this.instancesOf(equation, Infinity, () => true));
    do {
      solver.restart();
      if (!fresh.every((instance) => this.revisit(instance)) || (yield* solver.solve()) !== 'sat')
        return undefined;
      fresh = [];
      for (const equation of equations)
        fresh.push(...(yield* this.instancesOf(equation, ADDED_AT_ONCE, () => this.fails(equation))));
    } while (fresh.length > 0);
    const tableOf = (name: string, arity: number): number[] => {
      const first = this.firstCells.get(name)!;
      return Array.from(this.twins.subarray(first, first + size ** arity), (cell) => cells[cell]);
    };
    return {
      size,
      operations: new Map(Array.from(this.signature, ([name, arity]) => [name, tableOf(name, arity)])),
    };
  }

  assigned(variable: number, place: number): boolean {
    const cell = Math.floor((variable - this.base) / this.size);
    if (cell < 0 || cell >= this.cells.length) return true;
    this.cells[cell] = (variable - this.base) % this.size;
    this.filled.push({ cell, place, grown: this.grown.length });
    const instances = this.waiting[cell];
    this.solver.charge(4 * instances.length);
    return instances.every((instance) => this.revisit(instance));
  }

  backtrack(count: number): void {
    const { filled, grown } = this;
    while (filled.length > 0 && filled[filled.length - 1].place >= count) {
      const last = filled.pop()!;
      this.cells[last.cell] = EMPTY;
      while (grown.length > last.grown) this.waiting[grown.pop()!].pop();
    }
  }

  /** Counts through the values of an equation, and copies the first instances that are wanted. */
  private *instancesOf(equation: Instance, most: number, isWanted: () => boolean): Task<Instance[]> {
    const { left, right, holds, values } = equation;
    const found: Instance[] = [];
    values.fill(0);
    for (let k = 0, tried = 1; k >= 0 && found.length < most; tried++) {
      if (isWanted()) found.push({ left, right, holds, values: values.slice() });
      for (k = values.length - 1; k >= 0 && ++values[k] === this.size; k--) values[k] = 0;
      if (tried % 4096 === 0) yield;
    }
    return found;
  }

  /** For full tables. */
  private fails({ left, right, holds, values }: Instance): boolean {
    this.readCount = 0;
    return (this.evaluate(left, values) === this.evaluate(right, values)) !== holds;
  }

  /** False at a conflict. */
  private revisit(instance: Instance): boolean {
    this.readCount = 0;
    const left = this.evaluate(instance.left, instance.values);
    const leftCell = this.blocked;
    if (left === EMPTY && !this.isAtRoot) return this.wait(instance, leftCell);
    const right = this.evaluate(instance.right, instance.values);
    const rightCell = this.blocked;
    if (right === EMPTY && !this.isAtRoot) return this.wait(instance, rightCell);
    if (left === EMPTY && right === EMPTY)
      return this.wait(instance, leftCell) && this.wait(instance, rightCell);
    if (left !== EMPTY && right !== EMPTY) return (left === right) === instance.holds || this.conclude(FALSE);
    const forced = left === EMPTY ? this.literal(leftCell, right) : this.literal(rightCell, left);
    return this.conclude(instance.holds ? forced : -forced);
  }

  private evaluate(program: Program, values: Uint8Array): number {
    const { stack, cells, size } = this;
    let top = 0;
    for (let i = 0; i < program.length; i += 2) {
      const arity = program[i + 1];
      if (arity < 0) {
        stack[top++] = values[program[i]];
        continue;
      }
      let cell = 0;
      top -= arity;
      for (let k = 0; k < arity; k++) cell = cell * size + stack[top + k];
      cell = this.twins[cell + program[i]];
      if (cells[cell] === EMPTY) {
        this.blocked = cell;
        this.isAtRoot = i === program.length - 2;
        return EMPTY;
      }
      this.read[this.readCount++] = cell;
      stack[top++] = cells[cell];
    }
    return stack[0];
  }

  private wait(instance: Instance, cell: number): true {
    this.waiting[cell].push(instance);
    this.grown.push(cell);
    return true;
  }

  /** The literal follows from the cells that were read. */
  private conclude(literal: Literal): boolean {
    if (this.solver.isFalse(-literal)) return true;
    const clause = [literal];
    for (let i = 0; i < this.readCount; i++)
      clause.push(-this.literal(this.read[i], this.cells[this.read[i]]));
    return this.solver.imply(clause);
  }

  private literal(cell: number, value: number): Literal {
    return this.base + cell * this.size + value;
  }

  private programOf(side: Term, names: readonly string[]): Program {
    const program: number[] = [];
    fold<number>(side, ({ name, isVariable, args }) =>
      isVariable
        ? program.push(names.indexOf(name), -1)
        : program.push(this.firstCells.get(name)!, args.length),
    );
    return Int32Array.from(program);
  }

  /**
   * The least number heuristic, as clauses. Go through the cells by their greatest argument, constants first: a value is at most
   * one more than every argument and value so far. Numbering the elements as they are met gives any model this form.
   */
  private breakSymmetry(): void {
    const { solver, size } = this;
    const order = [...this.signature].flatMap(([name, arity]) =>
      Array.from({ length: size ** arity }, (_, index) => {
        let greatest = -1;
        for (let k = 0, rest = index; k < arity; k++, rest = Math.floor(rest / size))
          greatest = Math.max(greatest, rest % size);
        return { cell: this.firstCells.get(name)! + index, greatest };
      }),
    );
    let met: Literal[] = Array<Literal>(size).fill(FALSE);
    for (const { cell, greatest } of order
      .filter(({ cell }) => this.twins[cell] === cell)
      .sort((a, b) => a.greatest - b.greatest)) {
      for (let value = greatest + 2; value < size; value++)
        solver.add([-this.literal(cell, value), met[value - 1]]);
      met = met.map((before, value) => {
        if (value <= greatest || value === size - 1) return TRUE;
        const now = solver.variable();
        solver.add([-now, before, this.literal(cell, value)]);
        return now;
      });
    }
  }
}
