import { jsonPair } from '../formats/json.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import type { Distinction } from '../kernel/monoids/word-problem.ts';
import { isLimit, type FoundWay } from '../search/monoids/find-way.ts';
import { mirror } from '../terms/term.ts';
import type { WayJson } from './json.ts';

/** Which way answered a question about words. */
export function wayJson(
  answer: { readonly way?: FoundWay; readonly distinction?: Distinction },
  notation: Notation,
): WayJson {
  const { way, distinction } = answer;
  if (!way) return { answeredBy: distinction?.kind ?? 'completion' };
  if (isLimit(way)) return { answeredBy: 'limit' };
  return way.definitions.length === 0
    ? { answeredBy: 'completion' }
    : {
        answeredBy: 'generators',
        definitions: way.definitions.map((pair) => jsonPair(mirror(pair), notation)),
      };
}
