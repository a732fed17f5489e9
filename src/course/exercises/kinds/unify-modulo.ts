import { prose } from '../../../core/export/report.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { minimalUnifiers, type FoundSubstitution } from '../../../core/search/peaks/solutions.ts';
import type { Task } from '../../../core/support/task.ts';
import type { Flat } from '../../../core/terms/ac/flat.ts';
import { matchesAll } from '../../../core/terms/ac/match.ts';
import { substitute, substitutePair, type Substitution } from '../../../core/terms/substitution.ts';
import { variable, variables, type Pair } from '../../../core/terms/term.ts';
import { acOf } from '../../../core/terms/ac/theory.ts';
import { noteOnAc } from '../../../core/wording/item.ts';
import { listed, msg } from '../../../core/wording/message.ts';
import {
  byQuestion,
  givenPairs,
  RIGHT,
  saysNone,
  wrong,
  type Remark,
  type WrittenAssignment,
} from './assignment.ts';
import { respellUnifier } from './spelling.ts';
import { bindingsIn, writtenUnifier } from './unify.ts';

const FORM =
  'Write each unifier in braces, as {x -> b, y -> a}, {x -> b + z, y -> a + z}, or else the one word none.';

/** Nobody lists more by hand. */
const MAX_UNIFIERS = 30;

export function poseUnifyModulo(problem: Problem): WrittenAssignment {
  const pairs = givenPairs(problem);
  const { signature } = problem;
  return {
    title: 'Unification modulo AC',
    instruction: msg`${noteOnAc(signature)}Give a minimal complete set of unifiers of each pair of terms.`,
    howTo: [
      'Type each unifier in braces: `{x -> b, y -> a}, {x -> b + z, y -> a + z}`. A new variable may have any name from u to z, with digits.',
      'Type `none` if the terms have no unifier.',
    ],
    given: [],
    input: 'text',
    questions: pairs.map(({ left, right }) => msg`${left} and ${right}`),
    judge: (lines) => byQuestion(pairs, lines, (pair, text) => judge(pair, text, problem), FORM),
    respell: (line) => line.replace(/\{[^{}]*\}/g, (unifier) => respellUnifier(unifier, problem)),
    *solve() {
      const all: FoundSubstitution[][] = [];
      for (const pair of pairs) all.push(yield* minimalUnifiers(pair, signature));
      if (all.some(({ length }) => length > MAX_UNIFIERS)) return undefined;
      return {
        answer: all.map((set) => set.map(({ sigma }) => writtenUnifier(sigma, problem)).join(', ') || 'none'),
        numbered: all.map((set) => [
          prose(
            set.length === 0
              ? msg`There is no unifier.`
              : msg`The unifiers are ${listed(set.map(({ sigma }) => ({ substitution: sigma })))}.`,
          ),
        ]),
      };
    },
  };
}

function* judge(pair: Pair, text: string, problem: Problem): Task<Remark> {
  const ac = acOf(problem.signature)!;
  const wanted = yield* minimalUnifiers(pair, problem.signature);
  if (saysNone(text))
    return wanted.length > 0
      ? wrong(msg`There is a unifier. A variable may stand for several summands.`)
      : RIGHT;
  const given: Substitution[] = [];
  const isList = text.replace(/\{[^{}]*\}|[\s,;.{}]|\band\b/g, '') === '';
  for (const part of (isList && text.match(/\{[^{}]*\}/g)) || [text]) {
    const sigma = bindingsIn(part, problem);
    if ('mark' in sigma) return sigma;
    const { left, right } = substitutePair(pair, sigma);
    if (!ac.equal(left, right))
      return wrong(msg`${{ substitution: sigma }} is not a unifier: it gives ${left} and ${right}.`);
    given.push(sigma);
  }
  const tuple = variables(pair.left, pair.right).map(variable);
  const images = (sigma: Substitution): Flat[] => tuple.map((x) => ac.flat(substitute(x, sigma)));
  const subsumes = (general: Substitution, special: Substitution): boolean =>
    matchesAll(images(general), images(special));
  for (const [i, sigma] of given.entries()) {
    if (!wanted.some((each) => subsumes(sigma, each.sigma)))
      return wrong(msg`${{ substitution: sigma }} is a unifier, but not a most general one.`);
    if (given.slice(0, i).some((other) => subsumes(other, sigma)))
      return wrong(msg`${{ substitution: sigma }} is there twice, up to renaming and AC.`);
    yield;
  }
  return given.length === wanted.length
    ? RIGHT
    : wrong(
        msg`These are most general unifiers, but there are more. Two variables may also share a summand.`,
      );
}
