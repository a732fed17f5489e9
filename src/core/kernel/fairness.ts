import { AcSystem } from '../rewriting/ac-system.ts';
import { isRearrangement, type Item, type Reading } from '../rewriting/item.ts';
import { overlappingReadings, type Scan } from '../rewriting/peaks.ts';
import { scanAmong, scanCliffs } from '../rewriting/scan.ts';
import { TermIndex } from '../rewriting/term-index.ts';
import { finish, type Task } from '../support/task.ts';
import type { Term, Signature } from '../terms/term.ts';
import { CALCULUS } from './calculi.ts';
import { areConfluent, areConfluentModulo } from './confluence.ts';
import { coverOf } from './covers.ts';
import type { FairnessReport, OwedPeak } from './ending.ts';
import { History } from './history.ts';
import { whileCurrent, type Limit } from './limit.ts';
import { descendsFrom, type Run, type RunNode } from './run.ts';
import { peakKindOf, systemOf, type Setting } from './setting.ts';
import { confirmsWordConfluence } from './word-confluence.ts';

/** What is known of the peaks that have one item as their outer step. */
interface Row {
  /** Inner items that arrived before this serial number have been overlapped. */
  readonly seen: number;
  /** The node at which `owed` was last brought up to date. */
  readonly at: RunNode | undefined;
  readonly owed: readonly OwedPeak[];
  /** The items that the covers of all other peaks rest on. Past a size, any item at all. */
  readonly uses: ReadonlySet<Item> | 'any';
  readonly usesHistory: boolean;
  readonly groundOnly: boolean;
}

interface Present {
  readonly readings: readonly Reading[];
  readonly serial: number;
  row: Row;
}

const BLANK: Row = {
  seen: 0,
  at: undefined,
  owed: [],
  uses: new Set(),
  usesHistory: false,
  groundOnly: false,
};
const MAX_USES = 128;
const MANY_RULES = 16;

/**
 * The pairs that a run still owes at its head. Each peak is looked at once, and again only if it was owed or
 * something that covered it has gone. A task from here throws `StaleTask` if it is resumed after the head has moved.
 */
export class Fairness {
  private readonly history: History;
  private present = new Map<Item, Present>();
  private inners = new TermIndex<{ by: Reading; serial: number }>();
  private serial = 0;
  /** The head's items that are not yet `present`, by descending id. */
  private arriving: Item[] = [];
  private at: RunNode | undefined;
  private end: Limit | undefined;
  private confluent: boolean | undefined;

  constructor(readonly run: Run) {
    this.history = new History(run);
  }

  /** The head of the run, with its rewrite relation indexed. */
  get limit(): Limit {
    return finish(this.indexed());
  }

  /** The same, in slices. If the head moves meanwhile, this goes on to the new head. */
  *indexed(): Task<Limit> {
    for (;;) {
      if (this.at !== this.run.head) this.catchUp();
      const item = this.arriving.pop();
      if (!item) return this.end!;
      this.admit(item);
      yield;
    }
  }

  /** Stops early once `enough` owed peaks are known. */
  *check(enough = Infinity): Task<FairnessReport> {
    const limit = yield* this.indexed();
    return yield* whileCurrent(limit, this.report(limit, enough));
  }

  private *report(limit: Limit, enough: number): Task<FairnessReport> {
    const owed: OwedPeak[] = [];
    let groundOnly = false;
    this.confluent ??= yield* this.isPlainlyConfluent(limit);
    if (this.confluent) return { owed, exhaustive: true, groundOnly };
    const entries = [...this.present.values()];
    // In a long run, it is the newest items that owe pairs.
    if (enough < Infinity && entries.length >= MANY_RULES) entries.reverse();
    for (const entry of entries) {
      if (owed.length >= enough) return { owed, exhaustive: false, groundOnly };
      if (entry.row.at !== this.at) {
        const row = yield* this.revise(entry, limit, enough - owed.length);
        if (!row.at) return { owed: [...owed, ...row.owed], exhaustive: false, groundOnly };
        entry.row = row;
      }
      for (const peak of entry.row.owed) owed.push(peak);
      groundOnly ||= entry.row.groundOnly;
    }
    return { owed, exhaustive: true, groundOnly };
  }

  /** Confluent rules join every pair, and that is quicker to see. It is not kept up, so it is tried only when much is new. */
  private *isPlainlyConfluent({ run, state, system, calculus }: Limit): Task<boolean> {
    if (state.equationCount > 0 || calculus.cliffs) return false;
    const rules = state.rules().reverse();
    if (system instanceof AcSystem) return yield* areConfluentModulo(rules, system, run.signature);
    if (rules.filter((rule) => this.present.get(rule)!.row === BLANK).length < MANY_RULES) return false;
    return (yield* confirmsWordConfluence(rules)) || (yield* areConfluent(rules, system));
  }

