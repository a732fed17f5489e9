import type { Item } from '../../rewriting/item.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import type { SearchEnding, SearchProgress } from '../completion/engine.ts';
import { Agenda } from './agenda.ts';
import type { LetterCodes } from './alphabet.ts';
import { grown, IntList } from '../../support/arrays.ts';
import type { Compare } from './compare.ts';
import { Equations } from './equations.ts';
import { CurrentPair, NO_PAIR, WORK_PER_SLICE } from './current-pair.ts';
import { WordRules } from './rules.ts';
import { Store, type WordBuffer } from './store.ts';
import type { EntryEnd, WordLog } from './log.ts';

/** What a stored pair is. To the kernel, a collapsible rule is still a rule, and one that is stuck is an equation. */
const GONE = 0;
const RULE = 1;
const COLLAPSIBLE = 2;
const EQUATION = 3;
const STUCK = 4;

/** The jobs of the agenda: normalise an item, list some overlaps of a rule, deduce a pair that waited or is owed. */
const ITEM = 0;
const OVERLAPS = 1;
const PAIR = 2;
const OWED_PAIR = 3;

const URGENT = 0;
const LAST = Infinity;

/** Right sides are normalised again once other work has cost this many times the length of all stored words. */
const WORK_PER_SWEEP = 30;

/** Rough costs in a browser. A letter is stored, and printed; a state is also a term of the result. */
const BYTES_PER_LETTER = 16;
const BYTES_PER_STATE = 120;
const BYTES_PER_JOB = 32;
const MAX_BYTES = 1e9;

/**
 * The key of the overlaps that make a rule's left side longer by `overhang` letters. An equation is due with its
 * first overlaps. Short overhangs come early, even for long rules, since they are the ones that give new rules.
 * Only finitely many jobs ever have a key below a given one, which makes the search fair.
 */
function dueAt(size: number, overhang: number): number {
  return size * (overhang * overhang + 3);
}

/** The loop of completion on words. It takes jobs from an agenda, and lists overlaps only when they are due. */
export class WordCompletion {
  readonly store = new Store();
  private readonly rules: WordRules;
  private readonly equations = new Equations(this.store);
  private readonly agenda = new Agenda();
  private kinds = new Int32Array(64);
  private collapsible = 0;
  /** Overlaps whose turn has come, and their key. */
  private readonly due = new IntList();
  private dueTaken = 0;
  private dueKey = 0;

  private readonly current: CurrentPair;
  /** The key of the job that the current pair came from. */
  private key = 0;

  private work = 0;
  private sweepAt = 0;
  private rulesMade = 0;
  private rulesSwept = 0;
  private rulesExhausted = NO_PAIR;
  private full = false;

  constructor(
    private readonly alphabet: LetterCodes,
    private readonly compare: Compare,
    private readonly maxRules: number,
    private readonly log: WordLog | undefined,
  ) {
    this.rules = new WordRules(this.store, alphabet.names.length);
    this.current = new CurrentPair(this.rules.forwards, this.store, this.equations, log);
  }

  /** Adds an item that the run has at the start. */
  addItem(item: Item): void {
    const [left, right] = [item.left, item.right].map((side): WordBuffer => {
      const letters = this.alphabet.encode(side);
      return { letters, length: letters.length };
    });
    const id = this.store.add(left, right);
    this.log?.addItem(id, item);
    if (item.kind === 'equation') this.addEquation(id, EQUATION);
    else if (this.rules.reduces(2 * id)) this.addCollapsible(id);
    else this.addRule(id);
  }

  progress(): SearchProgress {
    return {
      rules: this.rules.size + this.collapsible,
      equations: this.equations.size,
      waiting: this.agenda.size + (this.due.length - this.dueTaken) / 3,
      bytes: this.bytes,
    };
  }

  kindOf(id: number): Item['kind'] | undefined {
    const kind = this.kinds[id];
    return kind === GONE ? undefined : kind === RULE || kind === COLLAPSIBLE ? 'rule' : 'equation';
  }

  *run(): Task<SearchEnding> {
    for (let pauseAt = 0; ;) {
      const idle = this.full || (this.agenda.size === 0 && this.dueTaken === this.due.length);
      if (this.rulesSwept < this.rulesMade && this.collapsible === 0 && (idle || this.work > this.sweepAt))
        yield* this.sweep();
      else if (!idle) {
        if (this.pick() && !this.advance()) yield* this.advanceToEnd();
      } else if (this.full) return 'rules';
      else if (this.equations.size === 0 || this.rulesExhausted === this.rulesMade) return 'exhausted';
      else yield* this.scheduleAllPairs();
      if (this.work < pauseAt) continue;
      pauseAt = this.work + WORK_PER_SLICE;
      this.checkMemory();
      yield;
    }
  }

