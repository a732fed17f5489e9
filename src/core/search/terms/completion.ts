import TinyQueue from 'tinyqueue';
import type { Run } from '../../kernel/run.ts';
import type { Item } from '../../rewriting/item.ts';
import type { Task } from '../../support/task.ts';
import { pairSize, type Pair } from '../../terms/term.ts';
import type { SearchEnding, SearchOptions, SearchProgress } from '../completion/engine.ts';
import { Replay } from '../completion/replay.ts';
import { Active } from './active.ts';
import { NO_CHAIN } from './comparison.ts';
import type { TermContext } from './context.ts';
import { CriticalPairs } from './critical-pairs.ts';
import { depthOf, type EngineSide, type Equation, type EquationKind, type SideOverlap } from './equation.ts';
import type { FlatPair } from './flat.ts';
import { joinsOnGroundTerms } from './ground-join.ts';
import { Items } from './items.ts';
import { bytesOfInference, historiesOf, replayEntry, type LogEntry } from './log.ts';
import type { Score } from './score.ts';
import { restrictionOn, simplificationOf, simplify, type Simplification } from './simplify.ts';

interface Pending {
  readonly equation: Equation;
  readonly score: number;
}

/** This counts a cell of the flat terms with its share of the indexes. */
const BYTES_PER_CELL = 60;

/** Reading such a pair into the bank takes a slice of its own, and so does indexing it. */
const LARGE = 10_000;

const UNWRITTEN: FlatPair = { left: 0, right: 0, variables: 0 };

/** The given-clause loop: keep the active items interreduced, and select the equation or pair that scores least. */
export class TermCompletion {
  readonly log: LogEntry[] = [];
  readonly items: Items;
  /** The items that it started from. */
  readonly start = new Map<Equation, Item>();
  /** The pairs that were deduced only because fairness asks for them. The run must show them. */
  readonly owed = new Set<Equation>();
  /** The goal whose sides unify. */
  solved: Equation | undefined;
  /** Some pair was dropped for a reason that speaks of ground terms only. */
  groundOnly = false;
  private readonly active: Active;
  private readonly pairs: CriticalPairs;
  private readonly pending = new TinyQueue<Pending>(
    [],
    (a, b) => a.score - b.score || a.equation.id - b.equation.id,
  );
  /** Active items that may be reducible. */
  private readonly toRevise = new Worklist<Equation>();
  /** Sides whose overlaps are still to be queued. */
  private readonly due = new Worklist<EngineSide>();
  /** Redundant equations. No inference deletes them, so they are selected last. */
  private readonly redundant = new Worklist<Equation>();
  private logBytes = 0;
  private current: Simplification | undefined;
  private full = false;
  private nextId = 0;

  constructor(
    readonly context: TermContext,
    private readonly given: readonly Item[],
    private readonly options: SearchOptions,
    private readonly score: Score,
  ) {
    this.items = new Items(context.bank);
    this.active = new Active(context);
    this.pairs = new CriticalPairs(context, this.active, score);
  }

  /** Whether every item that it started from has been read. Until then the state is still those items. */
  get loaded(): boolean {
    return this.start.size === this.given.length;
  }

  progress(): SearchProgress {
    const rules = this.loaded
      ? this.items.counts.rule
      : this.given.filter(({ kind }) => kind === 'rule').length;
    const equations = this.loaded ? this.items.counts.equation : this.given.length - rules;
    const { flat, bank } = this.context;
    const waiting = this.pairs.queue.size;
    const held = BYTES_PER_CELL * flat.top + bank.data.byteLength + 12 * waiting + this.pairs.sources.bytes;
    return { rules, equations, waiting, bytes: held + this.logBytes + (this.current?.bytes ?? 0) };
  }

  addGoal(goal: Pair): Equation {
    const equation = this.create('goal', this.context.flat.write(goal));
    this.items.add(equation);
    this.pending.push({ equation, score: -Infinity });
    return equation;
  }

