import { readGap } from './algebra/gap.ts';
import { readMagma } from './algebra/magma.ts';
import { readSage } from './algebra/sage.ts';
import { readAgda } from './applicative/agda.ts';
import { readHaskell } from './applicative/haskell.ts';
import { readJuxtaposed } from './applicative/juxtaposed.ts';
import { readAri } from './ari.ts';
import { withDirections } from './directions.ts';
import { questionEmptiness } from './emptiness.ts';
import { readEqs } from './eqs/read.ts';
import { readKbmag } from './kbmag.ts';
import {
  type Format,
  recognise,
  recogniseLanguage,
  recogniseSystem,
  refuseForeign,
  refuseUnread,
} from './recognise.ts';
import { refuseLarge } from './size.ts';
import type { UnitProblem } from './logic/unit-problem.ts';
import { mayBePatterns, readPatterns } from './patterns.ts';
import { readProver9 } from './prover9.ts';
import { type Diagnostic, InputError } from './syntax/input-error.ts';
import type { Problem } from './syntax/problem.ts';
import { MAX_INPUT_LENGTH, Source, START } from './syntax/source.ts';
import { blanked, retyped } from './syntax/tokens.ts';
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
  /** What else TPTP or Prover9 denies, beside the goals. */
  readonly denied?: UnitProblem['denied'];
  /** The input gave generators and relations. */
  readonly isPresentation?: boolean;
  /** An error at the axiom with this index, for what is found wrong with it later; at 1:1 if it stands nowhere. */
  readonly errorAt: (axiom: number, message: string) => InputError;
}

export interface Diagnosis extends Pick<
  ReadProblem,
  'format' | 'conjectured' | 'denied' | 'isPresentation' | 'errorAt'
> {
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
  const { problem, diagnostics, format, conjectured, denied, isPresentation, errorAt } = diagnose(
    text,
    options,
  );
  if (!problem) throw new InputError(diagnostics[0]);
  return { problem, format, warnings: diagnostics, conjectured, denied, isPresentation, errorAt };
}

/** Like `readProblem`, but reports every error and throws none. */
export function diagnose(text: string, { include, legacy = false, maxSymbols }: ReadOptions = {}): Diagnosis {
  const missing: string[] = [];
  const find = (path: string): string | undefined => {
    const included = include?.(path);
    if (included === undefined) missing.push(path);
    return included;
  };
  const typed = text.replace(/^\ufeff/, '');
  // An exercise file has no version, and its answers were given under the first reading.
  const keepsReading = legacy || /^[ \t]*task[ \t:]+\w/m.test(typed);
  const { format, source, read } = bestReading(typed, (as, given) =>
    readAs(as, given, { include: find, legacy: keepsReading, maxSymbols }),
  );
  if (read && source.errors.length === 0) questionEmptiness(read.problem, typed, source);
  const diagnostics = [source.errors, source.warnings].flatMap((list) =>
    list.toSorted((a, b) => a.line - b.line || a.column - b.column || a.endColumn - b.endColumn),
  );
  const errorAt = (axiom: number, message: string): InputError => {
    const { source: within, start } = source.axioms[axiom] ?? { source, start: 0 };
    return within.error({ start, end: start }, message);
  };
  return { format, guessed: false, ...(source.errors.length === 0 && read), diagnostics, missing, errorAt };
}

type Found = Pick<Diagnosis, 'conjectured' | 'denied' | 'isPresentation'> & {
  problem: Problem;
  format?: Format;
  guessed?: boolean;
};
type Reader = (source: Source, include: (path: string) => string | undefined) => Found | undefined;

const plainly =
  (read: (source: Source) => Problem | undefined, isPresentation?: boolean): Reader =>
  (source) => {
    const problem = read(source);
    return problem && { problem, isPresentation };
  };

const READERS: Readonly<Record<Exclude<Format, 'srs'>, Reader>> = {
  eqs: readEqs,
  trs: readSections,
  ari: plainly(readAri),
  xtc: plainly(readXtc),
  tptp: readTptp,
  kbmag: plainly(readKbmag, true),
  gap: plainly(readGap, true),
  sage: plainly(readSage, true),
  magma: plainly(readMagma, true),
  prover9: readProver9,
  haskell: plainly(readHaskell),
  agda: plainly(readAgda),
  juxtaposed: plainly(readJuxtaposed),
  patterns: plainly(readPatterns),
};

interface Reading {
  readonly format: Format;
  readonly source: Source;
  readonly read?: Found;
}

/** The comments that a new document starts with are no part of what is pasted under them. */
const OPENING_COMMENTS = /^(?:\s*#.*)+/;

function readAs(
  format: keyof typeof READERS,
  text: string,
  { include, legacy, maxSymbols }: ReadOptions & Required<Pick<ReadOptions, 'include' | 'legacy'>>,
): Reading {
  const source = new Source(
    text.length > MAX_INPUT_LENGTH || /^(eqs|kbmag|tptp)$/.test(format)
      ? text
      : blanked(text, OPENING_COMMENTS),
    undefined,
    maxSymbols,
  );
  source.legacy = legacy;
  const read = source.attempt(() =>
    guarded(source, () => {
      refuseForeign(source);
      if (maxSymbols !== undefined) refuseLarge(source, maxSymbols);
      const found = READERS[format](source, include);
      return found && format !== 'eqs'
        ? { ...found, problem: withDirections(found.problem, source.text) }
        : found;
    }),
  );
  return { format, source, read };
}

/** A file format has its signs. Otherwise the problem language comes first, and what it refuses may be pasted from elsewhere. */
function bestReading(text: string, as: (format: keyof typeof READERS, text: string) => Reading): Reading {
  if (text.length > MAX_INPUT_LENGTH) return as('eqs', text);
  const first = as(recognise(text), text);
  const isRead = ({ read, source }: Reading): boolean => read !== undefined && source.errors.length === 0;
  if (first.format !== 'eqs' || (isRead(first) && (first.source.legacy || first.read!.isPresentation)))
    return first;
  const code = retyped(text);
  const system =
    !/^[ \t]*(?:vars|letters|order|calculus|goal)[ \t]+[^\s=:]/m.test(text) && recogniseSystem(code);
  if (system) return as(system, code);
  if (isRead(first)) return first;
  const unread = new Source(text);
  unread.attempt(() => refuseUnread(unread));
  if (unread.errors.length > 0) return { format: 'eqs', source: unread };
  // A text that declares letters, a system or a task is in the problem language, and its errors are the ones to show.
  if (/^[ \t]*(?:letters|ars|task)\b/m.test(text)) return first;
  const language = recogniseLanguage(code);
  const program = language && as(language, code);
  if (
    program &&
    (isRead(program) ||
      program.source.errors.at(0)?.unsupported ||
      /^(?:module|data|import|open|postulate)\b/m.test(text))
  )
    return program;
  const other = mayBePatterns(text) ? as('patterns', text) : as('juxtaposed', code);
  return isRead(other) || (other.format === 'patterns' && /[(,]\s*\?\p{L}/u.test(text)) ? other : first;
}

/** No reader recurses without a limit, but a pattern runs out of stack on a single name or tag of many megabytes. */
function guarded<T>(source: Source, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const overflowed =
      error instanceof Error && /call stack|recursion/.test(error.message) && !(error instanceof InputError);
    throw overflowed ? source.error(START, 'A single name or tag in this input is too long to read.') : error;
  }
}
