import type { Task } from '../../support/task.ts';
import { ActivityHeap } from './activity-heap.ts';

/** A variable's number, negative for its negation. */
export type Literal = number;

export const TRUE: Literal = 1;
export const FALSE: Literal = -1;

export type Satisfiability = 'sat' | 'unsat' | 'unknown';

/** Literals in the inner form 2·variable + sign. The first two are watched. */
type Clause = number[];

const WORK_PER_SLICE = 20_000;

const inner = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

/** Constraints that are too many to state as clauses. It gives each clause at the moment that it matters, by `Solver.imply`. */
export interface Propagator {
  /** Hears of each variable that becomes true, with its place among the assignments. False if it met a conflict. */
  assigned(variable: number, place: number): boolean;
  /** Only so many assignments still stand. */
  backtrack(count: number): void;
}

/** An incremental CDCL solver that can be paused, and gives up when its conflicts are spent. */
export class Solver {
  /** After `unsat`: some of the assumptions that cannot all hold. */
  core: Literal[] = [];
  /** Propagation steps so far, by which `solve` knows when to yield. */
  private work = 0;
  protected model = new Int8Array();
  private consistent = true;
  /** By inner literal: 1 if true, −1 if false. */
  private readonly values = [0, 0];
  private readonly watches: Clause[][] = [[], []];
  private readonly levels = [0];
  private readonly reasons: (Clause | undefined)[] = [undefined];
  private readonly phases = [false];
  private readonly seen = [false];
  private readonly queue = new ActivityHeap();
  private readonly trail: number[] = [];
  /** Where on the trail each decision level starts. */
  private readonly starts: number[] = [];
  private propagated = 0;
  private learnt: { clause: Clause; glue: number }[] = [];
  private maxLearnt = 3000;

  private violated: Clause | undefined;

  constructor(private readonly propagator?: Propagator) {
    this.add([this.variable()]);
  }

  get size(): number {
    return this.levels.length - 1;
  }

  /** A new variable. One with a preferred value is decided early, and first tried with that value. */
  variable(preferred?: boolean): Literal {
    this.values.push(0, 0);
    this.watches.push([], []);
    this.levels.push(0);
    this.reasons.push(undefined);
    this.phases.push(preferred ?? false);
    this.seen.push(false);
    this.queue.add(preferred === undefined ? 0 : 1);
    return this.size;
  }

  add(literals: readonly Literal[]): void {
    this.backtrack(0);
    const clause: Clause = [];
    for (const literal of literals) {
      const p = inner(literal);
      if (this.values[p] > 0 || clause.includes(p ^ 1)) return;
      if (this.values[p] === 0 && !clause.includes(p)) clause.push(p);
    }
    if (clause.length === 0) this.consistent = false;
    else if (clause.length === 1) this.assign(clause[0], undefined);
    else this.watch(clause);
  }

  /** Takes back every decision. */
  restart(): void {
    this.backtrack(0);
  }

  /** For a propagator: all literals but the first are false. False if the first is false too. */
  imply(literals: readonly Literal[]): boolean {
    const first = inner(literals[0]);
    if (this.values[first] > 0) return true;
    const clause = literals.map(inner);
    if (this.values[first] < 0) this.violated = clause;
    else this.assign(first, clause);
    return this.values[first] > 0;
  }

  /** Whether the literal is false at this point of the search. */
  isFalse(literal: Literal): boolean {
    return this.values[inner(literal)] < 0;
  }

  /** For a propagator, so that the search pauses as often with it as without. */
  charge(work: number): void {
    this.work += work;
  }

  /** The literal's value in the last model. */
  value(literal: Literal): boolean {
    return this.model[Math.abs(literal)] > 0 === literal > 0;
  }

  *solve(assumptions: readonly Literal[] = [], conflicts = Infinity): Task<Satisfiability> {
    this.backtrack(0);
    this.core = [];
    let pause = this.work + WORK_PER_SLICE;
    let restart = 100;
    if (!this.consistent) return 'unsat';
    for (let spent = 0; ;) {
      if (this.work > pause) {
        yield;
        pause = this.work + WORK_PER_SLICE;
      }
      const conflict = this.propagate();
      if (conflict) {
        if (this.starts.length === 0) break;
        this.learn(conflict);
        if (++spent > conflicts) return 'unknown';
        if (spent < restart) continue;
        restart += 100 + spent / 8;
        this.backtrack(0);
        if (this.learnt.length > this.maxLearnt) this.forget();
      } else if (this.starts.length < assumptions.length) {
        const p = inner(assumptions[this.starts.length]);
        if (this.values[p] < 0) return this.blame(p);
        this.starts.push(this.trail.length);
        if (this.values[p] === 0) this.assign(p, undefined);
      } else if (!this.decide()) {
        this.model = new Int8Array(this.size + 1);
        for (let v = 1; v <= this.size; v++) this.model[v] = this.values[2 * v];
        return 'sat';
      }
    }
    this.consistent = false;
    return 'unsat';
  }

