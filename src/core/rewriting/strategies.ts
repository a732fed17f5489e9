// Rewriting under the strategies of the textbooks. Where several rules apply to a redex, the first does.
import type { Task } from '../support/task.ts';
import { positionOf, replaceAt, type Position } from '../terms/position.ts';
import { TermMap } from '../terms/term-map.ts';
import { subterms, type Term } from '../terms/term.ts';
import { AcSystem } from './ac-system.ts';
import { flatPlaces } from './flat-places.ts';
import type { RewriteStep } from './step.ts';
import type { RewriteSystem } from './system.ts';

export const STRATEGIES = [
  'leftmost-innermost',
  'leftmost-outermost',
  'parallel-innermost',
  'parallel-outermost',
] as const;
export type ReductionStrategy = (typeof STRATEGIES)[number];

/** One step, or several at parallel positions. Each is given as a step on the subterm at its position. */
export interface ParallelStep {
  readonly target: Term;
  readonly redexes: readonly { readonly position: Position; readonly step: RewriteStep }[];
}

export interface Rewritten {
  readonly steps: readonly ParallelStep[];
  /** Why it ended: in a normal form, in a term that it has passed, or at a limit on steps, symbols or time. */
  readonly end: 'normal' | 'cycle' | 'steps' | 'size' | 'time';
}

/** In all the terms of one reduction. */
const MAX_SYMBOLS = 5_000_000;

/** The steps are added to `steps` as they are taken, for a caller that may not wait for the end. */
export function* rewriteUnder(
  system: RewriteSystem,
  start: Term,
  strategy: ReductionStrategy,
  most: number,
  steps: ParallelStep[] = [],
): Task<Rewritten> {
  const seen = new TermMap<true>();
  for (let term = start, built = 0; ; yield) {
    const canonical = system.theory.canonical(term);
    if (seen.has(canonical)) return { steps, end: 'cycle' };
    seen.set(canonical, true);
    const step = yield* stepUnder(system, term, strategy);
    if (!step) return { steps, end: 'normal' };
    if (steps.length === most) return { steps, end: 'steps' };
    if ((built += step.target.size) > MAX_SYMBOLS) return { steps, end: 'size' };
    steps.push(step);
    term = step.target;
  }
}

function* stepUnder(
  system: RewriteSystem,
  source: Term,
  strategy: ReductionStrategy,
): Task<ParallelStep | undefined> {
  const [isParallel, isOutermost] = [strategy.startsWith('parallel'), strategy.endsWith('outermost')];
  const places =
    system instanceof AcSystem
      ? flatPlaces(source, system.ac)
      : subterms(source).map((term, index) => ({ term, index }));
  const chosen: { index: number; end: number; step: RewriteStep }[] = [];
  for (const [i, { term, index }] of places.entries()) {
    if (i % 1024 === 1023) yield;
    const last = chosen.at(-1);
    const isInside = last !== undefined && index < last.end;
    if (last && !isInside && !isParallel) break;
    const step = isInside && isOutermost ? undefined : system.rootStep(term);
    if (step) chosen.splice(chosen.length - Number(isInside), 1, { index, end: index + term.size, step });
  }
  const redexes: ParallelStep['redexes'][number][] = [];
  let target = source;
  for (const { index, step } of chosen) {
    const position = positionOf(source, index);
    target = replaceAt(target, position, step.target);
    if (redexes.push({ position, step }) % 16 === 0) yield;
  }
  return redexes.length > 0 ? { target, redexes } : undefined;
}
