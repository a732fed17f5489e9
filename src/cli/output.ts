import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InvalidArgumentError } from 'commander';
import type { OutputOptions } from './command.ts';
import { FileError } from './input.ts';

const REASONS: ReadonlyMap<string | undefined, string> = new Map([
  ['ENOENT', 'there is no such folder'],
  ['ENOTDIR', 'there is no such folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'there is no permission'],
  ['ENOSPC', 'the disk is full'],
]);

/** Prints a result, as JSON or as lines for people. The exit status is 0 for a definite answer and 1 otherwise. */
export function report(
  options: OutputOptions,
  definite: boolean,
  json: () => unknown,
  lines: () => readonly string[],
): void {
  process.stdout.write(`${options.json ? JSON.stringify(json()) : lines().join('\n')}\n`);
  process.exitCode = definite ? 0 : 1;
}

export function writeFile(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw unwritable(path, (error as NodeJS.ErrnoException).code);
  }
}

/** Reads a flag that names a file to write, in a folder that may not exist yet. */
export function outputName(path: string): string {
  if (path === '') throw new InvalidArgumentError('It must name a file.');
  if (path === '-') throw new InvalidArgumentError('It must name a file: standard output holds the result.');
  return path;
}

/** Reads a flag that names a file to write. A path that cannot work is refused before the search, whose result it would lose. */
export function outputFile(name: string): string {
  const path = outputName(name);
  let isFolder: boolean | undefined;
  try {
    isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
    accessSync(isFolder === undefined ? dirname(path) : path, constants.W_OK);
  } catch (error) {
    throw unwritable(path, (error as NodeJS.ErrnoException).code);
  }
  if (isFolder) throw unwritable(path, 'EISDIR');
  return path;
}

function unwritable(path: string, code: string | undefined): FileError {
  return new FileError(`${path}:1:1: This file cannot be written: ${REASONS.get(code) ?? code}.`);
}