  /** The row for the head; without `at` if it was cut short. */
  private *revise({ row, readings }: Present, limit: Limit, enough: number): Task<Row> {
    const owed: OwedPeak[] = [];
    let uses = row.uses === 'any' ? row.uses : new Set(row.uses);
    let { usesHistory, groundOnly } = row;
    for (const peak of this.openPeaks(row, readings, limit)) {
      if (!peak) {
        yield;
        continue;
      }
      if (owed.length >= enough) return { ...BLANK, owed };
      const cover = yield* coverOf(peak, limit);
      yield;
      if (typeof cover === 'string') {
        owed.push({ peak, certain: cover === 'owed' });
        continue;
      }
      usesHistory ||= cover.kind === 'equation' || cover.kind === 'ground-joinable';
      groundOnly ||= cover.groundOnly === true;
      if (uses === 'any') continue;
      for (const item of cover.uses) uses.add(item);
      if (cover.groundOnly) uses.add(peak.inner.item);
      if (uses.size > MAX_USES) uses = 'any';
    }
    return { seen: this.serial, at: this.at, owed, uses, usesHistory, groundOnly };
  }

  private *openPeaks(row: Row, readings: readonly Reading[], limit: Limit): Scan {
    for (const { peak } of row.owed)
      if (isRearrangement(peak.inner.item) || limit.state.holds(peak.inner.item)) yield peak;
    if (row.seen === this.serial) return;
    const inners = {
      unifiable: (subterm: Term): Reading[] =>
        this.inners.unifiable(subterm).flatMap(({ by, serial }) => (serial >= row.seen ? [by] : [])),
      all: (): Reading[] =>
        [...this.present.values()].flatMap((other) => (other.serial >= row.seen ? other.readings : [])),
    };
    const peaks = peakKindOf(limit.setting, this.run.signature);
    for (const outer of readings) {
      yield* scanAmong(outer, inners, peaks);
      if (row.seen === 0) yield* scanCliffs(outer, peaks);
    }
  }

  private catchUp(): void {
    const { run, history } = this;
    const { head, state, setting, signature } = run;
    const kept = this.end && samePeaks(setting, this.end.setting, signature) ? this.end : undefined;
    if (!kept) {
      this.present = new Map();
      this.inners = new TermIndex();
    }
    const system = kept?.system ?? systemOf([], setting, signature);
    const wentBack = this.at !== undefined && !descendsFrom(head, this.at);
    // Should an order give up half way through, the next call starts afresh.
    this.end = this.at = this.confluent = undefined;

    const gone = new Set([...this.present.keys()].filter((item) => !state.holds(item)));
    for (const item of gone) {
      system.delete(item);
      for (const by of this.present.get(item)!.readings)
        this.inners.delete(by.left, (inner) => inner.by === by);
      this.present.delete(item);
      if (item.kind === 'equation' && !system.ordering && !signature.ac) gone.delete(item);
    }
    for (const entry of this.present.values()) {
      const { uses, usesHistory, groundOnly } = entry.row;
      const lost = gone.size > 0 && (uses === 'any' || [...uses].some((item) => gone.has(item)));
      // Without equations a run may claim more than ground-completeness, and needs stronger covers for it.
      if (lost || (wentBack && usesHistory) || (groundOnly && state.equationCount === 0)) entry.row = BLANK;
    }
    this.arriving = state
      .items()
      .filter((item) => !this.present.has(item))
      .reverse();
    const isCurrent = (): boolean => this.end === end && run.head === head;
    const end: Limit = {
      run,
      state,
      setting,
      calculus: CALCULUS[setting.calculus],
      system,
      history,
      isCurrent,
    };
    this.end = end;
    this.at = head;
  }

  private admit(item: Item): void {
    const { at, end } = this;
    // As in `catchUp`, an order may give up.
    this.end = this.at = undefined;
    const readings = overlappingReadings(item, peakKindOf(end!.setting, this.run.signature));
    const serial = readings.length > 0 ? this.serial++ : this.serial;
    end!.system.add(item);
    for (const by of readings) this.inners.add(by.left, { by, serial });
    this.present.set(item, { readings, serial, row: BLANK });
    [this.at, this.end] = [at, end];
  }
}

function samePeaks(now: Setting, before: Setting, signature: Signature): boolean {
  const peaks = peakKindOf(now, signature);
  return (
    peaks.kind === peakKindOf(before, signature).kind && (!('order' in peaks) || now.order === before.order)
  );
}
