import type { AcTheory } from '../../terms/ac/ac-theory.ts';
import { sumOf, type Flat } from '../../terms/ac/flat.ts';
import type { SumChoice } from '../../terms/ac/unify.ts';
import type { Term } from '../../terms/term.ts';
import { related, subscript, type Message } from '../../wording/message.ts';

/** How one equation between sums was solved: a column for each summand, and a row for each member of the basis. */
export interface SumTable {
  /** The sums that are left, and the Diophantine equation between their multiplicities. */
  readonly sums: Message;
  readonly equation: string;
  readonly columns: readonly {
    readonly summand: Message;
    readonly unknown: string;
    readonly isLeft: boolean;
    readonly value: Message;
  }[];
  readonly rows: readonly {
    readonly value: Message;
    readonly vector: readonly number[];
    readonly chosen: boolean;
  }[];
  /** The members of the basis that are not shown. None of them is chosen. */
  readonly omitted: number;
}

const MAX_ROWS = 16;

export function sumTable({ equation, subset, values }: SumChoice, ac: AcTheory): SumTable {
  const { name, summands, coefficients, basis } = equation;
  const unknown = (i: number): string => `n${subscript(i + 1)}`;
  const sumBy = (parts: readonly Flat[], times: readonly number[]): Term =>
    ac.term(sumOf(name, parts, times));
  const side = (sign: number): string =>
    coefficients
      .flatMap((count, i) => (count * sign > 0 ? `${count * sign > 1 ? count * sign : ''}${unknown(i)}` : []))
      .join(' + ');
  const [left, right] = [1, -1].map((sign) =>
    sumBy(
      summands,
      coefficients.map((count) => Math.max(0, sign * count)),
    ),
  );
  const rows = basis
    .map((vector, k) => ({ value: [ac.term(values[k])], vector, chosen: subset.includes(k) }))
    .filter(({ chosen }, k) => chosen || k < MAX_ROWS);
  return {
    sums: [related(left, '=', right)],
    equation: `${side(1)} = ${side(-1)}`,
    columns: summands.map((summand, i) => ({
      summand: [ac.term(summand)],
      unknown: unknown(i),
      isLeft: coefficients[i] > 0,
      value: [
        sumBy(
          subset.map((k) => values[k]),
          subset.map((k) => basis[k][i]),
        ),
      ],
    })),
    rows,
    omitted: basis.length - rows.length,
  };
}
