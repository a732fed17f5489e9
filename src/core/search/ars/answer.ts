import type { ArsInput } from '../../formats/syntax/problem.ts';
import type { Task } from '../../support/task.ts';
import { msg, type Message } from '../../wording/message.ts';
import { app, type Term } from '../../terms/term.ts';
import { edgesOf, Graph, peaksOf, type Edge, type Peak } from './graph.ts';

/** What to light up in the graph. Edges are given by their ids. */
export interface Highlight {
  /** The two sides of a peak or a comparison. */
  readonly left?: readonly number[];
  readonly right?: readonly number[];
  /** The steps that close the diagram, or that carry the argument. */
  readonly closing?: readonly number[];
  /** The elements that the sentence is about. */
  readonly elements?: readonly number[];
  /** A number to show at each element, or on each edge: a height, a distance or a rank. */
  readonly elementNumbers?: readonly (number | undefined)[];
  readonly edgeNumbers?: readonly number[];
}

export interface Witness extends Highlight {
  readonly text: Message;
}

export interface Answer {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly reason: Message;
  /** What `reason` speaks of. */
  readonly highlight: Highlight;
  /** For a claim about all peaks, the first of them, each closed. */
  readonly cases?: readonly Witness[];
  readonly caseCount?: number;
  /** The order that was found, greatest first, if its members have names. */
  readonly order?: readonly string[];
}

/** An abstract rewrite system, perhaps with a second one on the same elements. */
export class Ars {
  readonly edges: readonly Edge[];
  readonly first: Graph;
  readonly second: Graph;

  constructor(readonly input: ArsInput) {
    this.edges = edgesOf(input);
    const graph = (second: boolean): Graph =>
      new Graph(
        input.elements.length,
        this.edges.filter((edge) => edge.second === second),
      );
    this.first = graph(false);
    this.second = graph(true);
  }

  name(element: number): Term {
    return app(this.input.elements[element]);
  }

  /** a → b ← c ∼ d, for a walk whose edges may be read backwards. The middle of a long one is left out. */
  walk(start: number, path: readonly Edge[]): Message {
    const link = (edge: Edge): Message => {
      const arrow = edge.second ? '∼' : this.edges[edge.id].from === edge.from ? '→' : '←';
      return msg` ${{ symbol: arrow }} ${this.name(edge.to)}`;
    };
    const links =
      path.length <= MAX_LINKS
        ? path.flatMap(link)
        : [...path.slice(0, MAX_LINKS - 3).flatMap(link), ' …', ...path.slice(-2).flatMap(link)];
    return [this.name(start), ...links];
  }

  /** b ← a → c */
  peak([left, right]: Peak): Message {
    return msg`${this.name(left.to)} ${{ symbol: left.second ? '∼' : '←' }} ${this.walk(right.from, [right])}`;
  }
}

const MAX_LINKS = 10;
const MAX_CASES = 50;

export function ids(edges: Iterable<Edge | undefined>): number[] {
  return [...edges].flatMap((edge) => edge?.id ?? []);
}

export function lightPeak([left, right]: Peak): Highlight {
  return { left: [left.id], right: [right.id], elements: [left.to, right.to] };
}

export function refuted(reason: Message, highlight: Highlight): Answer {
  return { answer: 'no', reason, highlight };
}

/** A property that speaks of every peak. */
export interface PeakCondition {
  holds(peak: Peak): boolean;
  /** The diagram of a peak for which the condition holds. */
  close(peak: Peak): Witness;
  refute(peak: Peak): Answer;
  readonly success: Message;
}

export function* everyPeak(graph: Graph, condition: PeakCondition): Task<Answer> {
  const first: Peak[] = [];
  let caseCount = 0;
  for (const peak of peaksOf(graph)) {
    if (!condition.holds(peak)) return condition.refute(peak);
    if (caseCount++ < MAX_CASES) first.push(peak);
    if (caseCount % 16 === 0) yield;
  }
  const cases: Witness[] = [];
  for (const peak of first) {
    cases.push({ ...lightPeak(peak), ...condition.close(peak) });
    yield;
  }
  if (caseCount > 0) return { answer: 'yes', reason: condition.success, highlight: {}, cases, caseCount };
  const reason = msg`There is no peak to close: no element has steps to two different elements.`;
  return { answer: 'yes', reason, highlight: { closing: ids(graph.edges) } };
}
