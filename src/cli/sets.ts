import { pairText } from '../core/formats/print/print.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import type { PairSets } from '../core/questions/sets.ts';

export function setLines({ equations, rules }: PairSets, notation: Notation): string[] {
  return [
    ...equations.map((pair) => `  ${pairText(pair, '≈', notation)}`),
    ...rules.map((pair) => `  ${pairText(pair, '→', notation)}`),
  ];
}
