import type { ArgumentFilter } from '../../orders/termination-proof.ts';
import type { Signature } from '../../terms/term.ts';

type Choice = readonly [symbol: string, kept: number | readonly number[]];

const MAX_CHANGED = 3;
const MAX_FILTERS = 2000;

/** Argument filters, those that change fewer symbols first. */
export function* filtersOf(signature: Signature): Generator<ArgumentFilter, void, void> {
  const choices = [...signature].flatMap(([symbol, arity]) =>
    keepings(arity).map((kept): Choice => [symbol, kept]),
  );
  const filters: { filter: ArgumentFilter; next: number }[] = [{ filter: new Map(), next: 0 }];
  for (const { filter, next } of filters) {
    yield filter;
    if (filter.size === MAX_CHANGED) continue;
    for (let i = next; i < choices.length && filters.length < MAX_FILTERS; i++)
      if (!filter.has(choices[i][0])) filters.push({ filter: new Map([...filter, choices[i]]), next: i + 1 });
  }
}

/** Collapse to an argument, drop one, or drop all. */
function keepings(arity: number): Choice[1][] {
  const all = Array.from({ length: arity }, (_, i) => i + 1);
  return [...all, ...all.map((n) => all.filter((other) => other !== n)), ...(arity > 1 ? [[]] : [])];
}
