import { polynomialsOf, polyPair } from '../../orders/poly.ts';
import { plus, type Polynomial, powersOf, valueAt } from '../../orders/polynomial.ts';
import type { PolySpec } from '../../orders/spec.ts';
import { type Term, variable, variables } from '../../terms/term.ts';
import { listed, msg, superscript, type Message } from '../message.ts';
import { type Explanation, hopeless, numberRow, plainly } from './explanation.ts';

export function explainPoly(spec: PolySpec, s: Term, t: Term): Explanation {
  const { least = 0 } = spec;
  const { greater } = polyPair(spec);
  const holds = greater(s, t);
  const names = variables(s, t).map(variable);
  const [p, q] = polynomialsOf(spec, s, t, 0);
  const [left, right] = [written(p, names), written(q, names)];
  const intro = msg`The left side has the value ${left} and the right side ${right}`;
  if (names.length === 0) {
    const table = [numberRow(msg`value`, valueAt(p, []), valueAt(q, []))];
    return plainly(s, t, holds, msg`${intro}, which is ${holds ? '' : 'not '}less.`, table);
  }
  const difference = plus(p, q, -1n);
  const relation = holds ? '>' : difference.size === 0 ? '=' : greater(t, s) ? '<' : '≠';
  const table = [{ label: msg`value`, left, right, relation } as const];
  const gap = msg`Their difference, ${written(difference, names)},`;
  if (holds)
    return plainly(s, t, true, msg`${intro}. ${gap} is positive for all values from ${least} on.`, table);
  const point = refutingValues(spec, s, t);
  if (!point) {
    const because = msg`${intro}. ${gap} has a negative coefficient, so the comparison of coefficients cannot show that it is positive.`;
    return plainly(s, t, false, because, table);
  }
  const at = listed(names.map((x, i) => `${x.name} = ${point[i]}`));
  const [a, b] = [valueAt(p, point), valueAt(q, point)];
  const because =
    hopeless(s, t) ??
    msg`${intro}. For ${at} these are ${String(a)} and ${String(b)}, so the left is not always greater.`;
  return plainly(s, t, false, because, [...table, numberRow(msg`for ${at}`, a, b)]);
}

/** The values of two sides, with a sign between them. */
export function valuesNote(spec: PolySpec, s: Term, sign: string, t: Term): Message {
  const names = variables(s, t).map(variable);
  const [left, right] = polynomialsOf(spec, s, t, 0).map((p) => written(p, names));
  return msg`${left} ${sign} ${right}`;
}

/** Values for `variables(s, t)` at which s is not greater than t. There may be some even if none are found. */
export function refutingValues(spec: PolySpec, s: Term, t: Term): bigint[] | undefined {
  const [p, q] = polynomialsOf(spec, s, t, 0);
  const difference = plus(p, q, -1n);
  const least = BigInt(spec.least ?? 0);
  for (const steps of trialPoints(variables(s, t).length, Math.ceil(GRID_WORK / (difference.size + 1)))) {
    const point = steps.map((step) => least + step);
    if (valueAt(difference, point) <= 0n) return point;
  }
  return undefined;
}

/** How many monomials are evaluated on the grid. */
const GRID_WORK = 3000;

/** Distances from the least value: first along the axes and the diagonal, then on a grid of at most so many points. */
function* trialPoints(count: number, most: number): Generator<bigint[]> {
  for (const step of [0n, 1n, 2n, 3n, 10n, 100n, 1_000_000n])
    for (let chosen = 0; chosen <= Math.min(count, 20); chosen++)
      yield Array.from({ length: count }, (_, i) => (chosen === i || chosen === count ? step : 0n));
  const side = Math.floor(most ** (1 / Math.max(1, count)));
  for (let n = 1; n < side ** count; n++)
    yield Array.from({ length: count }, (_, i) => BigInt(Math.floor(n / side ** i) % side));
}

function written(p: Polynomial, names: readonly Term[]): Message {
  if (p.size === 0) return ['0'];
  return monomialsOf(p).flatMap(({ coefficient, powers }, k) => {
    const sign = coefficient < 0n ? (k === 0 ? '−' : ' − ') : k === 0 ? '' : ' + ';
    const size = coefficient < 0n ? -coefficient : coefficient;
    const factors = powers.flatMap((n, i) =>
      n === 0 ? [] : msg`${names[i].name}${n > 1 ? superscript(n) : ''}`,
    );
    return msg`${sign}${size === 1n && factors.length > 0 ? '' : String(size)}${factors}`;
  });
}

/** The monomials as they are written: higher degrees first, then earlier variables. */
export function monomialsOf(p: Polynomial): { coefficient: bigint; powers: number[] }[] {
  const degree = (powers: number[]): number => powers.reduce((a, b) => a + b, 0);
  return [...p]
    .map(([key, coefficient]) => ({ coefficient, powers: powersOf(key) }))
    .sort(({ powers: a }, { powers: b }) => {
      const i = a.findIndex((n, k) => n !== b[k]);
      return degree(b) - degree(a) || (b[i] ?? 0) - a[i];
    });
}
