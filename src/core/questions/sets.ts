import { jsonPair } from '../formats/json.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import type { Pair } from '../terms/term.ts';
import type { SetsJson } from './json.ts';

export type PairSets = Readonly<Record<keyof SetsJson, readonly Pair[]>>;

export function jsonSets({ equations, rules }: PairSets, notation: Notation): SetsJson {
  return {
    equations: equations.map((pair) => jsonPair(pair, notation)),
    rules: rules.map((pair) => jsonPair(pair, notation)),
  };
}
