import type { Item } from '../../rewriting/item.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import type { Ending, Progress } from '../engine.ts';
import { Agenda } from './agenda.ts';
import type { Alphabet } from './alphabet.ts';
import { grown, IntList } from '../../support/arrays.ts';
import type { Compare } from './compare.ts';
import { Equations } from './equations.ts';
import { Reduction } from './reduction.ts';
import { Rules } from './rules.ts';
import { Store, type Word } from './store.ts';
import { Life, type Outcome, type Rewrite, type Trail } from './trail.ts';

/** What a stored pair is. To the kernel, a collapsible rule is still a rule, and one that is stuck is an equation. */
const GONE = 0;
const RULE = 1;
const COLLAPSIBLE = 2;
const EQUATION = 3;
const STUCK = 4;

/** The jobs of the agenda. An item is normalised, whatever it is. */
const ITEM = 0;
const OVERLAPS = 1;
const PAIR = 2;
const OWED_PAIR = 3;

const NONE = -1;
const URGENT = 0;
const LAST = Number.MAX_SAFE_INTEGER;

/** Work is counted in letters. */
const WORK_PER_SLICE = 100_000;
/** Right sides are normalised again when so many times their length has gone into other work. */
const WORK_PER_SWEEP = 10;

/** Beyond these, the result would no longer fit into memory as terms. */
const MAX_LETTERS = 50_000_000;
const MAX_STATES = 6_000_000;
const MAX_CELLS = 100_000_000;
const MAX_JOBS = 20_000_000;

/**
 * Completion of words. Only minimal overlaps are formed. Those that lengthen a rule of size n by d letters are due
 * at n·(d + 1), and an equation of size n at 2n: short overlaps come early, even of long rules, since they are
 * the ones that give new rules. Finitely many jobs are ever due before any given one, which makes this fair.
 */
export class Completion {
  readonly store = new Store();
  private readonly rules: Rules;
  private readonly equations = new Equations(this.store);
  private readonly agenda = new Agenda();
  private kinds = new Int32Array(64);
  private collapsible = 0;
  /** Overlaps whose turn has come, and their key. */
  private readonly due = new IntList();
  private dueTaken = 0;
  private dueKey = 0;

  /** In hand: the sides of an item, or else of an overlap. Nothing changes until they are normal. */
  private readonly left: Reduction;
  private readonly right: Reduction;
  private item = NONE;
  private first = NONE;
  private second = NONE;
  private shared = 0;
  private key = 0;
  private rewrites: Rewrite[] = [];
  /** E is a set, so the equation in hand takes over each one that it turns into. */
  private readonly met = new IntList();

  private work = 0;
  private sweepAt = 0;
  private rulesMade = 0;
  private rulesSwept = 0;
  private rulesExhausted = NONE;
  private full = false;

  constructor(
    private readonly alphabet: Alphabet,
    private readonly compare: Compare,
    private readonly maxRules: number,
    private readonly trail: Trail | undefined,
  ) {
    this.rules = new Rules(this.store, alphabet.names.length);
    this.left = new Reduction(this.rules.forwards, this.store);
    this.right = new Reduction(this.rules.forwards, this.store);
  }

  /** Takes over an item of the run. */
  give(item: Item): void {
    const [left, right] = [item.left, item.right].map((side): Word => {
      const letters = this.alphabet.encode(side);
      return { letters, length: letters.length };
    });
    const id = this.store.add(left, right);
    this.trail?.give(id, item);
    if (item.kind === 'equation') this.addEquation(id, EQUATION);
    else if (this.rules.reduces(2 * id)) this.addCollapsible(id);
    else this.addRule(id);
  }

  progress(): Progress {
    return {
      rules: this.rules.size + this.collapsible,
      equations: this.equations.size,
      waiting: this.agenda.size + (this.due.length - this.dueTaken) / 3,
    };
  }

  kindOf(id: number): Item['kind'] | undefined {
    const kind = this.kinds[id];
    return kind === GONE ? undefined : kind === RULE || kind === COLLAPSIBLE ? 'rule' : 'equation';
  }

  *run(): Task<Ending> {
    for (let pauseAt = 0; ;) {
      const idle = this.full || (this.agenda.size === 0 && this.dueTaken === this.due.length);
      if (this.rulesSwept < this.rulesMade && this.collapsible === 0 && (idle || this.work > this.sweepAt))
        yield* this.sweep();
      else if (!idle) {
        if (this.pick()) {
          while (!this.normalize()) yield;
          this.conclude();
        }
      } else if (this.full) return 'rules';
      else if (this.equations.size === 0 || this.rulesExhausted === this.rulesMade) return 'exhausted';
      else yield* this.oweAllPairs();
      if (this.work < pauseAt) continue;
      pauseAt = this.work + WORK_PER_SLICE;
      this.checkMemory();
      yield;
    }
  }

