import type { Command } from 'commander';
import { outlineOf } from '../../core/explain/properties/termination.ts';
import { MESSAGE_LIMIT, termText } from '../../core/formats/print/print.ts';
import type { Notation } from '../../core/formats/syntax/problem.ts';
import { TERMINATES, terminatesJson } from '../../core/questions/terminates.ts';
import { termsAlong } from '../../core/rewriting/reshape.ts';
import type { Termination } from '../../core/search/termination/prover.ts';
import { MAX_PRINTED_ROWS, propertyCommand, sectionLines } from '../property.ts';

export default function terminates(program: Command): void {
  const description = 'prove that a rewrite system terminates, or find a loop';
  propertyCommand(program, 'terminates <file>', description, TERMINATES, terminatesJson, lines);
}

function lines(result: Termination, notation: Notation): string[] {
  if (result.answer === 'unknown') return [];
  if (result.answer === 'yes') return sectionLines(outlineOf(result.checked, MAX_PRINTED_ROWS), notation);
  const { steps } = result.loop;
  const terms = termsAlong(steps[0].source, steps);
  return [
    '',
    ...terms.map((term, i) => `  ${i === 0 ? ' ' : '→'} ${termText(term, notation, MESSAGE_LIMIT)}`),
  ];
}
