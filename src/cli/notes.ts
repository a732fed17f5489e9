// What the running command has to say about its input is gathered here.

import { Notes } from '../core/questions/notes.ts';

export let notes = new Notes();

/** The lines that end an answer for people, unless its command takes them for a better place. */
export const closingLines: string[] = [];

/** A warning about no particular place. It goes to standard error, and into the JSON. */
export function printWarning(message: string): void {
  notes.warn({ message });
  process.stderr.write(`warning: ${message}\n`);
}

export function forgetNotes(): void {
  notes = new Notes();
  closingLines.length = 0;
}
