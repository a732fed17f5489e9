import type { OutputOptions } from './command.ts';
import { closingLines, notes } from './notes.ts';
import { punctually } from './time.ts';

/** Prints a result, as JSON or as lines for people. The exit status is 0 for a definite answer and 1 otherwise. */
export function report(
  options: OutputOptions,
  definite: boolean,
  json: () => object,
  lines: () => readonly string[],
): void {
  const text = punctually('printing the result', () =>
    options.json ? JSON.stringify({ ...json(), ...notes.json() }) : [...lines(), ...closingLines].join('\n'),
  );
  process.stdout.write(`${text}\n`);
  process.exitCode = definite ? 0 : 1;
}
