// What a proved limit decides: the normal form of each word, and the automaton of all normal forms.
import type { Task } from '../../support/task.ts';
import type { Term } from '../../terms/term.ts';
import { termToWord } from '../../terms/word.ts';
import type { Dfa } from '../count/words.ts';
import type { ProvedLimit } from './complete.ts';
import { appliedTo } from './functions.ts';
import { ACCEPT, explored, INITIAL, type Transducer, type Transition } from './transducer.ts';

export function stateAfter(forms: Transducer, state: number, sign: string): number | undefined {
  return forms[state].find(({ input }) => input === sign)?.to;
}

/** The one irreducible word that is equal to this one. */
export function* formInLimit({ actions, spelling, forms }: ProvedLimit, word: Term): Task<Term> {
  let [form, state] = ['', INITIAL];
  for (const sign of spelling.write(word)) {
    const next = stateAfter(forms, state, sign);
    if (next !== undefined) [form, state] = [form + sign, next];
    else {
      form = appliedTo(actions[spelling.numberOf(sign)], form);
      state = form.split('').reduce((from, each) => stateAfter(forms, from, each)!, INITIAL);
      yield;
    }
  }
  return spelling.read(form, termToWord(word).tail);
}

/**
 * Reads the normal forms from left to right. Where they are written from their ends, a state is the set of those from
 * which the word so far can be read. Each factor of a normal form is one, so any of them will do.
 */
export function* formsAutomaton({ forms, spelling }: ProvedLimit, letters: readonly string[]): Task<Dfa> {
  const signs = letters.map((letter) => spelling.signs[spelling.letters.indexOf(letter)]);
  const all = [...forms.keys()].filter((state) => state !== ACCEPT);
  const after = (states: readonly number[], sign: string): number[] =>
    spelling.mirrored
      ? all.filter((from) => states.includes(stateAfter(forms, from, sign) ?? -1))
      : states.flatMap((from) => stateAfter(forms, from, sign) ?? []);
  const subsets = yield* explored(spelling.mirrored ? all : [INITIAL], String, (states) =>
    signs
      .map((sign): Transition<number[]> => [sign, '', after(states, sign)])
      .filter(([, , to]) => to!.length > 0),
  );
  const numberOf = (state = -1): number => (state > ACCEPT ? state - 1 : state);
  const next = [...subsets.keys()]
    .filter((state) => state !== ACCEPT)
    .flatMap((state) => signs.map((sign) => numberOf(stateAfter(subsets, state, sign))));
  return { letters, states: subsets.length - 1, next: Int32Array.from(next) };
}
