import { counted, msg } from '../wording/message.ts';
import type { Signature } from '../terms/term.ts';
import { numberRow } from './explanation.ts';
import { requireNatural } from './inadmissible.ts';
import type { Order } from './order.ts';
import { Precedence } from './precedence.ts';
import type { ShortlexSpec } from './spec.ts';
import { wordOrder, type Word } from './word-order.ts';

export function shortlex(spec: ShortlexSpec, signature: Signature): Order {
  const precedence = new Precedence(spec.precedence);
  const weights = spec.weights ?? new Map<string, number>();
  for (const [symbol, weight] of weights) requireNatural(msg`The weight of ${{ symbol }}`, weight, 1);
  const weighted = [...weights.values()].some((weight) => weight !== 1);
  const weightOf = (word: Word): number =>
    weighted ? word.reduce((sum, letter) => sum + (weights.get(letter) ?? 1), 0) : word.length;
  const amount = (n: number): string => (weighted ? `weight ${n}` : counted(n, 'letter'));

  return wordOrder(spec, signature, precedence, (u, v) => {
    const [m, n] = [weightOf(u), weightOf(v)];
    const i = m === n ? u.findIndex((letter, k) => letter !== v[k]) : -1;
    return {
      holds: i < 0 ? m > n : precedence.greater(u[i], v[i]),
      reason: () => ({
        because:
          i < 0
            ? msg`The left word has ${amount(m)} and the right word ${amount(n)}, and the ${weighted ? 'heavier' : 'longer'} word is the greater.`
            : msg`Both words have ${amount(m)}, so the ${spec.reversed ? 'last' : 'first'} letters that differ decide: ${precedence.describe(u[i], v[i])}.`,
        table: [numberRow([weighted ? 'weight' : 'length'], m, n)],
      }),
    };
  });
}
