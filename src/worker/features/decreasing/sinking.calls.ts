import { closingOf, criticalPeakOf, isOpen } from '../../../core/explain/decreasing/closing.ts';
import { costOf } from '../../../core/explain/decreasing/costs.ts';
import type { Conclusion } from '../../../core/explain/decreasing/explain.ts';
import { proofThrough } from '../../../core/explain/decreasing/proof.ts';
import { type SinkingScene, sinkingScene } from '../../../core/explain/decreasing/sinking-scene.ts';
import { explainFrame, explainShape } from '../../../core/explain/decreasing/sinking-text.ts';
import { peakAt } from '../../../core/explain/decreasing/sinking.ts';
import { peaksIn, slopeOf } from '../../../core/explain/decreasing/slopes.ts';
import { suggestEquation } from '../../../core/explain/decreasing/suggest.ts';
import { factsOf, isOwed } from '../../../core/explain/peaks/facts.ts';
import { isAdmitted, keyOf, type PeakKey } from '../../../core/explain/peaks/overlaps.ts';
import { PICTURE_LIMIT, redexMark } from '../../../core/explain/peaks/pictures.ts';
import { stepAnimation } from '../../../core/explain/trees/step.ts';
import { readChain } from '../../../core/formats/eqs/fragments.ts';
import { writeTerm } from '../../../core/formats/eqs/write.ts';
import type { Animation } from '../../../core/formats/print/animation.ts';
import type { Landscape } from '../../../core/formats/print/landscape.ts';
import type { Marking } from '../../../core/formats/print/print.ts';
import type { PrintedMessage, PrintedTerm } from '../../../core/formats/print/printed.ts';
import { writeOrder } from '../../../core/formats/syntax/order-text.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { canDeduce } from '../../../core/kernel/calculus.ts';
import type { Run, RunNode } from '../../../core/kernel/run.ts';
import type { Setting } from '../../../core/kernel/setting.ts';
import { type Conversion, inverse } from '../../../core/rewriting/conversion.ts';
import { tidyPeak } from '../../../core/rewriting/peak-lists.ts';
import type { CriticalPeak } from '../../../core/rewriting/peaks.ts';
import type { RewriteStep } from '../../../core/rewriting/step.ts';
import type { Task } from '../../../core/support/task.ts';
import type { Pair } from '../../../core/terms/term.ts';
import { nameOf } from '../../../core/wording/item.ts';
import { counted, type Message, msg, related } from '../../../core/wording/message.ts';
import type { Printed } from '../../session/printing.ts';
import { Refused, type Session } from '../../session/session.ts';
import { type ItemView, itemView } from '../board/item-view.ts';
import { subjectOf } from '../peaks/subjects.ts';

export interface SinkingView {
  /** Names the landscape, and `family` those that extend one another as the branch grows. */
  readonly key: number;
  readonly family: number;
  /** The order that the heights come from, as text. */
  readonly order: string;
  readonly landscape: Landscape;
  readonly frame: number;
  /** The first frame whose tiles are new since the inference before, or none if this one changed nothing. */
  readonly freshFrom?: number;
  /** The node at which each frame is reached. */
  readonly nodes: readonly number[];
  readonly event: PrintedMessage;
  readonly conclusion?: Printed<Conclusion>;
  readonly focus: StepInFocus;
  /** The costs of this frame's steps and of the last one's, highest first. */
  readonly bars: readonly { readonly height: number; readonly step: number; readonly label: string }[];
  readonly barsBefore: readonly number[];
  readonly mostBars: number;
  /** The peaks that stand for want of a pair, by the number of their term. */
  readonly gaps: readonly { readonly term: number; readonly peak: PeakKey; readonly pair: PrintedMessage }[];
  readonly legend: readonly ItemView[];
}

/** One step, read downhill, with its redex and its contractum marked. */
export interface StepInFocus {
  readonly step: number;
  /** The numbers of the terms that `source` and `target` stand for. */
  readonly from: number;
  readonly to: number;
  readonly source: PrintedTerm;
  readonly target: PrintedTerm;

  readonly name: string;
  readonly by: ItemView;
}

export interface SinkingRequest {
  /** Two terms or more, with = between them. */
  readonly text: string;
  /** Counts only if the head is at its inference. Otherwise the last frame up to the head is shown. */
  readonly frame?: number;
  readonly focus?: number;
}

interface Known {
  readonly text: string;
  readonly problem: Problem;
  readonly proof: Conversion;
  readonly family: number;
  last?: { readonly tip: RunNode; readonly key: number; readonly scene: SinkingScene };
}

const known = new WeakMap<Run, Known>();
const suggested = new WeakMap<Run, { readonly problem: Problem; readonly pair: Pair }>();
let lastKey = 0;

export function* suggestion({
  document,
  problem,
}: Session): Task<{ text: string; isGoal: boolean } | undefined> {
  const { run } = document.current;
  // It must not change while the run grows.
  const pair =
    suggested.get(run)?.problem === problem
      ? suggested.get(run)!.pair
      : yield* suggestEquation(document.current);
  if (pair) suggested.set(run, { problem, pair });
  return (
    pair && {
      text: `${writeTerm(pair.left, problem)} = ${writeTerm(pair.right, problem)}`,
      isGoal: problem.goals.some((goal) => goal === pair),
    }
  );
}

