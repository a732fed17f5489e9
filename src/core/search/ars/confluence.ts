import {
  Graph,
  pathTo,
  reversedEdges,
  Sinks,
  type Edge,
  type ArsPeak,
  type Reached,
} from '../../kernel/ars/graph.ts';
import {
  peakNotStronglyClosed,
  peakWithoutDiamond,
  stepWithoutDiamond,
  unjoinablePeak,
} from '../../kernel/ars/properties.ts';
import type { Task } from '../../support/task.ts';
import { listed, msg, type Message } from '../../wording/message.ts';
import {
  everyPeak,
  edgeIds,
  highlightPeak,
  refuted,
  type ArsAnswer,
  type Ars,
  type ClosedArsPeak,
} from './answer.ts';

export function* arsLocalConfluence(ars: Ars): Task<ArsAnswer> {
  const graph = ars.first;
  return yield* everyPeak(graph, {
    success: msg`The two ends of every peak have a common reduct.`,
    counterexample: yield* unjoinablePeak(graph),
    close(peak) {
      const [left, right] = peak.map(({ to }) => graph.reach([to]));
      const [near, far] = [distancesOf(left), distancesOf(right)];
      const length = (end: number): number => near.get(end)! + (far.get(end) ?? Infinity);
      const end = [...left.keys()].reduce((best, next) => (length(next) < length(best) ? next : best));
      return valley(ars, peak, pathTo(left, end), pathTo(right, end));
    },
    refute(peak) {
      const [left, right] = peak.map(({ to }) => graph.reach([to]));
      return refuted(
        msg`The peak ${ars.peak(peak)} does not join: ${reductsText(ars, left)}, and ${reductsText(ars, right)}.`,
        {
          ...highlightPeak(peak),
          left: edgeIds([peak[0], ...left.values()]),
          right: edgeIds([peak[1], ...right.values()]),
        },
      );
    },
  });
}

/** WCR1: ← · → ⊆ (→ · ←) ∪ =. */
export function* oneStepDiamond(ars: Ars): Task<ArsAnswer> {
  const graph = ars.first;
  const stepsTo = graph.out.map((edges) => new Map(edges.map((edge) => [edge.to, edge])));
  const meeting = ([left, right]: ArsPeak): Edge | undefined =>
    graph.out[left.to].find(({ to }) => stepsTo[right.to].has(to));
  const successors = (element: number): Message =>
    graph.isNormal(element)
      ? msg`${ars.name(element)} is a normal form`
      : msg`${ars.name(element)} steps only to ${someElements(ars, [...stepsTo[element].keys()])}`;
  return yield* everyPeak(graph, {
    success: msg`Every peak closes with exactly one step on each side.`,
    counterexample: yield* peakWithoutDiamond(graph),
    close(peak) {
      const left = meeting(peak)!;
      return valley(ars, peak, [left], [stepsTo[peak[1].to].get(left.to)!]);
    },
    refute: (peak) =>
      refuted(
        msg`One step on each side does not close the peak ${ars.peak(peak)}: ${successors(peak[0].to)}, and ${successors(peak[1].to)}.`,
        {
          ...highlightPeak(peak),
          left: edgeIds([peak[0], ...graph.out[peak[0].to]]),
          right: edgeIds([peak[1], ...graph.out[peak[1].to]]),
        },
      ),
  });
}

/** ← · → ⊆ → · ←, which unlike WCR1 also speaks of two steps to the same element. */
export function* diamond(ars: Ars): Task<ArsAnswer> {
  const found = yield* oneStepDiamond(ars);
  const step = found.answer === 'yes' && stepWithoutDiamond(ars.first);
  if (step)
    return refuted(
      msg`The peak ${ars.peak([step, step])} takes the same step twice. It must still close by one step on each side, but ${ars.name(step.to)} is a normal form.`,
      { left: [step.id], elements: [step.to] },
    );
  return found.answer === 'yes'
    ? {
        ...found,
        reason: msg`${found.reason} No step leads to a normal form, so the same step taken twice closes too.`,
      }
    : found;
}

/** ← · → ⊆ →* · ←⁼ (Huet). */
export function* strongConfluence(ars: Ars): Task<ArsAnswer> {
  const graph = ars.first;
  const closing = ([left, right]: ArsPeak): ClosedArsPeak => {
    const reached = graph.reach([left.to]);
    const last = reached.has(right.to) ? [] : [graph.out[right.to].find(({ to }) => reached.has(to))!];
    return valley(ars, [left, right], pathTo(reached, last[0]?.to ?? right.to), last);
  };
  return yield* everyPeak(graph, {
    success: msg`Every peak closes with at most one step on one side, whichever side that is.`,
    counterexample: yield* peakNotStronglyClosed(graph),
    close([left, right]) {
      const both = [closing([left, right]), closing([right, left])];
      return {
        text: msg`${both[0].text} The other way round, ${both[1].text}`,
        closing: both.flatMap((each) => each.closing!),
      };
    },
    refute(peak) {
      const [reached, near] = [graph.reach([peak[0].to]), graph.out[peak[1].to]];
      return refuted(
        msg`The peak ${ars.peak(peak)} does not close with at most one step from ${ars.name(peak[1].to)}. That reaches only ${someElements(ars, [...new Set([peak[1].to, ...near.map(({ to }) => to)])])}, and ${reductsText(ars, reached)}.`,
        {
          ...highlightPeak(peak),
          left: edgeIds([peak[0], ...reached.values()]),
          right: edgeIds([peak[1], ...near]),
        },
      );
    },
  });
}

