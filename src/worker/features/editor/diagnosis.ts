import { diagnose, type Diagnosis } from '../../../core/formats/read.ts';

let last: { readonly text: string; readonly diagnosis: Diagnosis } | undefined;

/** A text that reaches the board is asked about by the editor next, and a large one takes seconds to read. */
export function diagnosisOf(text: string, includes: ReadonlyMap<string, string> = new Map()): Diagnosis {
  if (includes.size > 0) return diagnose(text, { include: (path) => includes.get(path) });
  if (last?.text !== text) last = { text, diagnosis: diagnose(text) };
  return last.diagnosis;
}
