import type { Weighting } from '../../kernel/monoids/word-problem.ts';
import { absolute, gcd } from '../../support/integers.ts';
import type { Task } from '../../support/task.ts';
import type { Pair, Signature } from '../../terms/term.ts';
import { termToWord } from '../../terms/word.ts';

/**
 * Invariant weightings that together tell apart all words that differ once letters commute and cancel. The plainest
 * come first: length, and then the number of one letter.
 */
export function* weightingsOf(signature: Signature, input: readonly Pair[]): Task<Weighting[]> {
  const letters = [...signature.keys()];
  const rows = input.map(({ left, right }) => {
    const surplus = new Map(letters.map((letter) => [letter, 0n]));
    for (const [side, sign] of [
      [left, 1n],
      [right, -1n],
    ] as const)
      for (const letter of termToWord(side).letters) surplus.set(letter, surplus.get(letter)! + sign);
    return [...surplus.values()];
  });
  const units = letters.map((_, i) => letters.map((_other, j) => (i === j ? 1n : 0n)));
  return [letters.map(() => 1n), ...units, ...(yield* diagonalising(rows, units))]
    .map((weights): Weighting => {
      const modulus = rows.map((row) => row.reduce((sum, n, i) => sum + n * weights[i], 0n)).reduce(gcd, 0n);
      const sign = weights.find((weight) => weight !== 0n)! < 0n ? -1n : 1n;
      const reduced = weights.map((n) => (modulus === 0n ? sign * n : ((n % modulus) + modulus) % modulus));
      return { weights: new Map(letters.map((letter, i) => [letter, reduced[i]])), modulus };
    })
    .filter(({ modulus }) => modulus !== 1n);
}

/** The columns of a unimodular V such that steps on the rows make the matrix times V diagonal, as for Smith's normal form. */
function* diagonalising(matrix: readonly bigint[][], identity: readonly bigint[][]): Task<bigint[][]> {
  let rows = matrix.map((row) => [...row]);
  const columns = identity.map((column) => [...column]);
  for (; ; yield) {
    let pivot: { row: bigint[]; at: number } | undefined;
    for (const row of rows)
      for (const [at, entry] of row.entries())
        if (entry !== 0n && (!pivot || absolute(entry) < absolute(pivot.row[pivot.at]))) pivot = { row, at };
    if (!pivot) return columns;
    const { row, at } = pivot;
    const others = rows.filter((other) => other !== row);
    for (const other of others) {
      const quotient = other[at] / row[at];
      for (const j of row.keys()) other[j] -= quotient * row[j];
    }
    if (others.some((other) => other[at] !== 0n)) continue;
    for (const j of row.keys()) {
      const quotient = j === at ? 0n : row[j] / row[at];
      row[j] -= quotient * row[at];
      columns[j] = columns[j].map((entry, i) => entry - quotient * columns[at][i]);
    }
    if (row.every((entry, j) => j === at || entry === 0n)) rows = others;
  }
}
