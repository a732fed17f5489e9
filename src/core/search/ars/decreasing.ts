import { Graph, type ArsPeak, type Edge } from '../../kernel/ars/graph.ts';
import { checkStuckSources, openPeak, type LabelledSteps } from '../../kernel/ars/labels.ts';
import type { Precedence } from '../../orders/precedence.ts';
import type { Task } from '../../support/task.ts';
import { app } from '../../terms/term.ts';
import { listed, msg, type Message } from '../../wording/message.ts';
import {
  checkedAnswer,
  edgeIds,
  everyPeak,
  highlightPeak,
  refuted,
  type ArsAnswer,
  type Ars,
} from './answer.ts';
import { churchRosserModulo, confluence } from './confluence.ts';
import { greedyOrder, searchOrder } from './label-search.ts';

/** How steps are labelled, and whether those of the second system take part. */
export type Labels = 'source' | 'peak' | 'modulo';

/** Steps with named labels under a strict order. */
interface Judged {
  nameOf(edge: Edge): string;
  greater(a: string, b: string): boolean;
}

/** Decreasingness under a given order. A step without a label stands where its source stands. */
export function* decreasingUnder(ars: Ars, labels: Labels, order: Precedence): Task<ArsAnswer> {
  return yield* check(ars, labels, msg`the given order`, {
    nameOf: ({ id }) =>
      (labels === 'source' ? undefined : ars.edges[id].label) ?? ars.input.elements[ars.edges[id].from],
    greater: (a, b) => order.greater(a, b),
  });
}

/** Whether some order on the elements makes the system source decreasing. */
export function* sourceDecreasing(ars: Ars): Task<ArsAnswer> {
  const graph = ars.first;
  const { elements } = ars.input;
  const lowest = yield* greedyOrder({ graph, count: graph.size, labelOf: ({ from }) => from });
  const stuck = graph.elements.filter((element) => !lowest.admitted.has(element));
  if (stuck.length > 0) {
    checkStuckSources(graph, new Set(stuck));
    const peaks = stuck.map((element) => lowest.obstacle(element)!);
    const source = ars.name(stuck[0]);
    const reason =
      stuck.length === 1
        ? msg`No order works: the peak ${ars.peak(peaks[0])} does not close without a step from ${source} itself.`
        : msg`No order works. ${stuck.length} elements have a peak, such as ${ars.peak(peaks[0])}, that does not close without a step from one of them, so none can be the least of them.`;
    return refuted(reason, {
      left: edgeIds(peaks.map(([left]) => left)),
      right: edgeIds(peaks.map(([, right]) => right)),
      elements: stuck,
    });
  }
  const rank = ranksOf([...lowest.admitted].map((element) => elements[element]));
  const order = [...rank.keys()].reverse();
  const answer = yield* check(ars, 'source', chain(order), {
    nameOf: ({ id }) => elements[ars.edges[id].from],
    greater: (a, b) => rank.get(a)! > rank.get(b)!,
  });
  const elementNumbers = elements.map((name) => rank.get(name));
  return { ...answer, order, highlight: { ...answer.highlight, elementNumbers } };
}

