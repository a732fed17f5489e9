// What the rows of a report say, in any markup.

import type { Formula } from '../explain/properties/order-lines.ts';
import { messageText } from '../formats/print/print.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import type { Step } from '../kernel/inference.ts';
import { isRearrangement, type Item } from '../rewriting/item.ts';
import { type Message, msg } from '../wording/message.ts';

export const relationSign = ({ kind }: Item): string => (kind === 'rule' ? '→' : '≈');

/** The item that a step leaves behind, or the one that it deletes. */
export const subjectOfStep = ({ before, after }: Step): Item => after ?? before!;

export function reasonForStep({ inference, rewrites, mergedWith, context }: Step): Message {
  // With AC symbols, a position is in a rearrangement that is not shown.
  const uses = rewrites.map(({ by, position }) =>
    isRearrangement(by.item) ? msg`AC` : msg`(${by.item.id})${context ? '' : msg` at ${{ position }}`}`,
  );
  const reason =
    inference.rule === 'deduce'
      ? msg`from ${uses[0]} and ${uses[1]}`
      : uses.length > 0
        ? msg`by ${uses[0]}`
        : [];
  return mergedWith ? msg`${reason}${reason.length > 0 ? ', ' : ''}merges with (${mergedWith.id})` : reason;
}

/** E and R with the item added to the one of its kind. */
export function stateWith(
  item: Item | undefined,
  sets: readonly [string, string],
  added: (item: Item) => string,
): string[] {
  return sets.map((set, i) => (item && (item.kind === 'rule') === (i === 1) ? `${set} ${added(item)}` : set));
}

export function formulaText(formula: Formula, notation: Notation): string {
  return formula
    .map((part) =>
      typeof part === 'object' && 'matrix' in part
        ? JSON.stringify(part.matrix[0].length === 1 ? part.matrix.flat() : part.matrix)
        : messageText([part], { ...notation, words: false }),
    )
    .join('');
}
