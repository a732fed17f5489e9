import { readEqs } from './eqs/read.ts';
import { InputError, type Diagnostic } from './input-error.ts';
import type { Problem } from './problem.ts';
import { MAX_INPUT_LENGTH, START, Source } from './source.ts';
import { readSections } from './wst.ts';

export { readGoal, readOrderFor, readPair, readTerm } from './eqs/fragments.ts';

export type Format = 'eqs' | 'trs' | 'srs';

export interface ReadOptions {
  /** The text of a file that a TPTP problem includes, if it can be found. */
  readonly include?: (path: string) => string | undefined;
}

export interface Reading {
  readonly problem: Problem;
  readonly format: Format;
  readonly warnings: readonly Diagnostic[];
}

export interface Diagnosis {
  /** Absent if there is an error. */
  readonly problem?: Problem;
  readonly format: Format;
  /** Errors first. */
  readonly diagnostics: readonly Diagnostic[];
  /** No line declares the variables, so `problem.notation.variables` is a guess. */
  readonly guessed: boolean;
}

/** Reads a problem in any format, which is recognised by content. Throws the first error as an `InputError`. */
export function readProblem(text: string, options: ReadOptions = {}): Reading {
  const { problem, format, diagnostics } = diagnose(text, options);
  if (!problem) throw new InputError(diagnostics[0]);
  return { problem, format, warnings: diagnostics };
}

/** Like `readProblem`, but reports every error and throws none. */
export function diagnose(text: string, _options: ReadOptions = {}): Diagnosis {
  const source = new Source(text.replace(/^\ufeff/, ''));
  const format = /^\s*\(\s*[A-Za-z]/.test(text) && /\(\s*(VAR|RULES)[\s)]/.test(text) ? 'trs' : 'eqs';
  const read = source.attempt(() => {
    if (text.length > MAX_INPUT_LENGTH)
      throw source.error(
        START,
        `The input has more than ${MAX_INPUT_LENGTH.toLocaleString('en')} characters, which is the limit.`,
      );
    return format === 'eqs' ? readEqs(source) : readSections(source);
  });
  const diagnostics = [source.errors, source.warnings].flatMap((list) =>
    list.toSorted((a, b) => a.line - b.line),
  );
  return { format, guessed: false, ...(source.errors.length === 0 && read), diagnostics };
}
