import { isRearrangement, type Item } from '../rewriting/item.ts';
import { isStep, type RewriteStep } from '../rewriting/step.ts';
import type { Task } from '../support/task.ts';
import { matchPair } from '../terms/match.ts';
import type { Substitution } from '../terms/substitution.ts';
import { equal, mirror, variable, type Pair, type Term } from '../terms/term.ts';
import { FREE, type Theory } from '../terms/ac/theory.ts';
import { Rejection } from './rejection.ts';

// The checker of equational proofs. It rests on Birkhoff's theorem: s = t follows from E exactly if s ↔*E t.

/** For all values of its other variables, there are values of the existential ones that make the sides equal. */
export interface Conjecture extends Pair {
  readonly existential: readonly string[];
}

/** The mark of an answer that a checker gave. It is a type only, and a copy loses it. */
export declare class CheckedAnswer {
  protected readonly checked: never;
}

export interface Proved extends CheckedAnswer {
  readonly answer: 'proved';
  /** The last is the goal. There are none if the sides were found to have one normal form. */
  readonly lemmas: readonly Lemma[];
  /** The values of the existential variables. */
  readonly witness: Substitution;
  /** That normal form, and the constants that stand for the goal's variables in it. */
  readonly joined?: { readonly form: Term; readonly skolems: Substitution };
}

/**
 * An equation with a conversion from its left side to its right. A step cites an earlier lemma, or else the input
 * equation of its item's id, in either direction, or only rearranges modulo AC. The id is that of the item on the board that the lemma states, or 0.
 */
export interface Lemma extends Item {
  readonly steps: readonly RewriteStep[];
}

export function isLemma(item: Item): item is Lemma {
  return 'steps' in item;
}

/** Confirms that every lemma follows from the input. It relies on no run, and on no order. */
function* checkLemmas(input: readonly Pair[], lemmas: readonly Lemma[], theory: Theory): Task<void> {
  const proved = new Set<Item>();
  for (const lemma of lemmas) {
    let term = lemma.left;
    for (const { target, position, by } of lemma.steps) {
      const { item } = by;
      const given = isRearrangement(item) ? theory.equal(item.left, item.right) && item : input[item.id - 1];
      const cited = isLemma(item) ? proved.has(item) && item : given;
      if (!cited) throw new Rejection('unknown-citation');
      if (!isStep(by.reversed ? mirror(cited) : cited, term, target, position))
        throw new Rejection('wrong-step');
      term = target;
      yield;
    }
    if (!equal(term, lemma.right)) throw new Rejection('wrong-end');
    proved.add(lemma);
  }
}

/** Confirms that the lemmas hold and that the last is the goal, with values for its existential variables. */
export function* checkConclusion(
  input: readonly Pair[],
  goal: Conjecture,
  lemmas: readonly Lemma[],
  theory = FREE,
): Task<Proved> {
  const last = lemmas.at(-1);
  const sigma = last && matchPair(goal, last);
  const isFree = (name: string): boolean => goal.existential.includes(name);
  if (!sigma || [...sigma].some(([name, value]) => !isFree(name) && !equal(value, variable(name))))
    throw new Rejection('not-the-goal');
  yield* checkLemmas(input, lemmas, theory);
  const witness: Substitution = new Map([...sigma].filter(([name]) => isFree(name)));
  return { answer: 'proved', lemmas, witness } as Proved;
}
