import { jsonPair } from '../core/formats/json.ts';
import { pairText } from '../core/formats/print/print.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import type { Pair } from '../core/terms/term.ts';

export interface Sets {
  readonly equations: readonly Pair[];
  readonly rules: readonly Pair[];
}

export function jsonSets(
  { equations, rules }: Sets,
  notation: Notation,
): Record<keyof Sets, [string, string][]> {
  return {
    equations: equations.map((pair) => jsonPair(pair, notation)),
    rules: rules.map((pair) => jsonPair(pair, notation)),
  };
}

export function setLines({ equations, rules }: Sets, notation: Notation): string[] {
  return [
    ...equations.map((pair) => `  ${pairText(pair, '≈', notation)}`),
    ...rules.map((pair) => `  ${pairText(pair, '→', notation)}`),
  ];
}
