import { reading, readings, type Reading } from '../../rewriting/item.ts';
import { admits, overlappingReadings, overlaps, type CriticalPeak } from '../../rewriting/peaks.ts';
import { TermIndex } from '../../rewriting/term-index.ts';
import type { PeakSubject } from '../../search/peaks/subject.ts';
import { positionOf, subtermAt, type Position } from '../../terms/position.ts';
import { subterms } from '../../terms/term.ts';
import { mayUnify } from '../../terms/unify.ts';

/** Names an overlap in a way that outlasts a change of state. A negative id reads an equation from right to left. */
export interface PeakKey {
  readonly inner: number;
  readonly outer: number;
  readonly position: Position;
}

export function keyOf({ inner, outer, position }: Pick<CriticalPeak, keyof PeakKey>): PeakKey {
  const signed = ({ item, reversed }: Reading): number => (reversed ? -item.id : item.id);
  return { inner: signed(inner), outer: signed(outer), position };
}

export function isNamedBy(peak: CriticalPeak, { inner, outer, position }: PeakKey): boolean {
  const key = keyOf(peak);
  return key.inner === inner && key.outer === outer && key.position.join() === position.join();
}

/** The overlap that a key names, if the subject has it. */
export function overlapAt(subject: PeakSubject, key: PeakKey): CriticalPeak | undefined {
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
    overlappingReadings(item, peaks).some((by) => by.reversed === reversed);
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