  /** Does the next job, and tells whether that took something in hand. */
  private pick(): boolean {
    const { agenda, due } = this;
    this.work += 16;
    if (this.dueTaken < due.length && this.collapsible === 0) {
      const at = this.dueTaken;
      this.dueTaken += 3;
      return this.takePair(due.items[at], due.items[at + 1], due.items[at + 2], this.dueKey, false);
    }
    agenda.take();
    const { job, key } = agenda;
    if (job[0] === ITEM) return this.takeItem(job[1], key);
    if (job[0] !== OVERLAPS) return this.takePair(job[1], job[2], job[3], key, job[0] === PAIR);
    if (this.kinds[job[1]] !== RULE) return false;
    due.length = this.dueTaken = 0;
    this.dueKey = key;
    this.work += job[3];
    if (this.rules.overlaps(job[1], job[2], job[3], due)) this.scheduleOverlaps(job[1], job[3]);
    return false;
  }

  /** Each search starts from the rule again, so the steps grow to keep the whole linear. */
  private scheduleOverlaps(rule: number, from: number): void {
    const to = from + 1 + (from >> 2);
    this.agenda.add(this.store.size(rule) * (to + 1), OVERLAPS, rule, from, to);
  }

  private takeItem(id: number, key: number): boolean {
    if (this.kinds[id] === GONE) return false;
    this.take(id, key);
    if (this.kinds[id] !== RULE) this.left.prepend(2 * id, 0, this.store.length(2 * id));
    this.right.prepend(2 * id + 1, 0, this.store.length(2 * id + 1));
    this.work += this.store.size(id);
    return true;
  }

  private takePair(
    first: number,
    second: number,
    shared: number,
    key: number,
    onlyMinimal: boolean,
  ): boolean {
    const { store, left, right } = this;
    if (this.kinds[first] !== RULE || this.kinds[second] !== RULE) return false;
    this.work += store.size(first) + store.size(second);
    if (onlyMinimal && !this.rules.isMinimal(first, second, shared)) return false;
    this.take(NONE, key);
    this.first = first;
    this.second = second;
    this.shared = shared;
    left.prepend(2 * second + 1, 0, store.length(2 * second + 1));
    left.prepend(2 * first, 0, store.length(2 * first) - shared);
    right.prepend(2 * second, shared, store.length(2 * second));
    right.prepend(2 * first + 1, 0, store.length(2 * first + 1));
    if (this.trail) this.meet();
    return true;
  }

  private take(item: number, key: number): void {
    this.item = item;
    this.key = key;
    this.met.length = 0;
    this.left.clear();
    this.right.clear();
    if (this.trail) this.rewrites = [];
  }

  /** A slice of work on the sides in hand. Tells whether they are normal. */
  private normalize(): boolean {
    const { left, right, trail } = this;
    for (const pauseAt = this.work + WORK_PER_SLICE; this.work < pauseAt;) {
      const side = left.isNormal ? right : left;
      if (side.isNormal) return true;
      this.work += side.advance(trail ? 0 : WORK_PER_SLICE);
      if (!trail || side.rule < 0) continue;
      this.rewrites.push({
        side: side === left ? 'left' : 'right',
        position: side.read,
        by: trail.lives.get(side.rule)!,
      });
      this.work += 64;
      if (this.item === NONE || this.kinds[this.item] !== RULE) this.meet();
    }
    return false;
  }

  private meet(): void {
    const other = this.equations.size > 0 ? this.equations.find(this.left, this.right) : undefined;
    if (other !== undefined && other !== this.item) this.met.push(other);
  }

  private conclude(): void {
    const { left, right, item, store } = this;
    if (item !== NONE && this.kinds[item] === RULE) {
      store.set(2 * item + 1, right);
      this.trail?.record(this.trail.lives.get(item)!, undefined, this.rewrites, 'keep');
      return;
    }
    if (same(left, right)) {
      if (item !== NONE) this.finish('delete', NONE);
      return;
    }
    const key = 2 * (left.length + right.length);
    const comparison = key <= this.key ? this.compare(left, right) : undefined;
    if (comparison && this.rules.size >= this.maxRules) this.full = true;
    if (comparison && !this.full) {
      const id = comparison > 0 ? store.add(left, right) : store.add(right, left);
      this.finish(comparison > 0 ? 'orient' : 'orient reversed', id);
      this.addRule(id);
    } else if (item === NONE && comparison !== 0) {
      this.agenda.add(key, PAIR, this.first, this.second, this.shared);
    } else {
      this.meet();
      const id = store.add(left, right);
      this.finish('keep', id);
      this.addEquation(id, comparison === 0 ? STUCK : EQUATION);
    }
  }

