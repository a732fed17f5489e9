import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import type { Term } from '../../terms/term.ts';
import { termToWord } from '../../terms/word.ts';
import { Rejection } from '../rejection.ts';

/** A deterministic automaton that accepts every word it can read. State 0 is the start, and every state is reachable. */
export interface Dfa {
  readonly letters: readonly string[];
  readonly states: number;
  /** At `state * letters.length + letter` the next state, or a negative number. */
  readonly next: Int32Array;
  /** For each letter the word that it names, by whose length it counts. Without it, each letter stands for itself. */
  readonly meanings?: readonly (readonly string[])[];
}

export const SLICE = 4096;

export function lengthOfLetter({ meanings }: Dfa, letter: number): number {
  return meanings?.[letter].length ?? 1;
}

export function movesOf({ letters, next }: Dfa, state: number): Int32Array {
  return next.subarray(state * letters.length, (state + 1) * letters.length);
}

/**
 * Confirms that the automaton accepts exactly the words without a left side, as that of Aho and Corasick does.
 *
 * States are numbered breadth first, and each stands for the first word that reaches it. Its suffix is the state that
 * this word reaches without its first letter. A move that enters no new state must be that of the suffix, so a state is
 * always a suffix of what was read; or it is missing and completes a left side. So only reducible words are refused.
 * Also the suffix can read whatever the state can, so factors of accepted words are accepted, and no left side is.
 */
export function* checkIrreducibleWords({ letters, states, next }: Dfa, lefts: readonly Term[]): Task<void> {
  const width = letters.length;
  if (next.length !== states * width) throw new Rejection('malformed-automaton');
  const numbers = new Map(letters.map((letter, i) => [letter, i]));
  /** For a missing move, the length of the shortest left side whose last letter needs it. */
  const refusedLength = new Map<number, number>();
  for (const [i, left] of lefts.entries()) {
    const word = termToWord(left).letters;
    let [state, move, read] = [0, 0, 0];
    while (state >= 0 && read < word.length)
      state = next[(move = state * width + numbers.get(word[read++])!)];
    if (!(state < 0)) throw new Rejection('accepts-left-side');
    if (read === word.length) refusedLength.set(move, Math.min(read, refusedLength.get(move) ?? read));
    if (i % 64 === 0) yield;
  }
  const suffix = [0];
  const depth = [0];
  for (let state = 0; state < suffix.length; state++) {
    for (let letter = 0, move = state * width; letter < width; letter++, move++) {
      const fallback = state === 0 ? 0 : next[suffix[state] * width + letter];
      if (next[move] < 0) {
        if (fallback >= 0 && refusedLength.get(move) !== depth[state] + 1)
          throw new Rejection('refuses-irreducible');
      } else if (next[move] === suffix.length && fallback >= 0) {
        suffix.push(fallback);
        depth.push(depth[state] + 1);
      } else if (next[move] !== fallback) throw new Rejection('wrong-move');
    }
    if (state % SLICE === 0) yield;
  }
  if (suffix.length !== states) throw new Rejection('malformed-automaton');
}

/** The number of accepted words. States are taken in topological order, and only a cycle leaves some untaken. */
export function* wordCount(dfa: Dfa): Task<bigint | 'infinite'> {
  const waiting = new Int32Array(dfa.states);
  for (const target of dfa.next) if (target >= 0) waiting[target]++;
  const wordsTo = Array.from(waiting, (_, state): bigint => (state === 0 ? 1n : 0n));
  const taken = waiting[0] === 0 ? [0] : [];
  let total = 0n;
  for (const state of taken) {
    total += wordsTo[state];
    for (const target of movesOf(dfa, state)) {
      if (target < 0) continue;
      wordsTo[target] += wordsTo[state];
      if (--waiting[target] === 0) taken.push(target);
    }
    if (state % SLICE === 0) yield;
  }
  return taken.length === dfa.states ? total : 'infinite';
}

/** Counts that grow exponentially take memory in the square of the length. */
const MOST_BYTES = 50e6;

/** The number of words of each length from 0 to `longest`, or to the last length that has any. */
export function* growthOf(dfa: Dfa, longest: number): Task<bigint[]> {
  const growth: bigint[] = [];
  let work = 0;
  let bytes = 0;
  // How many words end in each state, for this length and those ahead.
  const ahead: (Map<number, bigint> | undefined)[] = [new Map([[0, 1n]])];
  while (ahead.length > 0 && growth.length <= longest) {
    let total = 0n;
    for (const [state, count] of ahead.shift() ?? []) {
      total += count;
      for (const [letter, target] of movesOf(dfa, state).entries()) {
        if (target < 0) continue;
        const ends = (ahead[lengthOfLetter(dfa, letter) - 1] ??= new Map<number, bigint>());
        ends.set(target, (ends.get(target) ?? 0n) + count);
      }
      if (++work % SLICE === 0) yield;
    }
    if ((bytes += 16 + total.toString(16).length / 2) > MOST_BYTES)
      throw new LimitError(`the counts outgrew ${MOST_BYTES / 1e6} MB at length ${growth.length}`);
    growth.push(total);
  }
  return growth;
}
