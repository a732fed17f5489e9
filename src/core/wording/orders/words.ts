import type { Word } from '../../orders/word-order.ts';
import type { Order } from '../../orders/order.ts';
import { Precedence } from '../../orders/precedence.ts';
import { weightOfWord } from '../../orders/shortlex.ts';
import type { ShortlexSpec, WreathSpec } from '../../orders/spec.ts';
import { comparedWords } from '../../orders/word-order.ts';
import { decidingPieces } from '../../orders/wreath.ts';
import type { Term } from '../../terms/term.ts';
import { wordToTerm } from '../../terms/word.ts';
import { counted, listed, msg } from '../message.ts';
import { describeSymbols, type Explanation, hopeless, numberRow, plainly, times } from './explanation.ts';

type Reason = Pick<Explanation, 'because' | 'table'>;

export function explainWords(spec: ShortlexSpec | WreathSpec, order: Order, s: Term, t: Term): Explanation {
  const words = comparedWords(spec, s, t);
  if (!words) return plainly(s, t, false, hopeless(s, t) ?? msg`${s} and ${t} are not both words.`);
  const holds = order.greater(s, t);
  const { because, table } =
    spec.kind === 'shortlex' ? byShortlex(spec, ...words) : byWreath(spec, holds, ...words);
  return plainly(s, t, holds, because, table);
}

function byShortlex(spec: ShortlexSpec, u: Word, v: Word): Reason {
  const weighted = [...(spec.weights?.values() ?? [])].some((weight) => weight !== 1);
  const amount = (n: number): string => (weighted ? `weight ${n}` : counted(n, 'letter'));
  const [m, n] = [weightOfWord(spec, u), weightOfWord(spec, v)];
  const i = u.findIndex((letter, k) => letter !== v[k]);
  return {
    because:
      m !== n
        ? msg`The left word has ${amount(m)} and the right word ${amount(n)}, and the ${weighted ? 'heavier' : 'longer'} word is the greater.`
        : msg`Both words have ${amount(m)}, so the ${spec.reversed ? 'last' : 'first'} letters that differ decide: ${describeSymbols(new Precedence(spec.precedence), u[i], v[i])}.`,
    table: [numberRow([weighted ? 'weight' : 'length'], m, n)],
  };
}

function byWreath(spec: WreathSpec, holds: boolean, left: Word, right: Word): Reason {
  const precedence = new Precedence(spec.precedence);
  const { u, v, top, p, q, i } = decidingPieces(spec, precedence, left, right);
  const shown = (word: Word): Term => wordToTerm(spec.reversed ? word.toReversed() : word);
  const scope =
    u === left
      ? []
      : msg`The words agree in their higher letters, and the first pieces between these that differ, from the ${spec.reversed ? 'right' : 'left'}, are ${shown(u)} and ${shown(v)}. `;
  if (!top) {
    const [a, ...rest] = precedence.linear(new Set([...u, ...v]));
    const b = rest.find((letter) => !precedence.greater(a, letter))!;
    const outcome = holds
      ? 'but the left is greater whichever is put higher'
      : 'and the rest of it does not make the left greater';
    return { because: msg`${scope}${describeSymbols(precedence, a, b)}, ${outcome}.` };
  }
  const names = listed(top.map((symbol) => ({ symbol })));
  const intro =
    top.length > 1 ? msg`The highest letters, ${names}, occur` : msg`The highest letter, ${names}, occurs`;
  const outcome =
    i < 0
      ? msg`and the word with more is the greater`
      : msg`and where they first differ ${describeSymbols(precedence, p[i], q[i])}`;
  return {
    because: msg`${scope}${intro} ${times(p.length)} on the left and ${times(q.length)} on the right, ${outcome}.`,
    table: [numberRow(msg`occurrences of ${names}`, p.length, q.length)],
  };
}
