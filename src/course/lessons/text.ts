import { printTerm, symbolText } from '../../core/formats/print/print.ts';
import type { PrintedMessage } from '../../core/formats/print/printed.ts';
import type { Problem } from '../../core/formats/syntax/problem.ts';
import { readTerm } from '../../core/formats/read.ts';
import type { LessonText } from './lesson.ts';

/** Paragraphs, with their terms printed. The rest of the markup is left to the page. */
export type Paragraphs = readonly PrintedMessage[];

const SIGNS: ReadonlyMap<string, string> = new Map([
  ['=', '≈'],
  ['->', '→'],
  ['<-', '←'],
  ['>', '>'],
  ['↦', '↦'],
]);

/** A formula up to this length stays on one line. */
const UNBROKEN = 34;

/** Terms go through the problem's own reader and printer, so they are well-formed and look as on the board. */
export function printText(text: LessonText, problem: Problem): Paragraphs {
  return text.split(/\n\s*\n/).map((paragraph) =>
    paragraph
      .trim()
      .replace(/\s+/g, ' ')
      .split('$')
      .flatMap((piece, i) => (i % 2 === 1 ? printFormula(piece, problem) : piece.replaceAll("'", '’') || [])),
  );
}

function printFormula(formula: string, problem: Problem): PrintedMessage {
  const { notation, signature } = problem;
  const space = formula.length <= UNBROKEN ? '\u00a0' : ' ';
  return formula.split(/ (=|->|<-|>|↦) /).map((piece, i) => {
    if (i % 2 === 1) return { math: `\u00a0${SIGNS.get(piece)}${space}` };
    return signature.has(piece)
      ? { math: symbolText(piece, notation) }
      : printTerm(readTerm(piece, problem), notation);
  });
}
