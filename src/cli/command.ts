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

const unanswered = new WeakMap<Command, object>();

/** A command with `--json` and a `--timeout` for the whole of it. `keys` are its JSON if it gives up with nothing to show. */
export function searchCommand(program: Command, usage: string, description: string, keys: object): Command {
  const made = command(program, usage, description).addOption(timeoutOption('give up after this long'));
  unanswered.set(made, keys);
  return made;
}

export function timeoutOption(help: string): Option {
  return new Option('--timeout <seconds>', help).argParser(seconds).default(60);
}

export function unansweredOf(search: Command): object | undefined {
  return unanswered.get(search);
}

/** The seconds that the whole command has, if it is a search. */
export function timeoutOf(given: Command): number | undefined {
  return unanswered.has(given) ? given.opts<TimeoutOptions>().timeout : undefined;
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a positive number of seconds.');
  return Number(text);
}
