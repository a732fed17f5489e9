import { Graph, Sinks } from '../../kernel/ars/graph.ts';
import { LeastLabels, checkDeadEnds, edgesByLabel, type LabelledSteps } from '../../kernel/ars/labels.ts';
import type { Task } from '../../support/task.ts';

/** Admits any label that fits. This is exact for source labels, where all steps of a peak have one label. */
export function* greedyOrder(labelling: LabelledSteps): Task<LeastLabels> {
  const lowest = new LeastLabels(labelling, edgesByLabel(labelling));
  yield* lowest.saturate(promising(labelling));
  return lowest;
}

/** The budget of the search: the sets of labels tried, times the size of the graph. */
const MAX_WORK = 2_000_000;

/** An order under which every peak closes, least label first. The greedy choice can lead to a dead end, so sets of labels are searched. */
export function* searchOrder(
  labelling: LabelledSteps,
  budget = MAX_WORK,
): Task<number[] | 'none' | 'unknown'> {
  const { graph, count } = labelling;
  const greedy = yield* greedyOrder(labelling);
  if (greedy.admitted.size === count) return [...greedy.admitted];
  const [labels, byLabel] = [promising(labelling), edgesByLabel(labelling)];
  const seen = new Set<string>();
  const open: { below: Iterable<number>; next: number[] }[] = [{ below: [], next: [] }];
  for (let work = 0; open.length > 0; work += graph.size + graph.edges.length) {
    if (work > budget) return 'unknown';
    const { below, next } = open.pop()!;
    const lowest = new LeastLabels(labelling, byLabel, [...below, ...next]);
    // A label all of whose peaks close already can only help the others.
    yield* lowest.saturate(labels, true);
    const { admitted, key } = lowest;
    if (admitted.size === count) return [...admitted];
    if (seen.has(key)) continue;
    seen.add(key);
    for (const label of labels.toReversed())
      if (!admitted.has(label) && !lowest.obstacle(label)) open.push({ below: admitted, next: [label] });
  }
  yield* checkDeadEnds(labelling, seen);
  return 'none';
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
