import type { Task } from '../../support/task.ts';
import { Rejection } from '../rejection.ts';
import { isPeak, Partition, type Edge, type Graph, type ArsPeak } from './graph.ts';
import { firstPeak } from './properties.ts';

/** The steps that form peaks, and their labels, which are numbered from 0. */
export interface LabelledSteps {
  readonly graph: Graph;
  readonly count: number;
  labelOf(edge: Edge): number;
}

/**
 * The least labels of a total order. Total orders suffice, since extending an order closes more peaks.
 * A peak is judged when its greater label is admitted, and must then close by the labels admitted before.
 */
export class LeastLabels {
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
  obstacle(label: number, early = false): ArsPeak | undefined {
    const { labelling } = this;
    for (const left of this.byLabel[label])
      for (const right of labelling.graph.out[left.from]) {
        const other = labelling.labelOf(right);
        const due = early || other === label || this.admitted.has(other);
        if (due && isPeak(left, right) && !this.connected.connects(left.to, right.to)) return [left, right];
      }
    return undefined;
  }

  /** Names the set of admitted labels, whatever their order. */
  get key(): string {
    return this.byLabel.map((_, label) => Number(this.admitted.has(label))).join('');
  }

  /** Admits labels while there is one without an obstacle. */
  *saturate(labels: readonly number[], early = false): Task<void> {
    for (let before = -1; before < this.admitted.size;) {
      before = this.admitted.size;
      for (const [i, label] of labels.entries()) {
        if (!this.admitted.has(label) && !this.obstacle(label, early)) this.admit(label);
        if (i % 256 === 0) yield;
      }
    }
  }
}

export function edgesByLabel(labelling: LabelledSteps): Edge[][] {
  const byLabel = Array.from({ length: labelling.count }, (): Edge[] => []);
  for (const edge of labelling.graph.edges) byLabel[labelling.labelOf(edge)].push(edge);
  return byLabel;
}

/**
 * Confirms that no order closes every peak. If some order continues a set of least labels, then one continues it after
 * any label all of whose peaks close already. So it is enough that the dead ends, saturated with such labels, hold
 * the start and every admissible extension of a dead end, but not the set of all labels.
 */
export function* checkDeadEnds(labelling: LabelledSteps, deadEnds: ReadonlySet<string>): Task<void> {
  const byLabel = edgesByLabel(labelling);
  const labels = [...byLabel.keys()];
  const unvisited = new Set(deadEnds);
  const open: { below: Iterable<number>; next: number[] }[] = [{ below: [], next: [] }];
  for (let at = open.pop(); at; at = open.pop()) {
    const lowest = new LeastLabels(labelling, byLabel, [...at.below, ...at.next]);
    yield* lowest.saturate(labels, true);
    const { admitted, key } = lowest;
    if (admitted.size === labels.length) throw new Rejection('order-exists');
    if (!deadEnds.has(key)) throw new Rejection('dead-ends-not-closed');
    if (!unvisited.delete(key)) continue;
    for (const label of labels)
      if (!admitted.has(label) && !lowest.obstacle(label)) open.push({ below: admitted, next: [label] });
  }
}

/** Confirms that no order on sources works: the least stuck element has a peak that steps from the others leave open. */
export function checkStuckSources(graph: Graph, stuck: ReadonlySet<number>): void {
  if (stuck.size === 0) throw new Rejection('nothing-stuck');
  const labelling: LabelledSteps = { graph, count: graph.size, labelOf: ({ from }) => from };
  const others = graph.elements.filter((element) => !stuck.has(element));
  const lowest = new LeastLabels(labelling, graph.out, others);
  if ([...stuck].some((element) => !lowest.obstacle(element))) throw new Rejection('not-stuck');
}

/** The first peak whose ends are not connected by the steps below it. A system without one is decreasing. */
export function* openPeak(
  graph: Graph,
  below: (peak: ArsPeak) => (edge: Edge) => boolean,
): Task<ArsPeak | undefined> {
  const conversions = graph.symmetric();
  return yield* firstPeak(graph, (peak) => !conversions.path(peak[0].to, peak[1].to, below(peak)));
}
