import type { Task } from '../support/task.ts';
import type { Pair } from '../terms/term.ts';
import { pairToWords } from '../terms/word.ts';

interface WordRule {
  readonly left: readonly number[];
  readonly right: readonly number[];
}

/** An Aho-Corasick automaton. Its states are the prefixes of the left sides, and 0 is the empty one. */
interface Automaton {
  readonly width: number;
  /** At `state * width + letter`, the longest suffix of the two together that is a state. */
  readonly next: number[];
  readonly depth: number[];
  /** The longest proper suffix that is a state. */
  readonly suffix: number[];
  /** The rule whose left side the state is. */
  readonly rule: (WordRule | undefined)[];
}

const MAX_CELLS = 50_000_000;
const MAX_LENGTH = 20_000_000;
const WORK_PER_SLICE = 50_000;

/**
 * A shortcut for terminating rules on words: true means that they are confluent, and false means nothing.
 *
 * It applies where no left side is a factor of another. Then n rules have about n² overlaps, but only those are
 * joined whose word holds no third left side, and those are few.
 *
 * Why that is right. Rewriting and "is a proper factor of" together are well-founded, so assume that every word below w
 * has one normal form. Then "is joinable with" is transitive on the reducts of w. Two steps from w join if their
 * redexes are disjoint, or lie in a proper factor of w. Otherwise w begins with one left side and ends with the other.
 * A third left side in w touches neither end, since it would be a factor of one of the two or have one as a factor.
 * So with each of them it lies in a proper factor of w, its step joins both steps, and those join each other.
 */
export function* confirmsWordConfluence(pairs: readonly Pair[]): Task<boolean> {
  const letters = new Map<string, number>();
  const rules: WordRule[] = [];
  for (const pair of pairs) {
    const rule = wordRuleOf(pair, letters);
    if (!rule) return false;
    if (rules.push(rule) % 64 === 0) yield;
  }
  const automaton = yield* automatonOf(rules, letters.size);
  if (!automaton) return false;
  const { width, next, depth, suffix, rule } = automaton;
  for (const [end, first] of rule.entries()) {
    if (!first) continue;
    // Reads on past the first left side, as long as a second one that starts inside it may still come.
    const open = [{ state: suffix[end], overhang: 0 }];
    for (let at = open.pop(), work = 1; at; at = open.pop(), work++) {
      const { state, overhang } = at;
      const second = rule[state];
      if (work % WORK_PER_SLICE === 0) yield;
      if (depth[state] <= overhang) continue;
      if (!second) {
        for (let letter = 0; letter < width; letter++)
          open.push({ state: next[state * width + letter], overhang: overhang + 1 });
        continue;
      }
      const shared = second.left.length - overhang;
      const u = yield* normalForm(automaton, first.right.concat(second.left.slice(shared)));
      const v = yield* normalForm(automaton, first.left.slice(0, -shared).concat(second.right));
      if (!u || u.length !== v?.length || u.some((letter, i) => letter !== v[i])) return false;
      yield;
    }
  }
  return true;
}

function wordRuleOf(pair: Pair, letters: Map<string, number>): WordRule | undefined {
  const words = pairToWords(pair);
  const numberOf = (name: string): number => letters.get(name) ?? letters.set(name, letters.size).size - 1;
  return words && { left: words.left.map(numberOf), right: words.right.map(numberOf) };
}

/** Nothing if one left side is a factor of another, or the table would be too large. */
function* automatonOf(rules: readonly WordRule[], width: number): Task<Automaton | undefined> {
  const automaton: Automaton = { width, next: [], depth: [], suffix: [], rule: [] };
  const { next, depth, suffix, rule } = automaton;
  const addState = (length: number): number => {
    for (let letter = 0; letter < width; letter++) next.push(0);
    rule.push(undefined);
    suffix.push(0);
    return depth.push(length) - 1;
  };
  addState(0);
  for (const each of rules) {
    let state = 0;
    for (const letter of each.left) {
      if (next.length > MAX_CELLS) return undefined;
      state = next[state * width + letter] ||= addState(depth[state] + 1);
    }
    if (rule[state]) return undefined;
    rule[state] = each;
    yield;
  }
  const queue = [0];
  for (const state of queue) {
    for (let letter = 0; letter < width; letter++) {
      const child = next[state * width + letter];
      const fallback = state === 0 ? 0 : next[suffix[state] * width + letter];
      if (child === 0) next[state * width + letter] = fallback;
      else if (rule[state] || rule[fallback]) return undefined;
      else {
        suffix[child] = fallback;
        queue.push(child);
      }
    }
    if (state % 4096 === 0) yield;
  }
  return automaton;
}

/** Nothing if the word grows too long on the way. */
function* normalForm({ width, next, rule }: Automaton, word: number[]): Task<number[] | undefined> {
  const unread = word.reverse();
  const read: number[] = [];
  const states = [0];
  for (let work = 1; unread.length > 0; work++) {
    const letter = unread.pop()!;
    const state = next[states[read.length] * width + letter];
    read.push(letter);
    states[read.length] = state;
    const redex = rule[state];
    if (redex) {
      for (let i = redex.left.length; i > 0; i--) read.pop();
      for (let i = redex.right.length - 1; i >= 0; i--) unread.push(redex.right[i]);
      if (read.length + unread.length > MAX_LENGTH) return undefined;
    }
    if (work % WORK_PER_SLICE === 0) yield;
  }
  return read;
}
