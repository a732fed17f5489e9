import { INVERSE, PREFIX_OPERATORS, infixLevel } from '../syntax/operators.ts';
import type { Notation } from '../syntax/problem.ts';
import { excerpt, inserting, replacing, spanning, type Source, type Span } from '../syntax/source.ts';
import { isName, type Lexeme } from '../syntax/lexer.ts';
import { unexpected } from './messages.ts';

/** A name applied `times` times to the values before it. What the name means is settled when all are known. */
export interface SymbolUse extends Span {
  readonly name: string;
  readonly arity: number;
  readonly times: number;
}

interface Bracket {
  readonly kind: 'bracket';
  readonly open: Lexeme;
  /** What stands before the bracket, and is applied to its contents. */
  head: Lexeme | undefined;
  readonly times: number;
  arity: number;
}

type Pending = Bracket | { readonly kind: 'prefix' | 'infix'; readonly operator: Lexeme };

/** Absent in a format that cannot declare any. */
type Associativity = Notation['associativity'] | undefined;

/** One term, in postfix order. The lexemes are not empty. */
export function parseTerm(
  lexemes: readonly Lexeme[],
  source: Source,
  associativity: Associativity,
): SymbolUse[] {
  return new TermParser(lexemes, source, associativity).parse();
}

/** Operator precedence with explicit stacks, so that depth costs no call stack. */
class TermParser {
  readonly #lexemes: readonly Lexeme[];
  readonly #source: Source;
  readonly #associativity: Associativity;
  readonly #uses: SymbolUse[] = [];
  readonly #pending: Pending[] = [];
  /** The text of each finished value. */
  readonly #values: Span[] = [];
  /** The left operands that were grouped without the user saying so. */
  readonly #guessed: { span: Span; operator: Lexeme; earlier: Lexeme }[] = [];
  #next = 0;

  constructor(lexemes: readonly Lexeme[], source: Source, associativity: Associativity) {
    this.#lexemes = lexemes;
    this.#source = source;
    this.#associativity = associativity;
  }

