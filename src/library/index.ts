// The package's whole library interface. What is exported here stays, so it speaks in text and hides the core's types.
import { jsonPair, jsonTerm, jsonVariables } from '../core/formats/json.ts';
import { messageText } from '../core/formats/print/print.ts';
import { readOrderFor, readProblem, readTerm } from '../core/formats/read.ts';
import { startAttempt, type Attempt, type RunDocument } from '../core/formats/run/document.ts';
import { readRunFile } from '../core/formats/run/read.ts';
import { writeRunFile } from '../core/formats/run/write.ts';
import { InputError } from '../core/formats/syntax/input-error.ts';
import { writeOrder } from '../core/formats/syntax/order-text.ts';
import { TARGETS, Unwritable, writeProblem } from '../core/formats/write.ts';
import { CALCULI } from '../core/kernel/calculus.ts';
import { Fairness } from '../core/kernel/fairness.ts';
import { systemOf } from '../core/kernel/setting.ts';
import { verdictOf } from '../core/kernel/verdict.ts';
import { normalForm } from '../core/rewriting/normal-form.ts';
import type { RewriteSystem } from '../core/rewriting/system.ts';
import { patienceAfterStop, searchInTime, searchSummary } from '../core/search/auto/timed.ts';
import { finish, runUntil, type Task } from '../core/support/task.ts';
import { wordVerdict } from '../core/wording/verdict.ts';

export type Calculus = 'finite' | 'ground' | 'infinite' | 'ordered' | 'linear';

export interface CompleteOptions {
  readonly calculus?: Calculus;
  /** As after `order` in a problem, such as `lpo: i > * > e`. */
  readonly order?: string;
  readonly maxRules?: number;
  /** The seconds that the search has: 60 unless given. If it runs out of time or memory, its replay gets half as long again. */
  readonly timeout?: number;
}

/** The end of a run that the kernel has checked. Terms are spelled as in the command's JSON. */
export interface CheckedRun {
  readonly status: 'complete' | 'ground-complete' | 'saturated' | 'failed' | 'stopped' | 'unfinished';
  /** The verdict in words. */
  readonly summary: string;
  readonly calculus: Calculus;
  readonly order: string;
  readonly variables: readonly string[];
  readonly equations: readonly (readonly [string, string])[];
  readonly rules: readonly (readonly [string, string])[];
  /** A normal form of a term in the problem's notation. It is the only one if the status is `complete`. */
  normalize(term: string): string;
  /** The text of a run file, for `check`, `valley check` and the page. */
  save(): string;
}

type Judgement = Pick<CheckedRun, 'status' | 'summary'>;

/** Bad input. Lines and columns count from 1. */
export class ValleyInputError extends Error {
  override readonly name = 'ValleyInputError';

  constructor(
    message: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(message);
  }
}

/** Completes a problem given as text in any supported format. */
export function complete(
  text: string,
  { calculus, order, maxRules, timeout = 60 }: CompleteOptions = {},
): CheckedRun {
  const since = Date.now();
  requireText(text);
  if (calculus) requireAmong(CALCULI, calculus, 'calculus', 'calculi');
  // No comparison with NaN holds, so such a limit would never be reached.
  for (const [name, limit] of Object.entries({ timeout, maxRules }))
    if (limit !== undefined && Number.isNaN(+limit)) throw new TypeError(`${name} must be a number.`);
  const problem = located(() => {
    const read = readProblem(text).problem;
    return {
      ...(order === undefined ? read : readOrderFor(order, read).problem),
      ...(calculus && { calculus }),
    };
  });
  const current = startAttempt(writeProblem(problem, 'eqs'), problem);
  const { reason } = searchInTime(current.run, problem, { record: true, maxRules, timeout, since });
  const deadline = reason === undefined ? Infinity : Date.now() + patienceAfterStop(timeout);
  const end = endOf({ title: 'Untitled', current, earlier: [] });
  const verdict = runUntil(judge(current), deadline).value;
  return verdict && verdict.status !== 'unfinished'
    ? { ...verdict, ...end }
    : { status: 'stopped', summary: searchSummary('stopped', current.run.state.sets(), reason), ...end };
}

/** Replays the text of a run file. If a step is not valid, `error` names it, and the rest describes the part before it. */
export function check(runFile: string): CheckedRun & { readonly valid: boolean; readonly error?: string } {
  requireText(runFile);
  const { document, bad } = located(() => finish(readRunFile(runFile)));
  return { ...finish(judge(document.current)), ...endOf(document), valid: !bad, error: bad?.message };
}

/** A problem in any supported format, written in another. What the target cannot hold counts as bad input. */
export function convert(
  text: string,
  to: 'eqs' | 'trs' | 'ari' | 'tptp' | 'xtc' | 'srs' | 'kbmag' | 'latex' | 'json',
): string {
  requireText(text);
  requireAmong(TARGETS, to, 'format', 'formats');
  return located(() => {
    const { problem, errorAt } = readProblem(text);
    try {
      return writeProblem(problem, to);
    } catch (error) {
      throw error instanceof Unwritable ? errorAt(error.axiom ?? -1, error.message) : error;
    }
  });
}

function* judge({ run, problem }: Attempt): Task<Judgement> {
  const verdict = yield* verdictOf(new Fairness(run), { enough: 1 });
  return { status: verdict.status, summary: messageText(wordVerdict(verdict).summary, problem.notation) };
}

function endOf(document: RunDocument): Omit<CheckedRun, keyof Judgement> {
  const { run, problem } = document.current;
  const { notation } = problem;
  let system: RewriteSystem | undefined;
  return {
    calculus: run.setting.calculus,
    order: writeOrder(run.setting.order.spec),
    variables: jsonVariables(run.state.items(), notation),
    equations: run.state.equations().map((pair) => jsonPair(pair, notation)),
    rules: run.state.rules().map((pair) => jsonPair(pair, notation)),
    normalize(text) {
      requireText(text);
      const term = located(() => readTerm(text, problem));
      system ??= systemOf(run.state.items(), run.setting, run.signature);
      return jsonTerm(finish(normalForm(system, term)), notation);
    },
    save: () => writeRunFile(document),
  };
}

/** Callers in JavaScript have no types to hold them to, and `readFileSync` gives bytes unless asked for text. */
function requireText(text: unknown): void {
  if (typeof text !== 'string') throw new TypeError(`Expected a string, but got ${typeof text}.`);
}

function requireAmong(names: readonly string[], name: string, one: string, many: string): void {
  if (!names.includes(name))
    throw new TypeError(`There is no ${one} "${name}". The ${many} are ${names.join(', ')}.`);
}

function located<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new ValleyInputError(error.message, error.line, error.column) : error;
  }
}
