import type { InputError } from './input-error.ts';
import type { Cleaned } from './respell.ts';
import { excerpt, type Source, type Span } from './source.ts';

/** A word of another system's notation. */
export interface CodeToken extends Span {
  readonly kind: 'name' | 'number' | 'string' | 'sign' | 'end';
  /** A string without its quotes. */
  readonly text: string;
  /** It is the first on its line. */
  readonly first: boolean;
}

/** These readers recurse on brackets. */
const MAX_DEPTH = 500;

/** The tokens of a stretch of text. The pattern is global, and its named groups are `skip`, `name`, `number` and `string`. */
export function tokensOf(
  source: Source,
  pattern: RegExp,
  cleaned: Cleaned = unchanged(source.text),
): CodeToken[] {
  const { text } = cleaned;
  const tokens: CodeToken[] = [];
  let end = 0;
  for (const { 0: typed, index, groups = {} } of text.matchAll(pattern)) {
    if (groups.skip) continue;
    const kind = groups.name ? 'name' : groups.number ? 'number' : groups.string ? 'string' : 'sign';
    const first = tokens.length === 0 || /[\r\n]/.test(text.slice(end, index));
    end = index + typed.length;
    tokens.push({
      kind,
      text: kind === 'string' ? typed.slice(1, -1) : typed,
      first,
      start: cleaned.origin(index),
      end: cleaned.origin(end),
    });
  }
  return tokens;
}

export function unchanged(text: string, offset = 0): Cleaned {
  return { text, origin: (at) => at + offset };
}

/** White space in place of what the pattern finds, so that every place in the text stays where it is. */
export function blanked(text: string, pattern: RegExp): string {
  return text.replace(pattern, (found) => found.replace(/[^\r\n]/g, ' '));
}

/** A place in a list of tokens, for a reader that descends recursively. */
export class TokenCursor {
  index = 0;
  readonly #end: CodeToken;
  #depth = 0;

  constructor(
    readonly source: Source,
    readonly tokens: readonly CodeToken[],
  ) {
    const at = tokens.at(-1)?.end ?? 0;
    this.#end = { kind: 'end', text: '', first: true, start: at, end: at };
  }

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(ahead = 0): CodeToken {
    return this.tokens[this.index + ahead] ?? this.#end;
  }

  next(): CodeToken {
    return this.tokens[this.index++] ?? this.#end;
  }

  at(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && token.kind !== 'string';
  }

  /** Passes the next token if it is one of these. */
  take(...texts: string[]): boolean {
    const found = texts.some((text) => this.at(text));
    if (found) this.index++;
    return found;
  }

  expect(text: string): void {
    if (!this.take(text)) throw this.expected(`“${text}”`);
  }

  name(): CodeToken {
    if (this.peek().kind !== 'name') throw this.expected('a name');
    return this.next();
  }

  expected(what: string): InputError {
    const token = this.peek();
    const found = token.kind === 'end' ? 'nothing follows' : `found “${excerpt(token.text)}”`;
    return this.source.error(token, `Expected ${what}, but ${found}.`);
  }

  /** The items up to the closing sign, with commas between them. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.take(close)) {
      items.push(item());
      if (!this.take(',') && !this.at(close)) throw this.expected(`a comma or “${close}”`);
    }
    return items;
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH)
      throw this.source.error(
        this.peek(),
        `This is nested more than ${MAX_DEPTH} deep, which is the limit for this notation.`,
      );
    const result = read();
    this.#depth--;
    return result;
  }
}

const RETYPED: ReadonlyMap<string, string> = new Map(
  Object.entries({ '"': '“”„', "'": '‘’', '-': '−–‐‑' }).flatMap(([plain, typeset]) =>
    Array.from(typeset, (character) => [character, plain]),
  ),
);

/** Code as it was typed, before a web page, a word processor or a terminal set it. Every place stays where it is. */
export function retyped(text: string): string {
  return blanked(text, /^[ \t]*```.*|(?![\t\r\n])\p{Cc}\[[\d;]*m|(?! )[\p{Zs}\p{Cf}]/gmu).replace(
    /[“”„‘’−–‐‑\uff01-\uff5e]/g,
    (character) => RETYPED.get(character) ?? character.normalize('NFKC'),
  );
}
