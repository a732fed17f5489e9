import type { Order } from '../orders/order.ts';
import type { Task } from '../support/task.ts';
import { isVariantPair } from '../terms/match.ts';
import { type Position, positionOf, replaceAt, ROOT, subtermAt } from '../terms/position.ts';
import { renamingApart, substitute, substitutePair } from '../terms/substitution.ts';
import { type Pair, subterms, type Term, variables } from '../terms/term.ts';
import { FREE } from '../terms/theory.ts';
import { mayUnify } from '../terms/unify.ts';
import { type Item, type Reading, readings } from './item.ts';
import { instanceOf, type RewriteStep } from './step.ts';
import type { RewriteSystem } from './system.ts';
import { TermIndex } from './term-index.ts';

/** left ← source → right, where `inner` gives `left` at `position` and `outer` gives `right` at the root. */
export interface CriticalPeak extends Pair {
  readonly source: Term;
  readonly position: Position;
  readonly inner: Reading;
  readonly outer: Reading;
}

/** Which overlaps count: those of rules, or those of rules and equations that the order does not exclude. */
export type PeakKind =
  { readonly kind: 'ordinary' } | { readonly kind: 'extended' | 'linear'; readonly order: Order };

export const ORDINARY: PeakKind = { kind: 'ordinary' };

/** The peaks of two readings at a function position of the outer left side: one for each unifier. */
export function overlaps(inner: Reading, outer: Reading, position: Position, theory = FREE): CriticalPeak[] {
  const renamed = renamedApart(inner, outer);
  const peaks: CriticalPeak[] = [];
  for (const unifier of theory.unifiers(renamed.left, subtermAt(outer.left, position)!)) {
    const source = substitute(outer.left, unifier);
    const left = replaceAt(source, position, substitute(renamed.right, unifier));
    peaks.push({ source, position, inner, outer, left, right: substitute(outer.right, unifier) });
  }
  return peaks;
}

export function stepsOf({
  source,
  position,
  inner,
  outer,
  left,
  right,
}: CriticalPeak): [RewriteStep, RewriteStep] {
  return [
    { source, target: left, position, by: inner },
    { source, target: right, position: ROOT, by: outer },
  ];
}

/** The readings of an item that take part in peaks of this kind. */
export function overlappingReadings(item: Item, peaks: PeakKind): Reading[] {
  if (item.kind === 'rule') return readings(item);
  // A reading that goes up is excluded from both kinds, since all its instances go up.
  return peaks.kind === 'ordinary'
    ? []
    : readings(item).filter((by) => !peaks.order.greater(by.right, by.left));
}

/** Whether an overlap of two such readings is a critical peak of this kind. */
export function admits(peaks: PeakKind, peak: CriticalPeak, theory = FREE): boolean {
  const { inner, outer } = peak;
  switch (peaks.kind) {
    case 'ordinary':
      // With one unifier only, a rule overlaps its own copy at the root in nothing but a trivial peak.
      return peak.position.length > 0 || theory !== FREE || !isVariantPair(inner, outer);
    case 'extended':
      return stepsOf(peak).every((step) => {
        if (step.by.item.kind === 'rule') return true;
        const { left, right } = instanceOf(step);
        return !peaks.order.greater(right, left);
      });
    case 'linear':
      // The sides are compared before instantiation: as an extended overlap, KBl would miss pairs that it needs.
      return [inner, outer].some((by) => by.item.kind === 'rule' || peaks.order.greater(by.left, by.right));
  }
}

/** Peaks, with a gap wherever a `Task` should yield: a long side may take minutes to give none. */
export type Scan = Generator<CriticalPeak | undefined, void, void>;

/** A subterm of this size is worth a gap of its own. */
const LARGE = 64;

/**
 * The overlaps of one outer reading with the inner readings that `candidates` offers for a subterm.
 * Given a kind, only those that are critical peaks of that kind.
 */
export function* scanInto(
  outer: Reading,
  candidates: (subterm: Term) => readonly Reading[],
  peaks?: PeakKind,
  theory = FREE,
): Scan {
  for (const [index, subterm] of subterms(outer.left).entries()) {
    if (subterm.isVariable) continue;
    let position: Position | undefined;
    for (const inner of candidates(subterm)) {
      // Far cheaper than renaming apart, which matters on long rules.
      if (!mayUnify(theory.skeleton(inner.left), theory.skeleton(subterm))) continue;
      for (const peak of overlaps(inner, outer, (position ??= positionOf(outer.left, index)), theory))
        if (!peaks || admits(peaks, peak, theory)) yield peak;
    }
    if (index === 0 || subterm.size >= LARGE) yield;
  }
}

/** Every critical peak of the items, by outer item, position and inner item. */
export function* scanPeaks(items: readonly Item[], peaks: PeakKind = ORDINARY, theory = FREE): Scan {
  const all = items.flatMap((item) => overlappingReadings(item, peaks));
  const index = new TermIndex<Reading>();
  for (const by of all) {
    index.add(theory.skeleton(by.left), by);
    yield;
  }
  const candidates = (subterm: Term): Reading[] =>
    index.unifiable(theory.skeleton(subterm)).sort((a, b) => a.item.id - b.item.id);
  for (const outer of all) yield* scanInto(outer, candidates, peaks, theory);
}

/** A step from a proper subterm of the inner redex, as a step from the source. The peak is prime if there is none. */
export function stepBelow(
  system: RewriteSystem,
  { source, position }: CriticalPeak,
): RewriteStep | undefined {
  for (const [i, arg] of subtermAt(source, position)!.args.entries()) {
    const step = system.firstStep(arg);
    if (!step) continue;
    const above = [...position, i + 1];
    return {
      source,
      target: replaceAt(source, above, step.target),
      position: [...above, ...step.position],
      by: step.by,
    };
  }
  return undefined;
}

/** Law: this gives `stepBelow(system, peak)`, in slices. */
export function* findStepBelow(system: RewriteSystem, peak: CriticalPeak): Task<RewriteStep | undefined> {
  yield* system.survey(subtermAt(peak.source, peak.position)!);
  return stepBelow(system, peak);
}

interface Copy {
  readonly names: ReadonlySet<string>;
  readonly primed: Pair;
  readonly primedNames: readonly string[];
}

/** Each reading is overlapped many times, so its variables and its primed copy are kept. */
const copies = new WeakMap<Reading, Copy>();

function copyOf(by: Reading): Copy {
  let copy = copies.get(by);
  if (!copy) {
    const names = new Set(variables(by.left, by.right));
    const primed = substitutePair(by, renamingApart([...names], names));
    copy = { names, primed, primedNames: variables(primed.left, primed.right) };
    copies.set(by, copy);
  }
  return copy;
}

/** The inner reading with variables that the outer one does not have. */
export function renamedApart(inner: Reading, outer: Reading): Pair {
  const { primed, primedNames } = copyOf(inner);
  const taken = copyOf(outer).names;
  return primedNames.some((name) => taken.has(name))
    ? substitutePair(primed, renamingApart(primedNames, taken))
    : primed;
}
