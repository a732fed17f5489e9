import { directionNote } from './directions.ts';
import { unexpected } from './eqs/messages.ts';
import { quote } from './syntax/lexer.ts';
import type { Axiom, Problem } from './syntax/problem.ts';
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

const MEANINGFUL = /^(?:VAR|RULES|EQUATIONS|SIG|THEORY|STRATEGY)$/;
/** A quotation mark that is left open, as in 5", must not swallow the next section. */
const BRACKET_OR_STRING =
  /[()]|(?<=[\s(])"(?:(?!\(\s{0,9}(?:VAR|RULES|EQUATIONS|SIG|THEORY|STRATEGY)\b)[^"]){0,20000}"/g;

/** The outermost brackets. Their contents may be any text in which brackets balance outside of strings. */
export function sections(source: Source, within: Span = { start: 0, end: source.text.length }): WstSection[] {
  const text = source.text.slice(0, within.end);
  const found: WstSection[] = [];
  const head = /(?:\s*#.*)*\s*(?:(\()\s*([^\s()]*)|(\p{L}+|\S)|$)/uy;
  head.lastIndex = within.start;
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
    const bracket = source.legacy || MEANINGFUL.test(name) ? /[()]/g : new RegExp(BRACKET_OR_STRING);
    bracket.lastIndex = start;
    for (let depth = 1; depth > 0;) {
      const match = bracket.exec(text);
      if (!match) throw source.error(word, `The brackets of the section ${excerpt(name)} are never closed.`);
      depth += match[0] === '(' ? 1 : match[0] === ')' ? -1 : 0;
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

/** The grammar of WST takes none of these for a name. */
const RESERVED =
  /^(?:==|\||VAR|RULES|THEORY|EQUATIONS|STRATEGY|INNERMOST|OUTERMOST|CONTEXTSENSITIVE|CONDITIONTYPE|COMMENT|SIG)$/;

export function sectionName(name: string, format: string): string {
  if (/[\s(),"]|->/.test(name))
    throw new Unwritable(`${format} has no way to write the name ${quote(name)}.`);
  if (RESERVED.test(name))
    throw new Unwritable(`${format} reserves ${name}, so it cannot be a name there. Rename it.`);
  return name;
}

export function strategySection(strategy: Problem['strategy']): string[] {
  return strategy ? [`(STRATEGY ${strategy.toUpperCase()})`] : [];
}

export function directionComment(axioms: readonly Axiom[]): string[] {
  return directionNote(axioms, true).map((note) => `(COMMENT ${note})`);
}
