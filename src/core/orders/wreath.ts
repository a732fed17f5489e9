import { listed, msg, type Message } from '../wording/message.ts';
import type { Signature, Term } from '../terms/term.ts';
import { wordToTerm } from '../terms/word.ts';
import { numberRow, times } from './explanation.ts';
import { requireNatural } from './inadmissible.ts';
import type { Order } from './order.ts';
import { PathOrder } from './path-order.ts';
import { Precedence } from './precedence.ts';
import type { WreathSpec } from './spec.ts';
import { wordOrder, type Decision, type Word } from './word-order.ts';

/** Sims's wreath product of shortlex orders. With a level for each letter it is LPO on the reversed words. */
export function wreath(spec: WreathSpec, signature: Signature): Order {
  const precedence = new Precedence(spec.precedence);
  const { levels } = spec;
  for (const [symbol, level] of levels ?? []) requireNatural(msg`The level of ${{ symbol }}`, level);
  const path = new PathOrder(precedence);
  const side = spec.reversed ? 'right' : 'left';
  const shown = (word: Word): Term => wordToTerm(spec.reversed ? word.toReversed() : word);

  /** The letters of the highest level, or undefined if the precedence has no greatest among them. */
  function topLetters(letters: string[]): string[] | undefined {
    if (levels?.size) {
      const top = letters.reduce((most, letter) => Math.max(most, levels.get(letter) ?? 1), 0);
      return letters.filter((letter) => (levels.get(letter) ?? 1) === top);
    }
    const [top, ...rest] = precedence.linear(letters);
    return rest.every((letter) => precedence.greater(top, letter)) ? [top] : undefined;
  }

  function decide(left: Word, right: Word): Decision {
    for (let u = left, v = right; ;) {
      const scope = (): Message =>
        u === left
          ? []
          : msg`The words agree in their higher letters, and the first pieces between these that differ, from the ${side}, are ${shown(u)} and ${shown(v)}. `;
      const letters = [...new Set([...u, ...v])];
      const top = topLetters(letters);
      if (!top) {
        const holds = path.greater(wordToTerm(u.toReversed()), wordToTerm(v.toReversed()));
        const [a, ...rest] = precedence.linear(letters);
        const rivals = precedence.describe(
          a,
          rest.find((b) => !precedence.greater(a, b))!,
        );
        const outcome = holds
          ? 'but the left is greater whichever is put higher'
          : 'and the rest of it does not make the left greater';
        return { holds, reason: () => ({ because: msg`${scope()}${rivals}, ${outcome}.` }) };
      }
      const isTop = new Set(top);
      const [p, q] = [u, v].map((word) => word.filter((letter) => isTop.has(letter)));
      const i = p.length === q.length ? p.findIndex((letter, k) => letter !== q[k]) : -1;
      if (p.length !== q.length || i >= 0) {
        const names = listed(top.map((symbol) => ({ symbol })));
        const intro =
          top.length > 1
            ? msg`The highest letters, ${names}, occur`
            : msg`The highest letter, ${names}, occurs`;
        const counts = msg`${intro} ${times(p.length)} on the left and ${times(q.length)} on the right`;
        const outcome =
          i < 0
            ? msg`and the word with more is the greater`
            : msg`and where they first differ ${precedence.describe(p[i], q[i])}`;
        return {
          holds: i < 0 ? p.length > q.length : precedence.greater(p[i], q[i]),
          reason: () => ({
            because: msg`${scope()}${counts}, ${outcome}.`,
            table: [numberRow(msg`occurrences of ${names}`, p.length, q.length)],
          }),
        };
      }
      let start = 0;
      for (let k = 0; k < u.length && u[k] === v[k]; k++) if (isTop.has(u[k])) start = k + 1;
      [u, v] = [u, v].map((word) => {
        let end = start;
        while (end < word.length && !isTop.has(word[end])) end++;
        return word.slice(start, end);
      });
    }
  }

  return wordOrder(spec, signature, precedence, decide);
}
