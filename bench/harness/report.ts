import type { Measurement } from './measure.ts';

type Cell = string | number;

const ABSENT = '–';

/** Starts a Markdown table, and gives the function that prints a row, so that a long suite shows its progress. */
export function table(title: string, ...columns: string[]): (...cells: Cell[]) => void {
  const row = (...cells: Cell[]): void =>
    console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);
  console.log(`\n${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}

export function seconds(result: Measurement | undefined): string {
  if (!result) return ABSENT;
  return result.overLimit ? `over ${Math.round(result.cpu)} s` : `${result.cpu.toFixed(2)} s`;
}

/** Of a time in seconds. */
export function milliseconds(time: number): string {
  return `${(1000 * time).toFixed(1)} ms`;
}

export function megabytes(result: Measurement | undefined): string {
  return result ? `${Math.round(result.megabytes)} MB` : ABSENT;
}

/** Our CPU time as a multiple of theirs; a bound, where one of the two reached its limit. */
export function ratio(ours: Measurement | undefined, theirs: Measurement | undefined): string {
  if (!ours || !theirs || theirs.cpu === 0 || (ours.overLimit && theirs.overLimit)) return ABSENT;
  const bound = ours.overLimit ? 'over ' : theirs.overLimit ? 'under ' : '';
  return `${bound}${(ours.cpu / theirs.cpu).toFixed(2)} ×`;
}
