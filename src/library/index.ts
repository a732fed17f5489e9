// The package's whole library interface. What is exported here stays, so it speaks in text and hides the core's types.
import { answerConvert, conversionWarnings } from '../core/questions/convert.ts';
import { MAX_CONVERTED_SYMBOLS } from '../core/support/limit.ts';

import { requireOptions, requireText } from './arguments.ts';
import {
  attemptOnEquations,
  checkWork,
  completeWork,
  confluentWork,
  countWork,
  familyWork,
  limitWork,
  normalizeWork,
  peaksWork,
  presentationsWork,
  proveWork,
  reduceWork,
  rewriteWork,
  terminatesWork,
  unifyWork,
} from './questions.ts';
import { problemIn, READ_OPTIONS, START_OPTIONS } from './reading.ts';
import { openWork, steppingThrough } from './stepping.ts';
import { comparisonOf } from './terms.ts';
import type * as Public from './types.ts';
import { blocking, located, noted, promised, type Work } from './work.ts';

export { ValleyInputError } from './errors.ts';
export type * from './types.ts';

/** Completes a problem given as text in any supported format. The kernel always checks the run. */
export function complete(text: string, options: Public.CompleteOptions = {}): Public.CompleteResult {
  return answered((given) => completeWork(text, given), options);
}

/** Replays the text of a run file. If a step is not valid, `error` names it, and the rest describes the part before it. */
export function check(runFile: string, options: Public.CheckOptions = {}): Public.CheckResult {
  return answered((given) => checkWork(runFile, given), options);
}

/** The critical peaks of a rewrite system. */
export function peaks(text: string, options: Public.SearchOptions = {}): Public.PeaksResult {
  return answered((given) => peaksWork(text, given), options);
}

/** Interreduces a rewrite system. */
export function reduce(text: string, options: Public.SearchOptions = {}): Public.ReduceResult {
  return answered((given) => reduceWork(text, given), options);
}

/** The canonical systems of a ground problem. */
export function presentations(
  text: string,
  options: Public.PresentationsOptions = {},
): Public.PresentationsResult {
  return answered((given) => presentationsWork(text, given), options);
}

/** Proves that a rewrite system terminates, or finds a loop. */
export function terminates(text: string, options: Public.PropertyOptions = {}): Public.TerminatesResult {
  return answered((given) => terminatesWork(text, given), options);
}

/** Proves that a rewrite system is confluent, or finds a counterexample. */
export function confluent(text: string, options: Public.PropertyOptions = {}): Public.ConfluentResult {
  return answered((given) => confluentWork(text, given), options);
}

/** Proves or disproves that the goals follow from the equations. */
export function prove(text: string, options: Public.ProveOptions = {}): Public.ProveResult {
  return answered((given) => proveWork(text, given), options);
}

/** Completes a problem, and gives a normal form of a term. */
export function normalize(
  text: string,
  term: string,
  options: Public.CompletionOptions = {},
): Public.NormalizeResult {
  return answered((given) => normalizeWork(text, term, given), options);
}

/** Rewrites a term step by step under a strategy, with the rules as they are written. */
export function rewrite(
  text: string,
  term: string,
  options: Public.RewriteOptions = {},
): Public.RewriteResult {
  return answered((given) => rewriteWork(text, term, given), options);
}

/** Unifies or matches two terms, modulo the problem's AC symbols. A variable that occurs in both is the same one. */
export function unify(
  text: string,
  s: string,
  t: string,
  options: Public.UnifyOptions & { readonly match: true },
): Public.MatchResult;
export function unify(
  text: string,
  s: string,
  t: string,
  options?: Public.UnifyOptions & { readonly match?: false },
): Public.UnifyResult;
export function unify(
  text: string,
  s: string,
  t: string,
  options: Public.UnifyOptions = {},
): Public.UnifyResult | Public.MatchResult {
  return answered((given) => unifyWork(text, [s, t], given), options);
}

/** Counts the elements that the equations present. */
export function count(text: string, options: Public.CountOptions = {}): Public.CountResult {
  return answered((given) => countWork(text, given), options);
}

/** The limit of completion: a finite complete system, an infinite one that is proved complete, or a conjecture. */
export function limit(text: string, options: Public.CompletionOptions = {}): Public.LimitResult {
  return answered((given) => limitWork(text, given), options);
}

