import type { Landscape } from '../../formats/print/landscape.ts';
import { printTerm } from '../../formats/print/print.ts';
import type { PrintedMessage } from '../../formats/print/printed.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import type { Run, RunNode } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import { applyOrThrow } from '../../search/completion/engine.ts';
import { Strategy } from '../../search/completion/strategy.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import type { Term } from '../../terms/term.ts';
import { PICTURE_LIMIT } from '../peaks/pictures.ts';
import { type Cost, costOf, costsMore } from './costs.ts';
import { landscapeOf, type Leg } from './landscape.ts';
import { stepArrow } from './picture.ts';
import { type Sinking, type SinkingFrame, sinkingOf } from './sinking.ts';
import { slopeOf } from './slopes.ts';
import { Timeline } from './timeline.ts';

/** A sinking proof along one branch, ready to be drawn. */
export interface SinkingScene extends Sinking {
  /** It may have further frames, which are never shown. They keep room for what a longer run is likely to bring. */
  readonly landscape: Landscape;
  readonly timeline: Timeline;
  readonly setting: Setting;
  /** For each frame and step, the rank of its cost among all of the scene, from 0 to 1. Law: a higher cost has a higher rank. */
  readonly heights: readonly (readonly number[])[];
}

/** The branch is the one that ends in `tip`. Every step of it is legal under the setting there. */
export function* sinkingScene(
  proof: Conversion,
  run: Run,
  tip: RunNode,
  notation: Notation,
): Task<SinkingScene> {
  const { setting } = tip;
  const timeline = new Timeline(run.path(tip), run.theory);
  const sinking = yield* sinkingOf(proof, run, setting, timeline);
  const ahead = yield* framesAhead(proof, run, tip);
  // Terms that are equal modulo AC are one point.
  const pointOf = (term: Term): Term => run.theory.canonical(term);
  const paths = [...sinking.frames, ...ahead].map(({ conversion }) =>
    conversion.map((step): Leg => ({
      identity: step.by.item,
      target: pointOf(step.target),
      step: stepArrow(step, slopeOf(step, setting)),
    })),
  );
  const label = (term: Term): PrintedMessage => [printTerm(term, notation, { limit: PICTURE_LIMIT })];
  const landscape = yield* landscapeOf(pointOf(proof[0].source), paths, { order: setting.order, label });

  const costs: Cost[] = [];
  const own = landscape.frames.slice(0, sinking.frames.length);
  for (const [i, { path }] of own.entries())
    for (const [k, number] of path.entries())
      costs[number] ??= costOf(sinking.frames[i].conversion[k], setting, timeline);
  // By transitivity, a higher cost has more costs below it.
  const below: number[] = [];
  for (const cost of costs) {
    below.push(costs.filter((other) => costsMore(cost, other, setting.order)).length);
    yield;
  }
  const ranks = [...new Set(below)].sort((a, b) => a - b);
  const heights = own.map(({ path }) =>
    path.map((number) => (ranks.indexOf(below[number]) + 1) / ranks.length),
  );
  return { ...sinking, landscape, timeline, setting, heights };
}

const AHEAD = { steps: 80, slices: 3000, ofRunsUpTo: 300 };

/** The frames that the next inferences of Step would add. Under an automatic order, the heights will change anyway. */
function* framesAhead(proof: Conversion, run: Run, tip: RunNode): Task<readonly SinkingFrame[]> {
  if (tip.depth > AHEAD.ofRunsUpTo || tip.setting.autoOrder) return [];
  const longer = run.fork(tip);
  function* follow(): Task<Sinking> {
    const strategy = new Strategy(longer);
    for (let inference; longer.head.depth < tip.depth + AHEAD.steps && (inference = yield* strategy.next());)
      applyOrThrow(longer, inference);
    return longer.head.depth === tip.depth
      ? { frames: [] }
      : yield* sinkingOf(proof, longer, tip.setting, new Timeline(longer.path(), run.theory));
  }
  const found = yield* orGiveUp(within(follow(), { slices: AHEAD.slices }));
  return found?.frames.filter(({ time }) => time > tip.inferences) ?? [];
}