export function* view(session: Session, request: SinkingRequest): Task<SinkingView> {
  const { run } = session;
  const { family, key, scene, frame, focus } = yield* located(session, request);
  const { frames, landscape, timeline, setting, heights, cutAt } = scene;
  const now = run.head.inferences;
  const { conversion, time } = frames[frame];
  const { path } = landscape.frames[frame];
  const isCut = cutAt !== undefined && now >= cutAt && frame === frames.length - 1;
  const isWhole = frame !== request.frame;
  const first = isWhole ? frames.findIndex((each) => each.time === time) : frame;

  const told = (i: number): Message => explainFrame(frames[i], timeline, i === 0);
  const further =
    frame > first
      ? msg` ${counted(frame - first, 'more peak')} ${frame - first === 1 ? 'closes' : 'close'}.`
      : [];
  const event = isCut
    ? msg`At inference ${cutAt} the proof grows too large to draw. This is its last picture.`
    : time === now
      ? [...told(first), ...further]
      : msg`Inference ${now}, ${timeline.stepAt(now)!.inference.rule}, leaves this proof unchanged.`;
  const gaps = !isCut && frames[frame + 1]?.time !== now ? yield* gapsOf(session, scene, frame) : [];
  const isLast = frame === frames.length - 1 && now === timeline.end;
  const branch = run.path(run.tip());
  const items = new Set(
    [...conversion, ...(frames[frame].closing ? frames[frame - 1].conversion : [])].map(({ by }) => by.item),
  );
  const step = downhill(conversion[focus], setting);
  const { from, to } = landscape.steps[path[focus]];
  const { notation } = session.problem;
  const result: Marking = {
    position: step.position,
    mark: 'changed',
    pattern: notation.words ? step.by.right : undefined,
  };
  return {
    key,
    family,
    order: writeOrder(setting.order.spec),
    landscape,
    frame,
    freshFrom: time === now ? first : undefined,
    nodes: frames.map((each) => branch.find(({ inferences }) => inferences === each.time)!.id),
    event: session.message(event),
    conclusion: isCut ? undefined : session.print(explainShape(conversion, setting, isLast, gaps.length)),
    focus: {
      step: path[focus],
      ...(step === conversion[focus] ? { from, to } : { from: to, to: from }),
      source: session.term(step.source, {
        limit: PICTURE_LIMIT,
        marks: [redexMark(step, 'inner', notation)],
      }),
      target: session.term(step.target, { limit: PICTURE_LIMIT, marks: [result] }),

      name: nameOf(step.by.item),
      by: itemView(session, step.by.item),
    },
    bars: conversion
      .map((each, i) => ({
        height: heights[frame][i],
        step: path[i],
        label: `{${costOf(each, setting, timeline)
          .label.map((term) => session.term(term).text)
          .join(', ')}}`,
      }))
      .sort((a, b) => b.height - a.height),
    barsBefore: time === now && first > 0 ? heights[first - 1].toSorted((a, b) => b - a) : [],
    mostBars: Math.max(...heights.map(({ length }) => length)),
    gaps,
    legend: [...items].sort((a, b) => a.id - b.id).map((item) => itemView(session, item)),
  };
}

/** The step in focus, as trees. */
export function* animation(session: Session, request: SinkingRequest): Task<Animation> {
  const { scene, frame, focus } = yield* located(session, request);
  return stepAnimation(
    downhill(scene.frames[frame].conversion[focus], scene.setting),
    session.problem.notation,
  );
}

function downhill(step: RewriteStep, setting: Setting): RewriteStep {
  const slope = slopeOf(step, setting);
  return slope < 0 || (slope === 0 && step.by.reversed) ? inverse(step) : step;
}

/** The scene of the current branch, the frame to show, and the place of the step in focus: a new one, unless one was picked. */
function* located(
  session: Session,
  { text, frame: wanted, focus: picked }: SinkingRequest,
): Task<{ family: number; key: number; scene: SinkingScene; frame: number; focus: number }> {
  const { run, problem, document } = session;
  let entry = known.get(run);
  if (entry?.text !== text || entry.problem !== problem) {
    const found = yield* proofThrough(readChain(text, problem), document.current);
    if ('reason' in found) throw new Refused(found.reason);
    known.set(run, (entry = { text, problem, proof: found.proof, family: ++lastKey }));
  }
  const tip = run.tip();
  if (entry.last?.tip !== tip)
    entry.last = { tip, scene: yield* sinkingScene(entry.proof, run, tip, problem.notation), key: ++lastKey };
  const { key, scene } = entry.last;
  const now = run.head.inferences;
  const frame =
    wanted !== undefined && scene.frames[wanted]?.time === now
      ? wanted
      : scene.frames.findLastIndex(({ time }) => time <= now);
  const { path, tiles } = scene.landscape.frames[frame];
  const focus = [picked, tiles[0]?.after[0], path[0]]
    .map((step) => path.indexOf(step!))
    .find((place) => place >= 0)!;
  return { family: entry.family, key, scene, frame, focus };
}

function* gapsOf(
  session: Session,
  { frames, landscape, setting }: SinkingScene,
  frame: number,
): Task<SinkingView['gaps']> {
  const { conversion } = frames[frame];
  const subject = yield* subjectOf(session, 'run');
  const limit = subject.limit!;
  const gaps: SinkingView['gaps'][number][] = [];
  for (const peak of peaksIn(conversion, setting)) {
    const steps = peakAt(conversion, peak);
    let critical: CriticalPeak | undefined;
    for (const link of (yield* closingOf(steps, limit)).links.filter(isOpen)) {
      const found = yield* criticalPeakOf(link, steps, subject);
      if (found && isAdmitted(subject, found) && canDeduce(limit.calculus, found)) critical ??= found;
    }
    if (!critical || !isOwed(yield* factsOf(subject, critical))) continue;
    const { left, right } = tidyPeak(critical, subject.signature);
    gaps.push({
      term: landscape.steps[landscape.frames[frame].path[peak]].from,
      peak: keyOf(critical),
      pair: session.message([related(left, '≈', right)]),
    });
  }
  return gaps;
}
