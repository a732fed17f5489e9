import { InvalidArgumentError, Option, type Command } from 'commander';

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
