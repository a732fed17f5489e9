import type { Term } from '../../terms/term.ts';
import { isOperatorName } from '../syntax/lexer.ts';
import {
  infixLevel,
  INVERSE,
  invertedLetter,
  NEGATION,
  PREFIX_OPERATORS,
  unsharp,
} from '../syntax/operators.ts';
import type { Notation } from '../syntax/problem.ts';
import type { Mark, Token } from './printed.ts';
import { TextBuilder } from './text-builder.ts';

/** How one kind of output spells the pieces of a term. Where brackets go is the same in all of them. */
export interface Style {
  /** A variable, a letter, or a symbol that stands before its arguments. */
  name(name: string, isVariable: boolean): string;
  /** With the spaces around it. */
  infix(operator: string): string;
  prefix(operator: string): string;
  readonly emptyWord: string;
  readonly letterSpace: string;
  readonly fold: string;
  /** Sets f♯ as its f with a mark. Without this, it is a name like any other. */
  sharpened?(text: string, sharps: number): string;
}

export interface LayoutOptions {
  readonly limit?: number;
  /** In a long word, a factor that repeats is set as a power: (ab)⁹. */
  readonly factors?: boolean;
  readonly markOf?: (node: number) => Mark | undefined;
}

/** The tokens of a term: at most `limit`, at a cost that the limit bounds, except that a power is counted to its end. */
export function layout(term: Term, notation: Notation, style: Style, options: LayoutOptions = {}): Token[] {
  const { limit = Infinity, factors = false, markOf } = options;
  const printer = new Layout(notation, style, markOf);
  if (notation.words && term.args.length <= 1) {
    const letters: Token[] = [];
    printer.word(term, limit, factors && term.size > LONG_WORD, (token) => letters.push(token));
    return letters;
  }
  const tokensIn = (budget: number, most: number): Token[] | undefined => {
    const tokens: Token[] = [];
    return term.size <= most && printer.term(term, budget, (token) => tokens.push(token) <= most)
      ? tokens
      : undefined;
  };
  return tokensIn(Infinity, limit) ?? tokensIn(limit, Infinity)!;
}

/** Law: this is `layout(term, notation, style).map(spell).join('')`, for terms whose tokens would not fit in memory. */
export function layoutText(
  term: Term,
  notation: Notation,
  style: Style,
  spell: (token: Token) => string,
): string {
  const printer = new Layout(notation, style, undefined, false);
  const text = new TextBuilder();
  const take = (token: Token): boolean => {
    text.add(spell(token));
    return true;
  };
  if (notation.words && term.args.length <= 1) printer.word(term, Infinity, false, take);
  else printer.term(term, Infinity, take);
  return text.text();
}

/** A subterm still to be printed, in at most `budget` tokens. */
interface Job {
  readonly term: Term;
  readonly node: number;
  readonly bracketed: boolean;
  /** It is a part of a sum that is shown flat. */
  readonly isInner?: boolean;
  readonly budget: number;
}

type Form = 'leaf' | 'applied' | 'infix' | 'prefix' | 'postfix';

/** A deep term has a closing bracket waiting at each level, and in plain text they can all be one. */
const CLOSE: Token = { text: ')', role: 'bracket', node: 0, end: 0 };

/** abba reads better than ab²a. */
const SHORTEST_POWER = 3;

/** A shorter word is read letter by letter. */
const LONG_WORD = 24;
const FACTOR = { longest: 8, fewestRepeats: 4 };

/** The shortest factor of several letters that the word starts with many times over, under one mark. */
function repeatedFactor(
  word: Term,
  mark: (at: Term) => Mark | undefined,
): { letters: Term[]; rest: Term } | undefined {
  const letters: Term[] = [];
  for (let next = word; next.args.length === 1 && letters.length < FACTOR.longest; next = next.args[0]) {
    if (letters.push(next) === 1 || letters.every(({ name }) => name === word.name)) continue;
    let rest = word;
    for (
      let at = word, i = 0;
      at.args.length === 1 && at.name === letters[i].name && mark(at) === mark(word);
    ) {
      at = at.args[0];
      i = (i + 1) % letters.length;
      if (i === 0) rest = at;
    }
    if (word.size - rest.size >= FACTOR.fewestRepeats * letters.length) return { letters, rest };
  }
  return undefined;
}

