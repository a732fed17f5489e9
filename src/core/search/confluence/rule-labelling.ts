import { keyOf } from '../../kernel/termination/pairs.ts';
import type { Item } from '../../rewriting/item.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import { Circuit } from '../sat/circuit.ts';
import { TRUE, type Literal } from '../sat/sat.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import type { Term } from '../../terms/term.ts';
import { reductionOf, type ClosedPeak, type Join, type Reduction } from './evidence.ts';
import { allSteps } from './reducts.ts';

const MAX_JOINS = 200;
const CONFLICTS = 20_000;

/**
 * Where the three parts of one side of a decreasing diagram end. The side starts after the peak's step labelled `own`:
 * steps below `own`, then at most one labelled `other`, then steps below either. Undefined if it has no such form.
 */
export function decreasingParts(
  labels: readonly number[],
  own: number,
  other: number,
): [number, number] | undefined {
  let first = 0;
  while (labels[first] < own) first++;
  const second = labels[first] === other ? first + 1 : first;
  return labels.slice(second).every((label) => label < Math.max(own, other)) ? [first, second] : undefined;
}

/** Van Oostrom: a linear system is confluent if its rules can be numbered so that each critical peak is decreasing. */
export function* ruleLabelling(
  rules: readonly Item[],
  system: RewriteSystem,
  peaks: readonly CriticalPeak[],
  limit: number,
): Task<{ labels: Map<number, number>; closed: ClosedPeak[] } | undefined> {
  const circuit = new Circuit();
  const width = Math.min(4, Math.ceil(Math.log2(rules.length + 1)));
  // A rule that is given twice is one rule, and has one label.
  const bitsOf = new Map(rules.map((rule) => [keyOf(rule), circuit.natural(width)]));
  const unknowns = new Map(rules.map((rule) => [rule.id, bitsOf.get(keyOf(rule))!]));
  const below = (a: number, b: number): Literal => circuit.exceeds(unknowns.get(b)!, unknowns.get(a)!);
  const decreasing = ({ steps }: Reduction, own: number, other: number): Literal => {
    let [early, late] = [TRUE, TRUE];
    for (const id of steps.map(ruleOf)) {
      const low = circuit.or([below(id, own), below(id, other)]);
      late = circuit.or([circuit.and([early, -below(other, id)]), circuit.and([late, low])]);
      early = circuit.and([early, below(id, own)]);
    }
    return late;
  };

  const candidates: Join[][] = [];
  for (const peak of peaks) {
    const [inner, outer] = [peak.inner.item.id, peak.outer.item.id];
    const joins = yield* joinsOf(system, peak, limit);
    if (joins.length === 0) return undefined;
    circuit.add(
      joins.map(({ left, right }) =>
        circuit.and([decreasing(left, inner, outer), decreasing(right, outer, inner)]),
      ),
    );
    candidates.push(joins);
  }
  if ((yield* circuit.solve([], CONFLICTS)) !== 'sat') return undefined;

  const values = [...new Set([...unknowns.values()].map((bits) => circuit.number(bits)))].sort(
    (a, b) => a - b,
  );
  const labels = new Map([...unknowns].map(([id, bits]) => [id, values.indexOf(circuit.number(bits))]));
  const closed: ClosedPeak[] = [];
  for (const [i, peak] of peaks.entries()) {
    const [inner, outer] = [peak.inner, peak.outer].map(({ item }) => labels.get(item.id)!);
    const along = ({ steps }: Reduction): number[] => steps.map((step) => labels.get(ruleOf(step))!);
    const join = candidates[i].find(
      ({ left, right }) =>
        decreasingParts(along(left), inner, outer) && decreasingParts(along(right), outer, inner),
    );
    if (!join) throw new Error('A labelling that the solver found is not decreasing.');
    closed.push({ peak, joins: [join] });
  }
  return { labels, closed };
}

function ruleOf({ by }: RewriteStep): number {
  return by.item.id;
}

/** Short joins that differ in the rules that they use. */
function* joinsOf(system: RewriteSystem, peak: CriticalPeak, limit: number): Task<Join[]> {
  const [lefts, rights] = [
    yield* waysFrom(system, peak.left, limit),
    yield* waysFrom(system, peak.right, limit),
  ];
  const joins = lefts.ways.flatMap((left) =>
    (rights.byEnd.get(left.end) ?? []).map((right) => ({ left, right })),
  );
  const length = ({ left, right }: Join): number => left.steps.length + right.steps.length;
  const distinct = new Map<string, Join>();
  for (const join of joins.sort((a, b) => length(a) - length(b))) {
    const key = [join.left, join.right].map(({ steps }) => steps.map(ruleOf).join()).join('/');
    if (!distinct.has(key) && distinct.size < MAX_JOINS) distinct.set(key, join);
  }
  return [...distinct.values()];
}

/** Reductions, breadth first. One is left out if another reaches its end with a part of its sequence of rules. */
function* waysFrom(
  system: RewriteSystem,
  start: Term,
  limit: number,
): Task<{ ways: Reduction[]; byEnd: TermMap<Reduction[]> }> {
  const ways = [reductionOf(start, [])];
  const byEnd = new TermMap<Reduction[]>();
  byEnd.set(start, [...ways]);
  let built = 0;
  for (const way of ways) {
    if (built > limit) break;
    for (const step of allSteps(system, way.end) ?? []) {
      built += step.target.size;
      const next = reductionOf(start, [...way.steps, step]);
      const others = byEnd.get(next.end) ?? [];
      if (others.some((other) => usesPartOf(other, next))) continue;
      byEnd.set(next.end, [...others, next]);
      ways.push(next);
    }
    yield;
  }
  return { ways, byEnd };
}

function usesPartOf(short: Reduction, long: Reduction): boolean {
  let matched = 0;
  for (const step of long.steps)
    if (matched < short.steps.length && ruleOf(short.steps[matched]) === ruleOf(step)) matched++;
  return matched === short.steps.length;
}
