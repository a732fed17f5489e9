import type { Term } from '../../terms/term.ts';
import { PREFIX_OPERATORS } from '../syntax/operators.ts';
import type { Problem } from '../syntax/problem.ts';
import {
  excerpt,
  inserting,
  replacing,
  spanning,
  type Repair,
  type Source,
  type Span,
} from '../syntax/source.ts';
import { bracketAt, spanOf, type TypedItem } from './items.ts';
import { isName, isNumeral, isOperator, isWord, type Lexeme } from '../syntax/lexer.ts';
import type { Outline } from './outline.ts';
import {
  endsOperand,
  isBracketedLabel,
  isMarker,
  isRelation,
  isSectionNumber,
  startsOperand,
} from './punctuation.ts';

// Decoration that is also valid mathematics. It is read as mathematics, because stored problems must keep their
// meaning, and a warning says so.

interface Doubt {
  readonly span: Span;
  /** There is no doubt if the problem declares this operator, or uses it where it can be nothing else. */
  readonly operator?: Lexeme;
  readonly message: string;
  readonly repair?: Repair;
}

export function questionDecoration({ notation }: Problem, outline: Outline, source: Source): void {
  const items = [...outline.axioms()];
  const variables = new Set(notation.variables);
  const doubts = items.flatMap((item) =>
    notation.words
      ? [...letterLabel(item), ...mergedWords(item), ...mergedLines(item, source)]
      : [
          ...(variables.has(item[0].text) ? [] : label(item, source)),
          ...proseBefore(item, source),
          ...remark(item, source),
          ...mergedEquations(item),
          ...lostScripts(item, variables, source),
        ],
  );
  const isDoubted = ({ start }: Lexeme): boolean =>
    doubts.some(({ span }) => span.start <= start && start < span.end);
  const operators = new Set([
    ...outline.associativity.keys(),
    ...outline.symbols.map(({ name }) => name.text),
  ]);
  for (const item of [...items, ...outline.goals])
    for (const [i, lexeme] of item.entries())
      if (isInfix(item, i) && !isDoubted(lexeme)) operators.add(lexeme.text);
  for (const { span, operator, message, repair } of doubts)
    if (!operator || !operators.has(operator.text)) source.warn(span, message, ...(repair ? [repair] : []));
}

/** The operators that a writer must declare, or its `a : x = x` and `x = x % unit` would be doubted. */
export function suspectOperators({ axioms }: Problem): string[] {
  const hasConstantAt = (index: number, { args }: Term): boolean =>
    args.length === 2 && args[index].ground && args[index].size === 1;
  return axioms.flatMap(({ left, right }) => [
    ...(left.name === ':' && hasConstantAt(0, left) ? [left.name] : []),
    ...(REMARK.test(right.name) && hasConstantAt(1, right) ? [right.name] : []),
  ]);
}

function isInfix(item: TypedItem, index: number): boolean {
  return index > 0 && item[index].kind === 'operator' && endsOperand(item[index - 1]);
}

function asLabel(item: TypedItem, length: number, reading: string): Doubt {
  const span = spanOf(item.slice(0, length));
  return {
    span,
    message: `This is read as ${reading}, not as a label.`,
    repair: replacing({ start: span.start, end: item[length].start }, '', 'Remove the label'),
  };
}

/** `a. f(x) = x`, `R1 : f(x) = x`, `left-unit: e * x = x` or `(a) -x + x = 0` */
function* label(item: TypedItem, { text }: Source): Generator<Doubt> {
  const operand = isBracketedLabel(item, 0) ? 3 : isSectionNumber(item, 0) ? 5 : isMarker(item[0]) ? 1 : 0;
  if (operand > 0 && isOperator(item[operand], '-') && item[operand].gap > 0)
    return yield asLabel(item, operand, 'the start of a difference');
  if (isMarker(item[0]) && item[1]?.kind === '(' && item[1].gap > 0 && !bracketAt(item, 1).hasComma)
    return yield asLabel(item, 1, 'a symbol with one argument');
  for (const length of [4, 2]) {
    const [sign, next] = item.slice(length - 1);
    if (
      !next ||
      !/^\(?[\p{L}\p{N}]+([-.][\p{L}\p{N}]+)?\)?\s*[.:]$/u.test(text.slice(item[0].start, sign.end))
    )
      continue;
    if (isOperator(sign, ':') || (isOperator(sign, '.') && sign.gap === 0 && next.gap > 0))
      return yield { ...asLabel(item, length, `a term and the operator ${sign.text}`), operator: sign };
  }
}

