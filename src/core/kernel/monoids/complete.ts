import type { Task } from '../../support/task.ts';
import type { Pair, Signature } from '../../terms/term.ts';
import type { CheckedAnswer } from '../proof.ts';
import { checkDecrease } from './decrease.ts';
import { appliedTo, composed, disagreement, unread } from './functions.ts';
import { type Chain, checkChains, checkInduction, KnownEquations, type RuleSet } from './induction.ts';
import { Spelling, type WordFault, type StringPair, WordRejection } from './spelling.ts';
import { ACCEPT, type Arc, END, explored, INITIAL, minimal, type Transducer } from './transducer.ts';

// The checker of complete systems with infinitely many rules, for words under shortlex.
//
// Let L be the words that contain no left side. The rules go down and follow from the input, so each word equals one of L.
// No two words of L are equal, by van der Waerden's argument: each letter x acts as a function on L that takes u to ux
// whenever ux is in L, and both sides of each equation act alike. So equal words act alike, and a word of L takes ε to itself.

export interface LimitEvidence {
  /** The precedence, from the least letter up. */
  readonly letters: readonly string[];
  /** All words are written, and compared, from their ends. */
  readonly mirrored: boolean;
  readonly lemmas: readonly Chain[];
  readonly sets: readonly RuleSet[];
  /** For each letter. */
  readonly actions: readonly Transducer[];
}

export interface ProvedLimit extends CheckedAnswer {
  readonly input: readonly Pair[];
  readonly evidence: LimitEvidence;
  readonly spelling: Spelling;
  /** The identity on the irreducible words. It is deterministic. */
  readonly forms: Transducer;
  /** For each letter, its action as a function on those words. */
  readonly actions: readonly Transducer[];
}

/** Confirms that the rules of the evidence are a complete system for the input. */
export function* checkLimit(
  signature: Signature,
  input: readonly Pair[],
  evidence: LimitEvidence,
): Task<ProvedLimit> {
  const { letters, mirrored, lemmas, sets } = evidence;
  if (
    letters.length !== signature.size ||
    [...signature].some(([name, arity]) => arity !== 1 || !letters.includes(name))
  )
    throw new WordRejection('malformed', '');
  const spelling = new Spelling(letters, mirrored);
  const relations = input.map((pair) => spelling.relation(pair));
  yield* checkConsequences(relations, lemmas, sets, spelling);
  for (const { rules } of sets) yield* checkDecrease(rules);
  const forms = yield* irreducibleIn(
    sets.map(({ rules }) => rules),
    spelling,
  );
  const actions = yield* checkActions(relations, forms, evidence.actions, spelling);
  return { input, evidence, spelling, forms, actions } as ProvedLimit;
}

/** Confirms that every rule of the sets follows from the relations. */
export function* checkConsequences(
  relations: readonly StringPair[],
  lemmas: readonly Chain[],
  sets: readonly RuleSet[],
  spelling: Spelling,
): Task<void> {
  const known = new KnownEquations<true>();
  for (const relation of relations) known.add(relation, true);
  if (!lemmas.every((chain) => chain.length > 0 && chain.every((word) => spelling.spells(word))))
    throw new WordRejection('malformed', '');
  yield* checkChains(known, lemmas);
  for (const set of sets) yield* checkInduction(known, set, spelling);
}

/** The identity on the words without a left side. A state is the set of places that a left side under way has reached. */
function* irreducibleIn(sets: readonly Transducer[], { signs }: Spelling): Task<Transducer> {
  /** A state of a set, or a place inside one of its edges. */
  interface Place {
    readonly number: number;
    readonly moves: [sign: string, to: Place][];
    readonly isEnd?: boolean;
  }
  let count = 0;
  const place = (isEnd = false): Place => ({ number: count++, moves: [], isEnd });
  const starts = sets.map((rules) => {
    const states = rules.map((_, state) => place(state === ACCEPT));
    for (const [from, edges] of rules.entries())
      for (const { input, to } of edges) {
        let at = states[from];
        for (const sign of input) at.moves.push([sign, (at = place())]);
        at.moves.push(['', states[to]]);
      }
    return states[INITIAL];
  });
  const closure = (places: Place[]): Place[] => {
    const all = new Set([...starts, ...places]);
    for (const { moves } of all) for (const [sign, to] of moves) if (sign === '') all.add(to);
    return [...all].sort((a, b) => a.number - b.number);
  };
  const subsets = yield* explored(
    closure([]),
    (places) => places.map(({ number }) => number).join(),
    function* (places) {
      if (places.some(({ isEnd }) => isEnd)) return;
      yield [END, END];
      for (const sign of signs)
        yield [
          sign,
          sign,
          closure(places.flatMap(({ moves }) => moves.flatMap(([own, to]) => (own === sign ? [to] : [])))),
        ];
    },
  );
  return yield* minimal(subsets);
}

/** Confirms that no two words that `forms` accepts are equal. They must include each prefix of one of them. Gives the actions on them. */
export function* checkActions(
  relations: readonly StringPair[],
  forms: Transducer,
  actions: readonly Transducer[],
  spelling: Spelling,
): Task<readonly Transducer[]> {
  const onForms = new Map<string, Transducer>();
  const refuse = (fault: WordFault, found: { word: string; forms: StringPair } | undefined): void => {
    if (found) throw new WordRejection(fault, found.word, found.forms);
  };
  for (const [i, sign] of spelling.signs.entries()) {
    const action = actions[i] ?? [];
    const isProper = ({ input, output, to }: Arc): boolean =>
      action[to] !== undefined &&
      (to === ACCEPT
        ? input === END && output.endsWith(END) && spelling.spells(output.slice(0, -1))
        : input.length === 1 && spelling.spells(input + output));
    if (action[ACCEPT]?.length !== 0 || !action.flat().every(isProper))
      throw new WordRejection('malformed', sign);
    const restricted = yield* composed(yield* composed(forms, action), forms);
    const [missing] = yield* unread(forms, restricted);
    if (missing !== undefined) throw new WordRejection('no-action', missing + sign);
    refuse('two-actions', yield* disagreement(restricted, restricted));
    const appending = forms.map((edges) =>
      edges.flatMap((edge) =>
        edge.to !== ACCEPT
          ? [edge]
          : edges.some(({ input }) => input === sign)
            ? [{ ...edge, output: sign + END }]
            : [],
      ),
    );
    refuse('not-appended', yield* disagreement(restricted, appending));
    onForms.set(sign, restricted);
  }
  const byWord = new Map([['', forms], ...onForms]);
  function* actionOf(word: string): Task<Transducer> {
    const half = word.length >> 1;
    if (!byWord.has(word))
      byWord.set(
        word,
        yield* composed(yield* actionOf(word.slice(0, half)), yield* actionOf(word.slice(half))),
      );
    return byWord.get(word)!;
  }
  const onEmpty = (word: string): string =>
    word.split('').reduce((form, sign) => appliedTo(onForms.get(sign)!, form), '');
  for (const [left, right] of relations) {
    // A failure on the empty word is seen without the automata of long words, which may be large.
    const results = [onEmpty(left), onEmpty(right)] as const;
    if (results[0] !== results[1]) throw new WordRejection('breaks-equation', '', results);
    const [one, other] = [yield* actionOf(left), yield* actionOf(right)];
    // Both are functions, so the same transducer agrees with itself.
    if (JSON.stringify(one) !== JSON.stringify(other))
      refuse('breaks-equation', yield* disagreement(one, other));
  }
  return [...onForms.values()];
}
