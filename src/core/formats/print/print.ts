import { isRearrangement } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { indexOf, type Position, subtermAt } from '../../terms/position.ts';
import { type Pair, type Term, variable } from '../../terms/term.ts';
import type { Message, MessagePart } from '../../wording/message.ts';
import { quote } from '../syntax/lexer.ts';
import { INVERSE, invertedLetter, unsharp } from '../syntax/operators.ts';
import type { Notation } from '../syntax/problem.ts';
import { layout, layoutText, type Style } from './layout.ts';
import type { Mark, PrintedMessage, PrintedTerm, Token } from './printed.ts';

/** Marks the subterm at a position; with a pattern, only the nodes at the pattern's non-variable positions. */
export interface Marking {
  readonly position: Position;
  readonly mark: Mark;
  readonly pattern?: Term;
}

export interface PrintOptions {
  readonly marks?: readonly Marking[];
  /** The most tokens to print. What does not fit is folded. */
  readonly limit?: number;
}

const GLYPHS: ReadonlyMap<string, string> = new Map([
  ['*', '·'],
  ['-', '−'],
  [INVERSE, '⁻¹'],
]);

const TEXTBOOK: Style = {
  name: (name) => (/[\s(),]|^[·−…]$/.test(name) ? quote(name) : (GLYPHS.get(name) ?? name)),
  infix: (operator) => (operator === '*' ? '·' : ` ${GLYPHS.get(operator) ?? operator} `),
  prefix: (operator) => GLYPHS.get(operator) ?? operator,
  emptyWord: 'ε',
  letterSpace: ' ',
  fold: '…',
  sharpened: (text, sharps) => text.replace(/\s*$/, `${'♯'.repeat(sharps)}$&`),
};

export function printTerm(term: Term, notation: Notation, { marks, limit }: PrintOptions = {}): PrintedTerm {
  const tokens = layout(term, notation, TEXTBOOK, {
    limit,
    factors: limit !== undefined,
    markOf: marks?.length ? marker(term, marks) : undefined,
  });
  return { tokens, text: tokens.map(tokenText).join('') };
}

function tokenText({ text, exponent }: Token): string {
  return exponent ? text + exponent.replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻') : text;
}

export function termText(term: Term, notation: Notation, limit?: number): string {
  return limit === undefined
    ? layoutText(term, notation, TEXTBOOK, tokenText)
    : printTerm(term, notation, { limit }).text;
}

export function pairText(
  { left, right }: Pair,
  relation: string,
  notation: Notation,
  limit?: number,
): string {
  return `${termText(left, notation, limit)} ${relation} ${termText(right, notation, limit)}`;
}

/** A symbol on its own, as in a precedence. */
export function symbolText(name: string, notation: Notation): string {
  const inverted = notation.words ? invertedLetter(name) : undefined;
  if (inverted !== undefined) return `${TEXTBOOK.name(inverted, false)}⁻¹`;
  const { base, sharps } = unsharp(name);
  return TEXTBOOK.name(base, false) + '♯'.repeat(sharps);
}

export function positionText(position: Position): string {
  return position.length === 0 ? 'ε' : position.join('.');
}

/** The mark of each node. An inner redex over an outer one is their overlap; otherwise the last marking wins. */
export function marker(term: Term, markings: readonly Marking[]): (node: number) => Mark | undefined {
  const regions = markings.flatMap(({ position, mark, pattern }) => {
    const subterm = subtermAt(term, position);
    if (!subterm) return [];
    const start = indexOf(term, position);
    return [
      { mark, start, end: start + subterm.size, nodes: pattern && patternNodes(pattern, subterm, start) },
    ];
  });
  return (node) => {
    let [inner, outer] = [false, false];
    let last: Mark | undefined;
    for (const { mark, start, end, nodes } of regions) {
      if (!(nodes ? nodes.has(node) : start <= node && node < end)) continue;
      inner ||= mark === 'inner';
      outer ||= mark === 'outer';
      last = mark;
    }
    return inner && outer ? 'overlap' : last;
  };
}

function patternNodes(pattern: Term, instance: Term, start: number): Set<number> {
  const nodes = new Set<number>();
  const stack = [{ pattern, instance, node: start }];
  for (let next; (next = stack.pop());) {
    if (next.pattern.isVariable) continue;
    nodes.add(next.node);
    let node = next.node + 1;
    for (const [i, arg] of next.instance.args.entries()) {
      if (i < next.pattern.args.length) stack.push({ pattern: next.pattern.args[i], instance: arg, node });
      node += arg.size;
    }
  }
  return nodes;
}

/** A term in a sentence folds past this many tokens. */
export const MESSAGE_LIMIT = 160;

/** How one kind of output sets the parts of a message. */
export interface Typesetter<T> {
  prose(text: string): T;
  /** Relations, braces and positions. */
  signs(text: string): T;
  symbol(name: string): T;
  term(term: Term, notation: Notation): T;
}

export function typeset<T>(message: Message, notation: Notation, set: Typesetter<T>): T[] {
  return message.flatMap((part: MessagePart): T[] => {
    if (typeof part === 'string') return [set.prose(part)];
    if ('args' in part) return [set.term(part, notation)];
    if ('symbol' in part) return [set.symbol(part.symbol)];
    if ('position' in part) return [set.signs(positionText(part.position))];
    if ('pair' in part)
      return [
        set.term(part.pair.left, notation),
        set.signs(` ${part.relation} `),
        set.term(part.pair.right, notation),
      ];
    const bindings = [...part.substitution].flatMap(([name, value], i) => [
      ...(i > 0 ? [set.signs(', ')] : []),
      set.term(variable(name), { ...notation, words: false }),
      set.signs(' ↦ '),
      set.term(value, notation),
    ]);
    return [set.signs('{'), ...bindings, set.signs('}')];
  });
}

export function printMessage(message: Message, notation: Notation): PrintedMessage {
  return typeset<PrintedMessage[number]>(message, notation, {
    prose: (text) => text,
    signs: (math) => ({ math }),
    symbol: (name) => ({ math: symbolText(name, notation) }),
    term: (term, own) => printTerm(term, own, { limit: MESSAGE_LIMIT }),
  });
}

export function messageText(message: Message, notation: Notation): string {
  return printMessage(message, notation)
    .map((part) => (typeof part === 'string' ? part : 'math' in part ? part.math : part.text))
    .join('');
}

/** A step ∼ that only moves brackets is not seen where sums are flat. */
export function isVisible({ source, target, by }: RewriteStep, notation: Notation): boolean {
  return !isRearrangement(by.item) || termText(source, notation) !== termText(target, notation);
}
