import { closingOf, isOpen } from '../../../core/explain/decreasing/closing.ts';
import { type DecreasingDiagram, diagramOf, stopsOf } from '../../../core/explain/decreasing/diagram.ts';
import {
  type Conclusion,
  conclusionOf,
  explainDecrease,
  explainLink,
  explainTime,
  type LabelComparison,
} from '../../../core/explain/decreasing/explain.ts';
import {
  goesDown,
  groundSetting,
  type GroundSetting,
  instantiated,
  proposeInstance,
  variablesOf,
} from '../../../core/explain/decreasing/ground.ts';
import type { Labelling } from '../../../core/explain/decreasing/labels.ts';
import { type ClosingScene, diagramLandscape } from '../../../core/explain/decreasing/picture.ts';
import { suggestPeak } from '../../../core/explain/decreasing/suggest.ts';
import { factsOf, isOwed } from '../../../core/explain/peaks/facts.ts';
import { peakOfSteps } from '../../../core/explain/peaks/lemma.ts';
import { Names } from '../../../core/explain/peaks/names.ts';
import { isAdmitted, keyOf, type PeakKey } from '../../../core/explain/peaks/overlaps.ts';
import type { Landscape } from '../../../core/formats/print/landscape.ts';
import { isVisible } from '../../../core/formats/print/print.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { readTerm } from '../../../core/formats/read.ts';
import { writeOrder } from '../../../core/formats/syntax/order-text.ts';
import { writeTerm } from '../../../core/formats/write.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import type { Limit } from '../../../core/kernel/limit.ts';
import { isRearrangement } from '../../../core/rewriting/item.ts';
import type { CriticalPeak } from '../../../core/rewriting/peaks.ts';
import type { RewriteStep } from '../../../core/rewriting/step.ts';
import type { PeakSubject } from '../../../core/search/peaks/subject.ts';
import type { Task } from '../../../core/support/task.ts';
import { variable } from '../../../core/terms/term.ts';
import { listed, msg } from '../../../core/wording/message.ts';
import type { Printed } from '../../session/printing.ts';
import { Refused, type Session } from '../../session/session.ts';
import { type ItemView, itemView } from '../board/item-view.ts';
import { firstPeaks, peakOf, remembered, subjectOf, timelineOf } from '../peaks/subjects.ts';

export interface Chosen {
  readonly key: PeakKey;
  readonly peak: PrintedMessage;
  /** The one that the proof for this calculus uses. */
  readonly labelling: Labelling;
  /** In an ordered run with equations left: the variables, each with a ground term if one could be proposed. */
  readonly instance?: {
    readonly values: readonly (readonly [name: string, text: string])[];
    readonly note: PrintedMessage;
  };
}

/** The peak asked for if the state has it, and otherwise one worth seeing, if there is any. */
export function* choose(session: Session, wanted?: PeakKey): Task<Chosen | undefined> {
  const subject = yield* subjectOf(session, 'run');
  const asked = wanted && peakOf(subject, wanted);
  const found =
    asked && isAdmitted(subject, asked)
      ? asked
      : yield* suggestPeak(yield* firstPeaks(session), meansOf(subject), yield* timelineOf(session));
  if (!found) return undefined;
  const key = keyOf(found);
  const peak = peakOf(subject, key)!;
  return {
    key,
    peak: session.message(
      msg`${peak.left} ${{ symbol: key.inner === 0 ? '∼' : '←' }} ${peak.source} ${{ symbol: key.outer === 0 ? '∼' : '→' }} ${peak.right}`,
    ),
    labelling: CALCULUS[session.run.setting.calculus].labelling,
    instance: yield* instanceFor(session, peak),
  };
}

export interface Request {
  readonly key: PeakKey;
  readonly labelling: Labelling;
  /** Of the variables, in their order. Without them, the peak is taken as it is. */
  readonly values?: readonly string[];
  /** The peak alone, and then each time at which the conversion changes. The last, unless given. */
  readonly frame?: number;
  /** The most steps to unfold for each link. */
  readonly most: number;
}

export interface DecreasingView {
  readonly landscape: Landscape;
  readonly legend: readonly ItemView[];
  readonly cut: boolean;
  readonly frame: number;
  /** In inferences from the start. The peak alone has none. */
  readonly time?: number;
  readonly end: number;
  readonly event: PrintedMessage;
  readonly links: readonly PrintedMessage[];
  readonly comparisons: Printed<LabelComparison[]>;
  /** At the last stop. */
  readonly conclusion?: Printed<Conclusion>;
  /** A prime peak that the diagram rests on, and whose pair the run still owes. */
  readonly owed?: PeakKey;
}

/** Later changes are shown together, in the last frame. */
const MAX_STOPS = 24;

