import { counted } from '../wording/message.ts';
import type { Source, Span } from './syntax/source.ts';

/** The most lines of a problem whose symbols are limited. Each may become an item, which costs far more than a symbol. */
const MAX_LINES = 500_000;

/**
 * Refuses at a glance what would take seconds and gigabytes to read as far as the limit. Each bracket or comma
 * stands for an argument, and so for a symbol.
 */
export function refuseLarge(source: Source, maxSymbols: number): void {
  const past = (pattern: RegExp, most: number): Span | undefined => {
    if (source.text.length <= most) return undefined;
    for (let count = 0, found; (found = pattern.exec(source.text));)
      if (++count > most) return { start: found.index, end: found.index + 1 };
    return undefined;
  };
  const argument = past(/[(,]/g, maxSymbols);
  if (argument) source.spend(Infinity, argument);
  // XML gives each symbol a line of its own.
  const line = past(/^[ \t]*[^\s#%<]/gm, MAX_LINES);
  if (line)
    throw source.error(line, `The input has more than ${counted(MAX_LINES, 'line')}, which is the limit.`);
}
