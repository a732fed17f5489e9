import { PREFIX_OPERATORS } from '../syntax/operators.ts';
import { replacing, type Source } from '../syntax/source.ts';
import { bracketAt, splitItems, type TypedItem } from './items.ts';
import { isName, isNumeral, isOperator, isWord, looksLikeVariable, type Lexeme } from '../syntax/lexer.ts';

// The decoration that a line shows by itself. Each rule takes only what could not be read as mathematics.

export interface Context {
  readonly kind: 'terms' | 'words' | 'ars';
  readonly letters: readonly string[];
  /** A goal or a presentation stands on another line. */
  readonly hasItems: boolean;
  readonly hasOrder: boolean;
  readonly legacy: boolean;
}

/** The items of a line, without its bullet, braces, separators, labels and full stops. */
export function itemsOn(line: TypedItem, context: Context, source: Source | undefined): TypedItem[] {
  return splitItems(withoutSetBraces(withoutBullet(line, context, source)))
    .flatMap((item) => columns(item, context))
    .map((item) => withoutFullStop(withoutLabel(item, context)))
    .filter((item) => !(item.length === 3 && isBracketedLabel(item, 0) && isNumbered(item[1], context)));
}

export const isRelation = (lexeme: Lexeme | undefined): boolean => lexeme?.kind === 'relation';
export const endsOperand = (lexeme: Lexeme): boolean =>
  isName(lexeme) || lexeme.kind === ')' || lexeme.kind === 'power';
export const startsOperand = (lexeme: Lexeme | undefined): boolean => isName(lexeme) || lexeme?.kind === '(';
const isPrefix = (lexeme: Lexeme | undefined): boolean =>
  lexeme?.kind === 'operator' && PREFIX_OPERATORS.has(lexeme.text);

/** Word's bullets are private characters of its symbol fonts. */
const BULLETS = /^[*>■▸▹➢➤❖✓\uf0a7\uf0b7\uf0d8]$/;

/** A bullet, a circled number or `and`: one lexeme that may stand before an equation. */
export function isMarker({ kind, text }: Lexeme): boolean {
  return kind !== 'quoted' && (BULLETS.test(text) || /^(and|[①-⑳])$/.test(text));
}

/** Whether an equation starts here, and not the arguments of what stands before, as in `* (x, y)`. */
function startsEquation(item: TypedItem, index: number): boolean {
  const [first, second] = item.slice(index, index + 2);
  if (!first || first.gap === 0) return false;
  if (first.kind === '(') return !bracketAt(item, index).hasComma;
  // After an operand, a sign may subtract.
  return isName(first) || (isPrefix(first) && second?.gap === 0 && !endsOperand(item[index - 1]));
}

function isBulleted(line: TypedItem, { letters }: Context): boolean {
  const [{ kind, text }, second] = line;
  if (kind === 'quoted' || !BULLETS.test(text) || letters.includes(text) || !startsEquation(line, 1))
    return false;
  // `■ (x) = x` may apply a symbol, unless that is a star which goes on to multiply.
  const isApplied = second.kind === '(' && (kind === 'name' || kind === 'operator');
  return !isApplied || (text === '*' && isOperator(line[bracketAt(line, 1).close + 1], '*'));
}

function withoutBullet(line: TypedItem, context: Context, source: Source | undefined): TypedItem {
  if (isBulleted(line, context)) return line.slice(1);
  const [first, second] = line;
  if (isOperator(first, '*') && isName(second) && second.gap > 0) {
    source?.warn(
      first,
      'This star is read as a bullet, not as a letter.',
      replacing(first, '"*"', 'Make it the letter'),
    );
    return line.slice(1);
  }
  if (isOperator(first, '-') && second?.gap > 0)
    source?.warn(
      first,
      'This dash is read as a minus sign, not as a bullet.',
      replacing({ start: first.start, end: second.start }, '', 'Remove the bullet'),
      replacing({ start: first.end, end: second.start }, '', 'Keep the minus sign'),
    );
  return line;
}

/** The braces of `E = { … }` become separators. Braces around a mere term are LaTeX's, and only group. */
function withoutSetBraces(line: TypedItem): TypedItem {
  if (!line.some(({ kind }) => kind === '{' || kind === '}')) return line;
  const result = [...line];
  const open: { index: number; relations: number }[] = [];
  let relations = 0;
  for (const [index, lexeme] of line.entries()) {
    if (isRelation(lexeme)) relations++;
    if (lexeme.kind !== '{' && lexeme.kind !== '}') continue;
    result[index] = { ...lexeme, kind: ',' };
    if (lexeme.kind === '{') open.push({ index, relations });
    const match = lexeme.kind === '}' ? open.pop() : undefined;
    if (match?.relations !== relations || match.index === index - 1) continue;
    result[match.index] = { ...line[match.index], kind: '(' };
    result[index] = { ...lexeme, kind: ')' };
  }
  const brace = line.findIndex(({ kind }) => kind === '{');
  const name = line.slice(0, Math.max(brace, 0));
  const isNamed =
    brace > 1 &&
    result[brace].kind === ',' &&
    name.every((lexeme, i) =>
      i < brace - 1 ? isName(lexeme) || isOperator(lexeme, ':') : lexeme.text === '=' || lexeme.text === ':',
    );
  const rest = isNamed ? result.slice(brace) : result;
  return isOperator(rest.at(-1), '.') && rest.at(-2)?.kind === ',' ? rest.slice(0, -1) : rest;
}

