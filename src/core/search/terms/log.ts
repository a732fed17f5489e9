import type { Position } from '../../terms/position.ts';
import type { Equation, SideOverlap, EngineSide } from './equation.ts';

export interface LoggedStep {
  readonly onRight: boolean;
  readonly by: EngineSide;
  readonly position: Position;
}

/** What happened to one item at one time, in the order of the fields. */
export interface LogEntry {
  readonly equation: Equation;
  readonly deduced?: SideOverlap;
  readonly steps: readonly LoggedStep[];
  /** It met this item, and only that one went on. */
  readonly mergedInto?: Equation;
  readonly end?: 'delete' | 'orient' | 'orient-reversed';
}

/** Roughly what an inference takes in a run, if it builds so many symbols anew. */
export function bytesOfInference(symbols: number): number {
  return 600 + 120 * symbols;
}

function premisesOf({ deduced, steps, mergedInto }: LogEntry): Equation[] {
  const sides = [...(deduced ? [deduced.inner, deduced.outer] : []), ...steps.map(({ by }) => by)];
  return [...sides.map(({ equation }) => equation), ...(mergedInto ? [mergedInto] : [])];
}

/** The whole histories of the given items and of all that those rest on. No other item is left over by these entries. */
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
