import { matchPair } from '../terms/match.ts';
import type { Position } from '../terms/position.ts';
import { TermMap } from '../terms/term-map.ts';
import type { Pair, Term } from '../terms/term.ts';
import { valleyOf, type Conversion } from './conversion.ts';
import { reading, type Item } from './item.ts';
import { instanceOf, type RewriteStep } from './step.ts';

// Ways to take conversions apart and to shorten them. The kernel relies on none of them.

/** The terms that a conversion from `start` passes through. */
export function termsAlong(start: Term, conversion: Conversion): Term[] {
  return [start, ...conversion.map(({ target }) => target)];
}

/** The valley of two rewrite sequences from the sides of a pair, cut off at the first term that they share. */
export function meeting(pair: Pair, left: Conversion, right: Conversion): Conversion | undefined {
  const lengths = new TermMap<number>();
  for (const [i, term] of termsAlong(pair.left, left).entries()) lengths.set(term, i);
  for (const [j, term] of termsAlong(pair.right, right).entries())
    if (lengths.has(term)) return valleyOf(left.slice(0, lengths.get(term)), right.slice(0, j));
  return undefined;
}

/** The step by an item between two terms that it is known to relate, in whichever direction fits. */
export function stepWith(item: Item, source: Term, target: Term, position: Position): RewriteStep {
  const forwards = { source, target, position, by: reading(item) };
  return matchPair(item, instanceOf(forwards)) ? forwards : { ...forwards, by: reading(item, true) };
}

/** The same ends, without the detours that come back to a term. */
export function withoutLoops(conversion: Conversion): RewriteStep[] {
  const lastLeaving = new TermMap<number>();
  for (const [i, { source }] of conversion.entries()) lastLeaving.set(source, i);
  if (conversion.length > 0) lastLeaving.set(conversion.at(-1)!.target, conversion.length);
  const kept: RewriteStep[] = [];
  for (let i = 0; i < conversion.length; i++) {
    i = lastLeaving.get(conversion[i].source)!;
    if (i < conversion.length) kept.push(conversion[i]);
  }
  return kept;
}
