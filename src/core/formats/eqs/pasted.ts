import { invertedLetter } from '../syntax/operators.ts';
import { orderSymbols, readOrder } from '../syntax/order-text.ts';
import type { Cleaned } from '../syntax/respell.ts';
import { inserting, replacing, spanning, type Repair, type Source } from '../syntax/source.ts';
import { spanOf, type TypedItem } from './items.ts';
import {
  KEYWORDS,
  isName,
  isOperator,
  isWord,
  lex,
  looksLikeVariable,
  type Lexeme,
} from '../syntax/lexer.ts';
import { isOrderText, orderIn } from './order-guess.ts';
import {
  CONDITION,
  endsOperand,
  isBracketedLabel,
  isNumbered,
  isRelation,
  isSectionNumber,
  itemsOn,
  startsOperand,
  withoutFullStop,
  type Context,
} from './punctuation.ts';

// People wrap, number, title and annotate their equations. This is the decoration that takes the other lines to
// recognise. Each rule takes only what could not be read as mathematics, or says what it took.

/** How names are used away from the ends of items, which tells `e (1)` from `s (1)`. */
interface Usage {
  /** Whether a bracket follows the name's last occurrence. */
  readonly applied: ReadonlyMap<string, boolean>;
  /** The names that somewhere surely have no arguments. */
  readonly bare: ReadonlySet<string>;
  readonly dotIsOperator: boolean;
}

/** The lines that are not declarations. */
export class Pasted {
  readonly #lines: readonly Cleaned[];
  readonly #context: Context;
  #usage: Usage | undefined;

  constructor(lines: readonly Cleaned[], context: Context) {
    this.#lines = lines;
    this.#context = context;
  }