  /** Goes on until nothing is left, a goal is solved, or there would be too many rules. */
  *run(): Task<SearchEnding> {
    const { context, pending, toRevise, due, redundant } = this;
    const { queue } = this.pairs;
    yield* this.load();
    while (!this.solved && !this.full) {
      if (context.shouldYield(32 + 2 * context.order.cost)) yield;
      context.trimBank();
      const waiting = pending.peek()?.score ?? Infinity;
      if (toRevise.size > 0) yield* this.revise(toRevise.take());
      else if (due.size > 0 && waiting >= 0) yield* this.pairs.add(due.take());
      else if (pending.length > 0 && waiting <= queue.least)
        yield* this.select(pending.pop()!.equation, false);
      else if (queue.least < Infinity) {
        const overlap = queue.pop();
        if (overlap && this.isWorthDeducing(overlap)) yield* this.deduce(overlap, false);
      } else if (redundant.size > 0) yield* this.select(redundant.take(), true);
      else break;
    }
    return this.full ? 'rules' : 'exhausted';
  }

  /** Deduces a pair. One that fairness is `owed` enters the log whatever becomes of it. */
  *deduce(overlap: SideOverlap, owed: boolean): Task<Equation | undefined> {
    const { flat, bank, conditions } = this.context;
    const nodes = this.pairs.pairOf(overlap);
    if (conditions.deduce.linear) {
      const { left, right } = bank.write(...nodes);
      flat.top = left;
      if (!flat.isLinear(left) || !flat.isLinear(right)) return undefined;
    }
    const equation = this.create(
      overlap.outer.equation.kind === 'goal' ? 'goal' : 'equation',
      UNWRITTEN,
      depthOf(overlap.inner, overlap.outer),
    );
    const simplified = yield* this.simplified(equation, nodes);
    if (!owed && (isGone(simplified) || (yield* this.isRedundant(simplified)))) return undefined;
    this.enter(equation, simplified, true, overlap);
    if (owed) this.owed.add(equation);
    return equation;
  }

  /** Takes the run that it started from to the present state, without the goals. */
  *replayInto(run: Run): Task<void> {
    const replay = new Replay(run, this.start);
    const present = [...this.items.all].filter(({ kind }) => kind !== 'goal');
    for (const entry of historiesOf(this.log, [...this.start.keys(), ...present, ...this.owed]))
      yield* replayEntry(replay, this.context.flat, entry);
  }

  private *load(): Task<void> {
    for (const item of this.given.slice(this.start.size)) {
      const equation = this.create(item.kind, this.context.flat.write(item));
      this.start.set(equation, item);
      this.items.add(equation);
      if (item.kind === 'rule') {
        this.activate(equation);
        this.toRevise.add(equation);
      }
      // The input comes before every pair, smallest first.
      else this.pending.push({ equation, score: pairSize(item) - 2 ** 30 });
      if (this.context.shouldYield(4 * pairSize(item))) yield;
    }
  }

  private isWorthDeducing({ inner, outer, at }: SideOverlap): boolean {
    const { pairs } = this;
    if (!pairs.examine(inner, outer, at, false)) return false;
    return outer.equation.kind === 'goal' || !this.active.connects(pairs.left, pairs.right);
  }

  private *revise(equation: Equation): Task<void> {
    const { context } = this;
    if (!equation.sides) return;
    const nodes = context.bank.read(equation.pair);
    const side = nodes.findIndex((node, i) =>
      context.rewriter.firstStep(node, restrictionOn(context, equation, equation.kind, i)),
    );
    if (side < 0) return;
    if (side === 0 || equation.kind !== 'rule') this.deactivate(equation);
    this.enter(equation, yield* this.simplified(equation, nodes), false);
  }

  private *select(equation: Equation, needed: boolean): Task<void> {
    if (!this.items.all.has(equation)) return;
    const simplified = yield* this.simplified(equation, this.context.bank.read(equation.pair));
    const isRedundant = !needed && !isGone(simplified) && (yield* this.isRedundant(simplified));
    this.enter(equation, simplified, isRedundant ? 'defer' : true);
  }

