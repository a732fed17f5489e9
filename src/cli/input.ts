import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decode } from '../core/formats/decode.ts';
import { InputError, diagnosticText, type Diagnostic } from '../core/formats/syntax/input-error.ts';
import type { Problem } from '../core/formats/syntax/problem.ts';
import { readProblem, type Format } from '../core/formats/read.ts';
import { writeProblem } from '../core/formats/write.ts';

/** Bad input. The message is the whole line for standard error: `file:line:column: message`. */
export class FileError extends Error {
  override readonly name = 'FileError';
}

export interface LoadedProblem {
  readonly problem: Problem;
  readonly format: Format;
  readonly conjectured?: boolean;
  /** An error at the axiom with this index. */
  readonly errorAt: (axiom: number, message: string) => FileError;
  /** Text in the problem language that reads to exactly this problem: the user's own, if it was in that language. */
  readonly source: string;
}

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
    return decode(readFileSync(file === '-' ? 0 : file));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new FileError(`${fileLabel(file)}:1:1: ${REASONS.get(code) ?? message}`);
  }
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
  for (const warning of warnings) process.stderr.write(`${diagnosticText(warning, fileLabel(name))}\n`);
}

/** Reads a problem in any format. Warnings go to standard error; an error is a `FileError`. */
export function loadProblem(file: string): LoadedProblem {
  const text = readText(file);
  const { problem, format, warnings, conjectured, errorAt } = located(file, () =>
    readProblem(text, { include: includer(file) }),
  );
  printWarnings(file, warnings);
  if (text.trim() === '') process.stderr.write(`${fileLabel(file)}:1:1: warning: The input is empty.\n`);
  return {
    problem,
    format,
    conjectured,
    errorAt: (axiom, message) =>
      new FileError(diagnosticText(errorAt(axiom, message).diagnostic, fileLabel(file))),
    get source() {
      return format === 'eqs' ? text : writeProblem(problem, 'eqs');
    },
  };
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
