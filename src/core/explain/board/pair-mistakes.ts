import type { Reading } from '../../rewriting/item.ts';
import { overlaps, scanInto, type CriticalPeak, type Scan } from '../../rewriting/peaks.ts';
import type { Task } from '../../support/task.ts';
import { isSameEquation } from '../../terms/match.ts';
import { positionOf, replaceAt, subtermAt } from '../../terms/position.ts';
import { rebuild, renamingApart, substitutePair } from '../../terms/substitution.ts';
import { app, fold, subterms, variable, variables, type Pair, type Term } from '../../terms/term.ts';
import { unify } from '../../terms/unify.ts';
import { nameOf } from '../../wording/item.ts';
import { msg, type Message } from '../../wording/message.ts';

// The ways in which people come to a pair that is not critical. Each is found by making the same mistake.

/** Every overlap, whatever the order says. */
export function* scanOverlaps(all: readonly Reading[]): Scan {
  for (const outer of all) yield* scanInto(outer, () => all);
}

/** What an overlap gives if the two rules keep the variables that they share. */
export function withoutRenaming({ inner, outer, position }: CriticalPeak): Pair | undefined {
  const unifier = unify(inner.left, subtermAt(outer.left, position)!);
  return (
    unifier &&
    substitutePair({ left: replaceAt(outer.left, position, inner.right), right: outer.right }, unifier)
  );
}

export function notRenamedApart(peak: CriticalPeak, pair: Pair): Message | undefined {
  const shared = withoutRenaming(peak);
  if (!shared || !isSameEquation(shared, pair)) return undefined;
  const { inner, outer } = peak;
  const second = inner.item === outer.item ? 'its copy' : nameOf(inner.item);
  return msg`The variables of ${nameOf(outer.item)} and ${second} were not renamed apart before unifying.`;
}

/** Looks for the pair among the critical pairs of which one side was left without the unifier. */
export function* unifierForgotten(all: readonly Reading[], pair: Pair): Task<Message | undefined> {
  for (const peak of scanOverlaps(all)) {
    yield;
    if (!peak || isSameEquation(peak, pair)) continue;
    const { inner, outer, position } = peak;
    const slips = [
      { left: peak.left, right: outer.right },
      { left: replaceAt(outer.left, position, inner.right), right: peak.right },
    ];
    if (slips.some((slip) => isSameEquation(slip, pair)))
      return msg`It would come from overlapping ${nameOf(inner.item)} with ${nameOf(outer.item)}, but the unifier must be applied to both sides.`;
  }
  return undefined;
}

/** Looks for the pair among those that come from putting a left side in the place of a variable. */
export function* overlapAtVariable(all: readonly Reading[], pair: Pair): Task<Message | undefined> {
  for (const outer of all)
    for (const [index, x] of subterms(outer.left).entries())
      for (const inner of x.isVariable ? all : []) {
        yield;
        const renaming = renamingApart(
          variables(inner.left, inner.right),
          new Set(variables(outer.left, outer.right)),
        );
        for (const copy of [substitutePair(inner, renaming), inner]) {
          const { left: source, right } = substitutePair(outer, new Map([[x.name, copy.left]]));
          const left = replaceAt(source, positionOf(outer.left, index), copy.right);
          if (isSameEquation({ left, right }, pair))
            return msg`It comes from an overlap at the variable ${x} of ${nameOf(outer.item)}. Only positions that hold a function symbol give critical pairs.`;
        }
      }
  return undefined;
}

/** Looks for the pair among the overlaps that exist only if constants are taken for variables. */
export function* constantUnified(all: readonly Reading[], pair: Pair): Task<Message | undefined> {
  const loosen = (term: Term, constant: string): Term =>
    fold(term, (t, args) => (!t.isVariable && t.name === constant ? variable(constant) : rebuild(t, args)));
  const constantsIn = (by: Reading): Set<string> =>
    new Set(subterms(by.left).flatMap((t) => (t.ground && t.size === 1 ? t.name : [])));
  for (const strict of all)
    for (const constant of constantsIn(strict)) {
      const loose = { ...strict, left: loosen(strict.left, constant), right: loosen(strict.right, constant) };
      for (const other of all)
        for (const [inner, outer] of [
          [loose, other],
          [other, loose],
        ]) {
          const real = (by: Reading): Reading => (by === loose ? strict : by);
          for (const peak of scanInto(outer, () => [inner])) {
            yield;
            if (
              !peak ||
              !isSameEquation(peak, pair) ||
              overlaps(real(inner), real(outer), peak.position).at(0)
            )
              continue;
            const clash = subtermAt(real(outer).left, peak.position)!;
            return msg`It would come from unifying ${real(inner).left} with ${clash}, but ${app(constant)} is a constant, not a variable: a unifier cannot replace it.`;
          }
        }
    }
  return undefined;
}