  /** What was in hand is gone, and so are the equations that it met. The pair `result` takes their place. */
  private finish(outcome: Outcome, result: number): void {
    const { trail, item, met } = this;
    if (trail) {
      const { lives } = trail;
      const life = lives.get(item) ?? new Life();
      const overlap =
        item === NONE
          ? { first: lives.get(this.first)!, second: lives.get(this.second)!, shared: this.shared }
          : undefined;
      trail.record(life, overlap, this.rewrites, outcome);
      for (let i = 0; i < met.length; i++) lives.get(met.items[i])!.heir = life;
      if (result !== NONE) lives.set(result, life);
      // An owed pair is covered by having been an equation.
      if (this.key === LAST) trail.kept.push(life);
    }
    if (item !== NONE) this.remove(item);
    while (met.length > 0) this.remove(met.pop());
  }

  private remove(id: number): void {
    if (this.kinds[id] === GONE) return;
    if (this.kinds[id] === COLLAPSIBLE) this.collapsible--;
    else this.equations.delete(id);
    this.kinds[id] = GONE;
    this.store.release(id);
    this.trail?.lives.delete(id);
  }

  private addRule(id: number): void {
    this.setKind(id, RULE);
    this.rulesMade++;
    this.work += 8 * this.store.length(2 * id);
    const collapsed = this.rules.add(id);
    for (let i = 0; i < collapsed.length; i++) this.addCollapsible(collapsed.items[i]);
    this.scheduleOverlaps(id, 0);
  }

  private addCollapsible(id: number): void {
    this.setKind(id, COLLAPSIBLE);
    this.collapsible++;
    this.agenda.add(URGENT, ITEM, id, 0, 0);
  }

  private addEquation(id: number, kind: typeof EQUATION | typeof STUCK): void {
    this.setKind(id, kind);
    this.equations.add(id);
    if (kind === EQUATION) this.agenda.add(2 * this.store.size(id), ITEM, id, 0, 0);
  }

  private setKind(id: number, kind: number): void {
    this.kinds = grown(this.kinds, id + 1);
    this.kinds[id] = kind;
  }

  /** Composes the rules, and gives the stuck equations that a new rule rewrites another turn. */
  private *sweep(): Task<void> {
    const { store, rules } = this;
    this.rulesSwept = this.rulesMade;
    for (let id = 0, pauseAt = this.work + WORK_PER_SLICE; id < store.count; id++) {
      const kind = this.kinds[id];
      if (kind !== RULE && kind !== STUCK) continue;
      if (rules.reduces(2 * id + 1) || (kind === STUCK && rules.reduces(2 * id))) {
        this.takeItem(id, URGENT);
        while (!this.normalize()) yield;
        this.conclude();
      }
      this.work += store.size(id);
      if (this.work < pauseAt) continue;
      pauseAt = this.work + WORK_PER_SLICE;
      yield;
    }
    this.sweepAt = this.work + WORK_PER_SWEEP * store.letters + store.count;
  }

  /** Minimal overlaps suffice if the rules end up confluent. With an equation left, fairness asks for all. */
  private *oweAllPairs(): Task<void> {
    this.rulesExhausted = this.rulesMade;
    const rules = Array.from({ length: this.store.count }, (_, id) => id).filter(
      (id) => this.kinds[id] === RULE,
    );
    for (const first of rules) {
      for (const second of rules)
        for (const shared of this.rules.sharedLengths(first, second))
          this.agenda.add(LAST, OWED_PAIR, first, second, shared);
      this.checkMemory();
      yield;
    }
  }

  private checkMemory(): void {
    const { states } = this.rules;
    if (
      this.store.letters > MAX_LETTERS ||
      states > MAX_STATES ||
      states * this.alphabet.names.length > MAX_CELLS ||
      this.agenda.size > MAX_JOBS
    )
      throw new LimitError('the rules would no longer fit into memory');
  }
}

function same(u: Reduction, v: Reduction): boolean {
  if (u.read !== v.read) return false;
  for (let i = 0; i < u.read; i++) if (u.letters[i] !== v.letters[i]) return false;
  return true;
}
