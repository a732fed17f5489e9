import { checkIrreducibleWords, movesOf, SLICE, type Dfa } from '../../kernel/count/words.ts';
import type { Task } from '../../support/task.ts';
import type { Pair } from '../../terms/term.ts';
import { termToWord } from '../../terms/word.ts';
import { IndexAutomaton } from '../words/automaton.ts';

/** Accepts the words that contain no left side. The kernel has confirmed that. */
export function* irreducibleWords(letters: readonly string[], rules: readonly Pair[]): Task<Dfa> {
  const width = letters.length;
  const numbers = new Map(letters.map((letter, i) => [letter, i]));
  const matcher = new IndexAutomaton(width, 1);
  // Shortest first, so that a left side which contains another is recognised and left out.
  for (const [i, { left }] of rules.toSorted((a, b) => a.left.size - b.left.size).entries()) {
    const word = Uint16Array.from(termToWord(left).letters, (letter) => numbers.get(letter)!);
    let state = 0;
    if (word.every((letter) => (state = matcher.next[state * width + letter]) >= 0))
      matcher.insert(i, word, 0, word.length);
    if (i % 64 === 0) yield;
  }
  const dfa = yield* reachable(letters, (state, letter) => matcher.next[state * width + letter]);
  yield* checkIrreducibleWords(
    dfa,
    rules.map(({ left }) => left),
  );
  return dfa;
}

function* reachable(letters: readonly string[], move: (state: number, letter: number) => number): Task<Dfa> {
  const numbers = new Map([[0, 0]]);
  const next: number[] = [];
  for (const [state, number] of numbers) {
    for (let letter = 0; letter < letters.length; letter++) {
      const target = move(state, letter);
      if (target >= 0 && !numbers.has(target)) numbers.set(target, numbers.size);
      next.push(numbers.get(target) ?? -1);
    }
    if (number % SLICE === 0) yield;
  }
  return { letters, states: numbers.size, next: Int32Array.from(next) };
}

/** The least automaton for the same words, by Moore's refinement; or nothing, as soon as it must exceed `most` states. */
export function* minimise(dfa: Dfa, most: number): Task<Dfa | undefined> {
  let classes = new Int32Array(dfa.states);
  for (let count = 1; ;) {
    const byKey = new Map<string, number>();
    const witnesses: number[] = [];
    const old = classes;
    classes = new Int32Array(dfa.states);
    for (let state = 0; state < dfa.states; state++) {
      const key = movesOf(dfa, state).reduce(
        (text, target) => `${text} ${old[target] ?? ''}`,
        `${old[state]}`,
      );
      if (!byKey.has(key)) byKey.set(key, witnesses.push(state) - 1);
      if (byKey.size > most) return undefined;
      classes[state] = byKey.get(key)!;
      if (state % SLICE === 0) yield;
    }
    if (byKey.size === count)
      return {
        ...dfa,
        ...(yield* reachable(
          dfa.letters,
          (state, letter) => classes[movesOf(dfa, witnesses[state])[letter]] ?? -1,
        )),
      };
    count = byKey.size;
  }
}

export function spelledOut({ letters, meanings }: Dfa, letter: number): readonly string[] {
  return meanings?.[letter] ?? [letters[letter]];
}

/** The shortest word that leads from a state to one that is wanted, reading at least one letter. */
export function shortestWord(dfa: Dfa, from: number, wanted: number): string[] {
  const reachedBy = new Map<number, { state: number; letter: number }>();
  const queue = [from];
  for (const state of queue) {
    for (const [letter, target] of movesOf(dfa, state).entries())
      if (target >= 0 && !reachedBy.has(target)) {
        reachedBy.set(target, { state, letter });
        queue.push(target);
      }
    if (reachedBy.has(wanted)) break;
  }
  const word: string[] = [];
  let at = wanted;
  do {
    const { state, letter } = reachedBy.get(at)!;
    word.push(...spelledOut(dfa, letter).toReversed());
    at = state;
  } while (at !== from);
  return word.reverse();
}
