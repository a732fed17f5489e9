import { checkActions } from '../../kernel/monoids/complete.ts';
import { stateAfter } from '../../kernel/monoids/forms.ts';
import { unread } from '../../kernel/monoids/functions.ts';
import { type StringPair, type Spelling, WordRejection } from '../../kernel/monoids/spelling.ts';
import {
  ACCEPT,
  END,
  explored,
  minimal,
  INITIAL,
  type Transducer,
  type Transition,
} from '../../kernel/monoids/transducer.ts';
import type { Task } from '../../support/task.ts';
import { DifferenceAutomaton } from './differences.ts';
import type { PartialSystem } from './partial-system.ts';

// Guesses the normal forms and the action of each letter from the differences of some rules, in the manner of KBMAG.
// Each word on which the guess fails gives two equal words to learn from.

export interface Guess {
  readonly forms: Transducer;
  readonly actions: readonly Transducer[];
}

const MAX_ROUNDS = 24;
const MAX_DIFFERENCES = 600;
const LESSONS_A_ROUND = 12;

/** How the part read of the first word compares with that of the second. */
const [SAME, GREATER, LESS] = [0, 1, 2];

/** Automata whose actions the kernel accepts, or nothing if these differences cannot give any. */
export function* guessActions(
  relations: readonly StringPair[],
  spelling: Spelling,
  system: PartialSystem,
  short: readonly string[],
): Task<Guess | undefined> {
  const differences = new DifferenceAutomaton(spelling.signs, system, short);
  // The longest rules are the least reliable, and are learnt from only if they are missed.
  let lessons = system.rules.slice(0, Math.ceil(system.rules.length / 3));
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const known = differences.states.length;
    for (const lesson of lessons) {
      if (!differences.add(withoutPrefix(lesson, system)) || differences.states.length > MAX_DIFFERENCES)
        return undefined;
      yield;
    }
    if (round > 0 && differences.states.length === known) return undefined;
    yield* differences.connect();
    const forms = yield* irreducibleBy(differences);
    const reduced = (word: string): string => reduce(word, forms, differences, system);
    lessons = system.rules.filter(([left]) => isForm(forms, left)).slice(0, LESSONS_A_ROUND);
    if (lessons.length > 0) continue;
    const actions = yield* actionsOf(forms, differences);
    for (const [i, sign] of spelling.signs.entries())
      for (const word of (yield* unread(forms, actions[i])).slice(0, LESSONS_A_ROUND))
        lessons.push([word + sign, reduced(word + sign)]);
    if (lessons.length > 0) continue;
    try {
      yield* checkActions(relations, forms, actions, spelling);
      return { forms, actions };
    } catch (error) {
      if (!(error instanceof WordRejection)) throw error;
      if (!error.forms) return undefined;
      const [u, v] = error.forms;
      lessons = [(u.length - v.length || (u > v ? 1 : -1)) > 0 ? [u, v] : [v, u]];
    }
  }
  return undefined;
}

/** Without as much of their common start as they can spare and stay equal. */
function withoutPrefix([left, right]: StringPair, system: PartialSystem): StringPair {
  let cut = 0;
  while (cut < right.length && left[cut] === right[cut]) cut++;
  while (cut > 0 && system.normalForm(left.slice(cut)) !== system.normalForm(right.slice(cut))) cut--;
  return [left.slice(cut), right.slice(cut)];
}

/** How many letters of a word are read, from a place on, before it is seen to be reducible. */
export function readLength(forms: Transducer, word: string, from = 0): number {
  let at = from;
  for (
    let state: number | undefined = INITIAL;
    at < word.length && (state = stateAfter(forms, state, word[at])) !== undefined;
  )
    at++;
  return at;
}

function isForm(forms: Transducer, word: string): boolean {
  return readLength(forms, word) === word.length;
}

/** A place is 3 × a difference + how the words compare so far. */
function* movesFrom(
  place: number,
  input: string,
  { states }: DifferenceAutomaton,
): Generator<[output: string, place: number, isSmaller: boolean]> {
  for (const [output, to] of states[Math.floor(place / 3)].moves.get(input)!) {
    const comparison =
      output === '' ? GREATER : place % 3 || (input === output ? SAME : input > output ? GREATER : LESS);
    yield [output, 3 * to + comparison, states[to].isEqual && comparison === GREATER];
  }
}

