import { inserting, replacing, spanning, type Source, type Span } from '../syntax/source.ts';
import type { Lexeme } from '../syntax/lexer.ts';

export type TypedItem = readonly Lexeme[];

export function spanOf(item: TypedItem): Span {
  return spanning(item[0], item.at(-1)!);
}

/** The non-empty stretches between commas and semicolons that no bracket encloses. */
export function splitItems(lexemes: readonly Lexeme[]): TypedItem[] {
  const items: TypedItem[] = [];
  let start = 0;
  for (let i = 0, depth = 0; i < lexemes.length; i++) {
    const { kind } = lexemes[i];
    if (kind === '(' || kind === '[') depth++;
    else if (kind === ')' || kind === ']') depth--;
    if (depth > 0 || (kind !== ',' && kind !== ';')) continue;
    if (i > start) items.push(lexemes.slice(start, i));
    start = i + 1;
  }
  if (start < lexemes.length) items.push(start === 0 ? lexemes : lexemes.slice(start));
  return items;
}

/** Where the bracket that opens at this index closes, and whether it holds a comma of its own. */
export function bracketAt(item: TypedItem, open: number): { close: number; hasComma: boolean } {
  let hasComma = false;
  let close = open + 1;
  for (let depth = 0; close < item.length; close++) {
    const { kind } = item[close];
    hasComma ||= kind === ',' && depth === 0;
    depth += kind === '(' ? 1 : kind === ')' ? -1 : 0;
    if (depth < 0) break;
  }
  return { close, hasComma };
}

/** Sides joined by relations: s = t, or s = t = u. There is one relation fewer than there are sides. */
export interface EquationChain {
  readonly sides: readonly TypedItem[];
  readonly relations: readonly Lexeme[];
}

export function chainOf(item: TypedItem, source: Source): EquationChain {
  const ends: number[] = [];
  for (let i = 0; i < item.length; i++) if (item[i].kind === 'relation') ends.push(i);
  const relations = ends.map((i) => item[i]);
  const sides = [-1, ...ends].map((before, i) => item.slice(before + 1, ends[i]));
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
  relations: EquationChain['relations'],
  sides: readonly T[],
): { left: T; right: T; directed: boolean }[] {
  return relations.map(({ text }, i) =>
    text === '<-'
      ? { left: sides[i + 1], right: sides[i], directed: true }
      : { left: sides[i], right: sides[i + 1], directed: text === '->' },
  );
}

/** The first lexeme of each link. A lone side counts as one. */
export function linkStarts({ sides }: EquationChain): TypedItem {
  return sides.slice(0, sides.length - 1 || 1).map(([first]) => first);
}

/** Signs that other books and systems use for an equation or a rule, though here they are operators. */
const NEAR_RELATION = /[≅≟≔⇝↝⇔⟺↠]|<=>|~>|- >/u;

export function missingRelation(item: TypedItem, source: Source): Error {
  const whole = spanOf(item);
  const near = NEAR_RELATION.exec(source.text.slice(whole.start, whole.end));
  const sign = near && { start: whole.start + near.index, end: whole.start + near.index + near[0].length };
  return source.error(
    whole,
    'Expected an equation s = t or a rule s -> t, but this has no = or ->.',
    ...(sign ? ['=', '->'].map((relation) => replacing(sign, relation)) : []),
    inserting(item[0].start, '# ', 'Make it a comment'),
  );
}
