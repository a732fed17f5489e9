// The correctness proof on one example: each inference maps a conversion to a lower one, and fairness leaves it no peak.
import { CALCULUS } from '../../kernel/calculi.ts';
import { addedBy } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import { type Setting, systemOf } from '../../kernel/setting.ts';
import { type Conversion, inverse } from '../../rewriting/conversion.ts';
import { withoutLoops } from '../../rewriting/reshape.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import type { Theory } from '../../terms/ac/theory.ts';
import type { Peak } from '../peaks/lemma.ts';
import { bridgesFor } from './bridges.ts';
import { type Closing, closingOf, isOpen, type Means } from './closing.ts';
import { type Cost, costOf, costsMore } from './costs.ts';
import { MAX_PROOF } from './proof.ts';
import { peaksIn } from './slopes.ts';
import type { Timeline } from './timeline.ts';

/** The conversion after one change. */
export interface SinkingFrame {
  /** In inferences from the start. */
  readonly time: number;
  readonly conversion: Conversion;
  /** How a peak was closed. Without it, the inference at this time rewrote the steps by the item that it removed. */
  readonly closing?: Closing;
  /** A detour that came back to a term was cut out too. */
  readonly looped?: boolean;
}

export interface Sinking {
  /** The first is the proof as it was given. Law: each is lower than the one before, in the multiset order of `costsMore`. */
  readonly frames: readonly SinkingFrame[];
  /** The time at which the picture outgrew its limits, and was followed no further. */
  readonly cutAt?: number;
}

const MAX_STEPS = 2 * MAX_PROOF;
const MAX_FRAMES = 300;
/** The search for a join is tried again after each new rule, so each try is short. */
const SLICES = 300;

/** Follows a conversion by the input along the timeline, under the setting at its end. */
export function* sinkingOf(proof: Conversion, run: Run, setting: Setting, timeline: Timeline): Task<Sinking> {
  const input = run.stateAt(run.root).items();
  const system = systemOf(input, setting, run.signature);
  const equations = bridgesFor(run.signature, input);
  const means: Means = {
    calculus: CALCULUS[setting.calculus],
    system,
    history: { connect: (pair) => now(equations.connect(pair)) },
  };
  const frames: SinkingFrame[] = [{ time: 0, conversion: proof }];

  function* closed(conversion: Conversion, peak: number, time: number): Task<SinkingFrame | undefined> {
    const closing = yield* orGiveUp(within(closingOf(peakAt(conversion, peak), means), { slices: SLICES }));
    if (!closing || closing.links.some(isOpen)) return undefined;
    const { steps, cut } = yield* timeline.push(
      closing.links.flatMap((link) => link.conversion),
      time,
      MAX_STEPS,
    );
    const costs = (some: Conversion): Cost[] => some.map((step) => costOf(step, setting, timeline));
    const before = costs([closing.left, closing.right]);
    const isLower = costs(steps).every((cost) => before.some((old) => costsMore(old, cost, setting.order)));
    return isLower && !cut
      ? { ...frameOf(time, conversion.toSpliced(peak - 1, 2, ...steps), run.theory), closing }
      : undefined;
  }

  function* next(time: number): Task<SinkingFrame | undefined> {
    const { conversion } = frames.at(-1)!;
    for (const peak of highestFirst(conversion, setting)) {
      const frame = yield* closed(conversion, peak, time);
      if (frame) return frame;
    }
    return undefined;
  }

  for (let time = 0; time <= timeline.end; time++) {
    const step = timeline.stepAt(time);
    const added = step && addedBy(step);
    if (step?.before) system.delete(step.before);
    if (added) system.add(added);
    if (added?.kind === 'equation') equations.add(added);
    const { conversion } = frames.at(-1)!;
    const isRewritten = conversion.some(({ by }) => by.item === step?.before);
    if (isRewritten)
      frames.push(frameOf(time, (yield* timeline.push(conversion, time, Infinity)).steps, run.theory));
    if (isRewritten || added || time === 0)
      for (let frame; frames.length <= MAX_FRAMES && (frame = yield* next(time));) frames.push(frame);
    const tooLong = frames.findIndex((frame, i) => i >= MAX_FRAMES || frame.conversion.length > MAX_STEPS);
    if (tooLong >= 0) return { frames: frames.slice(0, tooLong), cutAt: time };
    yield;
  }
  return { frames };
}

function frameOf(time: number, steps: Conversion, theory: Theory): SinkingFrame {
  const conversion = withoutLoops(steps, theory);
  return { time, conversion, looped: conversion.length < steps.length };
}

export function peakAt(conversion: Conversion, peak: number): Peak {
  return { left: inverse(conversion[peak - 1]), right: conversion[peak] };
}

function highestFirst(conversion: Conversion, setting: Setting): number[] {
  const peaks = peaksIn(conversion, setting);
  const above = (peak: number): number =>
    peaks.filter((other) => setting.order.greater(conversion[other].source, conversion[peak].source)).length;
  return peaks.toSorted((a, b) => above(a) - above(b));
}

function* now<T>(value: T): Task<T> {
  yield;
  return value;
}
