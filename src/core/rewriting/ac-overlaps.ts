// The overlaps of rules modulo AC (Peterson and Stickel). A rule l → r whose left side is a sum comes with its extension
// l + z → r + z, which lets it overlap another rule in some of their summands.
import type { Task } from '../support/task.ts';
import type { AcTheory } from '../terms/ac/ac-theory.ts';
import { sizeOfBag, substituteFlat, sumOf, bagDifference, type Bag, type Flat } from '../terms/ac/flat.ts';
import { unifyFlat, type AcUnifier } from '../terms/ac/unify.ts';
import { positionOf, replaceAt, ROOT, subtermAt, type Position } from '../terms/position.ts';
import { freshNames, substitute } from '../terms/substitution.ts';
import {
  app,
  variable,
  variableCounts,
  variables,
  type Pair,
  type Signature,
  type Term,
} from '../terms/term.ts';
import { acOf } from '../terms/ac/theory.ts';
import type { Reading } from './item.ts';
import { renamedApart, type CriticalPeak } from './peaks.ts';
import type { AcSystem } from './ac-system.ts';
import { flatPlaces } from './flat-places.ts';

/** A rule, or its extension by a variable. */
export interface Extended extends Pair {
  readonly rule: Pair;
  readonly extension?: Term;
}

export interface AcOverlap {
  readonly inner: Reading;
  readonly outer: Reading;
  /** In the outer left side. */
  readonly position: Position;
  /** Counts the overlaps of these two rules. */
  readonly index: number;
  /** The inner rule has variables of its own here. */
  readonly sides: { readonly inner: Extended; readonly outer: Extended };
  readonly unifier: AcUnifier;
  /** The results of the inner and of the outer step, before the unifier is applied. */
  readonly ends: readonly [Flat, Flat];
}

/** Every overlap of one rule into another, with a gap wherever a `Task` should yield. Those at the root are listed under the older inner rule. */
export function* acOverlaps(
  inner: Reading,
  outer: Reading,
  signature: Signature,
): Generator<AcOverlap | undefined> {
  const ac = acOf(signature)!;
  const { name } = inner.left;
  const places = flatPlaces(outer.left, ac).filter(
    ({ term, index }) => term.name === name && (index > 0 || inner.item.id <= outer.item.id),
  );
  if (places.length === 0) return;
  const renamed = renamedApart(inner, outer);
  const taken = new Set(variables(renamed.left, outer.left));
  const isTaken = (variableName: string): boolean => taken.has(variableName) || signature.has(variableName);
  const [z, w] = freshNames(2, { has: isTaken }, ['z', 'w']).map(variable);
  taken.add(z.name).add(w.name);
  let count = 0;
  for (const { index } of places) {
    const position = positionOf(outer.left, index);
    for (const outside of withExtension(outer, index === 0 ? z : undefined, ac))
      for (const inside of withExtension(renamed, w, ac)) {
        // The mirror image of this overlap is listed.
        if (inner.item === outer.item && outside.extension && !inside.extension) continue;
        const sides = { inner: inside, outer: outside };
        const ends = [
          ac.flat(replaceAt(outside.left, position, inside.right)),
          ac.flat(outside.right),
        ] as const;
        const isGroundRoot = index === 0 && inner.left.ground && outer.left.ground && ac.isSum(inner.left);
        const unifiers = isGroundRoot
          ? leastCommonSum(inside, outside, ac)
          : unifyFlat(ac.flat(inside.left), ac.flat(subtermAt(outside.left, position)!), isTaken);
        for (const unifier of unifiers)
          yield unifier && { inner, outer, position, index: count++, sides, unifier, ends };
      }
  }
}

function withExtension(rule: Pair, extension: Term | undefined, ac: AcTheory): Extended[] {
  const { left, right } = rule;
  if (!extension || !needsExtension(rule, ac)) return [{ left, right, rule }];
  const extend = (side: Term): Term => app(left.name, [side, extension]);
  return [
    { left, right, rule },
    { left: extend(left), right: extend(right), rule, extension },
  ];
}

/** Where a variable is a summand of both sides and occurs nowhere else, the extension is an instance of the rule. */
function needsExtension({ left, right }: Pair, ac: AcTheory): boolean {
  if (!ac.isSum(left)) return false;
  const [before, after] = [variableCounts(left), variableCounts(right)];
  const kept = right.name === left.name && ac.isSum(right) ? ac.summands(right) : [right];
  const isSpare = ({ name, isVariable }: Term): boolean =>
    isVariable &&
    before.get(name) === 1 &&
    after.get(name) === 1 &&
    kept.some((summand) => summand.isVariable && summand.name === name);
  return !ac.summands(left).some(isSpare);
}

/**
 * Two ground sums need no unifier. If they share a summand, every overlap contains their least common multiset, and each
 * needs its extension exactly if the other has summands that it lacks.
 */
function leastCommonSum(inner: Extended, outer: Extended, ac: AcTheory): AcUnifier[] {
  const [s, t] = [inner, outer].map(({ rule }) => ac.flat(rule.left) as Bag);
  const sigma = new Map<string, Flat>();
  for (const [{ extension, left }, { args, counts }] of [
    [inner, bagDifference(t, s)],
    [outer, bagDifference(s, t)],
  ] as const) {
    if ((extension === undefined) !== (args.length === 0)) return [];
    if (extension) sigma.set(extension.name, sumOf(left.name, args, counts));
  }
  return sizeOfBag(bagDifference(s, t)) < sizeOfBag(s) ? [{ sigma, choices: [] }] : [];
}

/**
 * No argument or summand of the inner redex is reducible, nor of the outer one if both are at the root. Parts of a sum are
 * not tested: the redex of an extension always holds that of its rule, and so no such overlap would be prime.
 */
export function isPrimeOverlap({ position, sides, unifier }: AcOverlap, system: AcSystem): boolean {
  return [sides.inner, ...(position.length === 0 ? [sides.outer] : [])].every(
    ({ rule }) =>
      !substituteFlat(system.ac.flat(rule.left), unifier.sigma).args.some((arg) =>
        system.flat.isReducible(arg),
      ),
  );
}

export function* formsOfOverlap({ ends, unifier }: AcOverlap, system: AcSystem): Task<[Flat, Flat]> {
  return [
    yield* system.flat.normalForm(substituteFlat(ends[0], unifier.sigma)),
    yield* system.flat.normalForm(substituteFlat(ends[1], unifier.sigma)),
  ];
}

/** The peak with two ordinary steps, from two arrangements of its source. */
export function peakOfOverlap(overlap: AcOverlap, ac: AcTheory): CriticalPeak {
  const { inner, outer, position, sides, unifier } = overlap;
  const sigma = ac.substitution(unifier.sigma);
  const source = substitute(sides.outer.left, sigma);
  const [innerSource, left] = [sides.inner.left, sides.inner.right].map((side) =>
    replaceAt(source, position, substitute(side, sigma)),
  );
  const right = substitute(sides.outer.right, sigma);
  const steps = [
    {
      source: innerSource,
      target: left,
      position: sides.inner.extension ? [...position, 1] : position,
      by: inner,
    },
    { source, target: right, position: sides.outer.extension ? [1] : ROOT, by: outer },
  ] as const;
  return { source, position, inner, outer, left, right, modulo: { steps, overlap } };
}
