import type { FileError } from './input.ts';
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { reasonOf } from '../core/support/limit.ts';
import { timeoutOf, unansweredOf } from './command.ts';

import { forgetFiles } from './used-files.ts';

/** A file in `commands/` adds the command of its name. Only the one asked for is loaded, which keeps starting quick. */
const commands = import.meta.glob<(program: Command) => void>(['./commands/*.ts', '!./commands/*.test.ts'], {
  import: 'default',
});

const EPILOGUE = `
A <file> is a problem in any supported format, or - for standard input:
  echo 'f(f(x)) = g(x)' | valley complete - --order 'lpo: f > g' --check

The exit status is 0 for a definite answer, 1 for none, and 2 for bad input.`;

/** Runs one command line, and sets the exit status. Its `--timeout` counts from the moment `since`. */
export async function runCommand(args: readonly string[], since: number): Promise<void> {
  let running: Command | undefined;
  const program = new Command('valley')
    .description(description)
    .version(version)
    .addHelpText('after', EPILOGUE)
    .exitOverride()
    .hook('preAction', async (_, action) => {
      running = action;
      forgetFiles();
      (await import('./notes.ts')).forgetNotes();
      (await import('./time.ts')).startClock(timeoutOf(action), since);
    });
  const [word] = args;
  const named = `./commands/${word}.ts`;
  const wanted =
    named in commands ? [named] : word === '--version' || word === '-V' ? [] : Object.keys(commands);
  try {
    for (const file of wanted) (await commands[file]())(program);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError && error.exitCode === 0))
      reportError(error as Error, args, running);
  }
}

function reportError(error: Error, args: readonly string[], running: Command | undefined): void {
  const { name, message, szs, file } = error as FileError;
  const badInput = error instanceof CommanderError || name === 'FileError';
  const gaveUp = name === 'LimitError';
  const line = badInput ? message : `valley: ${gaveUp ? 'gave up: ' : ''}${message}`;
  if (!(error instanceof CommanderError)) process.stderr.write(`${line}\n`);
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const keys = gaveUp && running ? { ...unansweredOf(running), reason: reasonOf(message) } : {};
  const status = running?.name() === 'prove' ? szs : undefined;
  if (flags.includes('--json'))
    process.stdout.write(`${JSON.stringify({ ...keys, error: line, szs: status })}\n`);
  else if (status) process.stdout.write(`% SZS status ${status} for ${file}\n`);
  else if (running?.opts().competition) process.stdout.write('MAYBE\n');
  else if ('answer' in keys) process.stdout.write('unknown\n');
  process.exitCode = badInput ? 2 : 1;
}
