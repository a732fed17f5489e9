import { SAMPLE_RULES, wordFamilyAnswer } from '../explain/infinite/limit.ts';
import { printPattern } from '../explain/infinite/print.ts';
import { readFamily } from '../explain/infinite/read-family.ts';
import { jsonPair, jsonTerm, jsonVariables } from '../formats/json.ts';
import { messageText } from '../formats/print/print.ts';
import { withLimit, type Attempt } from '../formats/run/document.ts';
import { errorAt } from '../formats/syntax/input-error.ts';
import { writeOrder } from '../formats/syntax/order-text.ts';
import type { Problem, Notation } from '../formats/syntax/problem.ts';
import type { ProvedLimit } from '../kernel/monoids/complete.ts';
import { Spelling } from '../kernel/monoids/spelling.ts';
import { END, type Transducer } from '../kernel/monoids/transducer.ts';
import { isPresentation } from '../search/monoids/find-way.ts';
import { judgeFamily, NO_FAMILY_ANSWER, type FamilyAnswer } from '../search/monoids/judge-family.ts';
import {
  firstRules,
  listOfLimit,
  pairOfWords,
  patternOf,
  pointsOf,
  type RangedPattern,
} from '../search/monoids/patterns.ts';
import { runToLimit } from '../search/monoids/run-to-limit.ts';
import { memberOf, type WordFamily } from '../search/monoids/word-families.ts';
import type { Task } from '../support/task.ts';
import { resultOrLimit, type Asking } from './asking.ts';
import type { CompletionRequest } from './complete.ts';
import { familiesInTime } from './families.ts';
import type { FamilyJson, LimitJson, TransducerJson, TypedFamilyJson } from './json.ts';
import { solveWords, type Solved } from './solve.ts';

export interface LimitAnswer extends Pick<LimitJson, 'answer'> {
  readonly solved: Solved;
  /** The conjectures, unless the limit is proved. */
  readonly families: readonly FamilyJson[];
}

/** So many members of a proved family are written out. */
const NEXT = 3;

/** What completion comes to in the end, over the symbols of the problem. */
export function* answerLimit(
  attempt: Attempt,
  request: CompletionRequest,
  asking: Asking,
): Task<LimitAnswer> {
  const solved = yield* solveWords(
    attempt,
    { ...request, check: true, onlyChecked: true, sameLetters: true },
    asking,
  );
  const { completed, limit } = solved;
  if (limit || completed.status === 'complete')
    return { answer: limit ? 'proved' : 'finite', solved, families: [] };
  const families =
    completed.status === 'stopped' ? yield* familiesInTime(completed, attempt.problem, asking) : [];
  return { answer: families.length > 0 ? 'conjectured' : 'unknown', solved, families };
}

export function limitReason({ answer, solved }: LimitAnswer): string {
  const { summary } = solved.completed;
  return answer === 'conjectured'
    ? `${summary} No proof was found, so the families are a conjecture.`
    : summary;
}

export function limitJson(result: LimitAnswer, notation: Notation): LimitJson {
  const { answer, solved, families } = result;
  const { completed, limit } = solved;
  const list = limit && listOfLimit(limit);
  const rules = limit ? (list?.rules ?? firstRules(limit, SAMPLE_RULES)) : completed.rules;
  return {
    answer,
    reason: limitReason(result),
    order: writeOrder(completed.setting.order.spec),
    variables: jsonVariables(rules, notation),
    rules: rules.map((rule) => jsonPair(rule, notation)),
    families: list?.families.map((family) => provedFamilyJson(family, limit!.spelling, notation)) ?? families,
    ...(limit && { automata: automataJson(limit, notation) }),
  };
}

function provedFamilyJson(family: WordFamily, spelling: Spelling, notation: Notation): FamilyJson {
  const { text, condition } = printPattern(patternOf(family, spelling), notation);
  const points = pointsOf(family.length >> 1);
  const next = Array.from({ length: NEXT }, () =>
    pairOfWords(memberOf(family, points.next().value!), spelling),
  );
  return {
    text,
    range: condition,
    variables: jsonVariables(next, notation),
    next: next.map((rule) => jsonPair(rule, notation)),
  };
}

function automataJson(
  { spelling, forms, actions, evidence }: ProvedLimit,
  notation: Notation,
): LimitJson['automata'] {
  const forwards = new Spelling(spelling.letters);
  const word = (text: string): string =>
    jsonTerm(forwards.read(text.replace(END, '')), { ...notation, words: true });
  const json = (transducer: Transducer): TransducerJson =>
    transducer.map((edges) => edges.map(({ input, output, to }) => [word(input), word(output), to]));
  return {
    reversed: spelling.mirrored,
    normalForms: json(forms),
    rules: evidence.sets.map(({ rules }) => json(rules)),
    actions: Object.fromEntries(spelling.letters.map((letter, i) => [letter, json(actions[i])])),
  };
}

/** The run that shows the answer. A proved limit is kept with the first few of its rules. */
export function* attemptShowing({ solved }: LimitAnswer): Task<Attempt> {
  const { attempt, limit, completed } = solved;
  if (!limit) return attempt;
  const { run } = attempt;
  run.goTo(run.root);
  yield* runToLimit(run, completed.setting, limit);
  return withLimit(attempt, limit);
}

export interface JudgedFamily {
  readonly ranged: RangedPattern;
  readonly found: FamilyAnswer;
}

/** Throws an `InputError` unless the problem is about words, and the text is a family. */
export function familyIn(text: string, problem: Problem): RangedPattern {
  if (!problem.notation.words || !isPresentation(problem))
    throw errorAt(
      'A family can be proved only for a presentation by words, of up to 32 letters and 2,000 symbols.',
    );
  return readFamily(text, problem);
}

export function* answerFamily(
  { problem, run }: Attempt,
  ranged: RangedPattern,
  asking: Asking,
): Task<JudgedFamily> {
  const { value } = yield* resultOrLimit(judgeFamily(problem, run, ranged), asking.deadline);
  return { ranged, found: value ?? NO_FAMILY_ANSWER };
}

export function familyJson({ ranged, found }: JudgedFamily, notation: Notation): TypedFamilyJson {
  return {
    answer: found.answer,
    reason: messageText(wordFamilyAnswer(found, ranged), notation),
    family: printPattern(ranged, notation).text,
    ...(found.answer === 'refuted' && {
      counterexample: { rule: jsonPair(found.rule, notation), values: found.point },
    }),
  };
}
