import { entriesAtLeast, type Matrix, matrixPair } from '../../orders/matrix.ts';
import type { MatrixSpec } from '../../orders/spec.ts';
import { type Term, variable } from '../../terms/term.ts';
import { type Message, msg } from '../message.ts';
import { type ComparisonRow, type Explanation, hopeless, plainly } from './explanation.ts';

export function explainMatrix(spec: MatrixSpec, s: Term, t: Term): Explanation {
  const { greater, valueOf, shrunk, zero } = matrixPair(spec);
  const holds = greater(s, t);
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
      : holds
        ? msg`${vectors}: the first component falls, and no entry of a vector or matrix grows.`
        : msg`${vectors}, but ${entriesAtLeast(a.vector, b.vector) ? 'the first component must fall' : 'no component may grow'}.`);
  return plainly(s, t, holds, because, table);
}

/** Only a vector is ever strictly greater, and then by its first component. */
function relationOf(a: Matrix, b: Matrix): ComparisonRow['relation'] {
  const strict = a[0].length === 1 && a[0][0] !== b[0][0];
  if (entriesAtLeast(a, b)) return entriesAtLeast(b, a) ? '=' : strict ? '>' : '≥';
  return entriesAtLeast(b, a) ? (strict ? '<' : '≤') : '≠';
}

function row(label: Message, a: Matrix, b: Matrix): ComparisonRow {
  const entries = [a, b].map((m) => m.map((line) => line.map(String)));
  return { label, left: [written(a)], right: [written(b)], relation: relationOf(a, b), entries };
}

function written(m: Matrix): string {
  return `[${m.map((entries) => (entries.length === 1 ? entries[0] : `[${entries.join(',')}]`)).join(',')}]`;
}
