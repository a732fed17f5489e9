import { fold, type Signature, type Term } from '../terms/term.ts';
import { InadmissibleOrder, requireInterpreted, requireNatural } from './inadmissible.ts';
import type { Order, ReductionPair } from './order.ts';
import type { MatrixSpec } from './spec.ts';

export type Matrix = readonly (readonly bigint[])[];

/** The sum of a matrix times each variable, and a vector as a matrix of one column. */
interface Value {
  readonly factors: ReadonlyMap<string, Matrix>;
  readonly vector: Matrix;
}

/** A matrix interpretation: s > t if the first component is always greater and no other is ever smaller. */
export function matrix(spec: MatrixSpec, signature: Signature): Order {
  const { greater } = matrixPair(spec);
  requireInterpreted(spec, signature);
  for (const [symbol, { matrices }] of spec.interpretation) {
    const i = matrices.findIndex((m) => m[0][0] === 0);
    if (i >= 0) throw new InadmissibleOrder({ kind: 'top-left', symbol, argument: i + 1 });
  }
  return { spec, totality: 'partial', greater };
}

interface MatrixPair extends ReductionPair {
  readonly valueOf: (term: Term) => Value;
  /** The first variable whose matrix has a smaller entry on the left. */
  readonly shrunk: (a: Value, b: Value) => string | undefined;
  readonly zero: Matrix;
}

export function matrixPair(spec: MatrixSpec): MatrixPair {
  const dimension = [...spec.interpretation.values()][0]?.vector.length ?? 1;
  requireWellFormed(spec, dimension);
  const filled = (columns: number, entry: (i: number, j: number) => bigint): Matrix =>
    Array.from({ length: dimension }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
  const identity = filled(dimension, (i, j) => (i === j ? 1n : 0n));
  const zero = filled(dimension, () => 0n);
  const origin = filled(1, () => 0n);
  const exact = new Map(
    [...spec.interpretation].map(([name, { matrices, vector }]) => [
      name,
      {
        matrices: matrices.map((m) => m.map((row) => row.map(BigInt))),
        vector: vector.map((n) => [BigInt(n)]),
      },
    ]),
  );
  /** a·b + c. */
  const multiplyAdd = (a: Matrix, b: Matrix, c: Matrix): Matrix =>
    c.map((row, i) => row.map((entry, j) => a[i].reduce((sum, n, k) => sum + n * b[k][j], entry)));

  function valueOf(side: Term): Value {
    return fold<Value>(side, (term, args) => {
      if (term.isVariable) return { factors: new Map([[term.name, identity]]), vector: origin };
      // Symbols beyond the signature get the simplest monotone interpretation.
      const given = exact.get(term.name);
      const factors = new Map<string, Matrix>();
      let vector = given?.vector ?? origin;
      args.forEach((arg, i) => {
        const m = given?.matrices[i] ?? identity;
        vector = multiplyAdd(m, arg.vector, vector);
        for (const [name, factor] of arg.factors)
          factors.set(name, multiplyAdd(m, factor, factors.get(name) ?? zero));
      });
      return { factors, vector };
    });
  }

  const shrunk = (a: Value, b: Value): string | undefined =>
    [...b.factors].find(([name, factor]) => !entriesAtLeast(a.factors.get(name) ?? zero, factor))?.[0];
  const notBelow = (a: Value, b: Value): boolean =>
    entriesAtLeast(a.vector, b.vector) && shrunk(a, b) === undefined;
  const above = (a: Value, b: Value): boolean => a.vector[0][0] > b.vector[0][0] && notBelow(a, b);

  return {
    greater: (s, t) => above(valueOf(s), valueOf(t)),
    atLeast: (s, t) => notBelow(valueOf(s), valueOf(t)),
    valueOf,
    shrunk,
    zero,
  };
}

export function entriesAtLeast(a: Matrix, b: Matrix): boolean {
  return a.every((entries, i) => entries.every((entry, j) => entry >= b[i][j]));
}

function requireWellFormed({ interpretation }: MatrixSpec, dimension: number): void {
  for (const [symbol, { matrices, vector }] of interpretation) {
    const lists = [vector, ...matrices.flat()];
    if (dimension === 0 || [...lists, ...matrices].some((list) => list.length !== dimension))
      throw new InadmissibleOrder({ kind: 'dimension', symbol, dimension });
    for (const entry of lists.flat()) requireNatural('entry', symbol, entry);
  }
}
