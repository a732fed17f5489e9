import type { ArsInput } from '../../formats/syntax/problem.ts';
import { Graph, peaksOf, type Edge, type ArsPeak } from '../../kernel/ars/graph.ts';
import { checkGraphProperty, type GraphProperty } from '../../kernel/ars/properties.ts';
import type { Task } from '../../support/task.ts';
import { app, type Term } from '../../terms/term.ts';
import { msg, type Message } from '../../wording/message.ts';

/** What to highlight in the graph. Edges are given by their ids. */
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

export interface ClosedArsPeak extends Highlight {
  readonly text: Message;
}

export interface ArsAnswer {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly reason: Message;
  /** What `reason` speaks of. */
  readonly highlight: Highlight;
  /** For a claim about all peaks, the first of them, each closed. */
  readonly cases?: readonly ClosedArsPeak[];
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
  peak([left, right]: ArsPeak): Message {
    return msg`${this.name(left.to)} ${{ symbol: left.second ? '∼' : '←' }} ${this.walk(right.from, [right])}`;
  }
}

const MAX_LINKS = 10;
const MAX_CASES = 50;

export function edgeIds(edges: Iterable<Edge | undefined>): number[] {
  return [...edges].flatMap((edge) => edge?.id ?? []);
}

export function highlightPeak([left, right]: ArsPeak): Highlight {
  return { left: [left.id], right: [right.id], elements: [left.to, right.to] };
}

export function refuted(reason: Message, highlight: Highlight): ArsAnswer {
  return { answer: 'no', reason, highlight };
}

/** A property that speaks of every peak. */
export interface PeakCondition {
  /** The first peak without it, as the kernel found. */
  readonly counterexample: ArsPeak | undefined;
  /** The diagram of a peak for which the condition holds. */
  close(peak: ArsPeak): ClosedArsPeak;
  refute(peak: ArsPeak): ArsAnswer;
  readonly success: Message;
}

export function* everyPeak(graph: Graph, condition: PeakCondition): Task<ArsAnswer> {
  if (condition.counterexample) return condition.refute(condition.counterexample);
  const first: ArsPeak[] = [];
  let caseCount = 0;
  for (const peak of peaksOf(graph)) {
    if (caseCount++ < MAX_CASES) first.push(peak);
    if (caseCount % 1024 === 0) yield;
  }
  const cases: ClosedArsPeak[] = [];
  for (const peak of first) {
    cases.push({ ...highlightPeak(peak), ...condition.close(peak) });
    yield;
  }
  if (caseCount > 0) return { answer: 'yes', reason: condition.success, highlight: {}, cases, caseCount };
  const reason = msg`There is no peak to close: no element has steps to two different elements.`;
  return { answer: 'yes', reason, highlight: { closing: edgeIds(graph.edges) } };
}

/** The steps of the first system, then those of the second. A step written twice counts once. */
export function edgesOf({ elements, steps, modulo }: ArsInput): Edge[] {
  const index = new Map(elements.map((name, i) => [name, i]));
  const edges = new Map<string, Edge>();
  for (const [i, { from, to, label }] of [...steps, ...modulo].entries()) {
    const second = i >= steps.length;
    const key = JSON.stringify([from, to, label, second]);
    if (!edges.has(key))
      edges.set(key, { id: edges.size, from: index.get(from)!, to: index.get(to)!, label, second });
  }
  return [...edges.values()];
}

/** The answer, once the kernel has confirmed it. */
export function checkedAnswer({ first, second }: Ars, property: GraphProperty, answer: ArsAnswer): ArsAnswer {
  checkGraphProperty(first, second, property, answer.answer === 'yes');
  return answer;
}
