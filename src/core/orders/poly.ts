import { listed, msg, type Message } from '../wording/message.ts';
import { fold, variable, variables, type Signature, type Term } from '../terms/term.ts';
import { hopeless, numberRow, plainly } from './explanation.ts';
import { InadmissibleOrder, requireInterpreted, requireNatural } from './inadmissible.ts';
import type { Explanation, Order, ReductionPair } from './order.ts';
import { compose, constant, monomialsOf, plus, unknown, valueAt, type Polynomial } from './polynomial.ts';
import type { PolySpec } from './spec.ts';

/**
 * A polynomial interpretation over the integers from `least` on. With least + x for each variable x,
 * s > t if [s] − [t] has no negative coefficient and a positive constant (absolute positiveness).
 */
export function poly(spec: PolySpec, signature: Signature): Order {
  requireInterpreted(spec, signature);
  return { spec, totality: 'partial', ...polyPair(spec, 'strictly') };
}

export function polyPair(spec: PolySpec, monotone: 'strictly' | 'weakly' = 'weakly'): ReductionPair {
  const least = spec.least ?? 0;
  requireMonotone(spec, monotone === 'strictly');

  function values(s: Term, t: Term, shift: number): Polynomial[] {
    const unknowns = new Map(variables(s, t).map((name, i) => [name, plus(unknown(i), constant(shift))]));
    return [s, t].map((side) =>
      fold<Polynomial>(side, (term, args) => {
        if (term.isVariable) return unknowns.get(term.name)!;
        const given = spec.interpretation.get(term.name);
        // Symbols beyond the signature get the simplest monotone interpretation.
        return given?.arity === args.length
          ? compose(given.monomials, args)
          : args.reduce((sum, arg) => plus(sum, arg), constant(least));
      }),
    );
  }

  function exceedsBy(gap: number, s: Term, t: Term): boolean {
    const [p, q] = values(s, t, least);
    return [...plus(p, plus(q, constant(gap)), -1n).values()].every((coefficient) => coefficient > 0n);
  }
  const greater = (s: Term, t: Term): boolean => exceedsBy(1, s, t);

  function explain(s: Term, t: Term): Explanation {
    const holds = greater(s, t);
    const names = variables(s, t).map(variable);
    const [p, q] = values(s, t, 0);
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
    const point = trialPoints(names.length, BigInt(least)).find((at) => valueAt(difference, at) <= 0n);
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

  return { greater, atLeast: (s, t) => exceedsBy(0, s, t), explain };
}

/** Values for the variables at which a comparison is likely to fail, small ones first. */
function trialPoints(count: number, least: bigint): bigint[][] {
  return [0n, 1n, 2n, 3n, 10n, 100n, 1_000_000n].flatMap((step) =>
    Array.from({ length: Math.min(count, 20) + 1 }, (_, chosen) =>
      Array.from({ length: count }, (_, i) => least + (chosen === i || chosen === count ? step : 0n)),
    ),
  );
}

function written(p: Polynomial, names: readonly Term[]): Message {
  if (p.size === 0) return ['0'];
  return monomialsOf(p).flatMap(({ coefficient, powers }, k) => {
    const sign = coefficient < 0n ? (k === 0 ? '−' : ' − ') : k === 0 ? '' : ' + ';
    const size = coefficient < 0n ? -coefficient : coefficient;
    const factors = powers.flatMap((n, i) => (n === 0 ? [] : msg`${names[i].name}${n > 1 ? raised(n) : ''}`));
    return msg`${sign}${size === 1n && factors.length > 0 ? '' : String(size)}${factors}`;
  });
}

function raised(n: number): string {
  return String(n).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
}

function requireMonotone({ interpretation, least = 0 }: PolySpec, strictly: boolean): void {
  requireNatural(msg`The least value`, least);
  for (const [symbol, { arity, monomials }] of interpretation) {
    const it = msg`The interpretation of ${{ symbol }}`;
    for (const { coefficient } of monomials)
      requireNatural(msg`A coefficient of ${{ symbol }}`, Math.abs(coefficient));
    const args = Array.from({ length: arity }, (_, i) => plus(unknown(i), constant(least)));
    const shifted = compose(monomials, args);
    const lowest = shifted.get('') ?? 0n;
    if (lowest < least)
      throw new InadmissibleOrder(
        msg`${it} takes the value ${String(lowest)}, which is below the least value ${least}.`,
      );
    if ([...shifted.values()].some((coefficient) => coefficient < 0n))
      throw new InadmissibleOrder(
        msg`${it} has a negative coefficient that the least value ${least} does not make up for, so it cannot be shown monotone.`,
      );
    if (!strictly) continue;
    for (let i = 0; i < arity; i++) {
      if (
        valueAt(
          shifted,
          args.map((_, k) => (k === i ? 1n : 0n)),
        ) > lowest
      )
        continue;
      const help = monomials.some(({ powers, coefficient }) => powers[i] > 0 && coefficient > 0)
        ? ` while the others are ${least}. Adding "; least = ${least + 1}" may help`
        : '';
      throw new InadmissibleOrder(
        msg`${it} is not strictly monotone: it does not grow with argument ${i + 1}${help}.`,
      );
    }
  }
}