export function* diagram(
  session: Session,
  { key, labelling, values, frame: wanted = Infinity, most }: Request,
): Task<DecreasingView | undefined> {
  const subject = yield* subjectOf(session, 'run');
  const general = peakOf(subject, key);
  if (!general) return undefined;
  const ground = values && (yield* groundOf(session));
  const peak = ground ? groundInstance(session, general, ground, values) : general;
  const [limit, signature] = ground
    ? [ground.limit, ground.signature]
    : [meansOf(subject), subject.signature];
  const timeline = yield* timelineOf(session);
  const closing = yield* closingOf(peakOfSteps(peak), limit);
  const stops = stopsOf(closing, timeline).filter((_, i, all) => i < MAX_STOPS - 1 || i === all.length - 1);
  const frame = Math.min(wanted, stops.length);
  const diagrams: DecreasingDiagram[] = [];
  const isShown = (step: RewriteStep): boolean => isVisible(step, session.problem.notation);
  for (const time of stops)
    diagrams.push(
      yield* diagramOf(closing, { timeline, order: limit.setting.order, labelling, time, most, isShown }),
    );
  const found = diagrams[Math.max(0, frame - 1)];
  const names = new Names(
    [peak.source, peak.left, peak.right, ...(closing.split ? [closing.split.target] : [])],
    signature,
  );
  const scene: ClosingScene = { limit, timeline, labelling, names, notation: session.problem.notation };
  const landscape = yield* diagramLandscape(diagrams, scene);
  const steps = [
    closing.left,
    closing.right,
    ...(frame > 0 ? found.stretches.flatMap((stretch) => stretch.steps) : []),
  ];
  let owed: PeakKey | undefined;
  for (const link of closing.links) {
    const critical = peak.modulo ? peak : link.critical;
    if (
      critical &&
      (ground || isOpen(link)) &&
      isAdmitted(subject, critical) &&
      isOwed(yield* factsOf(subject, critical))
    )
      owed ??= keyOf(critical);
  }
  const conclusion = frame === stops.length ? conclusionOf(found, scene, owed !== undefined) : undefined;

  return {
    landscape,
    legend: [...new Set(steps.map(({ by }) => by.item))]
      .filter((item) => !isRearrangement(item))
      .map((item) => itemView(session, item)),
    cut: found.stretches.some(({ cut }) => cut),
    frame,
    time: stops[frame - 1],
    end: timeline.end,
    ...session.print({
      event:
        frame === 0
          ? msg`${[peak.inner, peak.outer].some(({ item }) => isRearrangement(item)) ? 'A cliff: a step by a rule against a step ∼' : 'A peak of the rules'}. It must close by steps whose labels are smaller than its own.`
          : explainTime(found, scene),
      links: closing.links.map((link) => explainLink(link, scene, signature)),
      comparisons: found.decreases.map((decrease) => explainDecrease(decrease, scene)),
      conclusion,
    }),
    owed,
  };
}

/** Left-linear completion closes its peaks by ordinary steps. */
function meansOf({ limit, system }: PeakSubject): Limit {
  return { ...limit!, system };
}

function groundOf(session: Session): Task<GroundSetting> {
  const { run, problem } = session;
  return remembered(session, 'ground setting', '', (limit) =>
    groundSetting(limit, run.signature, problem.notation.variables),
  );
}

function* instanceFor(session: Session, peak: CriticalPeak): Task<Chosen['instance']> {
  const { run, problem } = session;
  // A word has no ground instance that could be written.
  if (
    !CALCULUS[run.setting.calculus].orderedRewriting ||
    run.state.equationCount === 0 ||
    problem.notation.words
  )
    return undefined;
  const ground = yield* groundOf(session);
  const sigma = yield* proposeInstance(peak, ground);
  const added = ground.added.map((symbol) => ({ symbol }));
  const note = [
    ...msg`With equations left, the proof is about ground peaks whose steps both go down.`,
    ...(sigma ? [] : msg` No small instance is one, so the peak is drawn as it stands.`),
    ...(added.length > 0
      ? msg` The problem has no constant, so ${listed(added.toReversed())} are added.`
      : []),
    ...(ground.extended || added.length > 0
      ? msg` The order is extended to ${writeOrder(ground.limit.setting.order.spec)}.`
      : []),
  ];
  const text = (name: string): string =>
    sigma ? writeTerm(sigma.get(name)!, { ...problem, signature: ground.signature }) : '';
  return { values: variablesOf(peak).map((name) => [name, text(name)]), note: session.message(note) };
}

function groundInstance(
  session: Session,
  peak: CriticalPeak,
  { limit, signature }: GroundSetting,
  values: readonly string[],
): CriticalPeak {
  const sigma = new Map(
    variablesOf(peak).map((name, i) => [name, readTerm(values[i] ?? '', { ...session.problem, signature })]),
  );
  for (const [name, value] of sigma)
    if (!value.ground)
      throw new Refused(msg`${variable(name)} needs a ground term, and ${value} has a variable.`);
  const instance = instantiated(peak, sigma);
  // Without a variable there is no other instance to ask for.
  if (sigma.size === 0 || goesDown(instance, limit)) return instance;
  const higher = limit.setting.order.greater(instance.source, instance.left) ? instance.right : instance.left;
  throw new Refused(
    msg`This instance is no peak of ordered rewriting: ${instance.source} is not greater than ${higher}. Try other values.`,
  );
}
