import { errorAt } from '../syntax/input-error.ts';
import { Source } from '../syntax/source.ts';
import { FORMAT } from './schema.ts';

/** Whether a text sets out to be a run file, damaged or not. */
export function isRunFile(text: string): boolean {
  return /^\s*\{/.test(text) && new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text);
}

/**
 * Parses a run file. If the JSON is broken among the current run's steps, which stand one to a line, the steps
 * before that line are kept, and `brokenAt` is its number.
 */
export function parseRunJson(text: string): { value: unknown; brokenAt?: number } {
  const whole = parse(text);
  if (!(whole instanceof SyntaxError)) return whole;
  const lines = text.split(/\r?\n/);
  const first = lines.findLastIndex((line) => line.endsWith('"steps":[')) + 1;
  const header = parse(`${lines.slice(0, first).join('\n')}]}`);
  if (first === 0 || header instanceof SyntaxError) {
    const offset = Number(/position (\d+)/.exec(whole.message)?.[1] ?? endOfTokens(text));
    const before = text.slice(0, offset).split('\n');
    const message = isRunFile(text)
      ? 'This run file is damaged: it is not valid JSON.'
      : 'This is not a run file: it is not JSON.';
    throw errorAt(message, before.length, before.at(-1)!.length + 1);
  }
  const steps: unknown[] = [];
  for (const line of lines.slice(first)) {
    const entry = parse(line.replace(/,$/, ''));
    if (entry instanceof SyntaxError) break;
    steps.push(entry.value);
  }
  return { value: { ...(header.value as object), steps }, brokenAt: first + steps.length + 1 };
}

function parse(text: string): { value: unknown } | SyntaxError {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
}

/** Where the text stops being made of JSON's tokens. Not every engine says where it stopped. */
function endOfTokens(text: string): number {
  const token = /\s*(?:[{}[\],:]|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|-?\d[\d.eE+-]*|true|false|null)\s*/y;
  let end = 0;
  while (token.test(text)) end = token.lastIndex;
  return end;
}

/** The line and column of the structure of an earlier run, or else of the current one. */
export function placeOfStructure(text: string, earlier?: number): [line?: number, column?: number] {
  const found = Array.from(text.matchAll(/"structure"\s*:/g), ({ index }) => index);
  const isCurrentFirst = found[0] < text.search(/"earlier"\s*:/);
  const start = found.at(
    earlier === undefined ? (isCurrentFirst ? 0 : -1) : earlier + Number(isCurrentFirst),
  );
  if (start === undefined) return [];
  const { line, column } = new Source(text).place({ start, end: start });
  return [line, column];
}
