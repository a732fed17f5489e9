// Settles questions about a monoid where no finite complete system over its own letters is at hand.
import { itemsOf } from '../../rewriting/item.ts';
import { Reducts } from '../../rewriting/reducts.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { equal, mirror, signatureOf, type Pair, type Term } from '../../terms/term.ts';
import { pairToWords, termToWord } from '../../terms/word.ts';
import { Definitions } from './definitions.ts';
import type { Fairness } from '../fairness.ts';
import type { ProvedLimit } from './complete.ts';
import { formInLimit } from './forms.ts';
import type { CheckedAnswer, Conjecture, Proved } from '../proof.ts';
import { Rejection } from '../rejection.ts';
import type { Run } from '../run.ts';
import { compareNormalForms, joinedIn } from '../separation.ts';

/** A weight for each letter. It is an invariant if the sides of each relation weigh the same modulo `modulus`, which may be 0. */
export interface Weighting {
  readonly weights: ReadonlyMap<string, bigint>;
  readonly modulus: bigint;
}

/** Why two words are different elements. */
export type Distinction =
  | { readonly kind: 'class'; readonly side: 'left' | 'right'; readonly words: readonly Term[] }
  | { readonly kind: 'invariant'; readonly weighting: Weighting; readonly values: readonly bigint[] }
  | { readonly kind: 'limit'; readonly limit: ProvedLimit }
  | { readonly kind: 'generators'; readonly run: Run; readonly definitions: Definitions };

export interface Distinguished extends CheckedAnswer {
  readonly answer: 'disproved';
  readonly distinction: Distinction;
  /** The different normal forms, from a limit or new generators. */
  readonly forms?: Pair;
}

/** Why a monoid is infinite: the powers of the word are all different. */
export interface InfiniteOrder {
  readonly word: Term;
  /** Without it, no relation applies to any power. */
  readonly weighting?: Weighting;
}

function wordsOf(pair: Pair): [string[], string[]] {
  const words = pairToWords(pair);
  if (!words) throw new Rejection('not-a-word');
  return [words.left, words.right];
}

export function isWordGoal(goal: Conjecture): boolean {
  return goal.existential.length === 0 && pairToWords(goal) !== undefined;
}

function requireEquation(goal: Conjecture): void {
  if (!isWordGoal(goal)) throw new Rejection('not-a-word');
}

export function weightIn({ weights, modulus }: Weighting, word: readonly string[]): bigint {
  const sum = word.reduce((total, letter) => total + (weights.get(letter) ?? 0n), 0n);
  return modulus === 0n ? sum : ((sum % modulus) + modulus) % modulus;
}

function requireInvariant(input: readonly Pair[], weighting: Weighting): void {
  for (const [left, right] of input.map(wordsOf))
    if (weightIn(weighting, left) !== weightIn(weighting, right)) throw new Rejection('not-invariant');
}

export function checkInvariant(
  input: readonly Pair[],
  goal: Conjecture,
  weighting: Weighting,
): Distinguished {
  requireEquation(goal);
  requireInvariant(input, weighting);
  const values: readonly bigint[] = wordsOf(goal).map((word) => weightIn(weighting, word));
  if (values[0] === values[1]) throw new Rejection('same-weight');
  return distinguished({ kind: 'invariant', weighting, values });
}

/** Lists the words that equal one side. Nothing if the other is among them, or they outgrow `limit` symbols. */
export function* compareByClass(
  input: readonly Pair[],
  goal: Conjecture,
  side: 'left' | 'right',
  limit: number,
): Task<Distinguished | undefined> {
  requireEquation(goal);
  // A relation with an empty side applies everywhere, and makes every class infinite.
  if (input.map(wordsOf).some(([left, right]) => (left.length === 0) !== (right.length === 0)))
    return undefined;
  const reducts = new Reducts(
    new RewriteSystem(itemsOf('rule', [...input, ...input.map(mirror)])),
    goal[side],
  );
  const other = goal[side === 'left' ? 'right' : 'left'];
  if (!(yield* reducts.explore(limit, other)) || reducts.get(other)) return undefined;
  return distinguished({ kind: 'class', side, words: reducts.found.map(({ term }) => term) });
}

export function* compareInLimit(limit: ProvedLimit, goal: Conjecture): Task<Proved | Distinguished> {
  requireEquation(goal);
  const forms = { left: yield* formInLimit(limit, goal.left), right: yield* formInLimit(limit, goal.right) };
  return equal(forms.left, forms.right)
    ? joinedIn(forms.left)
    : distinguished({ kind: 'limit', limit }, forms);
}

/** What a run on the input and some definitions shows about a goal in the old letters. */
export function* compareByDefinitions(
  fairness: Fairness,
  input: readonly Pair[],
  pairs: readonly Pair[],
  goal: Conjecture,
): Task<Proved | Distinguished | undefined> {
  const definitions = new Definitions(signatureOf([...input, goal]), pairs);
  const found = yield* compareNormalForms(fairness, [...input, ...pairs], goal, new Map());
  if (found.answer === 'unknown') return undefined;
  if (found.answer === 'proved') return joinedIn(definitions.writtenOut(found.joined!.form));
  const [left, right] = [found.forms.left, found.forms.right].map((form) => definitions.writtenOut(form));
  return distinguished({ kind: 'generators', run: fairness.run, definitions }, { left, right });
}

function distinguished(distinction: Distinction, forms?: Pair): Distinguished {
  return { answer: 'disproved', distinction, forms } as Distinguished;
}

export function checkInfinite(
  input: readonly Pair[],
  evidence: InfiniteOrder,
): InfiniteOrder & CheckedAnswer {
  const { word, weighting } = evidence;
  const { letters } = termToWord(word);
  if (weighting) requireInvariant(input, weighting);
  const occurs = (side: readonly string[]): boolean =>
    letters.some((_, start) => side.every((letter, i) => letter === letters[(start + i) % letters.length]));
  const holds = weighting
    ? weighting.modulus === 0n && weightIn(weighting, letters) !== 0n
    : letters.length > 0 && !input.flatMap(wordsOf).some(occurs);
  if (!holds) throw new Rejection('finite-order');
  return evidence as InfiniteOrder & CheckedAnswer;
}