/** Whether some order on the labels closes every peak. A step without a label has one of its own. */
export function* peakDecreasing(ars: Ars, labels: 'peak' | 'modulo', budget?: number): Task<ArsAnswer> {
  const necessary =
    labels === 'peak'
      ? checkedAnswer(ars, 'confluent', confluence(ars))
      : checkedAnswer(ars, 'church-rosser-modulo', yield* churchRosserModulo(ars));
  if (necessary.answer === 'no') {
    const property = labels === 'peak' ? 'confluent' : 'Church-Rosser modulo ∼';
    return refuted(
      msg`No order works, or the system would be ${property}. ${necessary.reason}`,
      necessary.highlight,
    );
  }
  const graph = peakGraph(ars, labels);
  const numbers = new Map<string | number, number>();
  for (const { id, label } of graph.edges)
    if (!numbers.has(label ?? id)) numbers.set(label ?? id, numbers.size);
  const labelling: LabelledSteps = {
    graph,
    count: numbers.size,
    labelOf: ({ id, label }) => numbers.get(label ?? id)!,
  };
  const found = yield* searchOrder(labelling, budget);
  if (typeof found === 'string') {
    const greedy = yield* greedyOrder(labelling);
    const peak = greedy.obstacle([...numbers.values()].find((label) => !greedy.admitted.has(label))!)!;
    const outcome =
      found === 'none'
        ? 'Every order on the labels leaves some peak open.'
        : 'The search for an order on the labels gave up.';
    return {
      answer: found === 'none' ? 'no' : 'unknown',
      reason: msg`${outcome} One attempt, from the least label up, gets stuck at ${ars.peak(peak)}.`,
      highlight: highlightPeak(peak),
    };
  }
  const rank = ranksOf(found);
  if (graph.edges.every(({ label }) => label !== undefined)) {
    const names = [...numbers.keys()].map(String);
    const order = found.map((label) => names[label]).reverse();
    const answer = yield* check(ars, labels, chain(order), {
      nameOf: ({ label }) => label!,
      greater: (a, b) => rank.get(numbers.get(a)!)! > rank.get(numbers.get(b)!)!,
    });
    return { ...answer, order };
  }
  const rankOf = (edge: Edge): number => rank.get(labelling.labelOf(edge))!;
  const answer = yield* check(ars, labels, msg`the ranks shown in brackets`, {
    nameOf: (edge) => `[${rankOf(edge)}]`,
    greater: (a, b) => Number(a.slice(1, -1)) > Number(b.slice(1, -1)),
  });
  const edgeNumbers = (labels === 'peak' ? graph.edges : ars.edges).map(rankOf);
  return { ...answer, highlight: { ...answer.highlight, edgeNumbers } };
}

/** A step of the second system enters peaks in both directions, under one label. */
function peakGraph(ars: Ars, labels: Labels): Graph {
  const { size, edges } = ars.first;
  return labels === 'modulo' ? new Graph(size, [...edges, ...ars.second.symmetric().edges]) : ars.first;
}

/** Has the kernel judge an order, given or found, and words the outcome. */
function* check(ars: Ars, labels: Labels, under: Message, judged: Judged): Task<ArsAnswer> {
  const graph = peakGraph(ars, labels);
  const conversions = graph.symmetric();
  const namesOf = (edges: readonly Edge[]): string[] => [
    ...new Set(edges.map((edge) => judged.nameOf(edge))),
  ];
  const below = (peak: ArsPeak): ((edge: Edge) => boolean) => {
    const tops = namesOf(peak);
    return (edge) => tops.some((top) => judged.greater(top, judged.nameOf(edge)));
  };
  const closing = (peak: ArsPeak): Edge[] | undefined =>
    conversions.path(peak[0].to, peak[1].to, below(peak));
  const bound = (peak: ArsPeak): Message => {
    const tops = namesOf(peak);
    const greatest = tops.filter((name) => !tops.some((other) => judged.greater(other, name)));
    return listed(
      greatest.map((name) => app(name)),
      'or',
    );
  };
  const kind = labels === 'source' ? 'source' : 'label';
  return yield* everyPeak(graph, {
    success: msg`Under ${under}, every peak closes by steps with smaller ${kind}s.`,
    counterexample: yield* openPeak(graph, below),
    close(peak) {
      const path = closing(peak)!;
      const used = namesOf(path).map((name) => app(name));
      const shown = used.length > MAX_NAMED ? [] : msg`, ${listed(used)},`;
      return {
        text: msg`${ars.peak(peak)} closes by ${ars.walk(peak[0].to, path)}, whose ${kind}${used.length > 1 ? 's' : ''}${shown} ${used.length > 1 ? 'are' : 'is'} below ${bound(peak)}.`,
        closing: edgeIds(path),
      };
    },
    refute: (peak) =>
      refuted(
        msg`Under ${under}, the peak ${ars.peak(peak)} stays open: steps whose ${kind} is below ${bound(peak)} do not connect ${ars.name(peak[0].to)} with ${ars.name(peak[1].to)}.`,
        { ...highlightPeak(peak), closing: edgeIds(graph.edges.filter(below(peak))) },
      ),
  });
}

const MAX_NAMED = 12;

function chain(order: readonly string[]): Message {
  if (order.length < 2) return msg`any order`;
  const links = order.slice(1, MAX_NAMED).flatMap((name) => msg` ${{ symbol: '>' }} ${app(name)}`);
  return msg`${app(order[0])}${links}${order.length > MAX_NAMED ? ' > …' : ''}`;
}

function ranksOf<T>(ascending: readonly T[]): Map<T, number> {
  return new Map(ascending.map((member, i) => [member, i + 1]));
}
