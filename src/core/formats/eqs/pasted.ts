import { PREFIX_OPERATORS } from '../operators.ts';
import { inserting, replacing, spanning, type Source } from '../source.ts';
import { separate, spanOf, type Item } from './items.ts';
import { isName, isOperator, looksLikeVariable, type Lexeme } from './lexer.ts';

// People wrap, number, title and punctuate their equations. Each rule here takes only what could not be read as
// mathematics, or says what it took.

export interface Context {
  readonly kind: 'terms' | 'words' | 'ars';
  readonly letters: readonly string[];
  /** A goal or a presentation stands on another line. */
  readonly hasItems: boolean;
}

/** The items of the lines that are not declarations. */
export function pastedItems(lines: readonly Item[], context: Context, source: Source): Item[] {
  const body = joined(lines.filter((line) => !isForeignComment(line)));
  const firstItem = body.findIndex((line) => !isTitle(line, context));
  // Prose with nothing under it is no title, or any text at all would be the empty problem.
  const titles = firstItem >= 0 ? firstItem : context.hasItems ? body.length : 0;
  for (const title of body.slice(0, titles))
    source.warn(
      spanOf(title),
      'This line is read as a title and skipped.',
      inserting(title[0].start, '# ', 'Make it a comment'),
    );
  const items = body
    .slice(titles)
    .flatMap((line) => separate(withoutSetBraces(withoutBullet(line, source))))
    .flatMap((item) => columns(item, context))
    .map((item) => withoutFullStop(withoutLabel(item, context)))
    .filter((item) => !(item.length === 3 && isBracketedLabel(item, 0) && isNumbered(item[1], context)));
  rejectAmbiguous(items, context, source);
  const usage = new Usage(items);
  return items.map((item) => withoutFullStop(withoutTag(item, context, usage, source)));
}

const isRelation = (lexeme: Lexeme | undefined): boolean => lexeme?.kind === 'relation';
const endsOperand = (lexeme: Lexeme): boolean =>
  isName(lexeme) || lexeme.kind === ')' || lexeme.kind === 'power';
const startsOperand = (lexeme: Lexeme | undefined): boolean => isName(lexeme) || lexeme?.kind === '(';
const isPrefix = (lexeme: Lexeme | undefined): boolean =>
  lexeme?.kind === 'operator' && PREFIX_OPERATORS.has(lexeme.text);

/** A comment in the style of another language, or the line under a heading. */
function isForeignComment(line: Item): boolean {
  const isRuled =
    line.length > 1 && line.every(({ text, gap }, i) => /^[-=]$/.test(text) && (i === 0 || gap === 0));
  return isRuled || ((isOperator(line[0], '%') || isOperator(line[0], '//')) && line[1]?.kind !== '(');
}

/** Decoration that is also valid mathematics: `1.e * x = x`, and `x -- a remark`. */
function rejectAmbiguous(items: readonly Item[], { kind }: Context, source: Source): void {
  if (kind !== 'terms') return;
  const dotIsOperator = items.some((item) =>
    item.some((lexeme, i) => i > 1 && isOperator(lexeme, '.') && startsOperand(item[i + 1])),
  );
  for (const item of items) {
    const [number, dot] = item;
    if (
      !dotIsOperator &&
      number.kind === 'name' &&
      /^[1-9]\d*$/.test(number.text) &&
      isOperator(dot, '.') &&
      dot.gap === 0
    )
      source.reject(
        spanning(number, dot),
        `${number.text}. could number this equation, or the dot could be an operator.`,
        inserting(dot.end, ' ', 'It is a number'),
        replacing(dot, ' . ', 'It is an operator'),
      );
    const dashes = item.findIndex(
      (lexeme, i) =>
        isOperator(lexeme, '-') &&
        isOperator(item[i + 1], '-') &&
        item[i + 1].gap === 0 &&
        item[i + 2]?.gap > 0,
    );
    if (dashes < 0) continue;
    const both = spanning(item[dashes], item[dashes + 1]);
    source.reject(
      both,
      '-- could start a comment, or be two minus signs.',
      replacing(both, '#', 'It is a comment'),
      replacing(both, '- -', 'It is two signs'),
    );
  }
}

/** A line goes on if the next starts with a relation, or if it breaks off and the next is no item of its own. */
function joined(lines: readonly Item[]): Item[] {
  const whole: Item[][] = [];
  for (const line of lines) {
    const last = whole.at(-1)?.at(-1)?.at(-1);
    const breaksOff = isRelation(last) || (last?.kind === 'operator' && !/^[.:!?]$/.test(last.text));
    if (last && (isRelation(line[0]) || (breaksOff && (line[0].kind === '{' || !line.some(isRelation)))))
      whole.at(-1)!.push(line.with(0, { ...line[0], gap: 1 }));
    else whole.push([line]);
  }
  return whole.map((parts) => (parts.length === 1 ? parts[0] : parts.flat()));
}

