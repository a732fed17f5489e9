import { msg, type Message } from '../wording/message.ts';
import { fold, variable, type Signature, type Term } from '../terms/term.ts';
import { hopeless, plainly } from './explanation.ts';
import { InadmissibleOrder, requireInterpreted, requireNatural } from './inadmissible.ts';
import type { Explanation, Order, ReductionPair, ComparisonRow } from './order.ts';
import type { MatrixSpec } from './spec.ts';

type Matrix = readonly (readonly bigint[])[];

/** The sum of a matrix times each variable, and a vector as a matrix of one column. */
interface Value {
  readonly factors: ReadonlyMap<string, Matrix>;
  readonly vector: Matrix;
}

/** A matrix interpretation: s > t if the first component is always greater and no other is ever smaller. */
export function matrix(spec: MatrixSpec, signature: Signature): Order {
  const pair = matrixPair(spec);
  requireInterpreted(spec, signature);
  for (const [symbol, { matrices }] of spec.interpretation) {
    const i = matrices.findIndex((m) => m[0][0] === 0);
    if (i >= 0)
      throw new InadmissibleOrder(
        msg`The interpretation of ${{ symbol }} is not strictly monotone: the top left entry of the matrix for argument ${i + 1} must be at least 1.`,
      );
  }
  return { spec, totality: 'partial', ...pair };
}

export function matrixPair(spec: MatrixSpec): ReductionPair {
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

  /** The first variable whose matrix has a smaller entry on the left. */
  const shrunk = (a: Value, b: Value): string | undefined =>
    [...b.factors].find(([name, factor]) => !atLeast(a.factors.get(name) ?? zero, factor))?.[0];
  const notBelow = (a: Value, b: Value): boolean => atLeast(a.vector, b.vector) && shrunk(a, b) === undefined;
  const above = (a: Value, b: Value): boolean => a.vector[0][0] > b.vector[0][0] && notBelow(a, b);

  function explain(s: Term, t: Term): Explanation {
    const [a, b] = [valueOf(s), valueOf(t)];
    const constants = row(msg`constant vector`, a.vector, b.vector);
    const table = [
      ...[...new Set([...a.factors.keys(), ...b.factors.keys()])].map((name) =>
        row(msg`matrix of ${variable(name)}`, a.factors.get(name) ?? zero, b.factors.get(name) ?? zero),
      ),
      constants,
    ];
    const vectors = msg`The constant vectors are ${constants.left} on the left and ${constants.right} on the right`;
    const name = shrunk(a, b);
    const because =
      hopeless(s, t) ??
      (name !== undefined
        ? msg`The matrix of ${variable(name)} is ${written(a.factors.get(name)!)} on the left and ${written(b.factors.get(name)!)} on the right, but no entry may grow.`
        : above(a, b)
          ? msg`${vectors}: the first component falls, and no entry of a vector or matrix grows.`
          : msg`${vectors}, but ${atLeast(a.vector, b.vector) ? 'the first component must fall' : 'no component may grow'}.`);
    return plainly(s, t, above(a, b), because, table);
  }

  return {
    greater: (s, t) => above(valueOf(s), valueOf(t)),
    atLeast: (s, t) => notBelow(valueOf(s), valueOf(t)),
    explain,
  };
}

function atLeast(a: Matrix, b: Matrix): boolean {
  return a.every((entries, i) => entries.every((entry, j) => entry >= b[i][j]));
}

/** Only a vector is ever strictly greater, and then by its first component. */
function relationOf(a: Matrix, b: Matrix): ComparisonRow['relation'] {
  const strict = a[0].length === 1 && a[0][0] !== b[0][0];
  if (atLeast(a, b)) return atLeast(b, a) ? '=' : strict ? '>' : '≥';
  return atLeast(b, a) ? (strict ? '<' : '≤') : '≠';
}

function row(label: Message, a: Matrix, b: Matrix): ComparisonRow {
  const entries = [a, b].map((m) => m.map((line) => line.map(String)));
  return { label, left: [written(a)], right: [written(b)], relation: relationOf(a, b), entries };
}

function written(m: Matrix): string {
  return `[${m.map((entries) => (entries.length === 1 ? entries[0] : `[${entries.join(',')}]`)).join(',')}]`;
}

function requireWellFormed({ interpretation }: MatrixSpec, dimension: number): void {
  for (const [symbol, { matrices, vector }] of interpretation) {
    const lists = [vector, ...matrices.flat()];
    if (dimension === 0 || [...lists, ...matrices].some((list) => list.length !== dimension))
      throw new InadmissibleOrder(
        msg`All vectors and matrices must have one dimension, but those of ${{ symbol }} do not all have dimension ${Math.max(dimension, 1)}.`,
      );
    for (const entry of lists.flat()) requireNatural(msg`An entry for ${{ symbol }}`, entry);
  }
}