  /** Does the next job, and tells whether that set the current pair. */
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
    this.agenda.add(dueAt(this.store.size(rule), to), OVERLAPS, rule, from, to);
  }

  private takeItem(id: number, key: number): boolean {
    if (this.kinds[id] === GONE) return false;
    this.work += this.store.size(id);
    this.key = key;
    this.current.takeItem(id, this.kinds[id] === RULE);
    return true;
  }

  private takePair(
    first: number,
    second: number,
    shared: number,
    key: number,
    onlyMinimal: boolean,
  ): boolean {
    if (this.kinds[first] !== RULE || this.kinds[second] !== RULE) return false;
    this.work += this.store.size(first) + this.store.size(second);
    if (onlyMinimal && !this.rules.isMinimal(first, second, shared)) return false;
    this.key = key;
    this.current.takeOverlap(first, second, shared);
    return true;
  }

  /** Works on the current pair for a slice, and tells whether that finished it. */
  private advance(): boolean {
    this.work += this.current.normalize();
    if (!this.current.isNormal) return false;
    this.conclude();
    return true;
  }

  private *advanceToEnd(): Task<void> {
    do {
      this.checkMemory();
      yield;
    } while (!this.advance());
  }

  private conclude(): void {
    const { current, store } = this;
    const { left, right, item } = current;
    if (current.composing) {
      store.set(2 * item + 1, right);
      this.log?.end(undefined, item, current.merged);
      return;
    }
    if (current.isTrivial) {
      if (item !== NO_PAIR) this.finish('delete', NO_PAIR);
      return;
    }
    const key = dueAt(left.length + right.length, 1);
    const comparison = key <= this.key ? this.compare(left, right) : undefined;
    if (comparison && this.rules.size >= this.maxRules) this.full = true;
    if (comparison && !this.full) {
      const id = comparison > 0 ? store.add(left, right) : store.add(right, left);
      this.finish(comparison > 0 ? 'orient' : 'orient-reversed', id);
      this.addRule(id);
    } else if (item === NO_PAIR && comparison !== 0) {
      this.agenda.add(key, PAIR, current.first, current.second, current.shared);
    } else {
      current.noteMerge();
      const id = store.add(left, right);
      this.finish(undefined, id);
      this.addEquation(id, comparison === 0 ? STUCK : EQUATION);
    }
  }

  /** Removes the current pair and the equations merged into it. The stored pair `result` takes their place. */
  private finish(end: EntryEnd, result: number): void {
    const { item, merged: met } = this.current;
    this.log?.end(end, result, this.current.merged);
    // An owed pair is covered by having been an equation.
    if (this.key === LAST) this.log?.keep();
    if (item !== NO_PAIR) this.remove(item);
    while (met.length > 0) this.remove(met.pop());
  }

  private remove(id: number): void {
    if (this.kinds[id] === GONE) return;
    if (this.kinds[id] === COLLAPSIBLE) this.collapsible--;
    else this.equations.delete(id);
    this.kinds[id] = GONE;
    this.store.release(id);
    this.log?.release(id);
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
    if (kind === EQUATION) this.agenda.add(dueAt(this.store.size(id), 1), ITEM, id, 0, 0);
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
        if (!this.advance()) yield* this.advanceToEnd();
      }
      this.work += store.size(id);
      if (this.work < pauseAt) continue;
      pauseAt = this.work + WORK_PER_SLICE;
      yield;
    }
    this.sweepAt = this.work + WORK_PER_SWEEP * store.letters + store.count;
  }

  /** Minimal overlaps suffice if the rules end up confluent. With an equation left, fairness asks for all. */
  private *scheduleAllPairs(): Task<void> {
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

  private get bytes(): number {
    return (
      BYTES_PER_LETTER * this.store.letters +
      (BYTES_PER_STATE + 4 * this.alphabet.names.length) * this.rules.states +
      BYTES_PER_JOB * this.agenda.size +
      (this.log?.bytes ?? 0)
    );
  }

  private checkMemory(): void {
    if (this.bytes > MAX_BYTES) throw new LimitError('the rules would no longer fit into memory');
  }
}
