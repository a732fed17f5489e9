import type { AcTheory } from '../terms/ac/ac-theory.ts';
import type { Position } from '../terms/position.ts';
import type { Term } from '../terms/term.ts';

/** A subterm that is no part of a longer sum, and its number in preorder. */
export interface FlatPlace {
  readonly term: Term;
  readonly index: number;
}

/** The arguments of a term, or the summands of a sum, from left to right. */
export function placesBelow(term: Term, index: number, ac: AcTheory): FlatPlace[] {
  const places: FlatPlace[] = [];
  const isSum = ac.isSum(term);
  let next = index + 1;
  for (const stack = term.args.toReversed(); stack.length > 0;) {
    const part = stack.pop()!;
    const isInner = isSum && part.name === term.name && !part.isVariable;
    if (isInner) stack.push(part.args[1], part.args[0]);
    else places.push({ term: part, index: next });
    next += isInner ? 1 : part.size;
  }
  return places;
}

/** The places that a flat term has, other than variables, in preorder. */
export function flatPlaces(term: Term, ac: AcTheory): FlatPlace[] {
  const places: FlatPlace[] = [];
  for (const stack = [{ term, index: 0 }]; stack.length > 0;) {
    const place = stack.pop()!;
    if (place.term.isVariable) continue;
    places.push(place);
    for (const below of placesBelow(place.term, place.index, ac).reverse()) stack.push(below);
  }
  return places;
}

/** The position of the longest sum that the subterm is a partial sum of, or its own position. */
export function enclosingSum(term: Term, position: Position, ac: AcTheory): Position {
  const path = position.reduce((above, i) => (above.push(above.at(-1)!.args[i - 1]), above), [term]);
  let depth = position.length;
  while (depth > 0 && ac.isSum(path[depth]) && path[depth - 1].name === path[depth].name) depth--;
  return position.slice(0, depth);
}
