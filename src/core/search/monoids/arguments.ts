// Arguments that need no completion.
import type { Goal, Problem } from '../../formats/syntax/problem.ts';
import {
  checkInfinite,
  checkInvariant,
  compareByClass,
  weightIn,
  type Distinguished,
  type InfiniteOrder,
} from '../../kernel/monoids/word-problem.ts';
import type { Task } from '../../support/task.ts';
import { mirror } from '../../terms/term.ts';
import { termToWord, wordToTerm } from '../../terms/word.ts';
import { irreducibleWords } from '../structure/automaton.ts';
import { extentOf } from '../structure/count.ts';
import { weightingsOf } from './weightings.ts';

/** The words of a class are listed up to so many symbols: first a few, and after the invariants many. */
const CLASS_SYMBOLS = { few: 200, many: 400_000 };

export function* distinguish({ signature, axioms }: Problem, goal: Goal): Task<Distinguished | undefined> {
  function* byClass(limit: number): Task<Distinguished | undefined> {
    return (
      (yield* compareByClass(axioms, goal, 'left', limit)) ??
      (yield* compareByClass(axioms, goal, 'right', limit))
    );
  }
  const small = yield* byClass(CLASS_SYMBOLS.few);
  if (small) return small;
  const [left, right] = [goal.left, goal.right].map((side) => termToWord(side).letters);
  const weighting = (yield* weightingsOf(signature, axioms)).find(
    (each) => weightIn(each, left) !== weightIn(each, right),
  );
  return weighting ? checkInvariant(axioms, goal, weighting) : yield* byClass(CLASS_SYMBOLS.many);
}

export function* infiniteOrderIn({ signature, axioms }: Problem): Task<InfiniteOrder | undefined> {
  const sides = [...axioms, ...axioms.map(mirror)];
  if (sides.every(({ left }) => !left.isVariable)) {
    const { pump } = yield* extentOf(yield* irreducibleWords([...signature.keys()], sides));
    if (pump) return checkInfinite(axioms, { word: wordToTerm(pump.loop) });
  }
  const weighting = (yield* weightingsOf(signature, axioms)).find(({ modulus }) => modulus === 0n);
  const [letter] = [...(weighting?.weights ?? [])].find(([, weight]) => weight !== 0n) ?? [];
  return letter === undefined ? undefined : checkInfinite(axioms, { word: wordToTerm([letter]), weighting });
}
