// The critical peaks of every kind.
import { isVariantPair } from '../terms/match.ts';
import { mirror, type Signature, type Term } from '../terms/term.ts';
import { acOf } from '../terms/ac/theory.ts';
import { acOverlaps, peakOfOverlap } from './ac-overlaps.ts';
import { readings, rearranging, type Item, type Reading } from './item.ts';
import { ORDINARY, overlappingReadings, scanInto, type PeakKind, type Scan } from './peaks.ts';
import { TermIndex } from './term-index.ts';

/** The peaks that have this outer reading and one of some inner readings. Cliffs are apart, since they have only one rule. */
export function* scanAmong(
  outer: Reading,
  inners: { unifiable(subterm: Term): readonly Reading[]; all(): Iterable<Reading> },
  peaks: PeakKind,
): Scan {
  if (peaks.kind !== 'ac') return yield* scanInto(outer, (subterm) => inners.unifiable(subterm), peaks);
  const ac = acOf(peaks.signature)!;
  for (const inner of inners.all())
    for (const overlap of acOverlaps(inner, outer, peaks.signature))
      yield overlap && peakOfOverlap(overlap, ac);
}

const lawReadings = new WeakMap<Signature, Reading[]>();

/** Commutativity, and associativity in both directions. */
function lawsOf(signature: Signature): readonly Reading[] {
  if (!lawReadings.has(signature))
    lawReadings.set(
      signature,
      acOf(signature)!
        .laws(signature)
        .flatMap((law) => readings(rearranging(law).item).slice(0, isVariantPair(law, mirror(law)) ? 1 : 2)),
    );
  return lawReadings.get(signature)!;
}

/** The overlaps of a rule with the laws, either way round, if they are among the peaks of this kind. */
export function* scanCliffs(rule: Reading, peaks: PeakKind): Scan {
  if (peaks.kind !== 'cliffs') return;
  const laws = lawsOf(peaks.signature);
  yield* scanInto(rule, () => laws);
  for (const law of laws)
    for (const peak of scanInto(law, () => [rule])) if (peak?.position.length !== 0) yield peak;
}

/** Every critical peak of the items, by outer item, position and inner item. */
export function* scanPeaks(items: readonly Item[], peaks: PeakKind = ORDINARY): Scan {
  const all = items.flatMap((item) => overlappingReadings(item, peaks));
  const index = new TermIndex<Reading>();
  for (const by of all) {
    index.add(by.left, by);
    yield;
  }
  const inners = {
    unifiable: (subterm: Term): Reading[] => index.unifiable(subterm).sort((a, b) => a.item.id - b.item.id),
    all: (): Reading[] => all,
  };
  for (const outer of all) {
    yield* scanAmong(outer, inners, peaks);
    yield* scanCliffs(outer, peaks);
  }
}