  *items(source: Source | undefined): Generator<TypedItem> {
    const context = this.#context;
    const usage = (): Usage => (this.#usage ??= usageOf(this.#untitled(undefined)));
    for (const item of this.#untitled(source)) {
      if (isOrder(item, context)) {
        source?.reject(
          spanOf(item),
          context.hasOrder
            ? 'This looks like an order, but there is already a line that gives the order.'
            : 'An order has a line of its own, such as order lpo: f > g.',
          ...asOrder(item, context, source),
        );
        continue;
      }
      if (source && context.kind === 'terms') rejectAmbiguous(item, usage, source);
      const untagged = withoutTag(item, context, usage, source);
      yield withoutFullStop(
        untagged === item && context.kind === 'terms' ? withoutRemark(item, usage) : untagged,
      );
    }
  }

  *#untitled(source: Source | undefined): Generator<TypedItem> {
    const context = this.#context;
    const titles: TypedItem[] = [];
    let begun = false;
    for (const line of joined(this.#lines)) {
      begun ||= !isTitle(line, context);
      // Commas must not cut an order up.
      if (begun) yield* isOrder(line, context) ? [line] : itemsOn(line, context, source);
      else titles.push(line);
    }
    for (const title of titles)
      // Prose with nothing under it is no title, or any text at all would be the empty problem.
      if (!begun && !context.hasItems) yield* itemsOn(title, context, source);
      else
        source?.warn(
          spanOf(title),
          'This line is read as a title and skipped.',
          ...asOrder(title, context, source),
          ...asKeyword(title),
          inserting(title[0].start, '# ', 'Make it a comment'),
        );
  }
}

function usageOf(items: Iterable<TypedItem>): Usage {
  const usage = { applied: new Map<string, boolean>(), bare: new Set<string>(), dotIsOperator: false };
  for (const item of items)
    for (const [i, lexeme] of item.entries()) {
      const next = item.at(i + 1);
      usage.dotIsOperator ||= i > 1 && isOperator(lexeme, '.') && startsOperand(next);
      if (!isName(lexeme)) continue;
      if (!(i === item.length - 4 && hasTag(item))) usage.applied.set(lexeme.text, next?.kind === '(');
      const mayBeTag = i === item.length - 2 && hasTag(item);
      if (next?.kind !== '(' && !isIteration(next) && !mayBeTag) usage.bare.add(lexeme.text);
    }
  return usage;
}

const isIteration = (lexeme: Lexeme | undefined): boolean =>
  lexeme?.kind === 'power' && lexeme.text[0] !== '-';

/** `f > g > a`, `LPO f < g` or `LPO with f above g`, where an equation is due. */
function isOrder(item: TypedItem, { kind, letters }: Context): boolean {
  if (item.some((lexeme) => isRelation(lexeme) || lexeme.kind === '(')) return false;
  const signs = kind === 'ars' ? ['>'] : ['>', '<', '≺'];
  if (signs.some((sign) => !letters.includes(sign) && item.some((lexeme) => isOperator(lexeme, sign))))
    return true;
  // `KBO: {` names a set of equations.
  return (
    kind === 'terms' &&
    item.every(({ text }) => text !== '{') &&
    item.some(({ text }) => ORDER_WORD.test(text))
  );
}

const ORDER_WORD = /^(lpo|rpo|kbo|above|below)$/i;

/** The fix that turns the rest of the line, or else the item alone, into an order that can be read. */
function asOrder(item: TypedItem, { kind, letters, hasOrder }: Context, { text }: Source): Repair[] {
  if (hasOrder) return [];
  const { start, end } = spanOf(item);
  // The label of `lpo: f > g` has been taken off, and a comma may have cut `f, g > h` in two.
  const before = /(?:^|[\r\n])[^\r\n]*$/.exec(text.slice(Math.max(0, start - 200), start))![0];
  const taken = /^[^]*(?:=|->|[≈→]).*?[,;]\s*(?![^(]*\))|^\s*/.exec(before)![0];
  const at = start - before.length + taken.length;
  const rest = /^[^\r\n#]*/.exec(text.slice(end, end + 500))![0].trimEnd();
  const comma = /^\s*[,;]\s*/.exec(rest)?.[0];
  const stretches = [
    { end: end + rest.length, after: '' },
    ...(comma ? [{ end: end + comma.length, after: '\n' }] : []),
  ];
  const isComparable = (name: string): boolean =>
    kind === 'words'
      ? letters.includes(invertedLetter(name) ?? name)
      : kind === 'ars' || !looksLikeVariable(name);
  for (const stretch of stretches) {
    const typed = text.slice(at, stretch.after ? end : stretch.end);
    const order = orderIn(typed, kind === 'words' ? 'shortlex' : 'lpo') ?? (isOrderText(typed) && typed);
    if (!order || !orderSymbols(readOrder(order)).every(isComparable)) continue;
    const line = `${taken.trim() ? '\n' : ''}order ${kind === 'ars' ? order.replace(/^lpo: /, '') : order}${stretch.after}`;
    return [replacing({ start: at, end: stretch.end }, line, 'Make it the order')];
  }
  return [];
}

/** `Calculus ordered` */
function asKeyword([first]: TypedItem): Repair[] {
  const keyword = KEYWORDS.find((word) => word === first.text.toLowerCase() && !/order|goal|task/.test(word));
  return keyword ? [replacing(first, keyword)] : [];
}

const FENCE = /^\s*```\w*\s*$/;

/** A comment in the style of another language, or the line under a heading. */
function isForeignComment(line: TypedItem): boolean {
  const isRuled =
    line.length > 1 && line.every(({ text, gap }, i) => /^[-=]$/.test(text) && (i === 0 || gap === 0));
  return isRuled || ((isOperator(line[0], '%') || isOperator(line[0], '//')) && line[1]?.kind !== '(');
}

/** Decoration that is also valid mathematics: `1.e * x = x`, and `x -- a remark`. */
function rejectAmbiguous(item: TypedItem, usage: () => Usage, source: Source): void {
  const [number, dot] = item;
  if (
    number.kind === 'name' &&
    /^[1-9]\d*$/.test(number.text) &&
    isOperator(dot, '.') &&
    dot.gap === 0 &&
    !usage().dotIsOperator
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
  if (dashes < 0) return;
  const both = spanning(item[dashes], item[dashes + 1]);
  source.reject(
    both,
    '-- could start a comment, or be two minus signs.',
    replacing(both, '#', 'It is a comment'),
    replacing(both, '- -', 'It is two signs'),
  );
}

/** A line goes on if the next starts with a relation, or if it breaks off and the next is no item of its own. */
function* joined(lines: readonly Cleaned[]): Generator<TypedItem> {
  let whole: Lexeme[] = [];
  for (const text of lines) {
    const line = lex(text);
    if (isForeignComment(line) || FENCE.test(text.text)) continue;
    const last = whole.at(-1);
    const breaksOff = isRelation(last) || (last?.kind === 'operator' && !/^[.:!?]$/.test(last.text));
    if (last && (isRelation(line[0]) || (breaksOff && (line[0].kind === '{' || !line.some(isRelation)))))
      for (const lexeme of line.with(0, { ...line[0], gap: 1 })) whole.push(lexeme);
    else {
      if (last) yield whole;
      whole = line;
    }
  }
  if (whole.length > 0) yield whole;
}

function isTitle(line: TypedItem, { kind, letters }: Context): boolean {
  if (line[0].kind !== 'name' || line.some((lexeme) => isRelation(lexeme) || lexeme.kind === '{'))
    return false;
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

function hasTag(item: TypedItem): boolean {
  const open = item.length - 3;
  return (
    open >= 3 &&
    isBracketedLabel(item, open) &&
    item[open].gap > 0 &&
    (endsOperand(item[open - 1]) || isOperator(item[open - 1], '.'))
  );
}

/** Drops the number after an equation, as in `e * x = x   (1)`. */
function withoutTag(
  item: TypedItem,
  context: Context,
  usage: () => Usage,
  source: Source | undefined,
): TypedItem {
  if (!hasTag(item)) return item;
  const [before, open, label, close] = item.slice(-4);
  const equation = item.slice(0, -3);
  const numbered = isNumbered(label, context);
  if (context.kind === 'words') return numbered ? equation : item;
  if (before.text === '.') return before.gap === 0 && numbered ? equation : item;
  if (!isName(before) || open.kind === '[' || context.kind === 'ars')
    return numbered || open.gap > 1 ? equation : item;
  const applied = usage().applied.get(before.text);
  if (applied || looksLikeVariable(label.text) || label.text === '0' || (!numbered && open.gap === 1))
    return item;
  if (applied === false || open.gap > 1 || looksLikeVariable(before.text) || /^\d/.test(before.text))
    return equation;
  const tag = spanning(open, close);
  source?.reject(
    tag,
    `(${label.text}) could number this equation or be the argument of ${before.text}.`,
    replacing({ start: before.end, end: tag.end }, '', 'It is a number: remove it'),
    replacing({ start: before.end, end: tag.start }, '', 'It is an argument'),
  );
  return equation;
}

/** Drops the name after an equation, as in `e * x = x (left unit)` or `(2.3)`, where it cannot be an argument. */
function withoutRemark(item: TypedItem, usage: () => Usage): TypedItem {
  if (item.at(-1)!.kind !== ')') return item;
  const isSection = isSectionNumber(item, Math.max(0, item.length - 5));
  const open = isSection
    ? item.length - 5
    : item.findLastIndex(({ kind }, i) => kind !== 'name' && i < item.length - 1);
  if (open < 3 || item[open].kind !== '(' || item[open].gap === 0) return item;
  const words = item.slice(open + 1, -1);
  // The (AC) of a law's initials, unless the problem has that name.
  const isInitials =
    words.length === 1 && /^[A-Z]{1,2}$/.test(words[0].text) && !usage().bare.has(words[0].text);
  const isProse = words.length > 0 && words.every((word) => isWord(word) && !CONDITION.test(word.text));
  if (!isSection && !isInitials && !isProse) return item;
  const before = item[open - 1];
  const isWhole = isName(before)
    ? usage().bare.has(before.text)
    : endsOperand(before) && !isIteration(before);
  return isWhole ? item.slice(0, open) : item;
}
