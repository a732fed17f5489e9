import type { Problem } from '../../../core/formats/syntax/problem.ts';
import type { Random } from '../../../core/terms/random.ts';
import { until } from '../../../core/terms/random.ts';
import { minimalUnifiers } from '../../../core/search/peaks/solutions.ts';
import { finish } from '../../../core/support/task.ts';
import { chainOfSummands } from '../../../core/terms/ac/ac-theory.ts';
import { app, signatureOf, signatureWith, variable, type Pair, type Term } from '../../../core/terms/term.ts';
import { acOf } from '../../../core/terms/ac/theory.ts';
import type { Level } from '../kinds/task-line.ts';
import { draftOf, type Draft } from './draft.ts';

const PLUS = '+';

function draftModulo(pairs: readonly Pair[], more: Partial<Problem> = {}): Draft {
  return draftOf(pairs, false, { ...more, signature: signatureWith(signatureOf(pairs), new Set([PLUS])) });
}

/** For each pair, how many most general unifiers it may have. */
const UNIFIERS = {
  easy: [
    [2, 2],
    [1, 1],
    [0, 2],
  ],
  medium: [
    [2, 2],
    [3, 4],
    [0, 1],
  ],
  hard: [
    [3, 4],
    [4, 6],
    [0, 2],
  ],
} as const;

/** The size of a minimal complete set does not depend on how it is found. */
export function generateUnifyModulo(random: Random, level: Level): Draft {
  const [a, b] = [app('a'), app('b')];
  const side = (names: readonly string[]): Term => {
    const own = names.map(variable);
    const pool = [...own, a, b, ...(level === 'easy' ? [] : [app('g', [own[0]]), app('g', [a])])];
    const more = Array.from({ length: random.between(1, level === 'easy' ? 1 : 2) }, () => random.pick(pool));
    return chainOfSummands(PLUS, [own[0], ...more]);
  };
  const pairs: Pair[] = [];
  for (const [least, most] of random.shuffled([...UNIFIERS[level]]))
    pairs.push(
      until(() => {
        const pair = { left: side(['x', 'y']), right: side(most <= 1 ? ['x', 'u'] : ['u', 'v']) };
        const signature = signatureWith(signatureOf([pair]), new Set([PLUS]));
        const ac = acOf(signature)!;
        const { length } = finish(minimalUnifiers(pair, signature));
        const isNew =
          !ac.equal(pair.left, pair.right) && !pairs.some((other) => ac.isSameEquation(other, pair));
        return isNew && least <= length && length <= most && pair;
      }),
    );
  return draftModulo(pairs);
}

/** How often a sum has each of the constants. */
type Counts = readonly number[];
type Rule = readonly [Counts, Counts];

const CONSTANTS = ['a', 'b', 'c', 'd'];
const PLANS = {
  easy: { count: 2, least: 1, most: 1 },
  medium: { count: 2, least: 2, most: 3 },
  hard: { count: 3, least: 4, most: 6 },
} as const;

/** Equations between sums of constants. Under + > a > b > c > d the longer sum is greater, and then the one with greater summands. */
export function generateCompleteModulo(random: Random, level: Level): Draft {
  const { count, least, most } = PLANS[level];
  const draw = (size: number): Counts => {
    const picks = Array.from({ length: size }, () => random.between(0, CONSTANTS.length - 1));
    return CONSTANTS.map((_, i) => picks.filter((pick) => pick === i).length);
  };
  const termOf = (counts: Counts): Term =>
    chainOfSummands(
      PLUS,
      CONSTANTS.flatMap((name, i) => Array<Term>(counts[i]).fill(app(name))),
    );
  return until(() => {
    const given = Array.from({ length: count }, (): Rule => [
      draw(random.between(2, 3)),
      draw(random.between(1, 2)),
    ]);
    const isReduced = given.every(
      (rule) =>
        compare(...rule) > 0 &&
        given.every((other) => other === rule || !rule.some((side) => holds(side, other[0]))),
    );
    const added = isReduced ? rulesAdded(given, most) : Infinity;
    if (added < least || added > most) return false;
    const pairs = given.map(([left, right]) => ({ left: termOf(left), right: termOf(right) }));
    const occurring = signatureOf(pairs);
    return draftModulo(pairs, {
      order: { kind: 'acrpo', precedence: [[PLUS, ...CONSTANTS.filter((name) => occurring.has(name))]] },
      calculus: 'ac',
    });
  });
}

function compare(s: Counts, t: Counts): number {
  const differences = s.map((count, i) => count - t[i]);
  return differences.reduce((sum, each) => sum + each) || (differences.find(Boolean) ?? 0);
}

function holds(sum: Counts, part: Counts): boolean {
  return part.every((count, i) => count <= sum[i]);
}

/** Completion as on paper: two left sides overlap in their least common multiset. It stops once it has added too many rules. */
function rulesAdded(given: readonly Rule[], most: number): number {
  const rules = [...given];
  const rewritten = (sum: Counts, [left, right]: Rule): Counts =>
    sum.map((count, i) => count - left[i] + right[i]);
  const normal = (sum: Counts): Counts => {
    const rule = rules.find(([left]) => holds(sum, left));
    return rule ? normal(rewritten(sum, rule)) : sum;
  };
  for (let i = 1; i < rules.length && rules.length <= given.length + most; i++)
    for (const other of rules.slice(0, i)) {
      const top = other[0].map((count, k) => Math.max(count, rules[i][0][k]));
      const [s, t] = [rules[i], other]
        .map((rule) => normal(rewritten(top, rule)))
        .sort((u, v) => compare(v, u));
      if (compare(s, t) !== 0) rules.push([s, t]);
    }
  return rules.length - given.length;
}
