import { inserting, spanning, type Source, type Span } from '../source.ts';
import type { Lexeme } from './lexer.ts';

export type Item = readonly Lexeme[];

export function spanOf(item: Item): Span {
  return spanning(item[0], item.at(-1)!);
}

/** The non-empty stretches between commas and semicolons that no bracket encloses. */
export function separate(lexemes: readonly Lexeme[]): Item[] {
  const items: Lexeme[][] = [[]];
  let depth = 0;
  for (const lexeme of lexemes) {
    if (lexeme.kind === '(' || lexeme.kind === '[') depth++;
    else if (lexeme.kind === ')' || lexeme.kind === ']') depth--;
    if (depth <= 0 && (lexeme.kind === ',' || lexeme.kind === ';')) items.push([]);
    else items.at(-1)!.push(lexeme);
  }
  return items.filter((item) => item.length > 0);
}

/** Sides joined by relations: s = t, or s = t = u. There is one relation fewer than there are sides. */
export interface Chain {
  readonly sides: readonly Item[];
  readonly relations: readonly Lexeme[];
}

export function chainOf(item: Item, source: Source): Chain {
  const sides: Lexeme[][] = [[]];
  const relations: Lexeme[] = [];
  for (const lexeme of item)
    if (lexeme.kind === 'relation') {
      relations.push(lexeme);
      sides.push([]);
    } else sides.at(-1)!.push(lexeme);
  for (const [i, relation] of relations.entries()) {
    if (sides[i].length === 0) throw source.error(relation, 'The left side is missing.');
    if (sides[i + 1].length === 0) throw source.error(relation, 'The right side is missing.');
    if (relation.text === '!=')
      throw source.error(
        relation,
        'An inequation is no axiom. To ask whether two terms are equal, write goal s = t.',
      );
    const condition = i > 0 && sides[i].find(({ kind, text }) => kind !== 'quoted' && CONDITIONS.has(text));
    if (condition) throw source.error(condition, 'Conditional rules are not supported.');
    if ((relation.text === '=') !== (relations[0].text === '='))
      throw source.error(
        relation,
        'This line has both an equation sign and an arrow. Conditional equations are not supported, and an implication between terms needs a name, such as imp(x, y).',
      );
  }
  return { sides, relations };
}

const CONDITIONS: ReadonlySet<string> = new Set(['|', '<=', '⇐', '⟸', 'if']);

/** The pairs of neighbours in a chain whose sides have been read. */
export function links<T>(
  { relations }: Chain,
  sides: readonly T[],
): { left: T; right: T; directed: boolean }[] {
  return relations.map(({ text }, i) =>
    text === '<-'
      ? { left: sides[i + 1], right: sides[i], directed: true }
      : { left: sides[i], right: sides[i + 1], directed: text === '->' },
  );
}

export function missingRelation(item: Item, source: Source): Error {
  return source.error(
    spanOf(item),
    'Expected an equation s = t or a rule s -> t, but this has no = or ->.',
    inserting(item[0].start, '# ', 'Make it a comment'),
  );
}
