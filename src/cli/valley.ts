#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';

/** A file in `commands/` adds the command of its name. Only the one asked for is loaded, which keeps starting quick. */
const commands = import.meta.glob<(program: Command) => void>(['./commands/*.ts', '!./commands/*.test.ts'], {
  import: 'default',
});

const EPILOGUE = `
A <file> is a problem in any supported format, or - for standard input:
  echo 'f(f(x)) = g(x)' | valley complete - --order 'lpo: f > g' --check

The exit status is 0 for a definite answer, 1 for none, and 2 for bad input.`;

const program = new Command('valley')
  .description(description)
  .version(version)
  .addHelpText('after', EPILOGUE)
  .exitOverride();
const word = process.argv[2];
const named = `./commands/${word}.ts`;
const wanted =
  named in commands ? [named] : word === '--version' || word === '-V' ? [] : Object.keys(commands);

process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, closes the pipe.
  if (code === 'EPIPE') process.exit();
  process.stderr.write(`valley: the output could not be written: ${message}\n`);
  process.exit(1);
});

try {
  for (const file of wanted) (await commands[file]())(program);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError && error.exitCode === 0) process.exit(0);
  const { name, message } = error as Error;
  const badInput = error instanceof CommanderError || name === 'FileError';
  const line = badInput
    ? message
    : name === 'LimitError'
      ? `valley: gave up: ${message}`
      : `valley: ${message}`;
  if (!(error instanceof CommanderError)) process.stderr.write(`${line}\n`);
  const flags = process.argv.includes('--')
    ? process.argv.slice(0, process.argv.indexOf('--'))
    : process.argv;
  if (flags.includes('--json')) process.stdout.write(`${JSON.stringify({ error: line })}\n`);
  process.exitCode = badInput ? 2 : 1;
}
