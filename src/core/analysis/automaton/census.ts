import { systemOf, type Setting } from '../../kernel/setting.ts';
import type { Item } from '../../rewriting/item.ts';
import type { Task } from '../../support/task.ts';
import type { Signature, Term } from '../../terms/term.ts';
import { termToWord, wordToTerm } from '../../terms/word.ts';
import { irreducibleWords, type Dfa } from './automaton.ts';
import { extentOf, growthOf, wordsOfLength, type Extent } from './count.ts';
import { groundForms, type GroundForms } from './ground-terms.ts';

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
  /** The first ones of a length or size within `growth`. */
  forms(length: number, most: number): Term[];
  readonly words?: Extent & { readonly dfa: Dfa };
  readonly pump?: GroundForms['pump'];
}

function hasOnlyLetters(signature: Signature): boolean {
  return [...signature.values()].every((arity) => arity === 1);
}

/** Without a given length, growth is followed this far. */
const LENGTHS = { finite: 1000, infinite: 20 };

export function* censusOf(
  items: readonly Item[],
  setting: Setting,
  signature: Signature,
  longest?: number,
): Task<Census> {
  if (!hasOnlyLetters(signature) || items.some(({ left, right }) => !sameTail(left, right))) {
    const system = systemOf(items, setting, signature);
    const { bySize, all, pump } = yield* groundForms(signature, system, items, longest ?? LENGTHS.infinite);
    const shown = bySize.slice(0, (longest ?? (all ? LENGTHS.finite : LENGTHS.infinite)) + 1);
    return {
      size: all ? BigInt(bySize.flat().length) : pump ? 'infinite' : 'unknown',
      growth: shown.map((terms) => BigInt(terms.length)),
      whole: all && shown.length === bySize.length,
      forms: (size, most) => bySize[size].slice(0, most),
      pump,
    };
  }
  const rules = items.filter(({ kind }) => kind === 'rule');
  const dfa = yield* irreducibleWords([...signature.keys()], rules);
  const extent = yield* extentOf(dfa);
  const growth = yield* growthOf(dfa, longest ?? LENGTHS[extent.size === 'infinite' ? 'infinite' : 'finite']);
  return {
    size: extent.size,
    growth,
    whole: growth.length > extent.heights[0],
    forms: (length, most) => wordsOfLength(dfa, extent, length, most).map((word) => wordToTerm(word)),
    words: { ...extent, dfa },
  };
}

/** f(x) = g(y) is not an equation between words. */
function sameTail(s: Term, t: Term): boolean {
  return termToWord(s).tail.name === termToWord(t).tail.name;
}
