// What the expressions of a computer algebra system come to, as far as presentations need.

import { counted } from '../../wording/message.ts';
import { type Source, type Span, START } from '../syntax/source.ts';
import type { CodeToken } from '../syntax/tokens.ts';

/** Generator i, from 1, is i, and its inverse is -i. */
export type SignedWord = readonly number[];

export type Structure = 'group' | 'monoid' | 'semigroup';

export interface Presentation {
  readonly kind: 'presentation';
  readonly structure: Structure;
  readonly generators: readonly string[];
  /** The system chose the names of the generators. */
  readonly unnamed?: boolean;
  readonly relations: readonly { readonly left: SignedWord; readonly right: SignedWord; readonly at: Span }[];
  readonly at: Span;
}

export type Value = { readonly at: Span } & (
  | { readonly kind: 'word'; readonly word: SignedWord }
  | { readonly kind: 'number'; readonly number: number }
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'list' | 'equation'; readonly items: readonly Value[] }
  | Presentation
);

const MAX_GENERATORS = 100_000;

export function wordValue(word: SignedWord, at: Span): Value {
  return { kind: 'word', word, at };
}

export function generatorsOf({ generators, at }: Presentation): Value[] {
  return generators.map((_, i) => wordValue([i + 1], at));
}

/** The operations on values. Each refuses a value of the wrong kind at its place, and counts the letters that it builds. */
export class Operations {
  constructor(readonly source: Source) {}

  as<Kind extends Value['kind']>(
    kind: Kind,
    value: Value | undefined,
    at: Span = START,
  ): Value & { kind: Kind } {
    if (value?.kind === kind) return value as Value & { kind: Kind };
    const wanted =
      kind === 'presentation' ? 'a group or a monoid' : kind === 'number' ? 'a whole number' : `a ${kind}`;
    throw this.source.error(value?.at ?? at, `Expected ${wanted} here.`);
  }

  /** The number 1 stands for the identity. */
  word(value: Value | undefined, at?: Span): SignedWord {
    return value?.kind === 'number' && value.number === 1 ? [] : this.as('word', value, at).word;
  }

  product(words: readonly SignedWord[], at: Span): SignedWord {
    this.source.spend(
      words.reduce((length, word) => length + word.length, 0),
      at,
    );
    return words.flat();
  }

  power(word: SignedWord, exponent: number, at: Span): SignedWord {
    const length = word.length === 0 ? 0 : word.length * Math.abs(exponent);
    this.source.spend(length, at);
    const base = exponent < 0 ? word.map((letter) => -letter).reverse() : word;
    return Array.from({ length }, (_, i) => base[i % base.length]);
  }

  /** u^v is v⁻¹uv in GAP, Sage and Magma alike. */
  conjugate(u: SignedWord, v: SignedWord, at: Span): SignedWord {
    return this.product([this.power(v, -1, at), u, v], at);
  }

  /** [u, v] is u⁻¹v⁻¹uv in all three, and [u, v, w] is [[u, v], w]. */
  commutator(values: readonly Value[], at: Span): Value {
    if (values.length < 2) throw this.source.error(at, 'A commutator needs two words or more.');
    const words = values.map((value) => this.word(value));
    return wordValue(
      words.reduce((u, v) => this.product([this.power(u, -1, at), this.conjugate(u, v, at)], at)),
      at,
    );
  }

  generator(of: Presentation, index: number, at: Span): Value {
    if (index < 1 || index > of.generators.length)
      throw this.source.error(
        at,
        `There is no such generator: there ${of.generators.length === 1 ? 'is' : 'are'} only ${of.generators.length}.`,
      );
    return wordValue([index], at);
  }

  free(structure: Structure, generators: readonly string[], at: Span): Presentation {
    return { kind: 'presentation', structure, generators, relations: [], at };
  }

  /** A free structure on generators such as f1, f2, …. */
  numbered(
    structure: Structure,
    { number, at }: Value & { kind: 'number' },
    stem: string,
    from = 1,
  ): Presentation {
    if (number < 0 || number > MAX_GENERATORS)
      throw this.source.error(
        at,
        `The number of generators must be from 0 to ${MAX_GENERATORS.toLocaleString('en')}.`,
      );
    return {
      ...this.free(
        structure,
        Array.from({ length: number }, (_, i) => `${stem}${i + from}`),
        at,
      ),
      unnamed: true,
    };
  }

  renamed(of: Presentation, names: readonly CodeToken[]): Presentation {
    if (names.length !== of.generators.length)
      throw this.source.error(
        names[0] ?? of.at,
        `Here ${counted(of.generators.length, 'generator')} would get ${counted(names.length, 'name')}.`,
      );
    return { ...of, generators: names.map(({ text }) => text), unnamed: false };
  }

  /** A word is a relator. An equation, or for a monoid a list of two words, is a relation. */
  quotient(of: Presentation, given: readonly Value[], at: Span): Presentation {
    const relations = given.flatMap((value) => {
      const isPair = value.kind === 'list' && value.items.length === 2 && of.structure !== 'group';
      if (value.kind === 'list' && !isPair)
        throw this.source.error(
          value.at,
          'A relator is a word, not a list. The commutator is Comm(a, b) in GAP, and (a, b) in Magma.',
        );
      const sides = 'items' in value ? value.items.map((side) => this.word(side)) : [this.word(value), []];
      return sides.slice(1).map((right, i) => ({ left: sides[i], right, at: value.at }));
    });
    return { ...of, relations: [...of.relations, ...relations], at };
  }
}