  private *simplified(equation: Equation, nodes: [number, number]): Task<Simplification> {
    const simplified = (this.current = simplificationOf(equation.kind, nodes));
    if (this.isLarge(nodes)) yield;
    yield* simplify(equation, simplified, this.context, this.items, this.options.record);
    if (this.isLarge(simplified.nodes)) yield;
    this.current = undefined;
    return simplified;
  }

  private isLarge([left, right]: readonly number[]): boolean {
    return this.context.bank.size(left) + this.context.bank.size(right) > LARGE;
  }

  private *isRedundant({ kind, nodes }: Simplification): Task<boolean> {
    const { context, active } = this;
    if (kind === 'goal') return active.isInstanceOfGoal(...nodes);
    if (active.connects(...nodes)) return true;
    const joinable = yield* joinsOnGroundTerms(nodes, context, active);
    this.groundOnly ||= joinable;
    return joinable;
  }

  /** Puts a simplified item into the state and the log. It does not yield, so that the two always agree. */
  private enter(
    equation: Equation,
    simplified: Simplification,
    activate: boolean | 'defer',
    deduced?: SideOverlap,
  ): void {
    const { items, context } = this;
    const { kind, steps, twin } = simplified;
    const [left, right] = simplified.nodes;
    let end: LogEntry['end'];
    if (twin || kind !== 'equation') end = undefined;
    else if (left === right) end = 'delete';
    else if (activate === true && context.order.greater(left, right, NO_CHAIN)) end = 'orient';
    else if (activate === true && context.order.greater(right, left, NO_CHAIN)) end = 'orient-reversed';
    if (end && end !== 'delete' && items.counts.rule >= (this.options.maxRules ?? Infinity)) {
      this.full = true;
      end = undefined;
    }
    const pair = isGone(simplified)
      ? undefined
      : end === 'orient-reversed'
        ? context.bank.write(right, left)
        : context.bank.write(left, right);

    for (const absorbed of simplified.absorbed) {
      items.delete(absorbed);
      if (this.options.record) this.log.push({ equation: absorbed, steps: [], mergedInto: equation });
    }
    if (this.options.record) {
      this.log.push({ equation, deduced, steps, mergedInto: twin, end });
      const peak = deduced
        ? context.flat.size(deduced.inner.term) + context.flat.size(deduced.outer.term)
        : 0;
      this.logBytes += simplified.bytes + 2 * bytesOfInference(2 * peak);
    }
    items.delete(equation);
    if (!pair) {
      if (equation.sides) this.deactivate(equation);
      return;
    }
    equation.kind = end ? 'rule' : kind;
    equation.pair = pair;
    items.add(equation);
    if (kind === 'goal' && context.unifier.unify(pair.left, pair.right, pair.variables))
      this.solved = equation;
    else if (equation.sides) this.active.composed(equation);
    else if (activate === 'defer') this.redundant.add(equation);
    else if (!activate || this.full)
      this.pending.push({
        equation,
        score: kind === 'goal' ? 0 : this.score(left, right, equation.depth, false),
      });
    else {
      this.activate(equation);
      this.active.findRewrittenBy(equation, this.toRevise);
    }
  }

  private create(kind: EquationKind, pair: FlatPair, depth = 0): Equation {
    return { id: this.nextId++, depth, kind, pair, sides: undefined };
  }

  private activate(equation: Equation): void {
    for (const side of this.active.add(equation)) if (side.overlaps === 'due') this.due.add(side);
  }

  private deactivate(equation: Equation): void {
    for (const side of equation.sides!) {
      this.due.delete(side);
      this.pairs.queue.delete(side);
      this.pairs.sources.delete(side);
    }
    this.active.delete(equation);
  }
}

function isGone({ kind, nodes, twin }: Simplification): boolean {
  return twin !== undefined || (kind === 'equation' && nodes[0] === nodes[1]);
}

/** A set that gives up its members in the order of their arrival. */
class Worklist<T> extends Set<T> {
  /** It sees later members too, while a new iterator would have to pass over all that were taken. */
  private readonly cursor = this.values();

  take(): T {
    const first = this.cursor.next().value!;
    this.delete(first);
    return first;
  }
}