  private decide(): boolean {
    while (this.trail.length < this.size) {
      const v = this.queue.pop();
      if (this.values[2 * v] !== 0) continue;
      this.starts.push(this.trail.length);
      this.assign(this.phases[v] ? 2 * v : 2 * v + 1, undefined);
      return true;
    }
    return false;
  }

  private watch(clause: Clause): void {
    this.watches[clause[0]].push(clause);
    this.watches[clause[1]].push(clause);
  }

  private assign(p: number, reason: Clause | undefined): void {
    this.values[p] = 1;
    this.values[p ^ 1] = -1;
    this.levels[p >> 1] = this.starts.length;
    this.reasons[p >> 1] = reason;
    this.trail.push(p);
  }

  /** Gives a clause that has become false, if there is one. */
  private propagate(): Clause | undefined {
    const { values, trail, watches } = this;
    while (this.propagated < trail.length) {
      const falsified = trail[this.propagated++] ^ 1;
      const watching = watches[falsified];
      this.work += watching.length + 1;
      for (let i = watching.length - 1; i >= 0; i--) {
        const clause = watching[i];
        const other = clause[0] ^ clause[1] ^ falsified;
        if (values[other] > 0) continue;
        let k = 2;
        while (k < clause.length && values[clause[k]] < 0) k++;
        if (k === clause.length) {
          if (values[other] < 0) return clause;
          this.assign(other, clause);
          continue;
        }
        clause[0] = other;
        clause[1] = clause[k];
        clause[k] = falsified;
        watches[clause[1]].push(clause);
        watching[i] = watching[watching.length - 1];
        watching.pop();
      }
      if (falsified & 1 && this.propagator?.assigned(falsified >> 1, this.propagated - 1) === false)
        return this.violated;
    }
    return undefined;
  }

  /** Learns the clause of the first unique implication point, and jumps back to where it propagates. */
  private learn(conflict: Clause): void {
    const { seen, levels, reasons, trail } = this;
    const earlier: number[] = [];
    let pivot = 0;
    for (let open = 0, index = trail.length, reason = conflict; ; reason = reasons[pivot >> 1]!) {
      for (const p of reason) {
        const v = p >> 1;
        if (p === pivot || seen[v] || levels[v] === 0) continue;
        seen[v] = true;
        this.queue.bump(v);
        if (levels[v] === this.starts.length) open++;
        else earlier.push(p);
      }
      do pivot = trail[--index];
      while (!seen[pivot >> 1]);
      seen[pivot >> 1] = false;
      if (--open === 0) break;
    }
    const needed = earlier
      .filter((p) => !reasons[p >> 1]?.every((q) => seen[q >> 1] || levels[q >> 1] === 0))
      .sort((p, q) => levels[q >> 1] - levels[p >> 1]);
    for (const p of earlier) seen[p >> 1] = false;
    const clause = [pivot ^ 1, ...needed];
    this.backtrack(needed.length > 0 ? levels[needed[0] >> 1] : 0);
    if (needed.length > 0) {
      this.watch(clause);
      this.learnt.push({ clause, glue: new Set(needed.map((p) => levels[p >> 1])).size });
    }
    this.assign(pivot ^ 1, clause);
    this.queue.decay();
  }

  /** Collects the assumptions that made the assumption p false. */
  private blame(p: number): 'unsat' {
    const outer = (q: number): Literal => (q & 1 ? -(q >> 1) : q >> 1);
    this.core = [outer(p)];
    const causes = new Set([p ^ 1]);
    for (const q of causes) {
      if (this.levels[q >> 1] === 0) continue;
      const reason = this.reasons[q >> 1];
      if (!reason) this.core.push(outer(q));
      else for (const r of reason) if (r !== q) causes.add(r ^ 1);
    }
    return 'unsat';
  }

  private backtrack(level: number): void {
    if (this.starts.length <= level) return;
    while (this.trail.length > this.starts[level]) {
      const p = this.trail.pop()!;
      this.values[p] = this.values[p ^ 1] = 0;
      this.phases[p >> 1] = (p & 1) === 0;
      this.queue.restore(p >> 1);
    }
    this.starts.length = level;
    this.propagated = this.trail.length;
    this.propagator?.backtrack(this.propagated);
  }

  /** Drops the half of the learnt clauses that spans the most decision levels. */
  private forget(): void {
    this.learnt.sort((a, b) => a.glue - b.glue);
    const dropped = new Set(this.learnt.splice(this.learnt.length >> 1).map(({ clause }) => clause));
    const watched = new Set([...dropped].flatMap((clause) => [clause[0], clause[1]]));
    for (const p of watched) this.watches[p] = this.watches[p].filter((clause) => !dropped.has(clause));
    this.maxLearnt *= 1.1;
  }
}