  parse(): SymbolUse[] {
    do while (!this.#operand());
    while (this.#continuation());
    const open = this.#reduceToBracket();
    if (open)
      throw this.#source.error(
        open.open,
        'This bracket is never closed.',
        inserting(this.#lexemes.at(-1)!.end, ')', 'Close it at the end of this side'),
      );
    if (this.#guessed.length > 0) this.#warnOfChain();
    // The copy has no room to grow, which matters over a million terms.
    return this.#uses.slice();
  }

  /** Reads what starts an operand, and says whether that was all of it. */
  #operand(): boolean {
    const lexeme = this.#lexemes[this.#next++] as Lexeme | undefined;
    if (!lexeme) {
      const last = this.#lexemes.at(-1)!;
      throw this.#source.error(last, `A term is missing after “${this.#typed(last)}”.`);
    }
    const after = this.#lexemes.at(this.#next);
    if (lexeme.kind === '(') return this.#open(lexeme, undefined, 1);
    if (isName(lexeme) && after?.kind === 'power' && this.#lexemes.at(this.#next + 1)?.kind === '(') {
      if (after.text.startsWith('-'))
        throw this.#source.error(after, 'A symbol cannot be applied a negative number of times.');
      this.#next += 2;
      return this.#open(this.#lexemes[this.#next - 1], lexeme, Number(after.text));
    }
    const isInverse = lexeme.kind === 'power' && lexeme.text === '-';
    if (after?.kind === '(' && (isName(lexeme) || lexeme.kind === 'operator' || isInverse)) {
      this.#next++;
      if (this.#lexemes.at(this.#next)?.kind !== ')')
        return this.#open(after, isInverse ? { ...lexeme, text: INVERSE } : lexeme, 1);
      this.#next++;
    } else if (lexeme.kind === 'operator' && PREFIX_OPERATORS.has(lexeme.text)) {
      this.#pending.push({ kind: 'prefix', operator: lexeme });
      return false;
    } else if (!isName(lexeme)) throw unexpected(lexeme, 'a term', this.#source);
    this.#emit(lexeme, 0, spanning(lexeme, this.#lexemes[this.#next - 1]));
    return true;
  }

  #open(open: Lexeme, head: Lexeme | undefined, times: number): false {
    this.#pending.push({ kind: 'bracket', open, head, times, arity: 1 });
    return false;
  }

  /** Reads what follows an operand, and says whether another operand is due. */
  #continuation(): boolean {
    while (this.#next < this.#lexemes.length) {
      const lexeme = this.#lexemes[this.#next++];
      if (lexeme.kind === 'power') this.#power(lexeme);
      else if (lexeme.kind === ')') this.#close(lexeme);
      else if (lexeme.kind === 'operator') {
        this.#infix(lexeme);
        return true;
      } else if (lexeme.kind === ',') {
        const bracket = this.#reduceToBracket();
        if (!bracket?.head)
          throw this.#source.error(lexeme, 'A comma separates arguments, but no symbol is applied here.');
        bracket.arity++;
        return true;
      } else if (isName(lexeme) || lexeme.kind === '(') throw this.#juxtaposed(lexeme);
      else throw unexpected(lexeme, 'an operator', this.#source);
    }
    return false;
  }

  #juxtaposed(lexeme: Lexeme): Error {
    const before = this.#values.at(-1)!;
    const { text } = this.#source;
    // A comma can part two arguments, or the two equations of a = b c = d.
    const bracket = this.#pending.findLast((pending) => pending.kind === 'bracket');
    const mayPart = bracket
      ? bracket.head !== undefined
      : lexeme.gap > 0 &&
        /[=>≈→]\s*$/.test(text.slice(Math.max(0, this.#lexemes[0].start - 9), this.#lexemes[0].start)) &&
        /^ *(=|-+>|[≈→])/.test(text.slice(this.#lexemes.at(-1)!.end, this.#lexemes.at(-1)!.end + 9));
    return this.#source.error(
      lexeme,
      `An operator or a comma is missing between ${this.#typed(before)} and ${this.#typed(lexeme)}.`,
      ...(mayPart
        ? [replacing({ start: before.end, end: lexeme.start }, ', ', 'Separate them with a comma')]
        : []),
    );
  }

  #power(power: Lexeme): void {
    const base = this.#values.at(-1)!;
    const whole = spanning(base, power);
    if (power.text === '-' || power.text === '-1') return this.#emit({ ...power, text: INVERSE }, 1, whole);
    const text = this.#source.text.slice(base.start, base.end);
    const count = Number(power.text);
    const product =
      count >= 2 && count <= 12 && `${'('.repeat(count - 1)}${text}${` * ${text})`.repeat(count - 1)}`;
    throw this.#source.error(
      whole,
      `${this.#typed(whole)} could be a product, an operator ^ or a word. In terms, a power only repeats a symbol, as in f^3(a).`,
      ...(product ? [replacing(whole, product, 'Write it as a product')] : []),
      replacing(whole, `^(${text}, ${power.text})`, 'Write it with an operator ^'),
    );
  }

  #close(close: Lexeme): void {
    const bracket = this.#reduceToBracket();
    if (!bracket)
      throw this.#source.error(close, 'This bracket closes nothing.', replacing(close, '', 'Remove it'));
    this.#pending.pop();
    const { open, head, arity, times } = bracket;
    if (times !== 1 && arity !== 1)
      throw this.#source.error(spanning(head!, close), 'Only a symbol with one argument can be repeated.');
    // In -(x + y)^-1 the brackets only group, and the postfix operator goes first.
    const isPrefix = head?.kind === 'operator' && PREFIX_OPERATORS.has(head.text) && arity === 1;
    if (head && !isPrefix) return this.#emit(head, arity, spanning(head, close), times);
    this.#values[this.#values.length - 1] = spanning(open, close);
    if (head) this.#pending.push({ kind: 'prefix', operator: head });
  }

  #infix(operator: Lexeme): void {
    const level = infixLevel(operator.text);
    const side = this.#associativity?.get(operator.text);
    for (let top; (top = this.#pending.at(-1)) && top.kind !== 'bracket';) {
      const earlier = top.operator;
      const difference = top.kind === 'prefix' ? 1 : infixLevel(earlier.text) - level;
      const isPower = top.kind === 'infix' && (earlier.text === '^') !== (operator.text === '^');
      if (isPower)
        throw this.#source.error(
          operator,
          'Next to another operator, ^ needs brackets to show what it raises.',
        );
      const declared = side !== undefined && side === this.#associativity?.get(earlier.text);
      if (difference < 0 || (difference === 0 && declared && side === 'right')) break;
      this.#reduce();
      if (difference === 0 && !declared)
        this.#guessed.push({ span: this.#values.at(-1)!, operator, earlier });
    }
    this.#pending.push({ kind: 'infix', operator });
  }

  #reduceToBracket(): Bracket | undefined {
    for (let top; (top = this.#pending.at(-1)); this.#reduce()) if (top.kind === 'bracket') return top;
    return undefined;
  }

  #reduce(): void {
    const { kind, operator } = this.#pending.pop() as Exclude<Pending, Bracket>;
    const first = kind === 'infix' ? this.#values.at(-2)! : operator;
    this.#emit(operator, kind === 'infix' ? 2 : 1, spanning(first, this.#values.at(-1)!));
  }

  #emit({ text, start, end }: Lexeme, arity: number, whole: Span, times = 1): void {
    this.#source.spend(times, whole);
    this.#uses.push({ name: text, arity, times, start, end });
    this.#values.length -= arity;
    this.#values.push(whole);
  }

  #warnOfChain(): void {
    const whole = this.#values[0];
    const edits = this.#guessed
      .flatMap(({ span }) => [
        { start: span.start, end: span.start, text: '(' },
        { start: span.end, end: span.end, text: ')' },
      ])
      .sort((a, b) => a.start - b.start);
    const { text } = this.#source;
    const reading =
      edits
        .map((edit, i) => text.slice(edits[i - 1]?.start ?? whole.start, edit.start) + edit.text)
        .join('') + text.slice(edits.at(-1)!.start, whole.end);
    const { operator, earlier } = this.#guessed[0];
    const operators = [...new Set([earlier.text, operator.text])].join(' ');
    const declarations = [
      inserting(0, `infixl ${operators}\n`, `Group ${operators} to the left`),
      inserting(0, `infixr ${operators}\n`, `Group ${operators} to the right`),
    ];
    this.#source.warn(
      whole,
      `Read as ${excerpt(reading, 120)}. Books disagree on how such a chain groups: add brackets${this.#associativity ? ', or declare infixl or infixr' : ''}.`,
      { label: 'Add these brackets', edits },
      ...(this.#associativity ? declarations : []),
    );
  }

  #typed({ start, end }: Span): string {
    return excerpt(this.#source.text.slice(start, end));
  }
}
