import type { Task } from '../../support/task.ts';
import { isPeak, Partition, Sinks, Graph, type Edge, type Peak } from './graph.ts';

/** The steps that form peaks, and their labels, which are numbered from 0. */
export interface LabelledSteps {
  readonly graph: Graph;
  readonly count: number;
  labelOf(edge: Edge): number;
}

/**
 * A total order in the making, least label first. Total orders suffice, since extending an order closes more peaks.
 * A peak is judged when its greater label is admitted, and must then close by the labels admitted before.
 */
class Ascent {
  readonly admitted = new Set<number>();
  private readonly connected: Partition;

  constructor(
    private readonly labelling: LabelledSteps,
    private readonly byLabel: readonly (readonly Edge[])[],
    labels: Iterable<number> = [],
  ) {
    this.connected = new Partition(labelling.graph.size);
    for (const label of labels) this.admit(label);
  }

  admit(label: number): void {
    this.admitted.add(label);
    for (const edge of this.byLabel[label]) this.connected.join(edge);
  }

  /** A peak that forbids admitting the label now. With `early`, also one that is not due yet. */
  obstacle(label: number, early = false): Peak | undefined {
    const { labelling } = this;
    for (const left of this.byLabel[label])
      for (const right of labelling.graph.out[left.from]) {
        const other = labelling.labelOf(right);
        const due = early || other === label || this.admitted.has(other);
        if (due && isPeak(left, right) && !this.connected.connects(left.to, right.to)) return [left, right];
      }
    return undefined;
  }

  /** Admits labels while there is one without an obstacle. */
  *climb(labels: readonly number[], early = false): Task<void> {
    for (let before = -1; before < this.admitted.size;) {
      before = this.admitted.size;
      for (const [i, label] of labels.entries()) {
        if (!this.admitted.has(label) && !this.obstacle(label, early)) this.admit(label);
        if (i % 256 === 0) yield;
      }
    }
  }
}

/** Admits any label that fits. This is exact for source labels, where all steps of a peak have one label. */
export function* greedyAscent(labelling: LabelledSteps): Task<Ascent> {
  const ascent = new Ascent(labelling, edgesByLabel(labelling));
  yield* ascent.climb(promising(labelling));
  return ascent;
}

/** The budget of the search: the sets of labels tried, times the size of the graph. */
const MAX_WORK = 2_000_000;

/** An order under which every peak closes, least label first. Greed can lead to a dead end, so sets of labels are searched. */
export function* searchOrder(
  labelling: LabelledSteps,
  budget = MAX_WORK,
): Task<number[] | 'none' | 'unknown'> {
  const { graph, count } = labelling;
  const greedy = yield* greedyAscent(labelling);
  if (greedy.admitted.size === count) return [...greedy.admitted];
  const [labels, byLabel] = [promising(labelling), edgesByLabel(labelling)];
  const seen = new Set<string>();
  const open: { below: Iterable<number>; next: number[] }[] = [{ below: [], next: [] }];
  for (let work = 0; open.length > 0; work += graph.size + graph.edges.length) {
    if (work > budget) return 'unknown';
    const { below, next } = open.pop()!;
    const ascent = new Ascent(labelling, byLabel, [...below, ...next]);
    // A label all of whose peaks close already can only help the others.
    yield* ascent.climb(labels, true);
    const { admitted } = ascent;
    if (admitted.size === count) return [...admitted];
    const key = labels.map((label) => Number(admitted.has(label))).join('');
    if (seen.has(key)) continue;
    seen.add(key);
    for (const label of labels.toReversed())
      if (!admitted.has(label) && !ascent.obstacle(label)) open.push({ below: admitted, next: [label] });
  }
  return 'none';
}

function edgesByLabel(labelling: LabelledSteps): Edge[][] {
  const byLabel = Array.from({ length: labelling.count }, (): Edge[] => []);
  for (const edge of labelling.graph.edges) byLabel[labelling.labelOf(edge)].push(edge);
  return byLabel;
}

/** Labels without steps first, then those of shortest ways to the sinks: such steps connect much and form no peaks. */
function promising(labelling: LabelledSteps): number[] {
  const { size, edges } = labelling.graph;
  const first = new Graph(
    size,
    edges.filter(({ second }) => !second),
  );
  const byId = new Map(first.edges.map((edge) => [edge.id, edge]));
  const ways = [...first.inverse().reach(new Sinks(first).representatives).values()];
  const used = new Set(
    [...ways.flatMap((edge) => (edge ? byId.get(edge.id)! : [])), ...edges].map((edge) =>
      labelling.labelOf(edge),
    ),
  );
  const unused = Array.from({ length: labelling.count }, (_, label) => label).filter(
    (label) => !used.has(label),
  );
  return [...unused, ...used];
}
