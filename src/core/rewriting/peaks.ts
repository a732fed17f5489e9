import type { Order } from '../orders/order.ts';
import type { Task } from '../support/task.ts';
import { isVariantPair } from '../terms/match.ts';
import { type Position, positionOf, replaceAt, ROOT, subtermAt } from '../terms/position.ts';
import { renamingApart, substitute, substitutePair } from '../terms/substitution.ts';
import { subterms, variables, type Pair, type Signature, type Term } from '../terms/term.ts';
import { mayUnify, unify } from '../terms/unify.ts';
import type { AcOverlap } from './ac-overlaps.ts';
import { type Item, type Reading, readings } from './item.ts';
import { instanceOf, stepWithin, type RewriteStep } from './step.ts';
import type { RewriteSystem } from './system.ts';

/** left ← source → right, where `inner` gives `left` at `position` and `outer` gives `right` at the root. */
export interface CriticalPeak extends Pair {
  readonly source: Term;
  readonly position: Position;
  readonly inner: Reading;
  readonly outer: Reading;
  /** Modulo AC, the inner step has a source of its own, and an extension puts a step further down. */
  readonly modulo?: { readonly steps: readonly [RewriteStep, RewriteStep]; readonly overlap: AcOverlap };
}

/**
 * Which overlaps count: those of rules; those of rules and equations that the order does not exclude; those of rules and
 * their extensions modulo AC; or those of rules with each other and with the laws of AC.
 */
export type PeakKind =
  | { readonly kind: 'ordinary' }
  | { readonly kind: 'extended' | 'linear'; readonly order: Order }
  | { readonly kind: 'ac' | 'cliffs'; readonly signature: Signature };

export const ORDINARY: PeakKind = { kind: 'ordinary' };

/** The peak of two readings at a function position of the outer left side, if they unify there. */
export function overlaps(inner: Reading, outer: Reading, position: Position): CriticalPeak[] {
  const renamed = renamedApart(inner, outer);
  const unifier = unify(renamed.left, subtermAt(outer.left, position)!);
  if (!unifier) return [];
  const source = substitute(outer.left, unifier);
  const left = replaceAt(source, position, substitute(renamed.right, unifier));
  return [{ source, position, inner, outer, left, right: substitute(outer.right, unifier) }];
}

export function stepsOf({
  source,
  position,
  inner,
  outer,
  left,
  right,
  modulo,
}: CriticalPeak): readonly [RewriteStep, RewriteStep] {
  return (
    modulo?.steps ?? [
      { source, target: left, position, by: inner },
      { source, target: right, position: ROOT, by: outer },
    ]
  );
}

/** The readings of an item that take part in peaks of this kind. */
export function overlappingReadings(item: Item, peaks: PeakKind): Reading[] {
  if (item.kind === 'rule') return readings(item);
  // A reading that goes up is excluded from both kinds, since all its instances go up.
  return peaks.kind === 'extended' || peaks.kind === 'linear'
    ? readings(item).filter((by) => !peaks.order.greater(by.right, by.left))
    : [];
}

/** Whether an overlap of two such readings is a critical peak of this kind. */
export function admits(peaks: PeakKind, peak: CriticalPeak): boolean {
  const { inner, outer } = peak;
  switch (peaks.kind) {
    case 'ac':
      return true;
    case 'ordinary':
    case 'cliffs':
      // A rule overlaps its own copy at the root in nothing but a trivial peak.
      return peak.position.length > 0 || !isVariantPair(inner, outer);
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
): Scan {
  for (const [index, subterm] of subterms(outer.left).entries()) {
    if (subterm.isVariable) continue;
    let position: Position | undefined;
    for (const inner of candidates(subterm)) {
      // Far cheaper than renaming apart, which matters on long rules.
      if (!mayUnify(inner.left, subterm)) continue;
      for (const peak of overlaps(inner, outer, (position ??= positionOf(outer.left, index))))
        if (!peaks || admits(peaks, peak)) yield peak;
    }
    if (index === 0 || subterm.size >= LARGE) yield;
  }
}

/** A step from a proper subterm of the inner redex, as a step from the source. The peak is prime if there is none. */
export function stepBelow(system: RewriteSystem, peak: CriticalPeak): RewriteStep | undefined {
  // Modulo AC, two steps at the root are listed once, so either counts as the inner one.
  const redexes = peak.modulo ? peak.modulo.steps.slice(0, peak.position.length === 0 ? 2 : 1) : [peak];
  for (const { source, position } of redexes) {
    const step = (peak.modulo ? system : system.plain).stepInside(subtermAt(source, position)!);
    if (step) return stepWithin(source, position, step);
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
