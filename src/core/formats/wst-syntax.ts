import { directionNote } from './directions.ts';
import { quote } from './syntax/lexer.ts';
import { unexpected } from './eqs/messages.ts';
import type { Axiom } from './syntax/problem.ts';
import { excerpt, type Source, type Span } from './syntax/source.ts';
import { Unwritable } from './syntax/unwritable.ts';

// What .trs and .srs files share.

export interface WstWord extends Span {
  readonly text: string;
}

/** `(NAME …)`. The span is that of its contents. */
export interface WstSection extends Span {
  readonly name: WstWord;
}

/** The top-level brackets. Their contents may be any text in which brackets balance. */
export function sections(source: Source): WstSection[] {
  const { text } = source;
  const found: WstSection[] = [];
  const head = /\s*(?:(\()\s*([^\s()]*)|(\p{L}+|\S)|$)/uy;
  const bracket = /[()]/g;
  for (;;) {
    const [, open, name, stray] = head.exec(text)!;
    const start = head.lastIndex;
    if (stray) {
      const lexeme = {
        kind: /\p{C}/u.test(stray) ? 'stray' : 'name',
        text: stray,
        start: start - stray.length,
        end: start,
        gap: 0,
      } as const;
      throw unexpected(lexeme, 'a section such as (RULES …)', source);
    }
    if (!open) return found;
    const word = { text: name, start: start - name.length, end: start };
    bracket.lastIndex = start;
    for (let depth = 1; depth > 0;) {
      const match = bracket.exec(text);
      if (!match) throw source.error(word, `The brackets of the section ${excerpt(name)} are never closed.`);
      depth += match[0] === '(' ? 1 : -1;
    }
    found.push({ name: word, start, end: bracket.lastIndex - 1 });
    head.lastIndex = bracket.lastIndex;
  }
}

/** A name is any run without white space, brackets or commas, and stops at an arrow. */
export function words(source: Source, { start, end }: Span): WstWord[] {
  const found: WstWord[] = [];
  for (const { 0: text, index } of source.text
    .slice(start, end)
    .matchAll(/->=?|[(),]|[^\s(),]+?(?=->|[\s(),]|$)/g))
    found.push({ text, start: start + index, end: start + index + text.length });
  return found;
}

export const PUNCTUATION: ReadonlySet<string> = new Set(['(', ')', ',', '->', '->=']);

export function sectionName(name: string, format: string): string {
  if (/[\s(),]|->|^==$/.test(name))
    throw new Unwritable(`${format} has no way to write the name ${quote(name)}.`);
  return name;
}

export function directionComment(axioms: readonly Axiom[]): string[] {
  return directionNote(axioms, true).map((note) => `(COMMENT ${note})`);
}
