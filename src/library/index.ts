// The package's whole library interface. What is exported here stays, so it speaks in text and hides the core's types.
import { InputError } from '../core/formats/input-error.ts';
import { jsonPair, jsonTerm, jsonVariables } from '../core/formats/json.ts';
import { writeOrder } from '../core/formats/order-text.ts';
import { messageText } from '../core/formats/print.ts';
import { readOrderFor, readProblem, readTerm } from '../core/formats/read.ts';
import { startAttempt, type RunDocument } from '../core/formats/run/document.ts';
import { readRunFile } from '../core/formats/run/read.ts';
import { writeRunFile } from '../core/formats/run/write.ts';
import { writeProblem } from '../core/formats/write.ts';
import { CALCULI } from '../core/kernel/calculus.ts';
import { Fairness } from '../core/kernel/fairness.ts';
import { verdictOf } from '../core/kernel/verdict.ts';
import { normalForm } from '../core/rewriting/normal-form.ts';
import { searchInTime } from '../core/search/timed.ts';
import { finish } from '../core/support/task.ts';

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
  if (calculus && !CALCULI.includes(calculus))
    throw new TypeError(`There is no calculus "${calculus}". The calculi are ${CALCULI.join(', ')}.`);
  const problem = located(() => {
    const read = readProblem(text).problem;
    return {
      ...(order === undefined ? read : readOrderFor(order, read).problem),
      ...(calculus && { calculus }),
    };
  });
  const current = startAttempt(writeProblem(problem, 'eqs'), problem);
  searchInTime(current.run, problem, { record: true, maxRules, timeout, since });
  const result = checked({ title: 'Untitled', current, earlier: [] });
  return result.status === 'unfinished' ? { ...result, status: 'stopped' } : result;
}

/** Replays the text of a run file. If a step is not valid, `error` names it, and the rest describes the part before it. */
export function check(runFile: string): CheckedRun & { readonly valid: boolean; readonly error?: string } {
  const { document, bad } = located(() => finish(readRunFile(runFile)));
  return { ...checked(document), valid: !bad, error: bad?.message };
}

/** A problem in any supported format, written in another. Throws if the target cannot hold it. */
export function convert(
  text: string,
  to: 'eqs' | 'trs' | 'ari' | 'tptp' | 'xtc' | 'srs' | 'kbmag' | 'latex' | 'json',
): string {
  return writeProblem(located(() => readProblem(text)).problem, to);
}

function checked(document: RunDocument): CheckedRun {
  const { run, problem } = document.current;
  const { notation } = problem;
  const fairness = new Fairness(run);
  const { status, summary } = finish(verdictOf(fairness, { enough: 1 }));
  return {
    status,
    summary: messageText(summary, notation),
    calculus: run.setting.calculus,
    order: writeOrder(run.setting.order.spec),
    variables: jsonVariables(run.state.items(), notation),
    equations: run.state.equations().map((pair) => jsonPair(pair, notation)),
    rules: run.state.rules().map((pair) => jsonPair(pair, notation)),
    normalize: (text) =>
      jsonTerm(
        finish(
          normalForm(
            fairness.limit.system,
            located(() => readTerm(text, problem)),
          ),
        ),
        notation,
      ),
    save: () => writeRunFile(document),
  };
}

function located<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new ValleyInputError(error.message, error.line, error.column) : error;
  }
}
