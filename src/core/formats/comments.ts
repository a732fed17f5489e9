import { diagnose } from './read.ts';

/** A quoted name may hold a #, which starts no comment. */
const COMMENT = /^(?:"(?:\\.|[^"\\])*"|“[^“”]*”|\\#|[^#])*(#.*)?/;

/**
 * A problem's text that was written anew, with the comments of its old text. The new one must begin with the same axioms.
 * A comment stays above or beside its axiom. Those before the declarations stay at the top, and the rest go to the end.
 */
export function withCommentsOf(old: string, written: string): string {
  const [from, to] = [old, written].map(linesOfAxioms);
  const lines = written
    .trimEnd()
    .split('\n')
    .map((text) => ({ above: [] as string[], text }));
  const [top, end]: string[][] = [[], []];
  for (const [i, line] of old.split(/\r\n?|\n/).entries()) {
    const comment = COMMENT.exec(line)![1];
    if (comment === undefined) continue;
    const axiom = from.findIndex((at) => at >= i);
    const place = lines[to[axiom]];
    if (axiom < 0) end.push(comment);
    else if (from[axiom] === i) place.text += `  ${comment}`;
    else if (axiom === 0 && (from[0] > i + 1 || i === top.length)) top.push(comment);
    else place.above.push(comment);
  }
  return [...top, ...lines.flatMap(({ above, text }) => [...above, text]), ...end, ''].join('\n');
}

/** Counted from 0. */
function linesOfAxioms(text: string): number[] {
  const { problem, errorAt } = diagnose(text);
  return problem?.axioms.map((_, i) => errorAt(i, '').line - 1) ?? [];
}
