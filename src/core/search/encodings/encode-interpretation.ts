import { powersOf, productOfPowers } from '../../orders/polynomial.ts';
import type { MatrixSpec, PolySpec } from '../../orders/spec.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import type { Signature, Term } from '../../terms/term.ts';
import { smallness, type Bits, type Circuit } from '../sat/circuit.ts';
import type { Encoding } from './encoding.ts';
import { bottomUp } from './memo.ts';
import { FALSE, TRUE, type Literal } from '../sat/sat.ts';

export interface InterpretationOptions {
  /** The bits of a coefficient, of a constant, and of the numbers in the value of a right side. */
  readonly coefficientBits: number;
  readonly constantBits: number;
  readonly valueBits: number;
  /** Weakly monotone only: a reduction pair for dependency pairs, and no order that `buildOrder` admits. */
  readonly weak?: boolean;
}

export interface InterpretationEncoding<Spec extends PolySpec | MatrixSpec> extends Encoding<Spec> {
  /** False only if the interpretation of the symbol ignores this argument, counted from 0. */
  regards(symbol: string, index: number): Literal;
}

/** Coefficients by monomial, as in `Polynomial`. */
type Unknown = ReadonlyMap<string, Bits>;

/** One polynomial for each component. Numbers are cut to their width, so they are lower bounds unless `exact`. */
interface Value {
  readonly components: readonly Unknown[];
  readonly exact: Literal;
}

const MAX_MONOMIALS = 200;

const monomial = (...indices: number[]): string =>
  indices.map((i) => `${'0,'.repeat(i)}1`).reduce(productOfPowers, '');

/** Vectors of polynomials. In those of a symbol, variable i·dimension + j is component j of argument i. */
function encodeVectors(
  circuit: Circuit,
  signature: Signature,
  options: InterpretationOptions,
  dimension: number,
  monomialsFor: (arity: number) => string[],
): Omit<InterpretationEncoding<PolySpec>, 'decode'> & { functions: ReadonlyMap<string, readonly Unknown[]> } {
  const range = Array.from({ length: dimension }, (_, i) => i);
  const functions = new Map<string, Unknown[]>();
  for (const [name, arity] of signature) {
    const components = range.map(
      () =>
        new Map([
          ...monomialsFor(arity).map((key) => [key, circuit.natural(options.coefficientBits)] as const),
          ['', circuit.natural(options.constantBits)],
        ]),
    );
    if (!options.weak)
      for (let i = 0; i < arity; i++) circuit.add(components[0].get(monomial(i * dimension))!);
    functions.set(name, components);
  }

  const numbers = new Map<string, number>();
  const valueOf = bottomUp<Value>((term, args) => {
    if (term.isVariable) {
      if (!numbers.has(term.name)) numbers.set(term.name, numbers.size);
      const first = numbers.get(term.name)! * dimension;
      return { components: range.map((j) => new Map([[monomial(first + j), [TRUE]]])), exact: TRUE };
    }
    const exact = args.map((arg) => arg.exact);
    const cut = (bits: Bits): Bits => {
      for (const bit of bits.slice(options.valueBits)) exact.push(-bit);
      return bits.slice(0, options.valueBits);
    };
    const addProduct = (sum: Map<string, Bits>, p: Unknown, q: Unknown): Unknown => {
      if (p.size * q.size > MAX_MONOMIALS) throw new LimitError('a polynomial grew too long');
      for (const [a, c] of p)
        for (const [b, d] of q) {
          const key = productOfPowers(a, b);
          sum.set(key, cut(circuit.plus(sum.get(key) ?? [], cut(circuit.times(c, d)))));
        }
      return sum;
    };
    const inputs = args.flatMap((arg) => arg.components);
    const components = functions.get(term.name)!.map((polynomial) => {
      const sum = new Map<string, Bits>();
      for (const [key, coefficient] of polynomial) {
        const [first = new Map([['', [TRUE]]]), ...rest] = powersOf(key).flatMap((n, i) =>
          Array<Unknown>(n).fill(inputs[i]),
        );
        addProduct(
          sum,
          new Map([['', coefficient]]),
          rest.reduce<Unknown>((p, q) => addProduct(new Map(), p, q), first),
        );
      }
      return sum;
    });
    return { components, exact: circuit.and(exact) };
  });

  function* compare(s: Term, t: Term, tie: Literal): Task<Literal> {
    const [a, b] = [yield* valueOf(s), yield* valueOf(t)];
    yield;
    return circuit.and([
      b.exact,
      circuit.exceeds(a.components[0].get('') ?? [], b.components[0].get('') ?? [], tie),
      ...b.components.flatMap((q, i) =>
        [...q].map(([key, bits]) => circuit.atLeast(a.components[i].get(key) ?? [], bits)),
      ),
    ]);
  }

  return {
    functions,
    simple: smallness([...functions.values()].flat().flatMap((polynomial) => [...polynomial.values()])),
    greater: (s, t) => compare(s, t, FALSE),
    atLeast: (s, t) => compare(s, t, TRUE),
    regards: (symbol, index) =>
      circuit.or(
        functions
          .get(symbol)!
          .flatMap((polynomial) => [...polynomial])
          .flatMap(([key, bits]) =>
            range.some((j) => powersOf(key)[index * dimension + j] > 0) ? bits : [],
          ),
      ),
  };
}

/** An unknown polynomial interpretation over the naturals: linear, or with products of two arguments and squares of a sole one. */
export function encodePoly(
  circuit: Circuit,
  signature: Signature,
  options: InterpretationOptions & { readonly quadratic?: boolean },
): InterpretationEncoding<PolySpec> {
  const { functions, ...encoding } = encodeVectors(circuit, signature, options, 1, (arity) => {
    const indices = Array.from({ length: arity }, (_, i) => i);
    const products =
      arity === 1
        ? [monomial(0, 0)]
        : indices.flatMap((i) => indices.slice(i + 1).map((j) => monomial(i, j)));
    return [...(options.quadratic ? products : []), ...indices.map((i) => monomial(i))];
  });
  const decoded = (polynomial: Unknown): { coefficient: number; powers: number[] }[] =>
    [...polynomial]
      .map(([key, bits]) => ({ coefficient: circuit.number(bits), powers: powersOf(key) }))
      .filter(({ coefficient }) => coefficient > 0);
  return {
    ...encoding,
    decode: () => ({
      kind: 'poly',
      interpretation: new Map(
        [...signature].map(([name, arity]) => [name, { arity, monomials: decoded(functions.get(name)![0]) }]),
      ),
    }),
  };
}

/** An unknown matrix interpretation. */
export function encodeMatrix(
  circuit: Circuit,
  signature: Signature,
  options: InterpretationOptions & { readonly dimension: number },
): InterpretationEncoding<MatrixSpec> {
  const { dimension } = options;
  const { functions, ...encoding } = encodeVectors(circuit, signature, options, dimension, (arity) =>
    Array.from({ length: arity * dimension }, (_, i) => monomial(i)),
  );
  return {
    ...encoding,
    decode: () => ({
      kind: 'matrix',
      interpretation: new Map(
        [...signature].map(([name, arity]) => {
          const rows = functions.get(name)!;
          const matrices = Array.from({ length: arity }, (_, i) =>
            rows.map((row) => rows.map((_, j) => circuit.number(row.get(monomial(i * dimension + j))!))),
          );
          return [name, { matrices, vector: rows.map((row) => circuit.number(row.get('')!)) }];
        }),
      ),
    }),
  };
}
