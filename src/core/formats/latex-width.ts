// TeX does not break the rows of a display, so a writer must know beforehand whether they fit. All widths are in points,
// and rather too large than too small.

import type { Pair, Term } from '../terms/term.ts';
import type { Message } from '../wording/message.ts';
import { termText, typeset } from './print/print.ts';
import type { Notation } from './syntax/problem.ts';

/** The line of Valley's documents is 500 long. */
export const LINE_WIDTH = 480;

/** In Computer Modern at 10 pt, with the space that mathematics puts around a sign. */
export function widthOfText(text: string): number {
  let width = 0;
  for (const character of text)
    width += /[ (),.fijlrt']/.test(character)
      ? 4
      : /[a-ln-vx-z\d]/.test(character)
        ? 5.5
        : /[mwA-Z·]/.test(character)
          ? 8.5
          : 9;
  return width;
}

export function widthOfTerm(term: Term, notation: Notation): number {
  return term.size > 100 * LINE_WIDTH ? Infinity : widthOfText(termText(term, notation));
}

/** Whether pairs fit into a display in which their signs stand one below the other, with a number beside each. */
export function fitAligned(pairs: readonly Pair[], notation: Notation): boolean {
  const column = (side: keyof Pair): number =>
    pairs.reduce((most, pair) => Math.max(most, widthOfTerm(pair[side], notation)), 0);
  return column('left') + column('right') + 60 <= LINE_WIDTH;
}

export function widthOfMessage(message: Message, notation: Notation): number {
  const set = { prose: widthOfText, signs: widthOfText, symbol: widthOfText, term: widthOfTerm };
  return typeset(message, notation, set).reduce((sum, width) => sum + width, 0);
}
