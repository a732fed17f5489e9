import { diagnose, type Diagnosis } from '../../../core/formats/read.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { writeProblem } from '../../../core/formats/write.ts';

let last: { readonly text: string; readonly diagnosis: Diagnosis } | undefined;

/** A text that reaches the board is asked about by the editor next, and a large one takes seconds to read. */
export function diagnosisOf(text: string, includes: ReadonlyMap<string, string> = new Map()): Diagnosis {
  if (includes.size > 0) return diagnose(text, { include: (path) => includes.get(path) });
  if (last?.text !== text) last = { text, diagnosis: diagnose(text) };
  return last.diagnosis;
}

/** A problem from another format in the problem language. The warnings of the original stay, as comments at the end. */
export function translation(problem: Problem, { diagnostics }: Diagnosis): string {
  const comments = diagnostics.map(
    ({ line, message }) => `# Line ${line} of the original: ${message.replace(/\s+/g, ' ')}\n`,
  );
  return writeProblem(problem, 'eqs') + (comments.length > 0 ? `\n${comments.join('')}` : '');
}
