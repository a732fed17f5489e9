import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { movesOf, shortestWord, SLICE, type Dfa } from './automaton.ts';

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
  const counts = Array.from({ length: dfa.states }, () => 1n);
  const heights = new Float64Array(dfa.states);
  const degrees = new Float64Array(dfa.states);
  const done = new Uint8Array(dfa.states);
  let firstOnCycle = Infinity;
  for (const [i, component] of (yield* componentsOf(dfa)).entries()) {
    let inside = 0;
    let degree = 0;
    for (const state of component)
      for (const target of movesOf(dfa, state)) {
        if (target < 0) continue;
        if (!done[target]) inside++;
        degree = Math.max(degree, degrees[target]);
        heights[state] = Math.max(heights[state], done[target] ? heights[target] + 1 : Infinity);
        if (heights[state] < Infinity) counts[state] += counts[target];
      }
    for (const state of component) {
      done[state] = 1;
      degrees[state] = inside > component.length ? Infinity : degree + Math.sign(inside);
      if (inside > 0) firstOnCycle = Math.min(firstOnCycle, state);
    }
    if (i % SLICE === 0) yield;
  }
  if (firstOnCycle === Infinity) return { size: counts[0], degree: 0, heights };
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

/** Counts that grow exponentially take memory in the square of the length. */
const MOST_BYTES = 50e6;

/** The number of words of each length from 0 to `longest`, or to the last length that has any. */
export function* growthOf(dfa: Dfa, longest: number): Task<bigint[]> {
  const growth: bigint[] = [];
  let work = 0;
  let bytes = 0;
  for (let ends = new Map([[0, 1n]]); ends.size > 0 && growth.length <= longest;) {
    const further = new Map<number, bigint>();
    let total = 0n;
    for (const [state, count] of ends) {
      total += count;
      for (const target of movesOf(dfa, state))
        if (target >= 0) further.set(target, (further.get(target) ?? 0n) + count);
      if (++work % SLICE === 0) yield;
    }
    if ((bytes += 16 + total.toString(16).length / 2) > MOST_BYTES)
      throw new LimitError(`the counts outgrew ${MOST_BYTES / 1e6} MB at length ${growth.length}`);
    growth.push(total);
    ends = further;
  }
  return growth;
}

/** The first words of one length, in the order of the letters. No dead end is entered. */
export function wordsOfLength(dfa: Dfa, { heights }: Extent, length: number, most: number): string[][] {
  const words: string[][] = [];
  const states = [0];
  const choices = [-1];
  while (states.length > 0 && words.length < most) {
    const depth = states.length - 1;
    if (depth === length) words.push(choices.slice(0, depth).map((letter) => dfa.letters[letter]));
    const moves = movesOf(dfa, states[depth]);
    choices[depth] = moves.findIndex(
      (target, letter) => letter > choices[depth] && target >= 0 && depth + 1 + heights[target] >= length,
    );
    if (depth < length && choices[depth] >= 0) {
      states.push(moves[choices[depth]]);
      choices[depth + 1] = -1;
    } else states.pop();
  }
  return words;
}
