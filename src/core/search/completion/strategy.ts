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
import { AcSystem } from '../../rewriting/ac-system.ts';
import { BY_AC, readings, type Item } from '../../rewriting/item.ts';
import { haveSameNormalForm } from '../../rewriting/normal-form.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import { boxed } from '../../support/race.ts';
import type { Task } from '../../support/task.ts';
import { encompasses } from '../../terms/match.ts';
import { pairSize, type Pair } from '../../terms/term.ts';
import { nextCliffOrPeak } from './cliffs.ts';
import { AcPairs } from './ac-pairs.ts';

import { applyOrThrow, type SearchEnding } from './engine.ts';
import { WaitingPairs, type PeakQueue } from './waiting-pairs.ts';

/**
 * The plain fair strategy: simplify eagerly, orient small equations first, then deduce the smallest prime pair.
 * It only proposes, and follows whatever is then applied, so it can take turns with a person.
 */
export class Strategy {
  private at: RunNode;
  private readonly system: RewriteSystem;
  private readonly history: History;
  /** Cliffs are not queued: they are taken from what the kernel finds owed. */
  private readonly waiting: PeakQueue | undefined;
  /** The first waiting peak as it was last proposed. */
  private proposed: Inference | undefined;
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
  private peeking: Task<{ value: CriticalPeak | undefined }> | undefined;
  private fairness: Fairness | undefined;

  /** With `onlyBuiltIn`, it completes the built-in theory and leaves all else alone. */
  constructor(
    private readonly run: Run,
    private readonly onlyBuiltIn = false,
  ) {
    this.at = run.head;
    this.system = systemOf([], run.setting, run.signature);
    this.history = new History(run);
    const peaks = peakKindOf(run.setting, run.signature);
    if (peaks.kind === 'ac')
      this.waiting = new AcPairs(this.system as AcSystem, run.signature, run.setting.order);
    else if (peaks.kind !== 'cliffs') this.waiting = new WaitingPairs(this.system, peaks);
    for (const item of run.state.items().filter(({ builtIn }) => builtIn || !onlyBuiltIn)) {
      this.agenda.push(item);
      if (item.kind === 'rule') this.activate(item);
    }
  }

  get waitingPairs(): number {
    return this.waiting?.size ?? 0;
  }

  /** False once the run has gone back or changed its setting; then a new strategy is needed. */
  follows(run: Run): boolean {
    // The queue cannot take in steps while it is half way through a look.
    if (this.peeking && run.head !== this.at) return false;
    return run === this.run && run.setting === this.at.setting && descendsFrom(run.head, this.at);
  }

  /** The next inference, or nothing if the run is at its end. Asking twice gives the same answer. */
  *next(): Task<Inference | undefined> {
    const inference = yield* this.nextOnBoard();
    if (inference || !CALCULUS[this.run.setting.calculus].deduce.rule) return inference;
    if (!this.waiting) return yield* nextCliffOrPeak((this.fairness ??= new Fairness(this.run)));
    const waiting = yield* this.waitingPeak(this.waiting);
    const peak = waiting ?? (yield* this.stillOwed());
    const deduce = peak && deducingPeak(tidyPeak(peak, this.run.signature));
    this.proposed = waiting && deduce;
    return deduce;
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

  private *waitingPeak(waiting: PeakQueue): Task<CriticalPeak | undefined> {
    // A caller may drop this task, so the overlapping is kept outside it.
    for (this.overlapping ??= this.overlapAll(waiting); !this.overlapping.next().done;) yield;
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
    for (let peak = yield* this.firstOf(waiting); peak; peak = yield* this.firstOf(waiting)) {
      // Without equations, two normal forms refute confluence, so no cover is worth looking for.
      if (state.equationCount === 0) return peak;
      if (typeof (yield* coverOf(peak, limit)) === 'string') return peak;
      waiting.pop();
    }
    return undefined;
  }

  private *firstOf(waiting: PeakQueue): Task<CriticalPeak | undefined> {
    // A caller may drop this task too, and overlaps that were listed meanwhile must not be lost.
    const peeking = (this.peeking ??= boxed(waiting.peek()));
    for (; ; yield) {
      const { value } = peeking.next();
      if (!value) continue;
      this.peeking = undefined;
      return value.value;
    }
  }

  private *overlapAll(waiting: PeakQueue): Task<void> {
    for (const item of this.toOverlap) {
      this.toOverlap.delete(item);
      yield* waiting.add(item);
    }
  }

  /** A pair that joined once may no longer join. That is harmless if the rules end up confluent, but equations are left. */
  private *stillOwed(): Task<CriticalPeak | undefined> {
    if (this.run.state.equationCount === 0 || this.onlyBuiltIn) return undefined;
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
    // Modulo AC, single steps may join a pair to which the queue goes on giving two normal forms.
    if (inference === this.proposed && this.run.signature.ac) this.waiting?.pop();
    this.proposed = undefined;
    if (before && this.active.delete(before)) {
      this.system.delete(before);
      this.toOverlap.delete(before);
      this.waiting?.delete(before, inference.rule === 'compose' ? added : undefined);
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
    if (this.waiting?.has(item) === false) this.toOverlap.add(item);
  }

  private revisitRewrittenBy(item: Item): void {
    if (this.system instanceof AcSystem) {
      const { ac } = this.system;
      const { flat } = new AcSystem([item], ac);
      for (const other of this.active)
        if (
          other !== item &&
          (flat.isReducible(ac.flat(other.left)) || flat.isReducible(ac.flat(other.right)))
        )
          this.agenda.push(other);
      return;
    }
    for (const { left } of readings(item))
      for (const other of this.active)
        if (other !== item && (encompasses(other.left, left) || encompasses(other.right, left)))
          this.agenda.push(other);
  }
}

/** Applies what the strategy proposes until it has nothing more, or would make one rule too many. */
export function* follow(strategy: Strategy, run: Run, maxRules = Infinity): Task<SearchEnding> {
  for (let inference = yield* strategy.next(); inference; inference = yield* strategy.next()) {
    const addsRule =
      inference.rule === 'orient' || (inference.rule === 'deduce' && inference.left.by === BY_AC);
    if (addsRule && run.state.ruleCount >= maxRules) return 'rules';
    applyOrThrow(run, inference);
    yield;
  }
  return 'exhausted';
}

function urgency(item: Item): number {
  return item.kind === 'rule' ? 0 : item.builtIn ? 1 : 2;
}
