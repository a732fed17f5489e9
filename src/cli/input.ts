import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decode } from '../core/formats/decode.ts';
import { readOrderFor } from '../core/formats/eqs/fragments.ts';
import { diagnose, type Format, type ReadProblem } from '../core/formats/read.ts';
import { type Diagnostic, diagnosticText, InputError } from '../core/formats/syntax/input-error.ts';
import type { Problem } from '../core/formats/syntax/problem.ts';
import { writeProblem } from '../core/formats/write.ts';
import { MAX_SEARCHED_SYMBOLS } from '../core/support/limit.ts';
import { offTheClock, readingPunctually } from './time.ts';
import { noteFile } from './used-files.ts';
import { presentedNote } from '../core/formats/syntax/presented.ts';
import { closingLines, notes } from './notes.ts';

/** Bad input. The message is the whole line for standard error: `file:line:column: message`. */
export class FileError extends Error {
  override readonly name: string = 'FileError';
  /** For a TPTP problem: why it was refused, in the SZS ontology. */
  szs?: 'Inappropriate' | 'InputError';
  file?: string;
}

export interface LoadedProblem {
  readonly problem: Problem;
  readonly format: Format;
  readonly conjectured?: boolean;
  readonly isPresentation?: boolean;
  readonly denied?: ReadProblem['denied'];
  /** An error at the axiom with this index. */
  readonly errorAt: (axiom: number, message: string) => FileError;
  /** Text in the problem language that reads to exactly this problem: the user's own, if it was in that language. */
  readonly source: string;
}

const MAX_FILE_BYTES = 200e6;

const REASONS: ReadonlyMap<string | undefined, string> = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'There is no permission to read this file.'],
]);

export function fileLabel(file: string): string {
  return file === '-' ? '<stdin>' : file;
}

/** The text of a file, or of standard input for `-`, in whatever encoding it was saved. */
export function readText(file: string): string {
  try {
    return decode(readBytes(file));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new FileError(`${fileLabel(file)}:1:1: ${REASONS.get(code) ?? message}`);
  }
}

/** No output of this command will replace a file that was read here. */
export function readBytes(file: string): Uint8Array {
  const descriptor = file === '-' ? 0 : offTheClock(() => openSync(file, 'r'));
  try {
    const stats = fstatSync(descriptor, { bigint: true });
    noteFile(stats, file === '-' ? 'standard input' : `the input ${file}`);
    if (stats.size > MAX_FILE_BYTES) throw tooLong();
    return stats.isFile() ? readFileSync(descriptor) : offTheClock(() => readStream(descriptor));
  } finally {
    if (file !== '-') closeSync(descriptor);
  }
}

/** A pipe or a device does not tell its length, and may have none. */
function readStream(descriptor: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  const buffer = Buffer.allocUnsafe(2 ** 16);
  for (let total = 0, length; (length = readSync(descriptor, buffer)) > 0;) {
    if ((total += length) > MAX_FILE_BYTES) throw tooLong();
    chunks.push(Buffer.from(buffer.subarray(0, length)));
  }
  return Buffer.concat(chunks);
}

function tooLong(): Error {
  return new Error(`This file has more than ${MAX_FILE_BYTES / 1e6} MB, which is the limit.`);
}

/** Runs a reader, and puts the name of what it reads (a file, or a flag such as `--order`) before an error. */
export function located<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError
      ? new FileError(diagnosticText(error.diagnostic, fileLabel(name)))
      : error;
  }
}

export function printWarnings(name: string, warnings: readonly Diagnostic[]): void {
  for (const warning of warnings) {
    notes.warn(warning);
    process.stderr.write(`${diagnosticText(warning, fileLabel(name))}\n`);
  }
}

/** Reads a problem in any format. Warnings go to standard error; an error is a `FileError`. */
export function loadProblem(file: string, maxSymbols = MAX_SEARCHED_SYMBOLS): LoadedProblem {
  const loaded = readFileProblem(file, maxSymbols);
  if (loaded.isPresentation) closingLines.push(presentedNote(loaded.problem)!);
  return loaded;
}

/** The text of a problem in the problem language, for a command that answers no question about it. */
export function loadSource(file: string, maxSymbols: number): string {
  return readFileProblem(file, maxSymbols).source;
}

function readFileProblem(file: string, maxSymbols: number): LoadedProblem {
  const text = readText(file);
  const { problem, format, diagnostics, conjectured, denied, isPresentation, errorAt } = readingPunctually(
    () => diagnose(text, { include: includer(file), maxSymbols }),
  );
  if (!problem) {
    const [first] = diagnostics;
    const szs = first.unsupported ? 'Inappropriate' : 'InputError';
    throw Object.assign(
      new FileError(diagnosticText(first, fileLabel(file))),
      format === 'tptp' && { szs, file: fileLabel(file) },
    );
  }
  printWarnings(file, diagnostics);
  notes.about(problem);

  return {
    problem,
    format,
    conjectured,
    denied,
    isPresentation,
    errorAt: (axiom, message) =>
      new FileError(diagnosticText(errorAt(axiom, message).diagnostic, fileLabel(file))),
    get source() {
      return format === 'eqs' ? text : writeProblem(problem, 'eqs');
    },
  };
}

/** The problem with the order of `--order`, if there is one, in place of its own. */
export function withOrderFlag(problem: Problem, order: string | undefined): Problem {
  if (order === undefined) return problem;
  const read = located('--order', () => readOrderFor(order, problem));
  printWarnings('--order', read.warnings);
  return read.problem;
}

/** An include is looked for beside the file, up to two folders above it (`Problems/GRP/`), under `$TPTP`, and here. */
function includer(file: string): (path: string) => string | undefined {
  const roots = [
    ...['.', '..', '../..'].map((up) => resolve(dirname(file), up)),
    process.env.TPTP ?? '.',
    '.',
  ];
  return (path) => {
    const found = roots.map((root) => resolve(root, path)).find(existsSync);
    return found && readText(found);
  };
}