/** A finite system is confluent iff no element reaches two sinks. */
export function confluence(ars: Ars): ArsAnswer {
  const graph = ars.first;
  const sinks = new Sinks(graph);
  const several = (element: number): boolean => (sinks.of[element] & (sinks.of[element] - 1n)) !== 0n;
  // The components come lowest first, so that the fork shown is a small one.
  const top = graph.components().flat().find(several);
  if (top === undefined) {
    const ends = sinks.representatives;
    return {
      answer: 'yes',
      reason:
        ends.length === 0
          ? msg`There is no element at all.`
          : ends.length === 1
            ? msg`Every element reaches ${ars.name(ends[0])}, so any two reductions can meet there.`
            : msg`Every element reaches exactly one of ${someElements(ars, ends)}, and so do all its reducts. Any two reductions from it can meet there.`,
      highlight: { closing: edgeIds(graph.inverse().reach(ends).values()), elements: ends },
    };
  }
  const reached = graph.reach([top]);
  const decided = [...reached.keys()].filter((element) => !several(element));
  const ends = [decided[0], decided.find((element) => sinks.of[element] !== sinks.of[decided[0]])!];
  const [left, right] = ends.map((end) => pathTo(reached, end));
  const [near, far] = ends.map((end) => reductsText(ars, graph.reach([end])));
  return refuted(
    msg`The reductions ${ars.walk(top, left)} and ${ars.walk(top, right)} never meet again: ${near}, and ${far}.`,
    { left: edgeIds(left), right: edgeIds(right), elements: ends },
  );
}

/** ↔* ⊆ →* · ∼* · *←. It is enough to look at sinks, since every element reaches one and none is ever left. */
export function* churchRosserModulo(ars: Ars): Task<ArsAnswer> {
  const graph = ars.first;
  const both = new Graph(graph.size, ars.edges);
  const [convertible, equivalent] = [both.partition(), ars.second.partition()];
  const sinks = new Sinks(graph);
  // For each class of conversion, one sink for each set of ∼-classes that a sink touches.
  const seen = new Map<number, Map<string, { end: number; classes: Set<number> }>>();
  for (const sink of sinks.all) {
    const classes = new Set(sink.map((element) => equivalent.find(element)));
    const key = [...classes].sort((a, b) => a - b).join();
    const others =
      seen.get(convertible.find(sink[0])) ?? new Map<string, { end: number; classes: Set<number> }>();
    seen.set(convertible.find(sink[0]), others);
    if (others.has(key)) continue;
    const apart = [...others.values()].find((other) => ![...classes].some((c) => other.classes.has(c)));
    if (apart) {
      const conversion = both.symmetric().path(apart.end, sink[0])!;
      const [near, far] = [apart.end, sink[0]].map((end) => reductsText(ars, graph.reach([end])));
      return refuted(
        msg`The conversion ${ars.walk(apart.end, conversion)} has no valley modulo ∼: ${near}, ${far}, and ∼ alone does not lead from one side to the other.`,
        {
          left: edgeIds(conversion.filter(({ second }) => !second)),
          right: edgeIds(conversion.filter(({ second }) => second)),
          elements: [apart.end, sink[0]],
        },
      );
    }
    others.set(key, { end: sink[0], classes });
    yield;
  }
  const ends = sinks.all.flat();
  const floor = new Set(ends.map((end) => equivalent.find(end)));
  return {
    answer: 'yes',
    reason: msg`Any two convertible elements reduce to elements, among ${someElements(ars, ends)}, that are equal or connected by ∼ alone.`,
    highlight: {
      closing: edgeIds([
        ...graph.inverse().reach(sinks.representatives).values(),
        ...ars.second.edges.filter(({ from }) => floor.has(equivalent.find(from))),
      ]),
      elements: ends,
    },
  };
}

function valley(ars: Ars, peak: ArsPeak, left: Edge[], right: Edge[]): ClosedArsPeak {
  const walk = [...left, ...right.map(reversedEdges).reverse()];
  return { text: msg`${ars.peak(peak)} closes by ${ars.walk(peak[0].to, walk)}.`, closing: edgeIds(walk) };
}

function distancesOf(reached: Reached): Map<number, number> {
  const distances = new Map<number, number>();
  for (const [element, edge] of reached) distances.set(element, edge ? distances.get(edge.from)! + 1 : 0);
  return distances;
}

export function reductsText(ars: Ars, reached: Reached): Message {
  const [start, ...others] = reached.keys();
  if (ars.first.isNormal(start)) return msg`${ars.name(start)} is a normal form`;
  return msg`${ars.name(start)} reaches only ${others.length === 0 ? 'itself' : someElements(ars, others)}`;
}

const MAX_LISTED = 6;

export function someElements(ars: Ars, elements: readonly number[]): Message {
  const names = elements.slice(0, MAX_LISTED).map((element) => ars.name(element));
  return listed(elements.length > MAX_LISTED ? [...names, `${elements.length - MAX_LISTED} more`] : names);
}
