import { longChains } from '../../orders/hasse.ts';
import { InadmissibleOrder } from '../../orders/inadmissible.ts';
import type { KboSpec } from '../../orders/spec.ts';
import type { Task } from '../../support/task.ts';
import { equal, type Pair, sameRoot, type Signature } from '../../terms/term.ts';
import { balanceOf, tieBreaker } from '../encodings/encode-kbo.ts';

/**
 * The method of Dick, Kalmus and Martin, for weights of any size: let as many left sides as possible be heavier,
 * and leave only the forced ties to the precedence. Undefined exactly if no KBO orients all the pairs.
 */
export function* bestKbo(pairs: readonly Pair[], signature: Signature): Task<KboSpec | undefined> {
  // The unknowns are w0, what each constant weighs beyond w0, and the other weights.
  const symbols = [...signature];
  const rows: bigint[][] = [-1, ...symbols.keys()].map((i) =>
    [-1, ...symbols.keys()].map((j) => (i === j ? 1n : 0n)),
  );
  let open: { pair: Pair; row: bigint[] }[] = [];
  const precedence: string[][] = [];
  for (let added = pairs; ;) {
    for (const pair of added) {
      const balance = balanceOf(pair);
      if (!balance || pair.left.isVariable || equal(pair.left, pair.right)) return undefined;
      const counts = symbols.map(([name]) => balance.symbols.get(name) ?? 0);
      const leaves = counts.reduce((sum, n, i) => sum + (symbols[i][1] === 0 ? n : 0), balance.variables);
      const row = [leaves, ...counts].map(BigInt);
      rows.push(row);
      open.push({ pair, row });
    }
    const point = yield* interiorPoint(rows);
    const isTied = ({ row }: { row: bigint[] }): boolean =>
      row.reduce((sum, n, i) => sum + n * point[i], 0n) === 0n;
    const tied = open.filter(isTied).map(({ pair }) => pair);
    open = open.filter((entry) => !isTied(entry));
    for (const { left, right } of tied)
      if (!sameRoot(left, right) && !right.isVariable) precedence.push([left.name, right.name]);
    added = tied.filter(({ left, right }) => sameRoot(left, right)).map(tieBreaker);
    if (added.length > 0) continue;
    if (point[0] === 0n) return undefined;
    const [w0, ...rest] = point.map(Number);
    const weights = new Map(symbols.map(([name, arity], i) => [name, rest[i] + (arity === 0 ? w0 : 0)]));
    for (const [name, arity] of symbols)
      if (arity === 1 && weights.get(name) === 0)
        for (const [other] of symbols) if (other !== name) precedence.push([name, other]);
    try {
      return { kind: 'kbo', precedence: longChains(precedence), w0, weights };
    } catch (cycle) {
      if (cycle instanceof InadmissibleOrder) return undefined;
      throw cycle;
    }
  }
}

/**
 * A point x ≥ 0 with row·x ≥ 0 for every row, and row·x > 0 wherever any such point has it.
 * The simplex method on integers, with Bland's rule: maximise the sum of εᵢ ≤ min(1, rowᵢ·x).
 */
function* interiorPoint(rows: readonly (readonly bigint[])[]): Task<bigint[]> {
  const n = rows[0].length;
  const width = n + rows.length;
  const unit = (i: number): bigint[] => rows.map((_, k) => (k === i ? 1n : 0n));
  // Each line says: divisor · basic + line · nonbasic = its last entry. The last line is the objective.
  const table = [
    ...rows.map((row, i) => [...row.map((a) => -a), ...unit(i), 0n]),
    ...rows.map((row, i) => [...row.map(() => 0n), ...unit(i), 1n]),
    [...rows[0].map(() => 0n), ...rows.map(() => -1n), 0n],
  ];
  const nonbasic = Array.from({ length: width }, (_, j) => j);
  const basic = table.slice(1).map((_, i) => width + i);
  for (let divisor = 1n; ; yield) {
    const improving = [...nonbasic.keys()].filter((j) => table[basic.length][j] < 0n);
    if (improving.length === 0) break;
    const c = improving.reduce((j, k) => (nonbasic[k] < nonbasic[j] ? k : j));
    const r = [...basic.keys()]
      .filter((i) => table[i][c] > 0n)
      .reduce((i, k) => {
        const gap = table[k][width] * table[i][c] - table[i][width] * table[k][c];
        return gap < 0n || (gap === 0n && basic[k] < basic[i]) ? k : i;
      });
    const pivot = table[r][c];
    table.forEach((line, i) => {
      if (i !== r)
        table[i] = line.map((a, j) => (j === c ? -a : (a * pivot - line[c] * table[r][j]) / divisor));
    });
    table[r][c] = divisor;
    divisor = pivot;
    [basic[r], nonbasic[c]] = [nonbasic[c], basic[r]];
  }
  const point = rows[0].map((_, j) => (basic.includes(j) ? table[basic.indexOf(j)][width] : 0n));
  const common = point.reduce(gcd) || 1n;
  return point.map((a) => a / common);
}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}
