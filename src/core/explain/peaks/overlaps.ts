import type { Step } from '../../kernel/inference.ts';
import { isRearrangement, reading, readings, type Reading } from '../../rewriting/item.ts';
import {
  admits,
  overlappingReadings,
  overlaps,
  type CriticalPeak,
  type Scan,
} from '../../rewriting/peaks.ts';
import { scanAmong, scanCliffs } from '../../rewriting/scan.ts';
import { TermIndex } from '../../rewriting/term-index.ts';
import type { PeakSubject } from '../../search/peaks/subject.ts';
import type { Task } from '../../support/task.ts';
import { isSameEquation } from '../../terms/match.ts';
import { positionOf, subtermAt, type Position } from '../../terms/position.ts';
import { subterms } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { mayUnify } from '../../terms/unify.ts';
import { innerAndOuter } from './lemma.ts';

/** Names an overlap in a way that outlasts a change of state. A negative id reads an equation from right to left, and 0 is a law of AC. */
export interface PeakKey {
  readonly inner: number;
  readonly outer: number;
  readonly position: Position;
  /** With AC symbols there may be several overlaps at one position. */
  readonly index?: number;
}

export function keyOf({
  inner,
  outer,
  position,
  modulo,
}: Pick<CriticalPeak, 'inner' | 'outer' | 'position' | 'modulo'>): PeakKey {
  const signed = ({ item, reversed }: Reading): number =>
    isRearrangement(item) ? 0 : reversed ? -item.id : item.id;
  const law = [inner, outer].find(({ item }) => isRearrangement(item));
  const index = law ? law.left.size + Number(law.reversed) : modulo?.overlap.index;
  return { inner: signed(inner), outer: signed(outer), position, ...(index !== undefined && { index }) };
}

export function isNamedBy(peak: CriticalPeak, { inner, outer, position, index }: PeakKey): boolean {
  const key = keyOf(peak);
  return (
    key.inner === inner &&
    key.outer === outer &&
    key.index === index &&
    key.position.join() === position.join()
  );
}

/** An address may name any index, so the search for it is bounded. */
const MAX_SKIPPED = 300_000;

/** The overlap that a key names, if the subject has it. */
export function overlapAt(subject: PeakSubject, key: PeakKey): CriticalPeak | undefined {
  if (subject.signature.ac) {
    let skipped = 0;
    for (const peak of overlapsOf(subject, [key.inner || key.outer, key.outer || key.inner]))
      if (peak && isNamedBy(peak, key)) return peak;
      else if (++skipped > MAX_SKIPPED) break;
    return undefined;
  }
  const [inner, outer] = [key.inner, key.outer].map((id) => {
    const item = subject.items.find((candidate) => candidate.id === Math.abs(id));
    if (!item || (item.kind === 'rule' ? id < 0 : subject.peaks.kind === 'ordinary')) return undefined;
    return reading(item, id < 0);
  });
  if (!inner || !outer || subtermAt(outer.left, key.position)?.isVariable !== false) return undefined;
  return overlaps(inner, outer, key.position).at(0);
}

/** Whether an overlap is a critical peak of the subject's kind. */
export function isAdmitted({ peaks }: PeakSubject, peak: CriticalPeak): boolean {
  const takesPart = ({ item, reversed }: Reading): boolean =>
    isRearrangement(item) || overlappingReadings(item, peaks).some((by) => by.reversed === reversed);
  return takesPart(peak.inner) && takesPart(peak.outer) && admits(peaks, peak);
}

/**
 * The overlaps of the subject, those that the order excludes included, with a gap after each position.
 * One id in `among` keeps those that the item takes part in; two keep those of one with the other; more keep those among them.
 * Law: the admitted ones are `criticalPeaks`, in its order.
 */
export function* overlapsOf(
  subject: PeakSubject,
  among: readonly number[] = [],
): Generator<CriticalPeak | undefined, void, void> {
  if (subject.signature.ac) return yield* overlapsModulo(subject, among);
  const ordinary = subject.peaks.kind === 'ordinary';
  const chosen = new Set(among);
  const isChosen = ({ item }: Reading): boolean => chosen.size === 0 || chosen.has(item.id);
  const all = subject.items
    .flatMap((item) => (ordinary && item.kind === 'equation' ? [] : readings(item)))
    .filter((by) => among.length < 2 || isChosen(by));
  const [everyInner, chosenInner] = [new TermIndex<Reading>(), new TermIndex<Reading>()];
  for (const [i, by] of all.entries()) {
    everyInner.add(by.left, by);
    if (among.length === 1 && isChosen(by)) chosenInner.add(by.left, by);
    if (i % 256 === 0) yield;
  }
  for (const outer of all)
    for (const [index, subterm] of subterms(outer.left).entries()) {
      if (subterm.isVariable) continue;
      const inners = (isChosen(outer) ? everyInner : chosenInner)
        .unifiable(subterm)
        .filter((inner) => mayUnify(inner.left, subterm));
      const position = inners.length > 0 ? positionOf(outer.left, index) : [];
      for (const inner of inners.sort((a, b) => a.item.id - b.item.id)) {
        if (among.length === 2 && chosen.size === 2 && inner.item === outer.item) continue;
        const peak = overlaps(inner, outer, position).at(0);
        // A rule on top of itself is no overlap at all, so nothing excludes it.
        if (peak && (!ordinary || admits(subject.peaks, peak))) yield peak;
      }
      yield;
    }
}

function* overlapsModulo({ items, peaks }: PeakSubject, among: readonly number[]): Scan {
  const isChosen = ({ item }: Reading): boolean => among.length === 0 || among.includes(item.id);
  const rules = items
    .flatMap((item) => overlappingReadings(item, peaks))
    .filter((by) => among.length < 2 || isChosen(by));
  const isMixed = among.length === 2 && among[0] !== among[1];
  for (const outer of rules) {
    const inners = rules.filter((inner) => (isMixed ? inner !== outer : isChosen(inner) || isChosen(outer)));
    yield* scanAmong(outer, { unifiable: () => inners, all: () => inners }, peaks);
    if (isChosen(outer) && !isMixed) yield* scanCliffs(outer, peaks);
  }
}

/** The peak that a deduce step came from, if it is one of the subject's. */
export function* peakBehind({ after, rewrites }: Step, subject: PeakSubject): Task<PeakKey | undefined> {
  const [inner, outer] = innerAndOuter({ left: rewrites[0], right: rewrites[1] });
  const ac = acOf(subject.signature);
  if (!ac)
    return keyOf({ inner: inner.by, outer: outer.by, position: inner.position.slice(outer.position.length) });
  const ids = rewrites.flatMap(({ by }) => (isRearrangement(by.item) ? [] : by.item.id));
  for (const peak of overlapsOf(subject, [ids[0], ids.at(-1)!])) {
    if (peak && (peak.modulo ? ac.isSameEquation(peak, after!) : isSameEquation(peak, after!)))
      return keyOf(peak);
    yield;
  }
  return undefined;
}
