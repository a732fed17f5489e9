import { readAri } from './ari.ts';
import { withDirections } from './directions.ts';
import { readEqs } from './eqs/read.ts';
import { readKbmag } from './kbmag.ts';
import { type Format, recognise, refuseForeign } from './recognise.ts';
import { refuseLarge } from './size.ts';
import { type Diagnostic, InputError } from './syntax/input-error.ts';
import type { Problem } from './syntax/problem.ts';
import { MAX_INPUT_LENGTH, Source, START } from './syntax/source.ts';
import { readTptp } from './tptp.ts';
import { readSections } from './wst.ts';
import { readXtc } from './xtc.ts';

export { readChain, readGoal, readOrderFor, readPair, readTerm } from './eqs/fragments.ts';

export type { Format };

export interface ReadOptions {
  /** The text of a file that a TPTP problem includes, if it can be found. */
  readonly include?: (path: string) => string | undefined;
  /** The text is that of a version 1 run file, and keeps the reading that it had there. */
  readonly legacy?: boolean;
  /** A lower limit on the symbols of the problem, written out. */
  readonly maxSymbols?: number;
}

export interface ReadProblem {
  readonly problem: Problem;
  readonly format: Format;
  readonly warnings: readonly Diagnostic[];
  /** TPTP stated a conjecture, and not only clauses. */
  readonly conjectured?: boolean;
  /** An error at the axiom with this index, for what is found wrong with it later; at 1:1 if it stands nowhere. */
  readonly errorAt: (axiom: number, message: string) => InputError;
}

export interface Diagnosis extends Pick<ReadProblem, 'format' | 'conjectured' | 'errorAt'> {
  /** Absent if there is an error. */
  readonly problem?: Problem;
  /** Errors first. */
  readonly diagnostics: readonly Diagnostic[];
  /** No line declares the variables, so `problem.notation.variables` is a guess. */
  readonly guessed: boolean;
  /** The included files that were not found. */
  readonly missing: readonly string[];
}

/** Reads a problem in any format, which is recognised by content. Throws the first error as an `InputError`. */
export function readProblem(text: string, options: ReadOptions = {}): ReadProblem {
  const { problem, format, diagnostics, conjectured, errorAt } = diagnose(text, options);
  if (!problem) throw new InputError(diagnostics[0]);
  return { problem, format, warnings: diagnostics, conjectured, errorAt };
}

/** Like `readProblem`, but reports every error and throws none. */
export function diagnose(text: string, { include, legacy = false, maxSymbols }: ReadOptions = {}): Diagnosis {
  const source = new Source(text.replace(/^\ufeff/, ''), undefined, maxSymbols);
  source.legacy = legacy;
  const format = text.length > MAX_INPUT_LENGTH ? 'eqs' : recognise(source.text);
  const missing: string[] = [];
  const find = (path: string): string | undefined => {
    const included = include?.(path);
    if (included === undefined) missing.push(path);
    return included;
  };
  const read = source.attempt(() =>
    guarded(source, () => {
      refuseForeign(source);
      if (maxSymbols !== undefined) refuseLarge(source, maxSymbols);
      if (format === 'eqs') return readEqs(source);
      const found =
        format === 'trs'
          ? readSections(source)
          : format === 'tptp'
            ? readTptp(source, find)
            : { problem: READERS[format](source) };
      return { ...found, problem: withDirections(found.problem, source.text) };
    }),
  );
  const diagnostics = [source.errors, source.warnings].flatMap((list) =>
    list.toSorted((a, b) => a.line - b.line || a.column - b.column || a.endColumn - b.endColumn),
  );
  const errorAt = (axiom: number, message: string): InputError => {
    const { source: within, start } = source.axioms[axiom] ?? { source, start: 0 };
    return within.error({ start, end: start }, message);
  };
  return { format, guessed: false, ...(source.errors.length === 0 && read), diagnostics, missing, errorAt };
}

const READERS = { ari: readAri, xtc: readXtc, kbmag: readKbmag };

/** No reader recurses, but a pattern runs out of stack on a single name or tag of many megabytes. */
function guarded<T>(source: Source, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const overflowed =
      error instanceof Error && /call stack|recursion/.test(error.message) && !(error instanceof InputError);
    throw overflowed ? source.error(START, 'A single name or tag in this input is too long to read.') : error;
  }
}
