import type { Fix } from '../core/formats/syntax/input-error.ts';
import { jsonPair } from '../core/formats/json.ts';
import { diagnose, readProblem, type ReadOptions } from '../core/formats/read.ts';

/** The axioms in the JSON spelling, one string each: 'f(x) = x' or 'f(x) -> x'. */
export function axiomsOf(text: string, options?: ReadOptions) {
  const { axioms, notation } = readProblem(text, options).problem;
  return axioms.map((axiom) => jsonPair(axiom, notation).join(axiom.directed ? ' -> ' : ' = '));
}

/** Each error and warning as 'line:column message'. */
export function reports(text: string, options?: ReadOptions) {
  return diagnose(text, options).diagnostics.map(
    ({ line, column, message }) => `${line}:${column} ${message}`,
  );
}

/** The text after the fix with this label, which must be on offer. */
export function fixed(text: string, label: string) {
  const fixes = diagnose(text).diagnostics.flatMap((diagnostic) => diagnostic.fixes);
  const fix: Fix | undefined = fixes.find((offer) => offer.label.includes(label));
  if (!fix) throw new Error(`No fix "${label}" among ${JSON.stringify(fixes.map((offer) => offer.label))}`);
  const lines = text.split('\n');
  const offset = (line: number, column: number) =>
    lines.slice(0, line - 1).join('\n').length + (line > 1 ? 1 : 0) + column - 1;
  return fix.edits.reduceRight(
    (result, edit) =>
      result.slice(0, offset(edit.line, edit.column)) +
      edit.text +
      result.slice(offset(edit.endLine, edit.endColumn)),
    text,
  );
}
