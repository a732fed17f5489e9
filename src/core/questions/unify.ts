import { matchingTrace, unificationTrace, type Trace } from '../explain/peaks/trace.ts';
import { readTerm, withSymbolsIn } from '../formats/eqs/fragments.ts';
import { jsonTerm, jsonVariables } from '../formats/json.ts';
import type { Notation, Problem } from '../formats/syntax/problem.ts';
import { allMatchers, minimalUnifiers, type FoundSubstitution } from '../search/peaks/solutions.ts';
import type { Task } from '../support/task.ts';
import { renamingApart, substitute } from '../terms/substitution.ts';
import { constantsOf, variable, variableCounts, variables, type Pair, type Term } from '../terms/term.ts';
import { counted } from '../wording/message.ts';
import { inOvertime, type Asking } from './asking.ts';
import type { MatchJson, UnifyJson } from './json.ts';

/** Two terms, and the problem with the symbols that only they have. */
export interface TwoTerms extends Pair {
  readonly problem: Problem;
  /** How they were read, where that may surprise. */
  readonly reading?: string;
}

export interface Unified extends TwoTerms {
  readonly matching: boolean;
  readonly solutions: readonly FoundSubstitution[];
  /** Without AC symbols, the steps that lead to the answer. */
  readonly trace?: Trace;
  readonly summary: string;
}

const WORDS_AS_TERMS =
  'A word is a term with a variable of its own at its end, so the two are compared from their first letters.';

/** `within` says which of the two texts is being read. */
export function readTwoTerms(
  texts: readonly [string, string],
  given: Problem,
  within: <T>(index: number, read: () => T) => T = (_, read) => read(),
): TwoTerms {
  const problem = texts.reduce((known, text, i) => within(i, () => withSymbolsIn(text, known)), given);
  const [left, right] = texts.map((text, i) => within(i, () => readTerm(text, problem)));
  if (problem.notation.words) {
    const apart = renamingApart(variables(right), new Map([...problem.signature, ...variableCounts(left)]));
    return { left, right: substitute(right, apart), problem, reading: WORDS_AS_TERMS };
  }
  const capitals = constantsOf(problem.signature)
    .map(({ name }) => name)
    .filter((name) => !given.signature.has(name) && /^\p{Lu}/u.test(name));
  const reading =
    capitals.length > 0
      ? `Read as constants: ${capitals.join(', ')}. For variables, write x, y, z.`
      : undefined;
  return { left, right, problem, reading };
}

/** Unifies two terms or, with `matching`, finds what turns the first into the second. */
export function* answerUnify(terms: TwoTerms, matching: boolean): Task<Unified> {
  const {
    left,
    right,
    problem: { signature },
  } = terms;
  const solutions = matching ? allMatchers(terms, signature) : yield* minimalUnifiers(terms, signature);
  const noun = matching ? 'matcher' : 'unifier';
  const modulo = signature.ac ? ' modulo AC' : '';
  const summary =
    solutions.length === 0
      ? `No ${noun}${modulo}.`
      : `${counted(solutions.length, matching ? noun : `most general ${noun}`)}${modulo}.`;
  return {
    ...terms,
    matching,
    solutions,
    summary,
    trace: signature.ac ? undefined : (matching ? matchingTrace : unificationTrace)(left, right),
  };
}

/** A word is a term with one variable at its end, which has to be shown in a substitution. */
export function substitutionNotation({ notation }: Problem): Notation {
  return { ...notation, words: false };
}

export function unifyJson({ left, right, problem, solutions, matching }: Unified): UnifyJson | MatchJson {
  const notation = substitutionNotation(problem);
  const texts = new Map<Term, string>();
  const textOf = (term: Term): string =>
    texts.get(term) ?? texts.set(term, jsonTerm(term, notation)).get(term)!;
  const names = new Map(variables(left, right).map((name) => [name, textOf(variable(name))]));
  const found = solutions.map(({ sigma }) =>
    Array.from(sigma, ([name, term]) => [names.get(name)!, textOf(term)] as const),
  );
  const named = { variables: jsonVariables([left, right, ...texts.keys()], notation) };
  return matching ? { ...named, matchers: found } : { ...named, unifiers: found };
}

export function unifyInTime(terms: TwoTerms, matching: boolean, asking: Asking): Task<Unified> {
  return inOvertime(answerUnify(terms, matching), asking, 'all solutions were found');
}
