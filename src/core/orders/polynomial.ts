import { LimitError } from '../support/limit.ts';
import type { Monomial } from './spec.ts';

/** The coefficients that are not 0, by the powers of the variables: "2,0,1" is x₀²x₂ and "" the constant. */
export type Polynomial = ReadonlyMap<string, bigint>;

const MAX_PRODUCTS = 250_000;
const MAX_DEGREE = 4096;
const MAX_COEFFICIENT = 1n << 65_536n;

/** The keys of n variables hold n² characters. */
const MAX_UNKNOWNS = 20_000;
const ONE = constant(1);

export function constant(value: number | bigint): Polynomial {
  return new Map(BigInt(value) === 0n ? [] : [['', BigInt(value)]]);
}

export function unknown(index: number): Polynomial {
  if (index >= MAX_UNKNOWNS) throw new LimitError('a polynomial has too many variables');
  return new Map([[`${'0,'.repeat(index)}1`, 1n]]);
}

export function powersOf(key: string): number[] {
  return key === '' ? [] : key.split(',').map(Number);
}

function accumulate(sum: Map<string, bigint>, key: string, coefficient: bigint): void {
  const value = (sum.get(key) ?? 0n) + coefficient;
  if (value === 0n) sum.delete(key);
  else sum.set(key, value);
}

/** p + factor·q. */
export function plus(p: Polynomial, q: Polynomial, factor = 1n): Polynomial {
  const sum = new Map(p);
  for (const [key, coefficient] of q) accumulate(sum, key, factor * coefficient);
  return sum;
}

export function product(p: Polynomial, q: Polynomial): Polynomial {
  if (p.size * q.size > MAX_PRODUCTS) throw new LimitError('a polynomial grew too long');
  const result = new Map<string, bigint>();
  for (const [a, c] of p)
    for (const [b, d] of q) {
      const coefficient = c * d;
      if (coefficient > MAX_COEFFICIENT || coefficient < -MAX_COEFFICIENT)
        throw new LimitError('the coefficients of a polynomial grew too large');
      accumulate(result, productOfPowers(a, b), coefficient);
    }
  return result;
}

export function productOfPowers(a: string, b: string): string {
  if (a === '' || b === '') return a + b;
  const powers = powersOf(a);
  powersOf(b).forEach((n, i) => (powers[i] = (powers[i] ?? 0) + n));
  if (powers.some((n) => n > MAX_DEGREE)) throw new LimitError('the degree of a polynomial grew too large');
  return powers.join();
}

export function power(p: Polynomial, exponent: number): Polynomial {
  if (exponent > MAX_DEGREE) throw new LimitError('the degree of a polynomial grew too large');
  let result = constant(1);
  for (let i = 0; i < exponent; i++) result = product(result, p);
  return result;
}

/** The sum of the monomials, with the given polynomials for their variables. */
export function compose(monomials: readonly Monomial[], args: readonly Polynomial[]): Polynomial {
  const sum = new Map<string, bigint>();
  for (const { coefficient, powers } of monomials) {
    let term = ONE;
    for (let i = 0; i < powers.length; i++)
      if (powers[i] !== 0) term = product(term, powers[i] === 1 ? args[i] : power(args[i], powers[i]));
    const factor = BigInt(coefficient);
    for (const [key, value] of term) accumulate(sum, key, factor * value);
  }
  return sum;
}

export function valueAt(p: Polynomial, point: readonly bigint[]): bigint {
  let sum = 0n;
  for (const [key, c] of p) sum += powersOf(key).reduce((value, n, i) => value * point[i] ** BigInt(n), c);
  return sum;
}
