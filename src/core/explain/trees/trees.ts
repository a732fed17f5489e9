import type { PosedNode } from '../../formats/print/animation.ts';
import { printTerm, symbolText } from '../../formats/print/print.ts';
import type { PrintedTerm } from '../../formats/print/printed.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { LimitError } from '../../support/limit.ts';
import { isPrefix, type Position, positionOf } from '../../terms/position.ts';
import { subterms, type Term } from '../../terms/term.ts';

const MAX_SYMBOLS = 48;

/** How the node at a position is drawn. */
export type Dress = (position: Position) => Pick<PosedNode, 'keys' | 'tone' | 'binds'>;

export function nodesOf(term: Term, notation: Notation, dress: Dress): PosedNode[] {
  if (term.size > MAX_SYMBOLS)
    throw new LimitError(`a term of more than ${MAX_SYMBOLS} symbols is too large to draw symbol by symbol`);
  const places: { term: Term; position: Position; parent?: number }[] = [{ term, position: [] }];
  const nodes: PosedNode[] = [];
  for (const { term: at, position, parent } of places) {
    // A word hides its variable, unless that is all there is.
    if (notation.words && at.isVariable && parent !== undefined) continue;
    const text = symbolText(at.name, notation);
    const label: PrintedTerm =
      at.args.length === 0
        ? printTerm(at, notation)
        : { text, tokens: [{ text, role: 'symbol', node: 0, end: 1 }] };
    const number = nodes.push({ label: [label], parent, ...dress(position) }) - 1;
    for (const [i, arg] of at.args.entries())
      places.push({ term: arg, position: [...position, i + 1], parent: number });
  }
  return nodes;
}

/** Where a position of a term lies with respect to a side that stands at `at`. */
export type Relative =
  | { readonly kind: 'context' }
  | { readonly kind: 'symbol'; readonly within: Position }
  | { readonly kind: 'value'; readonly name: string; readonly within: Position; readonly below: Position };

export function relativeTo(side: Term, at: Position, position: Position): Relative {
  if (!isPrefix(at, position)) return { kind: 'context' };
  let [part, depth] = [side, at.length];
  while (!part.isVariable && depth < position.length) part = part.args[position[depth++] - 1];
  const within = position.slice(at.length, depth);
  return part.isVariable
    ? { kind: 'value', name: part.name, within, below: position.slice(depth) }
    : { kind: 'symbol', within };
}

/**
 * The keys of the nodes before and after a step, each starting with `prefix`. The context stays, and the value of a
 * variable travels from its first place on the left to each of its places on the right.
 */
export function travelling(
  { by, position: at }: RewriteStep,
  prefix: string,
): Record<'before' | 'after', (position: Position) => string[]> {
  const placesOf = (side: Term, name: string): string[] =>
    subterms(side).flatMap((part, i) =>
      part.isVariable && part.name === name ? [positionOf(side, i).join('.')] : [],
    );
  const key = (position: Position): string => prefix + position.join('.');
  const copy = (position: Position, n: number): string =>
    n === 0 ? key(position) : `${key(position)} copy ${n}`;
  const first = (name: string): Position | undefined => {
    const index = subterms(by.left).findIndex((part) => part.isVariable && part.name === name);
    return index < 0 ? undefined : positionOf(by.left, index);
  };
  return {
    before(position) {
      const place = relativeTo(by.left, at, position);
      const isSource = place.kind === 'value' && first(place.name)!.join() === place.within.join();
      const copies = isSource ? placesOf(by.right, place.name).length : 1;
      return Array.from({ length: Math.max(1, copies) }, (_, n) => copy(position, n));
    },
    after(position) {
      const place = relativeTo(by.right, at, position);
      if (place.kind === 'context') return [key(position)];
      const source = place.kind === 'value' && first(place.name);
      if (!source) return [`${prefix}new ${position.slice(at.length).join('.')}`];
      return [
        copy(
          [...at, ...source, ...place.below],
          placesOf(by.right, place.name).indexOf(place.within.join('.')),
        ),
      ];
    },
  };
}
