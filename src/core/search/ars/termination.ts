import { counted, msg } from '../../wording/message.ts';
import { edgeIds, refuted, type ArsAnswer, type Ars } from './answer.ts';
import { pathTo, type Edge, type Graph } from '../../kernel/ars/graph.ts';

export function arsTermination(ars: Ars): ArsAnswer {
  const graph = ars.first;
  const heights = graph.elements.map(() => 0);
  for (const [element, ...others] of graph.components()) {
    const edges = graph.out[element];
    if (others.length > 0 || edges.some(({ to }) => to === element)) {
      const cycle = cycleThrough(graph, element);
      return refuted(msg`The cycle ${ars.walk(element, cycle)} can be followed for ever.`, {
        left: edgeIds(cycle),
      });
    }
    heights[element] = edges.reduce((height, { to }) => Math.max(height, heights[to] + 1), 0);
  }
  const longest: Edge[] = [];
  const top = heights.reduce((best, height, i) => (height > heights[best] ? i : best), 0);
  for (let at = top; heights[at] > 0; at = longest[longest.length - 1].to)
    longest.push(graph.out[at].find(({ to }) => heights[to] === heights[at] - 1)!);
  return {
    answer: 'yes',
    reason:
      longest.length === 0
        ? msg`There is no step at all.`
        : msg`There is no cycle: every step lowers the length of the longest reduction from an element. The longest of all is ${ars.walk(top, longest)}, with ${counted(longest.length, 'step')}.`,
    highlight: { closing: edgeIds(longest), elementNumbers: heights },
  };
}

function cycleThrough(graph: Graph, element: number): Edge[] {
  const reached = graph.reach([element]);
  const last = [...reached.keys()].flatMap((at) => graph.out[at]).find(({ to }) => to === element)!;
  return [...pathTo(reached, last.from), last];
}

/** The elements convertible to a normal form must all reach it, and every step must bring them one step nearer. */
export function randomDescent(ars: Ars): ArsAnswer {
  const graph = ars.first;
  const normalForms = graph.elements.filter((element) => graph.isNormal(element));
  if (normalForms.length === 0) {
    const reason = msg`There is no normal form, so the condition asks for nothing.`;
    return { answer: 'yes', reason, highlight: { closing: edgeIds(graph.edges) } };
  }
  const back = graph.inverse();
  const distances: (number | undefined)[] = graph.elements.map(() => undefined);
  const descent: Edge[] = [];
  for (const end of normalForms) {
    const reached = back.reach([end]);
    for (const [element, edge] of reached) distances[element] = edge ? distances[edge.from]! + 1 : 0;
    const down = (element: number): Edge[] =>
      edgeIds(pathTo(reached, element).reverse()).map((id) => ars.edges[id]);
    for (const element of reached.keys())
      for (const edge of graph.out[element]) {
        descent.push(edge);
        if (reached.has(edge.to) && distances[edge.to] === distances[element]! - 1) continue;
        const short = down(element);
        if (!reached.has(edge.to))
          return refuted(
            msg`${ars.walk(element, short)} ends in a normal form, but after the step ${ars.walk(element, [edge])} there is no way to ${ars.name(end)}.`,
            { left: edgeIds(short), right: [edge.id], elements: [end, edge.to] },
          );
        const long = [edge, ...down(edge.to)];
        return refuted(
          msg`Two reductions to the normal form ${ars.name(end)} differ in length: ${ars.walk(element, short)} takes ${counted(short.length, 'step')}, and ${ars.walk(element, long)} takes ${long.length}.`,
          { left: edgeIds(short), right: edgeIds(long), elements: [element, end] },
        );
      }
  }
  return {
    answer: 'yes',
    reason: msg`No step leads away from a normal form, and every step lowers the distance to it by exactly one.`,
    highlight: { closing: edgeIds(descent), elements: normalForms, elementNumbers: distances },
  };
}
