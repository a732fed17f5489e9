import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';

/** Σ coefficients[i]·xᵢ = 0, where some coefficients are negative, and some unknowns may be at most 1. */
export interface Diophantine {
  readonly coefficients: readonly number[];
  readonly atMostOne: readonly boolean[];
}

export type Vector = readonly number[];

const MAX_VECTORS = 200_000;
const MAX_KEPT = 5000;

const bases = new Map<string, readonly Vector[]>();

/**
 * The minimal solutions in the natural numbers other than zero, by Fortenbacher's method. Each is reached from a unit
 * vector by adding 1 where that brings the sum back towards 0, and never on top of a solution.
 */
export function* basisOf({ coefficients, atMostOne }: Diophantine): Task<readonly Vector[]> {
  const key = `${coefficients.join()} ${atMostOne.map(Number).join('')}`;
  if (bases.has(key)) return bases.get(key)!;
  const basis: Vector[] = [];
  const zero = coefficients.map(() => 0);
  let level = coefficients.flatMap((sum, i) => (sum > 0 ? { vector: zero.with(i, 1), sum } : []));
  for (let seen = 0; level.length > 0;) {
    for (const { vector, sum } of level) if (sum === 0) basis.push(vector);
    const next = new Map<string, (typeof level)[number]>();
    for (const { vector, sum } of level)
      for (const [i, coefficient] of coefficients.entries()) {
        if (sum * coefficient >= 0 || (atMostOne[i] && vector[i] > 0)) continue;
        if (++seen > MAX_VECTORS)
          throw new LimitError(`a Diophantine equation took more than ${MAX_VECTORS} steps`);
        if (seen % 64 === 0) yield;
        const larger = vector.with(i, vector[i] + 1);
        if (!basis.some((solution) => solution.every((value, k) => value <= larger[k])))
          next.set(larger.join(), { vector: larger, sum: sum + coefficient });
      }
    level = [...next.values()];
  }
  if (bases.size >= MAX_KEPT) bases.clear();
  bases.set(key, basis);
  return basis;
}

const STEPS_PER_GAP = 2048;

/** The subsets of a basis, by index, in whose sum each unknown is positive and within its bound. Nothing marks a gap. */
export function* coveringSubsets(
  basis: readonly Vector[],
  atMostOne: readonly boolean[],
): Generator<readonly number[] | undefined> {
  const supports = basis.map((vector) => vector.flatMap((value, i) => (value > 0 ? i : [])));
  const lastFor = atMostOne.map((_, i) => basis.findLastIndex((vector) => vector[i] > 0));
  if (lastFor.includes(-1)) return;
  const covers = atMostOne.map(() => 0);
  const chosen: number[] = [];
  const mayTake = (k: number): boolean => supports[k].every((i) => !atMostOne[i] || covers[i] === 0);
  const mayLeave = (k: number): boolean => supports[k].every((i) => covers[i] > 0 || lastFor[i] > k);
  for (let [k, steps] = [0, 1]; ; steps++) {
    if (steps % STEPS_PER_GAP === 0) yield;
    if (k === basis.length) yield chosen;
    else if (mayTake(k)) {
      for (const i of supports[k]) covers[i]++;
      chosen.push(k++);
      continue;
    } else if (mayLeave(k)) {
      k++;
      continue;
    }
    // Back to the last vector that was taken and may be left out.
    do {
      if (chosen.length === 0) return;
      k = chosen.pop()!;
      for (const i of supports[k]) covers[i]--;
    } while (!mayLeave(k));
    k++;
  }
}
