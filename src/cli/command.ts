import { writeFileSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { runUntil, type Task } from '../core/support/task.ts';
import { FileError } from './input.ts';

export interface OutputOptions {
  readonly json?: boolean;
}

export interface TimeoutOptions extends OutputOptions {
  /** In seconds. */
  readonly timeout: number;
}

/** A command with `--json`. */
export function command(program: Command, usage: string, description: string): Command {
  return program.command(usage).description(description).option('--json', 'print one JSON value');
}

/** A command with `--json` and `--timeout`. */
export function searchCommand(program: Command, usage: string, description: string): Command {
  return command(program, usage, description).addOption(
    new Option('--timeout <seconds>', 'give up after this long').argParser(seconds).default(60),
  );
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a positive number of seconds.');
  return Number(text);
}

/** The moment at which `--timeout`, counted from the start of the process, runs out. */
export function deadlineOf({ timeout }: TimeoutOptions): number {
  return performance.timeOrigin + timeout * 1000;
}

/** Runs a task up to a deadline. `progress` is shown on standard error, on a terminal only. */
export function within<T>(task: Task<T>, deadline: number, progress?: () => string): IteratorResult<void, T> {
  if (!progress || !process.stderr.isTTY) return runUntil(task, deadline);
  for (;;) {
    const result = runUntil(task, Math.min(deadline, Date.now() + 250));
    const over = result.done || Date.now() >= deadline;
    process.stderr.write(`\r\x1b[K${over ? '' : progress()}`);
    if (over) return result;
  }
}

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
    throw new FileError(
      `${path}:1:1: This file cannot be written (${(error as NodeJS.ErrnoException).code}).`,
    );
  }
}