/** `but $-x + x = 0$`, where the word stands outside the formula. */
function* proseBefore(item: TypedItem, { text }: Source): Generator<Doubt> {
  const [word, next] = item;
  if (
    word.kind === 'name' &&
    next &&
    /^\p{L}{2}/u.test(word.text) &&
    /^\s*(?:\$|\\\()/.test(text.slice(word.end, next.start)) &&
    next.kind !== 'relation'
  )
    yield {
      span: word,
      message: `“${excerpt(word.text)}” stands outside the formula, and is read as a symbol of it.`,
      repair: replacing(word, '', 'Remove it'),
    };
}

/** `(a) ab = ba` or `a. ab = ba` */
function* letterLabel(item: TypedItem): Generator<Doubt> {
  const length = isBracketedLabel(item, 0) ? 3 : isOperator(item[1], '.') && item[1].gap === 0 ? 2 : 0;
  const rest = item.slice(length);
  const isLabel = length > 0 && /^[a-z]$/i.test(item[length - 2].text) && rest[0]?.gap > 0;
  if (isLabel && startsOperand(rest[0]) && !rest.some((lexeme) => isOperator(lexeme, '.')))
    yield asLabel(item, length, 'the first letter of the word');
}

const REMARK = /^([%–—]|\/\/)$/;

/** `f(x) = x  % unit` */
function* remark(item: TypedItem, source: Source): Generator<Doubt> {
  const [sign, word] = item.slice(-2);
  if (!word || !isInfix(item, item.length - 2) || !REMARK.test(source.text.slice(sign.start, sign.end)))
    return;
  if (sign.gap > 0 && isWord(word) && item.filter(({ text }) => text === word.text).length === 1)
    yield {
      span: spanning(sign, word),
      operator: sign,
      message: `${sign.text} is read as an operator. A comment starts with #.`,
      repair: replacing(sign, '#', 'Make it a comment'),
    };
}

/** Where a chain s = t = u could be two equations: between the lexemes of t, outside brackets. */
function* joints(item: TypedItem): Generator<number> {
  const last = item.findLastIndex(isRelation);
  for (let i = item.findIndex(isRelation) + 2, depth = 0; i < last; i++) {
    const before = item[i - 1];
    depth += before.kind === '(' ? 1 : before.kind === ')' ? -1 : 0;
    if (depth === 0 && endsOperand(before) && !isRelation(item[i])) yield i;
  }
}

/** The doubt at a lexeme that either starts the second equation or stands between the two. */
function asTwo(item: TypedItem, index: number, separates: boolean): Doubt {
  const between = { start: item[index - 1].end, end: item[separates ? index + 1 : index].start };
  return {
    span: item[index],
    message: 'This is read as one chain s = t = u. If a second equation starts here, it needs a comma.',
    repair: separates
      ? replacing(between, ', ', 'Separate the equations')
      : inserting(between.start, ',', 'Separate the equations'),
  };
}

/** Copying from a PDF narrows the gap between columns: `x + 0 = x -x + x = 0`. Or `f(x) = x & g(x) = x`. */
function* mergedEquations(item: TypedItem): Generator<Doubt> {
  for (const i of joints(item)) {
    const { kind, text, gap } = item[i];
    if (kind === 'operator' && /^(∧|&&?|\.)$/.test(text))
      yield { ...asTwo(item, i, true), operator: item[i] };
    else if (kind === 'operator' && PREFIX_OPERATORS.has(text) && gap > 0)
      yield { ...asTwo(item, i, false), ...(gap <= item[i + 1].gap && { operator: item[i] }) };
    else if (kind === '(' && gap > 0) {
      const { close, hasComma } = bracketAt(item, i);
      if (!hasComma && close > i + 2 && item[close + 1]?.kind === 'operator') yield asTwo(item, i, false);
    }
  }
}

/** `ab = ba aa = 1` */
function* mergedWords(item: TypedItem): Generator<Doubt> {
  const gaps = new Set(
    [...item.keys()].filter(
      (i) => i > 0 && item[i].gap > 0 && endsOperand(item[i - 1]) && startsOperand(item[i]),
    ),
  );
  for (const i of joints(item))
    if (isOperator(item[i], '.') && item[i].gap === 0 && item[i + 1].gap > 0) yield asTwo(item, i, true);
    else if (gaps.has(i) && (gaps.size === 1 || item[i].gap > 1)) yield asTwo(item, i, false);
}

/** A presentation with a relation on each line, and no commas. */
function* mergedLines(item: TypedItem, { text }: Source): Generator<Doubt> {
  for (const [i, lexeme] of item.slice(1).entries())
    if (endsOperand(item[i]) && startsOperand(lexeme) && /[\r\n]/.test(text.slice(item[i].end, lexeme.start)))
      yield {
        span: lexeme,
        message:
          'This is read as the rest of the word in the line before. Relations need commas between them.',
        repair: inserting(item[i].end, ',', 'Separate the relations'),
      };
}

/** `x−1` is what a PDF gives for an inverse, `2.3` is no number, and `f^n(x)` no iteration. */
function* lostScripts(item: TypedItem, variables: ReadonlySet<string>, { text }: Source): Generator<Doubt> {
  const isProduct = item.some((lexeme) => isOperator(lexeme, '*'));
  for (const [i, operator] of item.entries()) {
    const [before, after] = [item[i - 1], item[i + 1]];
    if (!isInfix(item, i) || !isName(after) || after.gap > 0) continue;
    const span = spanning(operator, after);
    if (operator.text === '-' && after.text === '1' && (isProduct || text[operator.start] === '−'))
      yield {
        span,
        operator,
        message: 'This is read as subtracting 1. An inverse is written x^-1.',
        repair: replacing({ start: before.end, end: after.end }, '^-1', 'Make it an inverse'),
      };
    else if (operator.text === '.' && operator.gap === 0 && isNumeral(before) && isNumeral(after) && i > 1)
      yield { span, operator, message: 'This dot is read as an operator between two constants.' };
    else if (operator.text === '^' && isName(before) && !variables.has(before.text))
      if (/^[i-n]$/.test(after.text) && item[i + 2]?.kind === '(')
        yield {
          span,
          operator,
          message: `This is read as the operator ^ and a symbol ${after.text}. Only a number repeats a symbol, as in ${excerpt(before.text)}^3(x).`,
        };
  }
}
