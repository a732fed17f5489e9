import { messageText } from '../core/formats/print/print.ts';
import { readOrderFor, readProblem, type ReadProblem, readTerm } from '../core/formats/read.ts';
import { type Attempt, startAttempt } from '../core/formats/run/document.ts';
import type { Diagnostic } from '../core/formats/syntax/input-error.ts';
import type { Problem } from '../core/formats/syntax/problem.ts';
import { writeProblem } from '../core/formats/write.ts';
import { MAX_SEARCHED_SYMBOLS } from '../core/support/limit.ts';
import { Notes } from '../core/questions/notes.ts';
import type { Term } from '../core/terms/term.ts';
import { inputWarning } from '../core/wording/kernel/verdict.ts';
import { requireText, requireThat } from './arguments.ts';
import type { ReadOptions, StartOptions, Warning } from './types.ts';

export const READ_OPTIONS = ['include', 'onWarning'] as const;
export const START_OPTIONS = [...READ_OPTIONS, 'calculus', 'order'] as const;

export function problemIn(
  text: string,
  { include, onWarning, notes }: ReadOptions & Noting,
  maxSymbols = MAX_SEARCHED_SYMBOLS,
): ReadProblem {
  requireText(text);
  const read = readProblem(text, {
    maxSymbols,
    include(path) {
      const included = include?.(path) ?? undefined;
      requireThat(included === undefined || typeof included === 'string', 'What include returns', 'a string');
      return included;
    },
  });
  warn(read.warnings, onWarning);
  notes?.about(read.problem);
  return read;
}

/** The problem with the options' order and calculus in place of its own. */
export function withSetting(problem: Problem, { order, calculus, onWarning }: StartOptions): Problem {
  const read = order === undefined ? { problem, warnings: [] } : readOrderFor(order, problem);
  warn(read.warnings, onWarning);
  return { ...read.problem, ...(calculus && { calculus }) };
}

export function attemptOn(given: Problem, options: StartOptions): Attempt {
  const problem = withSetting(given, options);
  const attempt = startAttempt(writeProblem(problem, 'eqs'), problem);
  const warning = inputWarning(attempt.run);
  if (warning) options.onWarning?.({ message: messageText(warning, problem.notation) });
  return attempt;
}

export function termIn(text: string, problem: Problem): Term {
  requireText(text);
  return readTerm(text, problem);
}

function warn(warnings: readonly Diagnostic[], onWarning: ReadOptions['onWarning']): void {
  for (const { message, line, column, file } of warnings)
    onWarning?.({ message, line, column, ...(file !== undefined && { file }) });
}

export interface Noting {
  readonly notes?: Notes;
}

/** The options under which each warning is also kept for the result. They must have been checked. */
export function noting<Options extends object>(options: Options): Options & Required<Noting> {
  const notes = new Notes();
  const { onWarning }: ReadOptions = options;
  return {
    ...options,
    notes,
    onWarning(warning: Warning) {
      notes.warn(warning);
      onWarning?.(warning);
    },
  };
}
