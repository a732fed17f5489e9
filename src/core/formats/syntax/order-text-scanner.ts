import { clean } from './clean.ts';

/** A fault in the text of an order, with its place in that text. */
export class OrderTextError extends Error {
  override readonly name = 'OrderTextError';
  readonly offset: number;
  readonly length: number;

  constructor(message: string, offset: number, length: number) {
    super(message);
    this.offset = offset;
    this.length = length;
  }
}

const BARE = /(?:(?!->)[^\s<>≻≺→,;=()"#])+/uy;
const QUOTED = /"(?:[^"\\]|\\.)*"/suy;

/** The name that a run of characters stands for outside quotes. */
function spelled(text: string): string {
  if (/^(⁻¹?|\^-1?)$/u.test(text)) return '⁻';
  return text
    .replace(/⁻¹$/u, '^-1')
    .normalize('NFKC')
    .replace(/[·×∗⋅]/gu, '*')
    .replaceAll('−', '-');
}

/** A name as it must be written to be read back. */
export function writeName(name: string): string {
  BARE.lastIndex = 0;
  const isBare = BARE.exec(name)?.[0] === name && spelled(name) === name && !/^(w0|reversed)$/.test(name);
  // In a problem the order is respelled first, and $ or & = would pass for LaTeX, which has no ~.
  if (isBare && (/^\w+$/.test(name) || clean(`${name} = ~`).text === `${name} = ~`)) return name;
  return `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}

/** Reads the pieces of an order's text. What a name is depends on where it stands, so there are no tokens. */
export class Scanner {
  readonly text: string;
  offset = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Skips white space, and gives the place of what comes next. */
  here(): number {
    while (/\s/.test(this.text[this.offset] ?? '')) this.offset++;
    return this.offset;
  }

  /** What comes next, if it is the string or matches the sticky pattern. */
  peek(pattern: string | RegExp): string | undefined {
    const start = this.here();
    if (typeof pattern === 'string') return this.text.startsWith(pattern, start) ? pattern : undefined;
    pattern.lastIndex = start;
    return pattern.exec(this.text)?.[0];
  }

  take(pattern: string | RegExp): string | undefined {
    const found = this.peek(pattern);
    this.offset += found?.length ?? 0;
    return found;
  }

  expect(pattern: string | RegExp, what = `"${String(pattern)}"`): string {
    return this.take(pattern) ?? this.expected(what);
  }

  expected(what: string): never {
    const found = this.peek(BARE) ?? this.peek(/./suy);
    const instead = found ? `found "${found.slice(0, 20)}"` : 'the order ends here';
    throw new OrderTextError(`Expected ${what}, but ${instead}.`, this.offset, found?.length ?? 0);
  }

  /** Blames the text from `start` to here. */
  fail(message: string, start: number): never {
    throw new OrderTextError(message, start, this.text.slice(start, this.offset).trimEnd().length);
  }

  atName(): boolean {
    return this.peek('"') !== undefined || this.peek(BARE) !== undefined;
  }

  name(): string {
    if (!this.peek('"')) return spelled(this.expect(BARE, 'a symbol'));
    const quoted = this.take(QUOTED);
    if (!quoted) throw new OrderTextError('This quotation mark is never closed.', this.offset, 1);
    return quoted
      .slice(1, -1)
      .replace(/\\(["\\nr])/g, (_, c: string) => (c === 'n' ? '\n' : c === 'r' ? '\r' : c));
  }

  number(): number {
    const start = this.here();
    const value = Number(this.expect(/\d+(?![.\d])/y, 'a whole number, 0 or more'));
    return Number.isSafeInteger(value) ? value : this.fail('This number is too large.', start);
  }

  /** One or more items with commas between them. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(',')) items.push(item());
    return items;
  }

  /** Reads "= value" for a name that began at `start`, which must not have a value yet. */
  assign<T>(values: Map<string, T>, name: string, start: number, value: () => T): void {
    if (values.has(name)) this.fail(`${name} is given twice.`, start);
    this.expect('=');
    values.set(name, value());
  }
}
