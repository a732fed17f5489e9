import type { FlatPair } from './flat.ts';

/** A goal is a pair whose sides are to be made equal by rewriting them and by filling in their variables. */
export type EquationKind = 'equation' | 'rule' | 'goal';

/** One item of the run, from its arrival through all its versions. */
export interface Equation {
  readonly id: number;
  /** The number of deductions on the longest way from the input. */
  readonly depth: number;
  kind: EquationKind;
  pair: FlatPair;
  /** The left and the right side while it is active. */
  sides: [EngineSide, EngineSide] | undefined;
}

/** One side of an active item, and the item as read from that side. */
export interface EngineSide {
  readonly id: number;
  readonly equation: Equation;
  readonly reversed: boolean;
  readonly term: number;
  /** Compose changes this, and so keeps the overlaps of the left side. */
  other: number;
  readonly variables: number;
  /** For each variable, where a `MatchTree` leaves its value; -1 if only the other side has it. */
  registers: readonly number[];
  readonly oriented: boolean;
  /** The offsets of a subterm of each side, whose instances decide which side is greater unless they are equal. */
  readonly decisive: readonly [number, number];
  /** Whether it takes part in overlaps, and whether those with all earlier such sides are queued. */
  overlaps: 'never' | 'due' | 'queued';
  /** The sources of earlier peaks with this side, which `Sources` keeps. */
  sources: Int32Array;
  sourcesLength: number;
  sourcesRoom: number;
  live: boolean;
}

/** The peak in which `inner` rewrites the subterm of `outer` that is at an offset. */
export interface SideOverlap {
  readonly inner: EngineSide;
  readonly outer: EngineSide;
  readonly at: number;
}

export function depthOf(inner: EngineSide, outer: EngineSide): number {
  return Math.max(inner.equation.depth, outer.equation.depth) + 1;
}
