import { groundForms, type GroundForms } from '../../kernel/count/ground-terms.ts';
import { growthOf, type Dfa } from '../../kernel/count/words.ts';
import type { Definitions } from '../../kernel/monoids/definitions.ts';
import type { ProvedLimit } from '../../kernel/monoids/complete.ts';
import { formsAutomaton } from '../../kernel/monoids/forms.ts';
import { systemOf, type Setting } from '../../kernel/setting.ts';
import type { Item } from '../../rewriting/item.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import type { Signature, Term } from '../../terms/term.ts';
import { termToWord, wordToTerm } from '../../terms/word.ts';
import { counted } from '../../wording/message.ts';
import { irreducibleWords } from './automaton.ts';
import { extentOf, wordsOfLength, type Extent } from './count.ts';

/**
 * The irreducible words of a state or, if its symbols are not all letters, its irreducible ground terms.
 * Every element has at least one of them, and exactly one if the system is complete.
 */
export interface Census {
  /** `unknown`: the ground terms were not exhausted, nor shown to be infinitely many. */
  readonly size: bigint | 'infinite' | 'unknown';
  /** How many there are of each length or size, from 0. */
  readonly growth: readonly bigint[];
  /** There are none beyond `growth`. */
  readonly whole: boolean;
  /** They can be listed up to this length or size, which is as far as `growth` goes, or further. */
  readonly reach: number;
  /** The first ones of a length or size. */
  forms(length: number, most: number): Term[];
  readonly words?: Extent & { readonly dfa: Dfa };
  readonly pump?: GroundForms['pump'];
}

function hasOnlyLetters(signature: Signature): boolean {
  return [...signature.values()].every((arity) => arity === 1);
}

/** Without a given length, growth is followed this far. */
const LENGTHS = { finite: 1000, infinite: 20 };

/** A list of this size takes most of a gigabyte. */
const MOST_LISTED_SYMBOLS = 5e6;

interface CensusOptions {
  /** How far to follow the growth, and to list forms. */
  readonly longest?: number;
  /** Unless `longest` is given, look for as many ground terms as can be had, in order to list them. */
  readonly lists?: boolean;
  /** Words are counted and listed with these names written out. */
  readonly definitions?: Definitions;
}

export function* censusOf(
  items: readonly Item[],
  setting: Setting,
  signature: Signature,
  { longest, lists, definitions }: CensusOptions = {},
): Task<Census> {
  if (!hasOnlyLetters(signature) || items.some(({ left, right }) => !sameTail(left, right))) {
    const system = systemOf(items, setting, signature);
    const enough = longest ?? (lists ? Infinity : LENGTHS.infinite);
    const { bySize, all, pump } = yield* groundForms(signature, system, items, enough);
    const shown = bySize.slice(0, (longest ?? (all ? LENGTHS.finite : LENGTHS.infinite)) + 1);
    return {
      size: all ? BigInt(bySize.flat().length) : pump ? 'infinite' : 'unknown',
      growth: shown.map((terms) => BigInt(terms.length)),
      whole: all && shown.length === bySize.length,
      reach: Math.min(longest ?? Infinity, bySize.length - 1),
      forms: (size, most) => bySize[size].slice(0, most),
      pump,
    };
  }
  const rules = items.filter(({ kind }) => kind === 'rule');
  const letters = [...signature.keys()];
  const dfa = yield* irreducibleWords(letters, rules);
  const meanings = definitions && letters.map((letter) => definitions.meaningOf(letter));
  return yield* censusOfWords({ ...dfa, meanings }, longest);
}

export function* censusOfLimit(limit: ProvedLimit, signature: Signature, longest?: number): Task<Census> {
  return yield* censusOfWords(yield* formsAutomaton(limit, [...signature.keys()]), longest);
}

function* censusOfWords(dfa: Dfa, longest?: number): Task<Census> {
  const extent = yield* extentOf(dfa);
  const growth = yield* growthOf(dfa, longest ?? LENGTHS[extent.size === 'infinite' ? 'infinite' : 'finite']);
  return {
    size: extent.size,
    growth,
    whole: growth.length > extent.heights[0],
    reach: Math.min(longest ?? Infinity, extent.heights[0]),
    forms: (length, most) => wordsOfLength(dfa, extent, length, most).map((word) => wordToTerm(word)),
    words: { ...extent, dfa },
  };
}

/** The first `count` forms within reach, shortest first. */
export function* firstForms(census: Census, count: number): Task<Term[]> {
  const forms: Term[] = [];
  let room = MOST_LISTED_SYMBOLS;
  for (let length = 0; length <= census.reach && forms.length < count; length++, yield) {
    const found = census.forms(length, Math.min(count - forms.length, Math.floor(room / (length + 1)) + 1));
    if ((room -= found.length * (length + 1)) < 0)
      throw new LimitError(`the list of normal forms outgrew ${counted(MOST_LISTED_SYMBOLS, 'symbol')}`);
    for (const form of found) forms.push(form);
  }
  return forms;
}

/** f(x) = g(y) is not an equation between words. */
function sameTail(s: Term, t: Term): boolean {
  return termToWord(s).tail.name === termToWord(t).tail.name;
}