/** Two equations on a line, with only a wide gap, a full stop or "and" between them. */
function columns(item: TypedItem, { kind }: Context): TypedItem[] {
  const last = item.findLastIndex(isRelation);
  const found: TypedItem[] = [];
  let start = 0;
  let hasRelation = false;
  for (let i = 1, depth = 0; i < last; i++) {
    const before = item[i - 1];
    const lexeme = item[i];
    depth = Math.max(0, depth + (before.kind === '(' ? 1 : before.kind === ')' ? -1 : 0));
    hasRelation ||= isRelation(before);
    if (!hasRelation || depth > 0 || !endsOperand(before)) continue;
    const isAnd = kind !== 'words' && lexeme.kind === 'name' && lexeme.text === 'and';
    const isFullStop = isOperator(lexeme, '.') && lexeme.gap === 0 && item[i + 1].gap > 0;
    const separates = (isAnd || isFullStop) && (startsOperand(item[i + 1]) || isPrefix(item[i + 1]));
    const starts =
      startsOperand(lexeme) ||
      (lexeme.kind === '[' && isBracketedLabel(item, i)) ||
      (isPrefix(lexeme) && startsOperand(item[i + 1]) && item[i + 1].gap === 0);
    if (!separates && !(lexeme.gap > 1 && starts)) continue;
    found.push(item.slice(start, i));
    start = separates ? i + 1 : i;
    hasRelation = false;
  }
  return start === 0 ? [item] : [...found, item.slice(start)];
}

export function withoutFullStop(item: TypedItem): TypedItem {
  return item.length > 1 && isOperator(item.at(-1), '.') ? item.slice(0, -1) : item;
}

export function isBracketedLabel(item: TypedItem, index: number): boolean {
  const brackets = `${item[index]?.kind}${item[index + 2]?.kind}`;
  return (brackets === '()' || brackets === '[]') && item[index + 1].kind === 'name';
}

/** 3, R3 or ax12, unless that is a word. */
export function isNumbered({ text }: Lexeme, { letters }: Context): boolean {
  return (
    /^\p{L}{0,8}\d+$/u.test(text) &&
    !looksLikeVariable(text) &&
    !letters.some((letter) => text.includes(letter) && /\d/.test(letter))
  );
}

function withoutLabel(item: TypedItem, context: Context): TypedItem {
  const length = labelLength(item, context);
  return length > 0 ? item.slice(length) : item;
}

/** How many lexemes the label before an equation has: (1), [1], 1., 1), R3: or assoc:. */
function labelLength(item: TypedItem, context: Context): number {
  const [first, second, third] = item;
  const begins = (lexeme: Lexeme | undefined, index: number): boolean =>
    startsOperand(lexeme) ||
    isPrefix(lexeme) ||
    (lexeme?.kind === 'operator' &&
      item[index + 1]?.kind === '(' &&
      item[index + 1].gap === 0 &&
      lexeme.gap > 0);
  if (isBracketedLabel(item, 0)) {
    const colon = isOperator(item[3], ':') && item[3].gap === 0 ? 1 : 0;
    const next = item.at(3 + colon);
    if (isNumbered(second, context)) return begins(next, 3 + colon) ? 3 + colon : 0;
    return context.kind !== 'words' && startsOperand(next) && next!.gap > 0 ? 3 + colon : 0;
  }
  if (context.kind !== 'words') {
    if (!context.legacy && isConjunction(item)) return 1;
    const length = proseLabelLength(item);
    if (length > 0 && begins(item[length], length)) return length;
  }
  if (first.kind !== 'name' || second?.gap !== 0 || !begins(third, 2)) return 0;
  if (second.kind === ')') return 2;
  const isSpaced = third.gap > 0 || context.kind !== 'terms';
  if (isOperator(second, '.')) return isNumeral(first) && third.gap > 0 ? 2 : 0;
  const isLabel = /^(\p{Lu}|..|\d)/u.test(first.text) && !looksLikeVariable(first.text);
  return isOperator(second, ':') && isSpaced && isLabel ? 2 : 0;
}

/** The `and` of `…, and ¬x ∨ x = ⊤`. As a symbol it would have two arguments. */
function isConjunction(item: TypedItem): boolean {
  const [word, next] = item;
  if (word.kind !== 'name' || word.text !== 'and' || !(next?.gap > 0)) return false;
  return isPrefix(next) || (next.kind === '(' && !bracketAt(item, 1).hasComma);
}

/** The same for `Rule 1:`, `left unit:`, `and`, ① and (2.3), none of which can start a term. */
function proseLabelLength(item: TypedItem): number {
  const [first, second, third] = item;
  if (isWord(first) && (isWord(second) || isNumeral(second)) && isOperator(third, ':'))
    return CONDITION.test(first.text) || /^((for)?all|exists)$/.test(first.text) ? 0 : 3;
  const length =
    first.kind === 'name' && isMarker(first) && second?.kind !== '(' ? 1 : isSectionNumber(item, 0) ? 5 : 0;
  return length > 0 && startsEquation(item, length) ? length : 0;
}

/** (2.3) */
export function isSectionNumber(item: TypedItem, index: number): boolean {
  const [open, chapter, dot, number, close] = item.slice(index, index + 5);
  return (
    close?.kind === ')' &&
    open.kind === '(' &&
    isNumeral(chapter) &&
    isOperator(dot, '.') &&
    isNumeral(number)
  );
}

/** A word that starts a side condition, which must not be dropped as a label or a remark. */
export const CONDITION = /^(for|when|where|unless|provided|except|only|assuming)$/i;
