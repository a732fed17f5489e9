import type { Highlight } from '../../core/search/ars/answer.ts';
import type { ArsView } from '../../worker/features/ars/ars.calls.ts';

const MAX_ELEMENTS = 40;
const MAX_EDGES = 100;
const FOLDED_ELEMENTS = 16;

/** A graph too large to draw is cut down to the witness and what lies next to it. Edges keep their ids. */
export function folded(graph: ArsView, highlight: Highlight): { graph: ArsView; highlight: Highlight } {
  const { elements, edges } = graph;
  if (elements.length <= MAX_ELEMENTS && edges.length <= MAX_EDGES) return { graph, highlight };
  const { left = [], right = [], closing = [], elements: named = [], elementNumbers } = highlight;
  const lit = [...left, ...right, ...closing].flatMap((id) => edges[id] ?? []);
  const kept = new Map<number, number>();
  const keep = (element: number): void => {
    if (kept.size < FOLDED_ELEMENTS && !kept.has(element)) kept.set(element, kept.size);
  };
  for (const element of [...named.slice(0, 2), ...lit.flatMap(({ from, to }) => [from, to])]) keep(element);
  if (kept.size === 0) keep(0);
  for (const element of kept.keys())
    for (const { from, to } of edges) if (from === element || to === element) keep(from + to - element);
  const shown = [...new Set([...lit, ...edges])].filter(({ from, to }) => kept.has(from) && kept.has(to));
  return {
    graph: {
      places: [],
      elements: [...kept.keys()].map((element) => elements[element]),
      edges: shown
        .slice(0, MAX_EDGES / 2)
        .map((edge) => ({ ...edge, from: kept.get(edge.from)!, to: kept.get(edge.to)! })),
    },
    highlight: {
      ...highlight,
      elements: named.flatMap((element) => kept.get(element) ?? []),
      elementNumbers: elementNumbers && [...kept.keys()].map((element) => elementNumbers[element]),
    },
  };
}
