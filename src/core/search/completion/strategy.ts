import TinyQueue from 'tinyqueue';
import { orientationOf, routineOf } from '../../kernel/applicable.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import { canDeduce } from '../../kernel/calculus.ts';
import { coverOf } from '../../kernel/covers.ts';
import { Fairness } from '../../kernel/fairness.ts';
import { History } from '../../kernel/history.ts';
import { addedBy, deducingPeak, type Inference, type Step } from '../../kernel/inference.ts';
import { descendsFrom, type Run, type RunNode } from '../../kernel/run.ts';
import { peakKindOf, systemOf } from '../../kernel/setting.ts';
import { readings, type Item } from '../../rewriting/item.ts';
import { haveSameNormalForm } from '../../rewriting/normal-form.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { encompasses } from '../../terms/match.ts';
import { pairSize, type Pair } from '../../terms/term.ts';
import { applyOrThrow, type SearchEnding } from './engine.ts';
import { WaitingPairs } from './waiting-pairs.ts';

/**
 * The plain fair strategy: simplify eagerly, orient small equations first, then deduce the smallest prime pair.
 * It only proposes, and follows whatever is then applied, so it can take turns with a person.
 */
export class Strategy {
  private at: RunNode;
  private readonly system: RewriteSystem;
  private readonly history: History;
  private readonly waiting: WaitingPairs;
  /** Items that may be reducible or orientable: rules first, then by size. */
  private readonly agenda = new TinyQueue<Item>(
    [],
    (a, b) => urgency(a) - urgency(b) || pairSize(a) - pairSize(b) || a.id - b.id,
  );
  /** The item that the last step made, which is finished before any other. */
  private focus: Item | undefined;
  /** Every rule, and each equation once nothing could be done with it. */
  private readonly active = new Set<Item>();
  private readonly toOverlap = new Set<Item>();
  private overlapping: Task<void> | undefined;
  private fairness: Fairness | undefined;

  constructor(private readonly run: Run) {
    this.at = run.head;
    this.system = systemOf([], run.setting, run.signature);
    this.history = new History(run);
    this.waiting = new WaitingPairs(this.system, peakKindOf(run.setting));
    for (const item of run.state.items()) {
      this.agenda.push(item);
      if (item.kind === 'rule') this.activate(item);
    }
  }

  get waitingPairs(): number {
    return this.waiting.size;
  }

  /** False once the run has gone back or changed its setting; then a new strategy is needed. */
  follows(run: Run): boolean {
    return run === this.run && run.setting === this.at.setting && descendsFrom(run.head, this.at);
  }

  /** The next inference, or nothing if the run is at its end. Asking twice gives the same answer. */
  *next(): Task<Inference | undefined> {
    const inference = yield* this.nextOnBoard();
    if (inference || !CALCULUS[this.run.setting.calculus].deduce.rule) return inference;
    const peak = (yield* this.waitingPeak()) ?? (yield* this.stillOwed());
    return peak && deducingPeak(tidyPeak(peak, this.run.signature));
  }

  /** The same, unless it would be a deduce. */
  *nextOnBoard(): Task<Inference | undefined> {
    this.catchUp();
    const { state, setting } = this.run;
    for (let item = this.focus ?? this.agenda.peek(); item; item = this.agenda.peek()) {
      if (state.holds(item)) {
        const inference =
          routineOf(item, this.system, CALCULUS[setting.calculus]) ?? orientationOf(item, setting.order);
        if (inference) return inference;
      }
      if (item === this.focus) this.focus = undefined;
      else this.agenda.pop();
      if (state.holds(item) && !this.active.has(item)) {
        this.activate(item);
        if (this.system.ordering) this.revisitRewrittenBy(item);
      }
      yield;
    }
    return undefined;
  }

  /** Whether the pair has two normal forms and has never been an equation. Ask only when `nextOnBoard` has nothing. */
  *isNew(pair: Pair): Task<boolean> {
    const { system, run } = this;
    if (yield* haveSameNormalForm(system, pair)) return false;
    return run.state.equationCount === 0 || !(yield* this.history.connect(pair));
  }

  private *waitingPeak(): Task<CriticalPeak | undefined> {
    // A caller may drop this task, so the overlapping is kept outside it.
    for (this.overlapping ??= this.overlapAll(); !this.overlapping.next().done;) yield;
    this.overlapping = undefined;
    const { run, system, history } = this;
    const { head, state, setting } = run;
    const calculus = CALCULUS[setting.calculus];
    const limit = {
      run,
      state,
      setting,
      calculus,
      system,
      history,
      isCurrent: (): boolean => run.head === head,
    };
    for (let peak = yield* this.waiting.peek(); peak; peak = yield* this.waiting.peek()) {
      // Without equations, two normal forms refute confluence, so no cover is worth looking for.
      if (state.equationCount === 0) return peak;
      if (typeof (yield* coverOf(peak, limit)) === 'string') return peak;
      this.waiting.pop();
    }
    return undefined;
  }

  private *overlapAll(): Task<void> {
    for (const item of this.toOverlap) {
      this.toOverlap.delete(item);
      yield* this.waiting.add(item);
    }
  }

  /** A pair that joined once may no longer join. That is harmless if the rules end up confluent, but equations are left. */
  private *stillOwed(): Task<CriticalPeak | undefined> {
    if (this.run.state.equationCount === 0) return undefined;
    const calculus = CALCULUS[this.run.setting.calculus];
    const { owed } = yield* (this.fairness ??= new Fairness(this.run)).check(
      calculus.deduce.linear ? Infinity : 1,
    );
    return owed.find(({ peak }) => canDeduce(calculus, peak))?.peak;
  }

  private catchUp(): void {
    const steps: Step[] = [];
    for (let node = this.run.head; node !== this.at; node = node.parent!)
      if (node.step) steps.push(node.step);
    this.at = this.run.head;
    for (const step of steps.reverse()) this.absorb(step);
  }

  private absorb(step: Step): void {
    const { before, inference } = step;
    const added = addedBy(step);
    if (before && this.active.delete(before)) {
      this.system.delete(before);
      this.toOverlap.delete(before);
      this.waiting.delete(before, inference.rule === 'compose' ? added : undefined);
    }
    if (this.focus && this.focus !== before) this.agenda.push(this.focus);
    this.focus = added;
    if (added?.kind !== 'rule') return;
    this.activate(added);
    if (inference.rule === 'orient') this.revisitRewrittenBy(added);
  }

  private activate(item: Item): void {
    this.active.add(item);
    this.system.add(item);
    if (!this.waiting.has(item)) this.toOverlap.add(item);
  }

  private revisitRewrittenBy(item: Item): void {
    for (const { left } of readings(item))
      for (const other of this.active)
        if (other !== item && (encompasses(other.left, left) || encompasses(other.right, left)))
          this.agenda.push(other);
  }
}

/** Applies what the strategy proposes until it has nothing more, or would make one rule too many. */
export function* follow(strategy: Strategy, run: Run, maxRules = Infinity): Task<SearchEnding> {
  for (let inference = yield* strategy.next(); inference; inference = yield* strategy.next()) {
    if (inference.rule === 'orient' && run.state.ruleCount >= maxRules) return 'rules';
    applyOrThrow(run, inference);
    yield;
  }
  return 'exhausted';
}

function urgency(item: Item): number {
  return item.kind === 'rule' ? 0 : 1;
}
