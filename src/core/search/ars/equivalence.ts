import type { Edge, Graph } from '../../kernel/ars/graph.ts';
import { normalFormsIn } from '../../kernel/ars/properties.ts';
import { msg } from '../../wording/message.ts';
import { edgeIds, refuted, type ArsAnswer, type Ars, type Highlight } from './answer.ts';

const ORDINALS = ['first', 'second'];

/** The two systems have the same ↔*. */
export function conversionEquivalence(ars: Ars): ArsAnswer {
  const systems = [ars.first, ars.second];
  for (const [i, graph] of systems.entries()) {
    const other = systems[1 - i].partition();
    const edge = graph.edges.find(({ from, to }) => !other.connects(from, to));
    if (edge)
      return refuted(
        msg`The ${ORDINALS[i]} system has the step ${ars.walk(edge.from, [edge])}, but no conversion of the ${ORDINALS[1 - i]} connects ${ars.name(edge.from)} with ${ars.name(edge.to)}.`,
        { ...bySystem([edge]), elements: [edge.from, edge.to] },
      );
  }
  return {
    answer: 'yes',
    reason: msg`The ends of every step of either system are connected in the other, so both have the same conversions.`,
    highlight: bySystem(ars.edges),
  };
}

/** The two systems have the same →!. */
export function normalizationEquivalence(ars: Ars): ArsAnswer {
  const systems = [ars.first, ars.second];
  const [first, second] = systems.map(normalFormsIn);
  const differing = ars.first.elements.filter((element) => first[element] !== second[element]);
  // A reduction makes a better picture than an element that is normal in one system only.
  const start = differing.find((element) => !ars.first.isNormal(element)) ?? differing.at(0);
  if (start === undefined) {
    const ends = ars.first.elements.filter((element) => ars.first.isNormal(element));
    return {
      answer: 'yes',
      reason:
        ends.length === 0
          ? msg`Neither system has a normal form, so nothing normalises in either.`
          : msg`Every element has the same normal forms in both systems.`,
      highlight: {
        ...bySystem(ends.length === 0 ? ars.edges : systems.flatMap((graph) => waysTo(graph, ends))),
        elements: ends,
      },
    };
  }
  const i = (first[start] & ~second[start]) !== 0n ? 0 : 1;
  const only = (first[start] ^ second[start]) & [first, second][i][start];
  const end = only.toString(2).length - 1;
  const path = systems[i].path(start, end)!;
  const onward = systems[1 - i].out[end].slice(0, 1);
  const claim =
    path.length === 0
      ? msg`${ars.name(end)} is a normal form of the ${ORDINALS[i]} system`
      : msg`The ${ORDINALS[i]} system normalises ${ars.name(start)} by ${ars.walk(start, path)}`;
  const objection =
    onward.length > 0
      ? msg`the ${ORDINALS[1 - i]} goes on with ${ars.walk(end, onward)}`
      : msg`in the ${ORDINALS[1 - i]} ${ars.name(start)} does not reach ${ars.name(end)}`;
  return refuted(msg`${claim}, but ${objection}.`, {
    ...bySystem([...path, ...onward]),
    elements: [start, end],
  });
}

function waysTo(graph: Graph, ends: readonly number[]): Edge[] {
  const reached = graph.inverse().reach(ends);
  return graph.edges.filter(({ to }) => reached.has(to));
}

function bySystem(edges: readonly Edge[]): Highlight {
  return {
    left: edgeIds(edges.filter(({ second }) => !second)),
    right: edgeIds(edges.filter(({ second }) => second)),
  };
}
