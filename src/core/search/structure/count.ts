import { lengthOfLetter, movesOf, SLICE, wordCount, type Dfa } from '../../kernel/count/words.ts';
import type { Task } from '../../support/task.ts';
import { shortestWord, spelledOut } from './automaton.ts';

/** How many words an automaton accepts. */
export interface Extent {
  readonly size: bigint | 'infinite';
  /** The number of words up to length n grows like n to this power: 0 if they are finitely many, Infinity if exponentially. */
  readonly degree: number;
  /** For each state, the length of the longest word that can be read from it. */
  readonly heights: Float64Array;
  /** All the words stem·loopⁿ are accepted. */
  readonly pump?: { readonly stem: readonly string[]; readonly loop: readonly string[] };
}

/** A component with one cycle adds a degree to the growth, and one with two makes it exponential. */
export function* extentOf(dfa: Dfa): Task<Extent> {
  const size = yield* wordCount(dfa);
  const heights = new Float64Array(dfa.states);
  const degrees = new Float64Array(dfa.states);
  const done = new Uint8Array(dfa.states);
  let firstOnCycle = Infinity;
  for (const [i, component] of (yield* componentsOf(dfa)).entries()) {
    let inside = 0;
    let degree = 0;
    for (const state of component)
      for (const [letter, target] of movesOf(dfa, state).entries()) {
        if (target < 0) continue;
        if (!done[target]) inside++;
        degree = Math.max(degree, degrees[target]);
        heights[state] = Math.max(
          heights[state],
          done[target] ? heights[target] + lengthOfLetter(dfa, letter) : Infinity,
        );
      }
    for (const state of component) {
      done[state] = 1;
      degrees[state] = inside > component.length ? Infinity : degree + Math.sign(inside);
      if (inside > 0) firstOnCycle = Math.min(firstOnCycle, state);
    }
    if (i % SLICE === 0) yield;
  }
  if (size !== 'infinite') return { size, degree: 0, heights };
  const stem = firstOnCycle === 0 ? [] : shortestWord(dfa, 0, firstOnCycle);
  const loop = shortestWord(dfa, firstOnCycle, firstOnCycle);
  return { size: 'infinite', degree: degrees[0], heights, pump: { stem, loop } };
}

/** The fast twin of `stronglyConnected`, for millions of states: each component comes after all that it leads to. */
function* componentsOf(dfa: Dfa): Task<number[][]> {
  const width = dfa.letters.length;
  const number = new Int32Array(dfa.states);
  const low = new Int32Array(dfa.states);
  const lettersRead = new Int32Array(dfa.states);
  const components: number[][] = [];
  const open = [0];
  const path = [0];
  number[0] = low[0] = 1;
  for (let work = 1; path.length > 0; work++) {
    if (work % (16 * SLICE) === 0) yield;
    const state = path[path.length - 1];
    if (lettersRead[state] < width) {
      const target = dfa.next[state * width + lettersRead[state]];
      if (target >= 0 && number[target] === 0) {
        number[target] = low[target] = open.push(target);
        path.push(target);
        continue;
      }
      if (target >= 0 && number[target] > 0) low[state] = Math.min(low[state], low[target]);
      lettersRead[state]++;
      continue;
    }
    path.pop();
    if (low[state] < number[state]) continue;
    components.push(open.splice(number[state] - 1));
    for (const member of components.at(-1)!) number[member] = -1;
  }
  return components;
}

/** The first words of one length, in the order of the letters. No state is entered from which no word is long enough. */
export function wordsOfLength(dfa: Dfa, { heights }: Extent, length: number, most: number): string[][] {
  const words: string[][] = [];
  const path = [{ state: 0, left: length, letter: -1 }];
  while (path.length > 0 && words.length < most) {
    const last = path.at(-1)!;
    if (last.left === 0) words.push(path.slice(0, -1).flatMap(({ letter }) => spelledOut(dfa, letter)));
    const moves = movesOf(dfa, last.state);
    const leftAfter = (letter: number): number => last.left - lengthOfLetter(dfa, letter);
    last.letter = moves.findIndex(
      (target, letter) =>
        letter > last.letter && target >= 0 && leftAfter(letter) >= 0 && heights[target] >= leftAfter(letter),
    );
    if (last.letter < 0) path.pop();
    else path.push({ state: moves[last.letter], left: leftAfter(last.letter), letter: -1 });
  }
  return words;
}
