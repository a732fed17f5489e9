import { InputError, type Diagnostic, type Fix, type Place } from './input-error.ts';

export const MAX_INPUT_LENGTH = 16_000_000;
/** Powers let a short text stand for a large problem, so its symbols are counted too. */
export const MAX_INPUT_SYMBOLS = 12_000_000;
const MAX_REPORTS = 50;

/** Offsets into a text; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A fix whose edits are still given by offsets. */
export interface Repair {
  readonly label: string;
  readonly edits: readonly (Span & { readonly text: string })[];
}

export const START: Span = { start: 0, end: 0 };

export function replacing({ start, end }: Span, text: string, label = `Write ${text}`): Repair {
  return { label, edits: [{ start, end, text }] };
}

export function inserting(offset: number, text: string, label: string): Repair {
  return replacing({ start: offset, end: offset }, text, label);
}

/** The text after edits that ascend and do not overlap. */
export function edited(text: string, edits: Repair['edits']): string {
  const pieces = edits.map((edit, i) => text.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** A piece of the input, short enough for a message. */
export function excerpt(text: string, length = 40): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** A text being read, with what has been found wrong in it so far. */
export class Source {
  readonly text: string;
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];
  /** Where each axiom starts, which may be in an included file. Kept out of the problem, so that layout is no part of it. */
  readonly axioms: { readonly source: Source; readonly start: number }[] = [];
  /**
   * The text keeps the reading that it had in version 1 of the run format. Whatever changes how an accepted text is read
   * asks this first; what only accepts more need not.
   */
  legacy = false;
  readonly #file: string | undefined;
  #lineStarts: number[] | undefined;
  readonly #maxSymbols: number;
  #symbols = 0;

  constructor(text: string, file?: string, maxSymbols = MAX_INPUT_SYMBOLS) {
    this.#maxSymbols = maxSymbols;
    this.text = text;
    this.#file = file;
  }

  error(span: Span, message: string, ...repairs: Repair[]): InputError {
    return new InputError(this.#diagnostic('error', span, message, repairs));
  }

  /** An error for input that is well formed, but is of a kind that Valley does not handle. */
  unsupported(span: Span, message: string): InputError {
    return new InputError({ ...this.#diagnostic('error', span, message, []), unsupported: true });
  }

  /** Keeps an error after which reading can go on. */
  reject(span: Span, message: string, ...repairs: Repair[]): void {
    if (this.errors.length < MAX_REPORTS) this.errors.push(this.#diagnostic('error', span, message, repairs));
  }

  /** Offers one more way to mend the first error. */
  suggest(repair: Repair): void {
    const [first] = this.errors;
    this.errors[0] = { ...first, fixes: [this.#fix(repair), ...first.fixes] };
  }

  /** Offers a way to mend each of the errors or warnings that are picked. */
  suggestFor(picked: (diagnostic: Diagnostic, fix: Fix) => boolean, repair: Repair): void {
    const fix = this.#fix(repair);
    for (const list of [this.errors, this.warnings])
      for (const [i, found] of list.entries())
        if (picked(found, fix)) list[i] = { ...found, fixes: [...found.fixes, fix] };
  }

  warn(span: Span, message: string, ...repairs: Repair[]): void {
    if (this.warnings.length < MAX_REPORTS)
      this.warnings.push(this.#diagnostic('warning', span, message, repairs));
  }

  /** Reads one part of the input. An error in it is kept, and reading goes on with the next part. */
  attempt<T>(read: () => T): T | undefined {
    if (this.errors.length >= MAX_REPORTS || this.#symbols > this.#maxSymbols) return undefined;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.errors.push(error.diagnostic);
      return undefined;
    }
  }

  /** Readers call this for each axiom, in order. */
  markAxiom({ start }: Span, source: Source = this): void {
    this.axioms.push({ source, start });
  }

  /** Counts symbols against the limit, before they are built. */
  spend(symbols: number, span: Span): void {
    this.#symbols += symbols;
    if (this.#symbols > this.#maxSymbols)
      throw this.error(
        span,
        `Written out, the input has more than ${this.#maxSymbols.toLocaleString('en')} symbols, which is the limit.`,
      );
  }

  place({ start, end }: Span): Place {
    const [line, column] = this.#locate(start);
    const [endLine, endColumn] = this.#locate(end);
    return { line, column, endLine, endColumn };
  }

  #diagnostic(severity: Diagnostic['severity'], span: Span, message: string, repairs: Repair[]): Diagnostic {
    const fixes = repairs.map((repair) => this.#fix(repair));
    return { severity, message, ...this.place(span), fixes, ...(this.#file && { file: this.#file }) };
  }

  #fix({ label, edits }: Repair): Fix {
    return { label, edits: edits.map((edit) => ({ ...this.place(edit), text: edit.text })) };
  }

  #locate(offset: number): [number, number] {
    if (offset === 0) return [1, 1];
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (const lineEnd = /\r\n?|\n/g; lineEnd.test(this.text);) this.#lineStarts.push(lineEnd.lastIndex);
    }
    const line = lastAtMost(this.#lineStarts, offset);
    return [line + 1, offset - this.#lineStarts[line] + 1];
  }
}

/** The last index of an ascending list whose entry is at most the value. The first entry must be. */
export function lastAtMost(list: readonly number[], value: number): number {
  let low = 0;
  for (let high = list.length; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (list[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}
