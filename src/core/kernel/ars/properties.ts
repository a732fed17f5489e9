import type { Task } from '../../support/task.ts';
import { Rejection } from '../rejection.ts';
import { Graph, peaksOf, Sinks, type ArsPeak, type Edge } from './graph.ts';

// The properties of a finite system that need no search. Every element reaches a sink and no step leaves one, so two
// elements are joinable iff they reach a common sink. A property of peaks gives the first peak that refutes it.

export function* unjoinablePeak(graph: Graph): Task<ArsPeak | undefined> {
  const { of } = new Sinks(graph);
  return yield* firstPeak(graph, ([left, right]) => (of[left.to] & of[right.to]) === 0n);
}

/** The first peak that one step on each side does not close. */
export function* peakWithoutDiamond(graph: Graph): Task<ArsPeak | undefined> {
  const next = graph.out.map((edges) => new Set(edges.map(({ to }) => to)));
  return yield* firstPeak(
    graph,
    ([left, right]) => !graph.out[left.to].some(({ to }) => next[right.to].has(to)),
  );
}

/** Two steps to one element are a peak too, and only a step from there closes it. */
export function stepWithoutDiamond(graph: Graph): Edge | undefined {
  return graph.edges.find(({ to }) => graph.isNormal(to));
}

/** The first peak, in either direction, whose left end reaches neither its right end nor a successor of it. */
export function* peakNotStronglyClosed(graph: Graph): Task<ArsPeak | undefined> {
  const isOpen = ([left, right]: ArsPeak): boolean => {
    const reached = graph.reach([left.to]);
    return !reached.has(right.to) && !graph.out[right.to].some(({ to }) => reached.has(to));
  };
  const peak = yield* firstPeak(graph, ([left, right]) => isOpen([left, right]) || isOpen([right, left]));
  return peak && (isOpen(peak) ? peak : [peak[1], peak[0]]);
}

export function* firstPeak(graph: Graph, wanted: (peak: ArsPeak) => boolean): Task<ArsPeak | undefined> {
  let seen = 0;
  for (const peak of peaksOf(graph)) {
    if (wanted(peak)) return peak;
    if (++seen % 16 === 0) yield;
  }
  return undefined;
}

/** For each element, its normal forms as a bit set. */
export function normalFormsIn(graph: Graph): bigint[] {
  const sinks = new Sinks(graph);
  const normal = sinks.representatives.reduce(
    (set, end) => (graph.isNormal(end) ? set | sinks.of[end] : set),
    0n,
  );
  return sinks.of.map((reached) => reached & normal);
}

const CRITERIA = {
  terminating: (graph) =>
    graph.components().length === graph.size && graph.edges.every(({ from, to }) => from !== to),
  confluent: (graph) => new Sinks(graph).of.every((sinks) => (sinks & (sinks - 1n)) === 0n),
  normalizing: (graph) => normalFormsIn(graph).every((forms) => forms !== 0n),
  'unique-normal-forms': (graph) => normalFormsIn(graph).every((forms) => (forms & (forms - 1n)) === 0n),
  'unique-under-conversion'(graph) {
    const classes = graph.partition();
    const normal = graph.elements.filter((element) => graph.isNormal(element));
    return new Set(normal.map((element) => classes.find(element))).size === normal.length;
  },
  /** Every step from an element with a normal form keeps that normal form, and comes one step nearer to it. */
  'random-descent'(graph) {
    const nearest = new Map<number, { end: number; distance: number }>();
    const ends = graph.elements.filter((element) => graph.isNormal(element));
    for (const [element, edge] of graph.inverse().reach(ends)) {
      const next = edge && nearest.get(edge.from);
      nearest.set(element, { end: next?.end ?? element, distance: next ? next.distance + 1 : 0 });
    }
    return graph.edges.every(({ from, to }) => {
      const [source, target] = [nearest.get(from), nearest.get(to)];
      return !source || (source.end === target?.end && source.distance === target.distance + 1);
    });
  },
  /** Any two convertible sinks touch a common class of ∼. */
  'church-rosser-modulo'(first, second) {
    const convertible = new Graph(first.size, [...first.edges, ...second.edges]).partition();
    const equivalent = second.partition();
    const touched = new Map<number, Set<bigint>>();
    for (const sink of new Sinks(first).all) {
      const classes = sink.reduce((set, element) => set | (1n << BigInt(equivalent.find(element))), 0n);
      const others = touched.get(convertible.find(sink[0])) ?? new Set<bigint>();
      if ([...others].some((other) => (other & classes) === 0n)) return false;
      touched.set(convertible.find(sink[0]), others.add(classes));
    }
    return true;
  },
  'conversion-equivalent': (first, second) => convertsWithin(first, second) && convertsWithin(second, first),
  'normalization-equivalent'(first, second) {
    const others = normalFormsIn(second);
    return normalFormsIn(first).every((forms, element) => forms === others[element]);
  },
} satisfies Record<string, (first: Graph, second: Graph) => boolean>;

export type GraphProperty = keyof typeof CRITERIA;

/** Confirms that the first system, beside the second, has the property or lacks it. */
export function checkGraphProperty(
  first: Graph,
  second: Graph,
  property: GraphProperty,
  holds: boolean,
): void {
  if (CRITERIA[property](first, second) !== holds)
    throw new Rejection(holds ? 'property-fails' : 'property-holds');
}

function convertsWithin(graph: Graph, other: Graph): boolean {
  const classes = other.partition();
  return graph.edges.every(({ from, to }) => classes.connects(from, to));
}
