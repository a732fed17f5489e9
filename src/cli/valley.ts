#!/usr/bin/env node
import { runCommand } from './program.ts';

process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, closes the pipe.
  if (code === 'EPIPE') process.exit();
  process.stderr.write(`valley: the output could not be written: ${message}\n`);
  process.exit(1);
});

await runCommand(process.argv.slice(2), performance.timeOrigin);