/** Proves that a family of rules between words follows from the equations, or finds a member that does not. */
export function proveFamily(
  text: string,
  family: string,
  options: Public.SearchOptions = {},
): Public.FamilyResult {
  return answered((given) => familyWork(text, family, given), options);
}

/** A problem in any supported format, written in another. What the target cannot hold counts as bad input. */
export function convert(text: string, to: Public.Format | Public.ConvertOptions = {}): string {
  requireText(text);
  const options = typeof to === 'object' && to !== null ? to : { to };
  requireOptions(options, [...READ_OPTIONS, 'to', 'rulesOnly']);
  const { to: format = 'eqs', onWarning }: Public.ConvertOptions = options;
  const converted = located(() =>
    answerConvert(problemIn(text, options, MAX_CONVERTED_SYMBOLS), format, options),
  );
  for (const message of conversionWarnings(converted, format, 'the option rulesOnly'))
    onWarning?.({ message });
  return converted.text;
}

/** A run to step through, from the equations of a problem. */
export function startRun(text: string, options: Public.StartOptions = {}): Public.Run {
  requireOptions(options, START_OPTIONS);
  const current = located(() => attemptOnEquations(problemIn(text, options), options));
  return steppingThrough({ title: 'Untitled', current, earlier: [] });
}

/** A run to step through, from the head of a run file. A step that is not valid counts as bad input. */
export function openRun(runFile: string): Public.Run {
  return blocking(openWork(runFile), {});
}

/** Compares two terms over the symbols of a problem, in its order, and says why. */
export function compareTerms(
  text: string,
  s: string,
  t: string,
  options: Public.OrderOptions = {},
): Public.Comparison {
  return comparisonOf(text, s, t, options);
}

/** The functions that can take long, without blocking. Each also takes a `signal` and `onProgress`. */
export const promises = {
  complete: promising<Public.CompleteOptions, Public.CompleteResult>(completeWork),
  check: promising<Public.CheckOptions, Public.CheckResult>(checkWork),
  peaks: promising<Public.SearchOptions, Public.PeaksResult>(peaksWork),
  reduce: promising<Public.SearchOptions, Public.ReduceResult>(reduceWork),
  presentations: promising<Public.PresentationsOptions, Public.PresentationsResult>(presentationsWork),
  terminates: promising<Public.PropertyOptions, Public.TerminatesResult>(terminatesWork),
  confluent: promising<Public.PropertyOptions, Public.ConfluentResult>(confluentWork),
  prove: promising<Public.ProveOptions, Public.ProveResult>(proveWork),
  count: promising<Public.CountOptions, Public.CountResult>(countWork),
  limit: promising<Public.CompletionOptions, Public.LimitResult>(limitWork),
  normalize: promisingOn<Public.CompletionOptions, Public.NormalizeResult>(normalizeWork),
  rewrite: promisingOn<Public.RewriteOptions, Public.RewriteResult>(rewriteWork),
  proveFamily: promisingOn<Public.SearchOptions, Public.FamilyResult>(familyWork),
  unify: (
    text: string,
    s: string,
    t: string,
    options?: Public.UnifyOptions & Public.AsyncOptions,
  ): Promise<Public.UnifyResult | Public.MatchResult> =>
    promising<Public.UnifyOptions, Public.UnifyResult | Public.MatchResult>((_, given) =>
      unifyWork(text, [s, t], given),
    )(text, options),
  openRun: (runFile: string, options: Public.AsyncOptions = {}): Promise<Public.Run> =>
    promised(openWork(runFile), options),
} as const;

function answered<Options extends object, T>(
  work: (options: Options) => Work<T>,
  options: Options,
): T & Public.Notes {
  return blocking(noted(work, options), options);
}

function promising<Options extends object, Result>(
  work: (text: string, options: Options) => Work<Omit<Result, keyof Public.Notes>>,
): (text: string, options?: Options & Public.AsyncOptions) => Promise<Result> {
  return (text, options = {} as Options & Public.AsyncOptions) =>
    promised(
      noted((given) => work(text, given), options),
      options,
    ) as Promise<Result>;
}

/** The same for a question with a second argument. */
function promisingOn<Options extends object, Result>(
  work: (text: string, subject: string, options: Options) => Work<Omit<Result, keyof Public.Notes>>,
): (text: string, subject: string, options?: Options & Public.AsyncOptions) => Promise<Result> {
  return (text, subject, options) =>
    promising<Options, Result>((_, given) => work(text, subject, given))(text, options);
}