/** The identity on the words of which no factor is seen to equal a smaller word. */
function* irreducibleBy(differences: DifferenceAutomaton): Task<Transducer> {
  const subsets = yield* explored([0], String, function* (places) {
    yield [END, END];
    signs: for (const sign of differences.signs) {
      const next = new Set([0]);
      for (const place of places)
        for (const [, to, isSmaller] of movesFrom(place, sign, differences)) {
          if (isSmaller) continue signs;
          next.add(to);
        }
      // What is greater so far reduces whenever the same difference otherwise would.
      yield [
        sign,
        sign,
        [...next]
          .filter((place) => place === 0 || place % 3 === GREATER || !next.has(place - (place % 3) + GREATER))
          .sort((a, b) => a - b),
      ];
    }
  });
  return yield* minimal(subsets);
}

function reduce(
  given: string,
  forms: Transducer,
  differences: DifferenceAutomaton,
  system: PartialSystem,
): string {
  for (let word = system.normalForm(given); ;) {
    const end = readLength(forms, word) + 1;
    if (end > word.length) return word;
    let written = new Map([[0, '']]);
    let smaller: string | undefined;
    for (const input of word.slice(0, end)) {
      const next = new Map<number, string>();
      for (const [place, before] of written)
        for (const [output, to, isSmaller] of movesFrom(place, input, differences)) {
          if (isSmaller) smaller = before + output;
          if (!next.has(to)) next.set(to, before + output);
        }
      written = next;
    }
    word = system.normalForm(smaller! + word.slice(end));
  }
}

/** For each letter x, the pairs of forms u and v for which ux and v are seen to be equal. */
function* actionsOf(forms: Transducer, { states, signs }: DifferenceAutomaton): Task<Transducer[]> {
  const tables = forms.map((edges) => new Map(edges.map(({ input, to }) => [input, to])));
  // Here the last edge reads the letter too.
  const all = yield* minimal(
    yield* explored(
      [INITIAL, 0, INITIAL],
      ([u, difference, v]) => (u * states.length + difference) * forms.length + v,
      function* ([u, difference, v]) {
        for (const [input, moves] of states[difference].moves)
          for (const [output, to] of moves) {
            const [nextU, nextV] = [tables[u].get(input), output === '' ? INITIAL : tables[v].get(output)];
            if (nextV === undefined) continue;
            if (states[to].isEqual) yield [END + input, output + END];
            if (nextU !== undefined) yield [input, output, [nextU, to, nextV]];
          }
      },
    ),
  );
  const actions: Transducer[] = [];
  for (const sign of signs)
    actions.push(
      yield* minimal(
        all.map((edges) =>
          edges.flatMap((edge) =>
            edge.to !== ACCEPT ? [edge] : edge.input === END + sign ? [{ ...edge, input: END }] : [],
          ),
        ),
      ),
    );
  return actions;
}

/** The rules ux → v whose left side has no other in it. An empty edge comes first, and another last. */
export function* rulesOf({ forms, actions }: Guess, signs: readonly string[]): Task<Transducer> {
  /** The letter, the state of its action, and those of `forms` after u with and without its first letter. */
  type State = readonly [letter: number, acting: number, whole: number, rest: number];
  const [BEGIN, UNREAD] = [-1, -1];
  const last: State = [-2, 0, 0, 0];
  function* moves([letter, acting, whole, rest]: State): Generator<Transition<State>> {
    if (letter === last[0]) return yield ['', ''];
    if (letter === BEGIN)
      return yield* signs.map((_, i): Transition<State> => ['', '', [i, INITIAL, INITIAL, UNREAD]]);
    for (const { input, output, to } of actions[letter][acting]) {
      const sign = to === ACCEPT ? signs[letter] : input;
      const [nextWhole, nextRest] = [
        stateAfter(forms, whole, sign),
        rest === UNREAD ? INITIAL : stateAfter(forms, rest, sign),
      ];
      if (nextRest === undefined) continue;
      if (to !== ACCEPT) yield [input, output, [letter, to, nextWhole!, nextRest]];
      else if (nextWhole === undefined) yield [sign, output.slice(0, -1), last];
    }
  }
  return yield* minimal(yield* explored<State>([BEGIN, 0, 0, 0], String, moves));
}
