import { inverseLetter, invertedLetter } from '../syntax/operators.ts';
import { excerpt, replacing, type Source } from '../syntax/source.ts';
import { isOperator, type Lexeme } from '../syntax/lexer.ts';
import { unexpected } from './messages.ts';

export const NO_INVERSE = 'has no inverse';

const EMPTY_WORDS = ['IdWord', '1', 'ε', 'λ', 'Λ'];

/** The letters of a problem, arranged for splitting a run of them. */
export class Alphabet {
  readonly letters: ReadonlySet<string>;
  /** No letter has a prime, so a' can only be the inverse of a. */
  readonly primeInverts: boolean;
  readonly #lengths: readonly number[];
  readonly #inverses: ReadonlyMap<string, string>;

  /** `inverses` names those that are not spelled a^-1. */
  constructor(letters: Iterable<string>, inverses: ReadonlyMap<string, string> = new Map()) {
    this.#inverses = inverses;
    this.letters = new Set(letters);
    this.primeInverts = ![...this.letters].some((letter) => letter.includes("'"));
    this.#lengths = [...new Set(Array.from(this.letters, (letter) => letter.length))].sort((a, b) => b - a);
  }

  /** The longest letter that starts at the offset. */
  letterAt(text: string, offset: number): string | undefined {
    for (const length of this.#lengths) {
      const letter = text.slice(offset, offset + length);
      if (this.letters.has(letter)) return letter;
    }
    return undefined;
  }

  inverse(letter: string): string | undefined {
    return [inverseLetter(letter), invertedLetter(letter), this.#inverses.get(letter)].find(
      (name) => name && this.letters.has(name),
    );
  }
}

/** One word. The lexemes are not empty. */
export function parseWord(lexemes: readonly Lexeme[], source: Source, alphabet: Alphabet): string[] {
  if (lexemes.length === 1 && isIdentity(lexemes[0], alphabet)) return [];
  const word: string[] = [];
  const open: { bracket: Lexeme; offset: number }[] = [];
  // Where the letter or bracket that a power would repeat begins.
  let factor: number | undefined;
  for (let i = 0; i < lexemes.length; i++) {
    let lexeme = lexemes[i];
    // The letter a^-1 may be there without a.
    const inverse = inverseLetter(lexeme.text);
    const power = lexemes.at(i + 1);
    const lone =
      power?.kind === 'power' &&
      /^-\d/.test(power.text) &&
      alphabet.letters.has(inverse) &&
      !alphabet.letters.has(lexeme.text);
    if (lone) {
      factor = word.push(inverse) - 1;
      lexeme = { ...lexemes[++i], text: power.text.slice(1) };
    }
    const { kind, text } = lexeme;
    if (kind === 'name') factor = split(lexeme, word, source, alphabet);
    else if (kind === 'quoted' || (kind === 'operator' && alphabet.letters.has(text))) {
      if (!alphabet.letters.has(text)) throw unknownLetter(text, lexeme, source, alphabet);
      source.spend(1, lexeme);
      factor = word.push(text) - 1;
    } else if (kind === '(') {
      open.push({ bracket: lexeme, offset: word.length });
      factor = undefined;
    } else if (kind === ')') {
      if (open.length === 0)
        throw source.error(lexeme, 'This bracket closes nothing.', replacing(lexeme, '', 'Remove it'));
      factor = open.pop()!.offset;
    } else if (kind === 'power' && factor !== undefined) raise(word, factor, lexeme, source, alphabet);
    else if (text === "'" && factor !== undefined && alphabet.primeInverts)
      raise(word, factor, { ...lexeme, text: '-' }, source, alphabet);
    else if (factor !== undefined && lexeme !== lexemes.at(-1) && isProduct(lexeme)) factor = undefined;
    else if (isOperator(lexeme, '^')) throw source.error(lexeme, 'An exponent must be a whole number.');
    else if (kind === '[')
      throw source.error(
        lexeme,
        'Books disagree on what the commutator [a, b] is. Write it out, as a^-1 b^-1 a b or as a b a^-1 b^-1.',
      );
    else throw unexpected(lexeme, 'a letter', source);
  }
  if (open.length > 0) throw source.error(open.at(-1)!.bracket, 'This bracket is never closed.');
  return word;
}

