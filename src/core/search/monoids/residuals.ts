// Guesses the automata where a letter shortens a word far to its left, so that the two words cannot be read side by side.
// An action is then learnt from the end of the word. Its state after a suffix is what remains of the normal form, for each
// of some sample prefixes, once the end that they all share has been written.
import { checkActions } from '../../kernel/monoids/complete.ts';
import type { Spelling } from '../../kernel/monoids/spelling.ts';
import { WordRejection, type StringPair } from '../../kernel/monoids/spelling.ts';
import {
  ACCEPT,
  END,
  explored,
  INITIAL,
  minimal,
  type Arc,
  type Transducer,
} from '../../kernel/monoids/transducer.ts';
import type { Task } from '../../support/task.ts';
import { Random } from '../../terms/random.ts';
import type { Guess } from './guess.ts';
import type { PartialSystem } from './partial-system.ts';

const MAX_FORMS = 80;
const MAX_RESIDUALS = 400;
/** Some prefixes are drawn at random, up to this length, since the shortest ones miss the loops. */
const LONGEST_DRAWN = 10;

/** Automata whose actions the kernel accepts, or nothing. */
export function* guessFromResiduals(
  relations: readonly StringPair[],
  spelling: Spelling,
  system: PartialSystem,
  short: readonly string[],
): Task<Guess | undefined> {
  const forms = yield* formsBy(spelling.signs, system, short);
  const actions = forms && (yield* actionsOn(forms, spelling.signs, system, short));
  if (!forms || !actions) return undefined;
  try {
    yield* checkActions(relations, forms, actions, spelling);
    return { forms, actions };
  } catch (error) {
    if (error instanceof WordRejection) return undefined;
    throw error;
  }
}

/** Two words get one state if the same short words may follow them. */
function* formsBy(
  signs: readonly string[],
  system: PartialSystem,
  short: readonly string[],
): Task<Transducer | undefined> {
  const isIrreducible = (word: string): boolean => system.normalForm(word) === word;
  const words: string[] = [];
  const forms = yield* explored(
    '',
    (word) => short.map((rest) => Number(isIrreducible(word + rest))).join(''),
    function* (word) {
      yield [END, END];
      if (words.length <= MAX_FORMS)
        for (const sign of signs) if (isIrreducible(word + sign)) yield [sign, sign, word + sign];
    },
    words,
  );
  return words.length > MAX_FORMS ? undefined : forms;
}

/** For each state of `forms`, some words that reach it. */
function prefixesOf(forms: Transducer, count: number): string[][] {
  const prefixes = forms.map(() => new Set<string>());
  const moves = forms.map((edges) => edges.filter(({ to }) => to !== ACCEPT));
  const waiting: [number, string][] = [[INITIAL, '']];
  for (const [state, word] of waiting)
    if (prefixes[state].size < count && word.length <= MAX_FORMS) {
      prefixes[state].add(word);
      for (const { input, to } of moves[state]) waiting.push([to, word + input]);
    }
  const random = new Random('prefixes');
  for (let walk = 0; walk < 20 * count; walk++)
    for (let [state, word] = [INITIAL, '']; word.length < LONGEST_DRAWN && moves[state].length > 0;) {
      const { input, to } = random.pick(moves[state]);
      [state, word] = [to, word + input];
      if (prefixes[state].size < 2 * count) prefixes[state].add(word);
    }
  return prefixes.map((words) => [...words]);
}

interface Residual {
  /** The state of `forms` before the suffix. */
  readonly before: number;
  /** With the letter that acts. */
  readonly suffix: string;
  /** What has been written for it, and what is left to write if nothing comes before. */
  readonly written: string;
  readonly rest: string;
}

function* actionsOn(
  forms: Transducer,
  signs: readonly string[],
  system: PartialSystem,
  short: readonly string[],
): Task<Transducer[] | undefined> {
  const prefixes = prefixesOf(forms, Math.ceil(Math.sqrt(2 * short.length)));
  const residuals: Residual[] = [];
  const numbers = new Map<string, number>();
  const arcs: Arc[][] = [[], []];
  const enter = (before: number, suffix: string): { state: number; written: string } => {
    const results = prefixes[before].map((prefix) => system.normalForm(prefix + suffix));
    const written = results.reduce(commonEnd);
    const rests = results.map((result) => result.slice(0, result.length - written.length));
    const key = `${before} ${rests.join()}`;
    if (!numbers.has(key)) {
      numbers.set(key, arcs.push([]) - 1);
      residuals.push({ before, suffix, written, rest: rests[0] });
    }
    return { state: numbers.get(key)!, written };
  };
  const states = [...forms.keys()].filter((state) => state !== ACCEPT);
  const ends = signs.map((sign) => states.map((state) => enter(state, sign)));
  for (const [i, { before, suffix, written }] of residuals.entries()) {
    if (residuals.length > MAX_RESIDUALS) return undefined;
    for (const from of states)
      for (const { input } of forms[from].filter(({ to }) => to === before)) {
        const next = enter(from, input + suffix);
        if (!next.written.endsWith(written)) return undefined;
        arcs[next.state].push({
          input,
          output: next.written.slice(0, next.written.length - written.length),
          to: i + 2,
        });
      }
    yield;
  }
  const actions: Transducer[] = [];
  for (const lasts of ends) {
    const action = arcs.map((edges) => [...edges]);
    for (const { state, written } of lasts)
      action[state].push({ input: END, output: written + END, to: ACCEPT });
    action[INITIAL] = residuals.flatMap(({ before, rest }, i) =>
      before === INITIAL ? action[i + 2].map((edge) => ({ ...edge, output: rest + edge.output })) : [],
    );
    actions.push(yield* minimal(action));
  }
  return actions;
}

function commonEnd(u: string, v: string): string {
  let length = 0;
  while (length < u.length && u.at(-1 - length) === v.at(-1 - length)) length++;
  return u.slice(u.length - length);
}
