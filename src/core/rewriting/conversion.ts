import { reading, type Item } from './item.ts';
import type { Valley } from './join.ts';
import { instanceOf, type RewriteStep } from './step.ts';
import { matchPair } from '../terms/match.ts';
import type { Position } from '../terms/position.ts';
import { TermMap } from '../terms/term-map.ts';
import type { Term } from '../terms/term.ts';

/** Steps that follow on one another. A rule that is read in reverse is an arrow that points backwards. */
export type Conversion = readonly RewriteStep[];

export function inverse({ source, target, position, by }: RewriteStep): RewriteStep {
  return { source: target, target: source, position, by: reading(by.item, !by.reversed) };
}

export function reversed(conversion: Conversion): RewriteStep[] {
  return conversion.map(inverse).reverse();
}

export function throughValley({ left, right }: Valley): RewriteStep[] {
  return [...left, ...reversed(right)];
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
