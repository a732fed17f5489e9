/** Each colour has one meaning everywhere. A token in both redexes is their `overlap`. */
export type Mark = 'inner' | 'outer' | 'overlap' | 'changed';

/** A piece of a printed term. */
export interface Token {
  readonly text: string;
  readonly role: 'symbol' | 'variable' | 'operator' | 'bracket' | 'fold';
  /** Set raised after the text: the 3 of b³, the −1 of x⁻¹. */
  readonly exponent?: string;
  /** The subterm that owns the token is `subterms(term)[node]`, and covers the numbers from `node` up to `end`. */
  readonly node: number;
  readonly end: number;
  readonly mark?: Mark;
}

/** A term as the page draws it: plain data, with large terms folded. */
export interface PrintedTerm {
  readonly tokens: readonly Token[];
  /** The same as plain text, for screen readers and the clipboard. */
  readonly text: string;
}

/** A `Message` as the page draws it: prose, and mathematics to be set in the mathematics font. */
export type PrintedMessage = readonly (string | { readonly math: string } | PrintedTerm)[];
