import { lastAtMost } from './source.ts';

/** A text in plain spelling, and the way back to the offsets of what was typed. */
export interface Cleaned {
  readonly text: string;
  origin(offset: number): number;
}

/** Like `text.replace(pattern, replace)` for a global pattern, but errors can still be placed in the text as typed. */
export function respell(text: string, pattern: RegExp, replace: (match: RegExpExecArray) => string): Cleaned {
  const pieces: string[] = [];
  // From each offset in `from` on, the new text follows the typed one from the offset in `to`.
  const from = [0];
  const to = [0];
  let copied = 0;
  let length = 0;
  for (const match of text.matchAll(pattern)) {
    const plain = replace(match);
    if (plain === match[0]) continue;
    pieces.push(text.slice(copied, match.index), plain);
    length += match.index - copied + plain.length;
    copied = match.index + match[0].length;
    if (plain.length === match[0].length) continue;
    from.push(length);
    to.push(copied);
  }
  pieces.push(text.slice(copied));
  return {
    text: pieces.join(''),
    origin(offset) {
      const i = lastAtMost(from, offset);
      return Math.min(to[i] + offset - from[i], to[i + 1] ?? text.length);
    },
  };
}
