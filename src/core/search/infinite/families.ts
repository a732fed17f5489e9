import TinyQueue from 'tinyqueue';
import type { Task } from '../../support/task.ts';
import { tidy } from '../../terms/substitution.ts';
import { pairSize, type Pair, type Signature } from '../../terms/term.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import {
  generalise,
  instanceAt,
  isDefinedAt,
  MOST_PARAMETERS,
  type ParameterValues,
  type Pattern,
} from './pattern.ts';
import { blocksOf, compress, skeletonOf } from './spine.ts';

/** Rules that follow one pattern. That the pattern goes on is a conjecture. */
export interface Family<Rule extends Pair = Pair> {
  readonly pattern: Pattern;
  /** The least value of each parameter. */
  readonly from: ParameterValues;
  /** The given rules that are instances, smallest first. */
  readonly members: readonly { readonly point: ParameterValues; readonly rule: Rule }[];
  /** The three smallest instances that are not among the given rules. */
  readonly next: readonly { readonly point: ParameterValues; readonly rule: Pair }[];
}

type Vector = readonly number[];

/** Patterns are guessed from the smallest rules, up to this many symbols, and then compared with all. */
const SAMPLE_SYMBOLS = 400_000;
/** After so many rules, long ones show no pattern that is new. */
const ENOUGH_RULES = 100;
const LONG_RULE = 200;
const NEIGHBOURS = 24;
const PREDICTIONS = 3;

/**
 * The patterns among some rules, the one with most members first. Rules that differ only in how often their blocks
 * are repeated give vectors of counts; a progression among the vectors gives a pattern; the pattern's instances are
 * then looked up. `plausible` may reject a family for what it predicts.
 */
export function* findPatterns<Rule extends Pair>(
  rules: readonly Rule[],
  signature: Signature,
  plausible: (family: Family<Rule>) => Task<boolean>,
): Task<Family<Rule>[]> {
  // Among many rules, short progressions occur by chance.
  const evidence = Math.max(3, Math.ceil(Math.log10(rules.length)) + 2);
  const known = new VariantSet<Pair>(rules);
  const find = (pair: Pair): Rule | undefined => known.find(pair) as Rule | undefined;
  const tried = new Set<Rule>();
  const families: Family<Rule>[] = [];
  for (const group of yield* groupsOf(rules)) {
    if (group.length < Math.max(2, evidence - 3)) continue;
    const present = new Set(group.map(({ counts }) => counts.join()));
    for (const [i, { rule, counts }] of group.entries()) {
      if (tried.has(rule)) continue;
      yield;
      const later = group.slice(i + 1, i + 1 + NEIGHBOURS).map((other) => other.counts);
      for (const directions of directionsFrom(counts, later, present, evidence)) {
        const guess = generalise(rule, [compress(rule.left), compress(rule.right)], directions, signature);
        const family = guess && (yield* explore(guess.pattern, guess.point, find, signature));
        if (!family || family.members.length < evidence * directions.length) continue;
        const accepted = yield* plausible(family);
        if (accepted) families.push(family);
        if (accepted || directions.length === 1) for (const member of family.members) tried.add(member.rule);
        if (accepted) break;
      }
    }
  }
  const covered = new Set<Rule>();
  return families
    .sort((a, b) => b.members.length - a.members.length)
    .filter(({ members }) => {
      if (2 * members.filter(({ rule }) => covered.has(rule)).length > members.length) return false;
      for (const { rule } of members) covered.add(rule);
      return true;
    });
}

/** The rules by skeleton, each group smallest first. Groups with more blocks come first, as they may cover the others. */
function* groupsOf<Rule extends Pair>(rules: readonly Rule[]): Task<{ rule: Rule; counts: Vector }[][]> {
  const groups = new Map<string, { rule: Rule; counts: Vector }[]>();
  let symbols = 0;
  for (const [i, rule] of rules.toSorted((a, b) => pairSize(a) - pairSize(b)).entries()) {
    if ((symbols += pairSize(rule)) > SAMPLE_SYMBOLS) break;
    if (i >= ENOUGH_RULES && pairSize(rule) > LONG_RULE) break;
    if (i % 32 === 0) yield;
    const spines = [compress(rule.left), compress(rule.right)];
    const entry = { rule, counts: spines.flatMap(blocksOf).map(({ count }) => count!) };
    if (entry.counts.length === 0) continue;
    const key = spines.map(skeletonOf).join('');
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return [...groups.values()].sort((a, b) => b[0].counts.length - a[0].counts.length);
}

/** Sets of directions in which the vectors go on from `start`, the boldest first. */
function directionsFrom(
  start: Vector,
  later: readonly Vector[],
  present: ReadonlySet<string>,
  evidence: number,
): Vector[][] {
  const reaches = (...moves: Vector[]): boolean =>
    present.has(start.map((count, i) => moves.reduce((sum, move) => sum + move[i], count)).join());
  const moves = later
    .map((counts) => counts.map((count, i) => count - start[i]))
    .filter((move) => move.every((step) => step >= 0) && move.some((step) => step > 0));
  const lines = moves.filter((move) => reaches(move, move));
  const basis: Vector[] = [];
  for (const line of lines) {
    const isNew = line.some((step, i) => step > 0 && basis.every((other) => other[i] === 0));
    if (isNew && basis.length < MOST_PARAMETERS && basis.every((other) => reaches(other, line)))
      basis.push(line);
  }
  // Two rules are enough to guess from: the smallest members of a family have no repetition to show.
  const single = lines.length > 0 || evidence > 5 ? lines : moves;
  return [...(basis.length > 1 ? [basis] : []), ...single.slice(0, 2).map((line) => [line])];
}

/** Walks down from one member to the least, then up through all that are there. */
function* explore<Rule extends Pair>(
  pattern: Pattern,
  start: ParameterValues,
  find: (pair: Pair) => Rule | undefined,
  signature: Signature,
): Task<Family<Rule>> {
  let from = start;
  for (let i = 0; i < from.length; i++)
    for (let below = from.with(i, from[i] - 1); ; below = below.with(i, below[i] - 1)) {
      if (!isDefinedAt(pattern, below) || !find(instanceAt(pattern, below))) break;
      from = below;
      yield;
    }
  const at = (point: ParameterValues): { point: ParameterValues; rule: Pair } => ({
    point,
    rule: instanceAt(pattern, point),
  });
  const queue = new TinyQueue([at(from)], (a, b) => pairSize(a.rule) - pairSize(b.rule));
  const queued = new Set<string>();
  const members: { point: ParameterValues; rule: Rule }[] = [];
  const next: { point: ParameterValues; rule: Pair }[] = [];
  for (let instance = queue.pop(); instance; instance = queue.pop()) {
    yield;
    const { point } = instance;
    const rule = find(instance.rule);
    if (rule) members.push({ point, rule });
    else if (next.length < PREDICTIONS) next.push({ point, rule: tidy(instance.rule, signature) });
    if (!rule && next.length === PREDICTIONS) continue;
    for (const above of point.map((value, i) => point.with(i, value + 1)))
      if (queued.size < queued.add(above.join()).size) queue.push(at(above));
  }
  return { pattern, from, members, next };
}
