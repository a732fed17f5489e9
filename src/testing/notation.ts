import { orderSymbols, readOrder } from '../core/formats/syntax/order-text.ts';
import { pairText, termText } from '../core/formats/print/print.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import { readProblem } from '../core/formats/read.ts';
import { buildOrder } from '../core/kernel/order.ts';
import type { Pair, Signature, Term } from '../core/terms/term.ts';
import { wordToTerm } from '../core/terms/word.ts';

export const problem = (text: string) => readProblem(text).problem;

/** pairs('a = b', 'f(x) -> x'), read together as one problem. */
export const pairs = (...texts: string[]): Pair[] =>
  problem(texts.join('\n')).axioms.map(({ left, right }) => ({ left, right }));

export const pair = (text: string) => pairs(text)[0];

export const term = (text: string) => pair(`${text} = ${text}`).left;

/** word('aba'), or word('s1 s2') for longer letters. */
export const word = (text: string) => wordToTerm(text.includes(' ') ? text.split(' ') : Array.from(text));

/** Without a signature, the order's own symbols stand in for it, as unary ones. */
export function order(text: string, signature?: Signature) {
  const spec = readOrder(text);
  if (spec.kind === 'auto') throw new Error('A test needs a definite order.');
  const arity = (name: string) =>
    spec.kind === 'poly'
      ? spec.interpretation.get(name)!.arity
      : spec.kind === 'matrix'
        ? spec.interpretation.get(name)!.matrices.length
        : 1;
  return buildOrder(spec, signature ?? new Map(orderSymbols(spec).map((name) => [name, arity(name)])));
}

export const TERMS: Notation = { words: false, variables: [], associativity: new Map() };
export const WORDS: Notation = { words: true, variables: ['x'], associativity: new Map() };

/** As the page prints it: (x·y)·i(z). */
export const show = (shown: Term) => termText(shown, TERMS);

/** f(x) = x */
export const showPair = (shown: Pair) => pairText(shown, '=', TERMS);

export const showWord = (shown: Term) => termText(shown, WORDS);
