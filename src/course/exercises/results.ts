import type { Result, GradeStatus } from './grade.ts';

/** RFC 4180, with a byte order mark for spreadsheets. An apostrophe keeps them from reading a name as a formula or a number. */
export function writeCsv(rows: readonly (readonly (string | number | null)[])[]): string {
  const cell = (value: string | number | null): string =>
    typeof value === 'string'
      ? `"${value.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r]|\s*\d[\d\s.,:/eE+-]*$)/, "'").replaceAll('"', '""')}"`
      : String(value ?? '');
  return `\ufeff${rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`;
}

export function resultsCsv(results: readonly Result[]): string {
  return writeCsv([
    ['file', 'name', 'exercise', 'status', 'score', 'out of', 'feedback'],
    ...results.map(({ file, name, exercise, against, status, score, outOf, feedback }) => [
      file,
      name,
      exercise || against,
      status,
      score,
      outOf,
      feedback,
    ]),
  ]);
}

export function countsOf(results: readonly Result[]): [count: number, status: GradeStatus][] {
  return (['correct', 'incorrect', 'undecided', 'rejected'] as const).map((status) => [
    results.filter((result) => result.status === status).length,
    status,
  ]);
}

/** "27 correct, 2 incorrect, 1 rejected" */
export function tally(results: readonly Result[]): string {
  return countsOf(results)
    .flatMap(([count, status]) => (count > 0 || status === 'correct' ? `${count} ${status}` : []))
    .join(', ');
}
