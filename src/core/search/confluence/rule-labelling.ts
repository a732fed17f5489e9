import { isDecreasing, type ClosedPeak } from '../../kernel/properties/confluent.ts';
import { valleyOf, type Conversion } from '../../rewriting/conversion.ts';
import type { Item } from '../../rewriting/item.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import { Reducts } from '../../rewriting/reducts.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import type { Term } from '../../terms/term.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import { Circuit } from '../sat/circuit.ts';
import { TRUE, type Literal } from '../sat/sat.ts';

const MAX_JOINS = 200;
const CONFLICTS = 20_000;

/** Asks the solver for labels of the rules under which each critical peak has a decreasing diagram. */
export function* ruleLabelling(
  rules: readonly Item[],
  system: RewriteSystem,
  peaks: readonly CriticalPeak[],
  limit: number,
): Task<{ labels: Map<number, number>; closed: ClosedPeak[] } | undefined> {
  const circuit = new Circuit();
  const width = Math.min(4, Math.ceil(Math.log2(rules.length + 1)));
  // A rule that is given twice is one rule, and has one label.
  const same = new VariantSet(rules);
  const bitsOf = new Map(rules.map((rule) => [same.find(rule), circuit.natural(width)]));
  const unknowns = new Map(rules.map((rule) => [rule.id, bitsOf.get(same.find(rule))!]));
  const below = (a: number, b: number): Literal => circuit.exceeds(unknowns.get(b)!, unknowns.get(a)!);
  const decreasing = (steps: Conversion, own: number, other: number): Literal => {
    let [early, late] = [TRUE, TRUE];
    for (const id of steps.map(ruleOf)) {
      const low = circuit.or([below(id, own), below(id, other)]);
      late = circuit.or([circuit.and([early, -below(other, id)]), circuit.and([late, low])]);
      early = circuit.and([early, below(id, own)]);
    }
    return late;
  };

  const candidates: Conversion[][][] = [];
  for (const peak of peaks) {
    const [inner, outer] = [peak.inner.item.id, peak.outer.item.id];
    const joins = yield* joinsOf(system, peak, limit);
    if (joins.length === 0) return undefined;
    circuit.add(
      joins.map(([left, right]) =>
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
  const closed = peaks.map((peak, i) => {
    const found = candidates[i].find(([left, right]) => isDecreasing(labels, peak, left, right));
    return { peak, valleys: found ? [valleyOf(found[0], found[1])] : [] };
  });
  return { labels, closed };
}

function ruleOf({ by }: RewriteStep): number {
  return by.item.id;
}

/** The two slopes of short valleys, which differ in the rules that they use. */
function* joinsOf(system: RewriteSystem, peak: CriticalPeak, limit: number): Task<Conversion[][]> {
  const lefts = yield* sequencesFrom(system, peak.left, limit);
  const rights = yield* sequencesFrom(system, peak.right, limit);
  const joins = lefts.all.flatMap((left) =>
    (rights.byEnd.get(left.at(-1)?.target ?? peak.left) ?? []).map((right) => [left, right]),
  );
  const distinct = new Map<string, Conversion[]>();
  for (const join of joins.sort((a, b) => a[0].length + a[1].length - b[0].length - b[1].length)) {
    const key = join.map((steps) => steps.map(ruleOf).join()).join('/');
    if (!distinct.has(key) && distinct.size < MAX_JOINS) distinct.set(key, join);
  }
  return [...distinct.values()];
}

/** Rewrite sequences, shortest first. One is left out if another reaches its end with a part of its rules. */
function* sequencesFrom(
  system: RewriteSystem,
  start: Term,
  limit: number,
): Task<{ all: Conversion[]; byEnd: TermMap<Conversion[]> }> {
  const reducts = new Reducts(system, start);
  const all: Conversion[] = [[]];
  const byEnd = new TermMap<Conversion[]>();
  byEnd.set(start, [[]]);
  let followed = 0;
  for (const steps of all) {
    if (followed > limit) break;
    for (const step of reducts.expand(reducts.get(steps.at(-1)?.target ?? start)!) ?? []) {
      followed += step.target.size;
      const next = [...steps, step];
      const others = byEnd.get(step.target) ?? [];
      if (others.some((other) => usesPartOf(other, next))) continue;
      byEnd.set(step.target, [...others, next]);
      all.push(next);
    }
    yield;
  }
  return { all, byEnd };
}

function usesPartOf(short: Conversion, long: Conversion): boolean {
  let matched = 0;
  for (const step of long) if (matched < short.length && ruleOf(short[matched]) === ruleOf(step)) matched++;
  return matched === short.length;
}
