import { deducingPeak } from '../../kernel/inference.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { overlaps } from '../../rewriting/peaks.ts';
import type { Task } from '../../support/task.ts';
import type { LoggedInferences, Replay } from '../completion/replay.ts';
import type { Equation, SideOverlap } from './equation.ts';
import type { FlatTerms } from './flat.ts';

/** What happened to one item at one time. */
export interface LogEntry extends LoggedInferences<Equation> {
  readonly deduced?: SideOverlap;
  /** The steps made it a variant of this item, and only that one went on. */
  readonly mergedInto?: Equation;
}

export function replayEntry(replay: Replay<Equation>, flat: FlatTerms, entry: LogEntry): Task<void> {
  if (!entry.deduced) return replay.apply(entry);
  const { inner, outer, at } = entry.deduced;
  const [peak] = overlaps(replay.readingOf(inner), replay.readingOf(outer), flat.position(outer.term, at));
  return replay.apply(entry, deducingPeak(tidyPeak(peak, replay.run.signature)));
}

/** Roughly what an inference takes in a run, if it builds so many symbols anew. */
export function bytesOfInference(symbols: number): number {
  return 600 + 120 * symbols;
}

function premisesOf({ deduced, steps, mergedInto }: LogEntry): Equation[] {
  const sides = [...(deduced ? [deduced.inner, deduced.outer] : []), ...steps.map(({ by }) => by)];
  return [...sides.map(({ equation }) => equation), ...(mergedInto ? [mergedInto] : [])];
}

/** Every entry of the given items, and of all the items that those rest on. Replaying them leaves no other item. */
export function historiesOf(log: readonly LogEntry[], roots: Iterable<Equation>): LogEntry[] {
  const histories = new Map<Equation, LogEntry[]>();
  for (const entry of log)
    if (histories.has(entry.equation)) histories.get(entry.equation)!.push(entry);
    else histories.set(entry.equation, [entry]);
  const needed = new Set(roots);
  for (const equation of needed)
    for (const entry of histories.get(equation) ?? [])
      for (const premise of premisesOf(entry)) needed.add(premise);
  return log.filter(({ equation }) => needed.has(equation));
}

/** The entries that lead to an item. They follow each premise up to its last use only. */
export function ancestryOf(log: readonly LogEntry[], root: Equation): LogEntry[] {
  const needed = new Set([root]);
  const entries: LogEntry[] = [];
  for (const entry of log.toReversed()) {
    if (!needed.has(entry.equation)) continue;
    entries.push(entry);
    for (const premise of premisesOf(entry)) needed.add(premise);
  }
  return entries.reverse();
}
