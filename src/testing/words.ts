import { readProblem } from '../core/formats/read.ts';
import { startAttempt } from '../core/formats/run/document.ts';
import { spellingOf } from '../core/kernel/monoids/order.ts';
import { limitUnder } from '../core/search/monoids/prove-limit.ts';
import { within } from '../core/support/budget.ts';
import { finish } from '../core/support/task.ts';

export const attemptOn = (text: string) => startAttempt(text, readProblem(text).problem);

/** The limit under the order of the text, if it is proved within some slices. */
export function limitOf(text: string, slices = Infinity) {
  const { run } = attemptOn(text);
  return finish(within(limitUnder(run, spellingOf(run.setting.order, run.signature)), { slices }));
}

/** All words over some one-character letters up to a length, shortest first. */
export function wordsUpTo(letters: string, length: number): string[] {
  const words = [''];
  for (const word of words) if (word.length < length) for (const letter of letters) words.push(word + letter);
  return words;
}

/** By brute force: the words that the relations reach from one, through words of up to `longest` letters. */
export function classOf(
  word: string,
  relations: readonly (readonly string[])[],
  longest: number,
): Set<string> {
  const found = new Set([word]);
  for (const each of found)
    for (const [left, right] of [...relations, ...relations.map((sides) => sides.toReversed())])
      for (let at = 0; at <= each.length && each.length - left.length + right.length <= longest; at++)
        if (each.startsWith(left, at)) found.add(each.slice(0, at) + right + each.slice(at + left.length));
  return found;
}