function isTitle(line: Item, { kind, letters }: Context): boolean {
  if (line[0].kind !== 'name' || line.some((lexeme) => isRelation(lexeme) || lexeme.kind === '{'))
    return false;
  const isWord = (lexeme: Lexeme | undefined): boolean =>
    lexeme?.kind === 'name' && /^\p{L}{3}/u.test(lexeme.text);
  const isProse = line.some((lexeme, i) => isWord(lexeme) && (isName(line[i + 1]) || isName(line[i - 1])));
  if (isOperator(line.at(-1), ':')) return true;
  if (kind === 'ars') return isProse;
  if (kind === 'terms') return isProse || (isWord(line[0]) && (line[1]?.kind !== '(' || line[1].gap > 0));
  const characters = new Set(letters.join(''));
  const foreign = Array.from(
    line.map(({ kind: what, text }) => (what === 'name' ? text : '')).join(''),
  ).filter((character) => !characters.has(character));
  return foreign.length >= 4 && (isProse || /^\p{Lu}\p{Ll}{3}/u.test(line[0].text));
}

function withoutBullet(line: Item, source: Source): Item {
  const [first, second] = line;
  if (first.kind !== 'operator' || !second || second.gap === 0) return line;
  if (first.text === '*' && isName(second)) return line.slice(1);
  if (first.text === '-')
    source.warn(
      first,
      'This dash is read as a minus sign, not as a bullet.',
      replacing({ start: first.start, end: second.start }, '', 'Remove the bullet'),
      replacing({ start: first.end, end: second.start }, '', 'Keep the minus sign'),
    );
  return line;
}

/** The braces of `E = { … }` become separators. Braces around a mere term are LaTeX's, and only group. */
function withoutSetBraces(line: Item): Item {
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
function columns(item: Item, { kind }: Context): Item[] {
  const last = item.findLastIndex(isRelation);
  const found: Item[] = [];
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

export function withoutFullStop(item: Item): Item {
  return item.length > 1 && isOperator(item.at(-1), '.') ? item.slice(0, -1) : item;
}

function isBracketedLabel(item: Item, index: number): boolean {
  const brackets = `${item[index]?.kind}${item[index + 2]?.kind}`;
  return (brackets === '()' || brackets === '[]') && item[index + 1].kind === 'name';
}

/** 3, R3 or ax12, unless that is a word. */
function isNumbered({ text }: Lexeme, { letters }: Context): boolean {
  return (
    /^\p{L}{0,8}\d+$/u.test(text) &&
    !looksLikeVariable(text) &&
    !letters.some((letter) => text.includes(letter) && /\d/.test(letter))
  );
}

function withoutLabel(item: Item, context: Context): Item {
  const length = labelLength(item, context);
  return length > 0 ? item.slice(length) : item;
}

/** How many lexemes the label before an equation has: (1), [1], 1., 1), R3: or assoc:. */
function labelLength(item: Item, context: Context): number {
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
  if (first.kind !== 'name' || second?.gap !== 0 || !begins(third, 2)) return 0;
  if (second.kind === ')') return 2;
  const isSpaced = third.gap > 0 || context.kind !== 'terms';
  if (isOperator(second, '.')) return /^\d+$/.test(first.text) && third.gap > 0 ? 2 : 0;
  const isLabel = /^(\p{Lu}|..|\d)/u.test(first.text) && !looksLikeVariable(first.text);
  return isOperator(second, ':') && isSpaced && isLabel ? 2 : 0;
}

/** How names are used away from the ends of items, which tells `e (1)` from `s (1)`. Found when first asked for. */
class Usage {
  readonly #items: readonly Item[];
  #applied: Map<string, boolean> | undefined;

  constructor(items: readonly Item[]) {
    this.#items = items;
  }

  isApplied(name: string): boolean | undefined {
    if (!this.#applied) {
      this.#applied = new Map();
      for (const item of this.#items)
        for (const [i, lexeme] of item.entries())
          if (isName(lexeme) && !(i === item.length - 4 && hasTag(item)))
            this.#applied.set(lexeme.text, item[i + 1]?.kind === '(');
    }
    return this.#applied.get(name);
  }
}

function hasTag(item: Item): boolean {
  const open = item.length - 3;
  return (
    open >= 3 &&
    isBracketedLabel(item, open) &&
    item[open].gap > 0 &&
    (endsOperand(item[open - 1]) || isOperator(item[open - 1], '.'))
  );
}

/** Drops the number after an equation, as in `e * x = x   (1)`. */
function withoutTag(item: Item, context: Context, usage: Usage, source: Source): Item {
  if (!hasTag(item)) return item;
  const [before, open, label, close] = item.slice(-4);
  const equation = item.slice(0, -3);
  const numbered = isNumbered(label, context);
  if (context.kind === 'words') return numbered ? equation : item;
  if (before.text === '.') return before.gap === 0 && numbered ? equation : item;
  if (!isName(before) || open.kind === '[' || context.kind === 'ars')
    return numbered || open.gap > 1 ? equation : item;
  const applied = usage.isApplied(before.text);
  if (applied || looksLikeVariable(label.text) || label.text === '0' || (!numbered && open.gap === 1))
    return item;
  if (applied === false || open.gap > 1 || looksLikeVariable(before.text) || /^\d/.test(before.text))
    return equation;
  const tag = spanning(open, close);
  source.reject(
    tag,
    `(${label.text}) could number this equation or be the argument of ${before.text}.`,
    replacing({ start: before.end, end: tag.end }, '', 'It is a number: remove it'),
    replacing({ start: before.end, end: tag.start }, '', 'It is an argument'),
  );
  return equation;
}