/** A whole side that is called like an identity, and cannot be spelled with the letters. */
function isIdentity({ kind, text }: Lexeme, alphabet: Alphabet): boolean {
  const isLetter = (name: string): boolean =>
    alphabet.letters.has(name) || alphabet.letters.has(inverseLetter(name.toLowerCase()));
  return (
    kind === 'name' &&
    /^(e|[Ii]d|I)$/.test(text) &&
    !alphabet.letters.has(text) &&
    !Array.from(text).every(isLetter)
  );
}

function isProduct(lexeme: Lexeme): boolean {
  return ['*', '.', '∘'].some((operator) => isOperator(lexeme, operator));
}

/** Appends the letters of a run such as abba, and gives the offset of the last. */
function split(run: Lexeme, word: string[], source: Source, alphabet: Alphabet): number {
  const before = word.length;
  let last = before;
  for (let offset = 0; offset < run.text.length;) {
    if (run.text[offset] === "'" && word.length > before && alphabet.primeInverts) {
      raise(word, last, { ...run, text: '-' }, source, alphabet);
      offset++;
      continue;
    }
    const letter = alphabet.letterAt(run.text, offset);
    const read = letter ?? EMPTY_WORDS.find((empty) => run.text === empty);
    if (read === undefined) {
      const character = String.fromCodePoint(run.text.codePointAt(offset)!);
      const exact = run.end - run.start === run.text.length;
      const start = run.start + offset;
      throw unknownLetter(
        character,
        exact ? { ...run, start, end: start + character.length } : run,
        source,
        alphabet,
      );
    }
    last = word.length;
    if (letter) word.push(letter);
    offset += read.length;
  }
  source.spend(word.length - before, run);
  return last;
}

function unknownLetter(name: string, at: Lexeme, source: Source, alphabet: Alphabet): Error {
  const known =
    alphabet.letters.size > 0
      ? `The letters are ${excerpt([...alphabet.letters].join(', '), 80)}.`
      : 'None is declared yet.';
  const message = `${excerpt(name)} is not a letter. ${known}`;
  if (at.text === 'e') return source.error(at, message, replacing(at, 'ε', 'Write the empty word, ε'));
  const lower = name.toLowerCase();
  if (at.end - at.start === 1 && alphabet.letters.has(inverseLetter(lower)))
    return source.error(at, message, replacing(at, inverseLetter(lower)));
  if (/\d/.test(name) && at.text.length > 1 && at.end - at.start === 1)
    return source.error(at, message, replacing(at, `^${name}`, 'Make it an exponent'));
  return source.error(at, message);
}

/** Replaces the end of the word, from the offset on, by its power. */
function raise(word: string[], offset: number, power: Lexeme, source: Source, alphabet: Alphabet): void {
  const exponent = power.text === '-' ? -1 : Number(power.text);
  const length = word.length - offset;
  if (length === 0 || exponent === 1) return;
  // Inverting is paid for like a copy, so that nested inverses cannot take quadratic time.
  source.spend(length * Math.max(Math.abs(exponent) - 1, exponent < 0 && length > 1 ? 1 : 0), power);
  if (exponent === 0) word.length = offset;
  if (exponent < 0)
    for (const letter of word.splice(offset).reverse()) {
      const inverse = alphabet.inverse(letter);
      if (inverse === undefined)
        throw source.error(
          power,
          `${excerpt(letter)} ${NO_INVERSE}. The letters of group <a, b | …> have inverses; those of a monoid do not.`,
        );
      word.push(inverse);
    }
  for (let i = 0; i < length * (Math.abs(exponent) - 1); i++) word.push(word[offset + i]);
}
