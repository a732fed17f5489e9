// Whether all rules of a family that the user gave follow from the input.
import { startAttempt } from '../../formats/run/document.ts';
import type { Goal, Problem } from '../../formats/syntax/problem.ts';
import { checkConsequences } from '../../kernel/monoids/complete.ts';
import { Spelling, type StringPair } from '../../kernel/monoids/spelling.ts';
import type { Run } from '../../kernel/run.ts';
import type { Distinguished } from '../../kernel/monoids/word-problem.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { pairSize, type Pair } from '../../terms/term.ts';
import { wordToTerm } from '../../terms/word.ts';
import { instanceAt, linearValue, type ParameterValues } from '../infinite/pattern.ts';
import { distinguish } from './arguments.ts';
import { comparisonBy } from './comparison.ts';
import type { Consequences } from './facts.ts';
import { findWay } from './find-way.ts';
import { PartialSystem } from './partial-system.ts';
import { pointsOf, type Piece, type RangedPattern } from './patterns.ts';
import { proveSets } from './prove-limit.ts';
import { transducerOf, type WordFamily } from './word-families.ts';

export type FamilyAnswer =
  | { readonly answer: 'proved'; readonly proof: Consequences }
  | {
      readonly answer: 'refuted';
      readonly point: ParameterValues;
      readonly rule: Pair;
      readonly why: Distinguished;
      /** How many members before it are known to hold. */
      readonly held: number;
    }
  | { readonly answer: 'unknown'; readonly held: number; readonly isRegular: boolean };

/** For a search that ran out of time. */
export const NO_FAMILY_ANSWER: FamilyAnswer = { answer: 'unknown', held: 0, isRegular: true };

/** Members are tried for a counterexample for this long, and up to this size. Without normal forms only a few are. */
const TRIED = { slices: 20_000, size: 2500, withoutForms: 12 };
/** The first few are tried before the induction is. */
const AT_FIRST = 6;
const WAY_SLICES = 12_000;
const INDUCTION_RULES = [24, 150];

export function* judgeFamily(problem: Problem, run: Run, ranged: RangedPattern): Task<FamilyAnswer> {
  const { signature, axioms } = problem;
  const spelling = new Spelling([...signature.keys()]);
  const family = regularFamily(ranged, spelling);
  const relations = axioms.map((axiom) => spelling.relation(axiom));
  function* byInduction(maxRules: number): Task<FamilyAnswer | undefined> {
    if (!family) return undefined;
    const system = yield* PartialSystem.of(spelling.signs, relations, maxRules + 4 * relations.length);
    const proof = yield* proveSets([transducerOf(family)], spelling.signs, relations, system);
    if (proof) yield* checkConsequences(relations, proof.lemmas, proof.sets, spelling);
    return proof && { answer: 'proved', proof: { ...proof, input: axioms, spelling } };
  }

  const free = startAttempt('', { ...problem, order: undefined, calculus: undefined }).run;
  const way =
    (yield* within(findWay(problem, run), { slices: WAY_SLICES })) ??
    (yield* within(findWay(problem, free), { slices: WAY_SLICES }));
  const compare = way ? yield* comparisonBy(way, problem) : (goal: Goal) => distinguish(problem, goal);
  const points = pointsOf(ranged.from.length);
  let [tried, held] = [0, 0];
  function* counterexample(most: number): Task<FamilyAnswer | undefined> {
    for (; tried < most; tried++, yield) {
      const point = points.next().value!.map((value, i) => value + ranged.from[i]);
      const rule = instanceAt(ranged.pattern, point);
      if (pairSize(rule) > TRIED.size) break;
      const why = yield* compare({ ...rule, existential: [] });
      if (why?.answer === 'disproved') return { answer: 'refuted', point, rule, why, held };
      if (why) held++;
    }
    return undefined;
  }
  return (
    (yield* counterexample(AT_FIRST)) ??
    (yield* orGiveUp(byInduction(INDUCTION_RULES[0]))) ??
    (yield* within(counterexample(way ? Infinity : TRIED.withoutForms), TRIED)) ??
    (yield* orGiveUp(byInduction(INDUCTION_RULES[1]))) ?? {
      answer: 'unknown',
      held,
      isRegular: family !== undefined,
    }
  );
}

/** The same rules with parameters from 0, if an automaton can read them: each parameter once a side, and in one order. */
function regularFamily({ pattern, from }: RangedPattern, spelling: Spelling): WordFamily | undefined {
  const sides = pattern.sides.map(({ segments }) =>
    segments.flatMap(({ frames, count }): Piece[] => {
      const word = spelling.write(wordToTerm(frames.map(({ name }) => name)));
      if (!count) return [{ word }];
      const repeated = count.steps.flatMap((step, parameter) =>
        step > 0 ? { word: word.repeat(step), parameter } : [],
      );
      return [{ word: word.repeat(linearValue(count, from)) }, ...repeated];
    }),
  );
  const family: StringPair[] = [];
  const has = (side: readonly Piece[], wanted?: number): boolean =>
    side.some(({ parameter }) => parameter === wanted);
  const take = (side: Piece[], wanted?: number): string => {
    let word = '';
    while (side.length > 0 && side[0].parameter === wanted) word += side.shift()!.word;
    return word;
  };
  for (const [left, right] = sides; ;) {
    family.push([take(left), take(right)]);
    if (left.length + right.length === 0) return family;
    const { parameter } = right.length > 0 && !has(left, right[0].parameter) ? right[0] : left[0];
    family.push([take(left, parameter), take(right, parameter)]);
    if (has(left, parameter) || has(right, parameter)) return undefined;
  }
}
