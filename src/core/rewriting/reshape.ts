import { matchPair } from '../terms/match.ts';
import type { Position } from '../terms/position.ts';
import { TermMap } from '../terms/term-map.ts';
import type { Pair, Term } from '../terms/term.ts';
import { FREE } from '../terms/ac/theory.ts';
import { linked, valleyOf, type Conversion } from './conversion.ts';
import { isRearrangement, reading, type Item } from './item.ts';
import { instanceOf, type RewriteStep } from './step.ts';

// Ways to take conversions apart and to shorten them. The kernel relies on none of them.

/** The terms that a conversion from `start` passes through. */
export function termsAlong(start: Term, conversion: Conversion): Term[] {
  return [start, ...conversion.map(({ target }) => target)];
}

/** The valley of two rewrite sequences from the sides of a pair, cut off at the first term that they share. */
export function meeting(
  pair: Pair,
  left: Conversion,
  right: Conversion,
  theory = FREE,
): Conversion | undefined {
  const lengths = new TermMap<number>();
  for (const [i, term] of termsAlong(pair.left, left).entries()) lengths.set(theory.canonical(term), i);
  for (const [j, term] of termsAlong(pair.right, right).entries()) {
    const i = lengths.get(theory.canonical(term));
    if (i !== undefined) return valleyOf(left.slice(0, i), right.slice(0, j));
  }
  return undefined;
}

/** The step by an item between two terms that it is known to relate, in whichever direction fits. */
export function stepWith(item: Item, source: Term, target: Term, position: Position): RewriteStep {
  const forwards = { source, target, position, by: reading(item) };
  return matchPair(item, instanceOf(forwards)) ? forwards : { ...forwards, by: reading(item, true) };
}

/** The same ends, without the detours that come back to a term. */
export function withoutLoops(conversion: Conversion, theory = FREE): RewriteStep[] {
  const lastLeaving = new TermMap<number>();
  for (const [i, { source }] of conversion.entries()) lastLeaving.set(theory.canonical(source), i);
  if (conversion.length > 0) lastLeaving.set(theory.canonical(conversion.at(-1)!.target), conversion.length);
  const kept: RewriteStep[] = [];
  for (let i = 0; i < conversion.length; i++) {
    i = lastLeaving.get(theory.canonical(conversion[i].source))!;
    if (i < conversion.length) kept.push(conversion[i]);
  }
  return kept;
}

/** The same conversion with one step ∼ for each run of them, made afresh for the terms as they now are. */
export function relinked(steps: RewriteStep[]): RewriteStep[] {
  return steps.some(({ by }) => isRearrangement(by.item))
    ? linked(steps[0].source, steps, steps.at(-1)!.target)
    : steps;
}
