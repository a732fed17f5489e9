import { growthOf, lengthOfLetter, type Dfa } from '../../kernel/count/words.ts';
import { gcd } from '../../support/integers.ts';
import type { Task } from '../../support/task.ts';
import { minimise } from './automaton.ts';

/** numerator / denominator in lowest terms, each by its coefficients from t⁰. The denominator starts with 1. */
export interface GrowthSeries {
  readonly numerator: readonly bigint[];
  readonly denominator: readonly bigint[];
}

/** The counts obey a recurrence of at most the automaton's states times its longest letter. This bounds that product. */
const MAX_ORDER = 400;

/** The sum over n of tⁿ times the number of words of length n. Nothing if the automaton is too large. */
export function* growthSeries(dfa: Dfa): Task<GrowthSeries | undefined> {
  const longest = Math.max(1, ...dfa.letters.map((_, letter) => lengthOfLetter(dfa, letter)));
  const least = yield* minimise(dfa, MAX_ORDER / longest);
  if (!least) return undefined;
  // Twice the order of a recurrence is enough terms to determine it.
  const terms = 2 * (least.states * longest + 1);
  const growth = yield* growthOf(least, terms);
  const counts = Array.from({ length: terms }, (_, n) => growth[n] ?? 0n);
  const { connection, order } = yield* berlekampMassey(counts);
  // By Fatou's lemma the constant term divides the others.
  const denominator = connection.map((coefficient) => coefficient / connection[0]);
  const numerator = Array.from({ length: order }, (_, n) => convolution(denominator, counts, n));
  return { numerator: trimmed(numerator), denominator: trimmed(denominator) };
}

function convolution(polynomial: readonly bigint[], counts: readonly bigint[], n: number): bigint {
  return polynomial.reduce((sum, coefficient, i) => sum + coefficient * (counts[n - i] ?? 0n), 0n);
}

function trimmed(polynomial: readonly bigint[]): bigint[] {
  return polynomial.slice(0, polynomial.findLastIndex((coefficient) => coefficient !== 0n) + 1);
}

/** The shortest linear recurrence, in integers: each polynomial is kept up to a factor. */
function* berlekampMassey(counts: readonly bigint[]): Task<{ connection: bigint[]; order: number }> {
  let [connection, order] = [[1n], 0];
  let last = { connection, discrepancy: 1n, at: -1 };
  for (const n of counts.keys()) {
    const discrepancy = convolution(connection, counts, n);
    if (discrepancy === 0n) continue;
    const [old, { connection: earlier, discrepancy: factor, at }] = [connection, last];
    const next = Array.from(
      { length: Math.max(old.length, earlier.length + n - at) },
      (_, i) => factor * (old[i] ?? 0n) - discrepancy * (earlier[i - n + at] ?? 0n),
    );
    const content = next.reduce(gcd);
    connection = next.map((coefficient) => coefficient / content);
    if (2 * order <= n) [order, last] = [n + 1 - order, { connection: old, discrepancy, at: n }];
    yield;
  }
  return { connection, order };
}