class Layout {
  readonly #notation: Notation;
  readonly #style: Style;
  readonly #markOf: LayoutOptions['markOf'];
  /** The tokens say which node they belong to. */
  readonly #placed: boolean;
  /** A large term has few names, and spelling one takes patterns. */
  readonly #symbols = new Map<string, string>();

  constructor(notation: Notation, style: Style, markOf: LayoutOptions['markOf'], placed = true) {
    this.#placed = placed;
    this.#notation = notation;
    this.#style = style;
    this.#markOf = markOf;
  }

  word(term: Term, limit: number, factors: boolean, take: (token: Token) => unknown): void {
    const style = this.#style;
    if (term.isVariable) return void take(this.#token(style.emptyWord, 'symbol', term, 0));
    let taken = 0;
    let opened = false;
    const push = (text: string, role: Token['role'], at: Term, exponent?: string): void => {
      const apart = taken++ > 0 && !(role === 'bracket' && exponent) && !opened;
      const space = this.#notation.spaced && apart ? style.letterSpace : '';
      opened = text.endsWith('(');
      take(this.#token(space + text, role, at, term.size - at.size, exponent));
    };
    const mark = (at: Term): Mark | undefined => this.#markOf?.(term.size - at.size);
    const power = (at: Term, count: number): void => {
      const inverted = invertedLetter(at.name);
      const exponent = inverted !== undefined ? `−${count}` : count > 1 ? `${count}` : undefined;
      push(this.#symbol(inverted ?? at.name), 'symbol', at, exponent);
    };
    let rest = term;
    while (rest.args.length === 1) {
      const first = rest;
      const factor = factors ? repeatedFactor(first, mark) : undefined;
      if (factor && taken + factor.letters.length + 3 <= limit) {
        rest = factor.rest;
        push('(', 'bracket', first);
        for (const letter of factor.letters) power(letter, 1);
        push(')', 'bracket', first, `${(first.size - rest.size) / factor.letters.length}`);
        continue;
      }
      const own = mark(first);
      do rest = rest.args[0];
      while (rest.args.length === 1 && rest.name === first.name && mark(rest) === own);
      if (invertedLetter(first.name) === undefined && first.size - rest.size < SHORTEST_POWER)
        rest = first.args[0];
      if (taken + (rest.isVariable ? 1 : 2) > limit) {
        rest = first;
        break;
      }
      power(first, first.size - rest.size);
    }
    if (rest.args.length > 0) push(style.fold, 'fold', rest);
    else if (!rest.isVariable) push(style.name(rest.name, false), 'symbol', rest);
  }

  /** Folds to fit the budget, and hands over the tokens until one is refused. True if none was. */
  term(term: Term, budget: number, take: (token: Token) => boolean): boolean {
    const stack: (Token | Job)[] = [{ term, node: 0, bracketed: false, budget }];
    for (let next; (next = stack.pop());)
      if ('term' in next) this.#expand(next, stack);
      else if (!take(next)) return false;
    return true;
  }

  /** Puts the pieces of a subterm on the stack, the last one first. */
  #expand({ term, node, bracketed, isInner, budget }: Job, stack: (Token | Job)[]): void {
    const style = this.#style;
    const { name, args } = term;
    const push = (text: string, role: Token['role'], exponent?: string): void =>
      void stack.push(this.#token(text, role, term, node, exponent));
    const form = this.#form(term);
    if (form === 'leaf')
      return term.isVariable
        ? push(
            this.#spelled(name, (base) => style.name(base, true)),
            'variable',
          )
        : push(this.#symbol(name), 'symbol');
    const own = (form === 'applied' ? args.length + 2 : 1) + (bracketed ? 2 : 0);
    if (own + args.length > budget) return push(style.fold, 'fold');

    const budgets = budget === Infinity ? undefined : share(budget - own, args);
    const close = (): unknown => (this.#placed ? push(')', 'bracket') : stack.push(CLOSE));
    if (bracketed) close();
    const isApplied = form === 'applied' && !isInner;
    if (isApplied) close();
    if (form === 'postfix') push('', 'operator', '−1');
    for (let i = args.length - 1, offset = node + term.size; i >= 0; i--) {
      offset -= args[i].size;
      stack.push({
        term: args[i],
        node: offset,
        bracketed: this.#needsBrackets(term, form, i),
        isInner: this.#isInnerSum(term, args[i]),
        budget: budgets?.[i] ?? Infinity,
      });
      if (form === 'applied' && (i > 0 || isApplied)) push(i === 0 ? '(' : ', ', 'bracket');
      if (form === 'infix' && i === 1)
        push(
          this.#spelled(name, (base) => style.infix(base)),
          'operator',
        );
    }
    if (isApplied) push(this.#symbol(name), 'symbol');
    if (form === 'prefix') push(style.prefix(name === NEGATION ? '-' : name), 'operator');
    if (bracketed) push('(', 'bracket');
  }

  #isInnerSum(parent: Term, child: Term): boolean {
    return this.#notation.flat?.has(parent.name) === true && child.name === parent.name;
  }

  #symbol(name: string): string {
    let text = this.#symbols.get(name);
    if (text === undefined)
      this.#symbols.set(name, (text = this.#spelled(name, (base) => this.#style.name(base, false))));
    return text;
  }

  #spelled(name: string, spell: (name: string) => string): string {
    if (!this.#style.sharpened || !name.endsWith('♯')) return spell(name);
    const { base, sharps } = unsharp(name);
    return sharps > 0 ? this.#style.sharpened(spell(base), sharps) : spell(name);
  }

  #form({ name, args }: Term): Form {
    if (args.length === 0) return 'leaf';
    if (args.length === 2)
      return isOperatorName(this.#style.sharpened ? unsharp(name).base : name) && name !== '^'
        ? 'infix'
        : 'applied';
    if (args.length > 2) return 'applied';
    if (name === INVERSE) return 'postfix';
    return PREFIX_OPERATORS.has(name) || (name === NEGATION && this.#notation.negation)
      ? 'prefix'
      : 'applied';
  }

  /** Brackets are left out only where every reader would agree: x·y + z, −x + y, and what infixl or infixr declares. */
  #needsBrackets(parent: Term, form: Form, index: number): boolean {
    if (form === 'applied') return false;
    const child = parent.args[index];
    const inner = this.#form(child);
    if (inner === 'leaf' || inner === 'applied') return false;
    if (form === 'postfix') return true;
    if (inner === 'postfix' || this.#isInnerSum(parent, child)) return false;
    if (form === 'prefix') return inner === 'infix' || child.name !== '¬';
    if (inner === 'prefix') return child.name !== '¬' && parent.name !== '+';
    if (child.name === '*' && (parent.name === '+' || parent.name === '-')) return false;
    const side = index === 0 ? 'left' : 'right';
    const { associativity } = this.#notation;
    return (
      infixLevel(child.name) !== infixLevel(parent.name) ||
      associativity.get(parent.name) !== side ||
      associativity.get(child.name) !== side
    );
  }

  #token(text: string, role: Token['role'], term: Term, node: number, exponent?: string): Token {
    const mark = this.#markOf?.(node);
    const token: Token = { text, role, node, end: node + term.size };
    return exponent || mark ? { ...token, ...(exponent && { exponent }), ...(mark && { mark }) } : token;
  }
}

/** No node needs more tokens than this, its comma and brackets included. */
const TOKENS_A_NODE = 4;

/** Small arguments get all they can use, and the large ones share the rest. */
function share(budget: number, args: readonly Term[]): number[] {
  const budgets = args.map(() => budget);

  let rest = budget;
  const bySize = [...args.keys()].sort((i, j) => args[i].size - args[j].size);
  for (const [done, i] of bySize.entries()) {
    budgets[i] = Math.min(TOKENS_A_NODE * (args[i].size - 1) + 1, Math.floor(rest / (args.length - done)));
    rest -= budgets[i];
  }
  return budgets;
}
