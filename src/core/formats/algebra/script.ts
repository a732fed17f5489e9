// GAP, Sage and Magma write words alike: a*b^-1, a^b, (a*b)^3. This reads those expressions and the assignments that
// hold them. It runs no program: what it does not know is skipped only where that cannot change the presentation.

import { capitalized } from '../../wording/message.ts';
import type { InputError } from '../syntax/input-error.ts';
import { excerpt, type Span } from '../syntax/source.ts';
import type { CodeToken, TokenCursor } from '../syntax/tokens.ts';
import {
  generatorsOf,
  Operations,
  type Presentation,
  type SignedWord,
  type Structure,
  type Value,
  wordValue,
} from './values.ts';

export type Builtin = (args: readonly Value[], at: Span) => Value;

const CONTROL = /^(for|while|if|repeat|def|function|procedure|lambda)$/;

export abstract class Script {
  protected readonly operations: Operations;
  protected readonly names = new Map<string, Value>();
  /** The presentations that the statements have made, in order. */
  readonly #made: Presentation[] = [];
  /** The names whose value a skipped statement has set, or may have changed. */
  readonly #unknown = new Map<string, Span>();

  constructor(protected readonly tokens: TokenCursor) {
    this.operations = new Operations(tokens.source);
  }

  protected abstract readonly functions: ReadonlyMap<string, Builtin>;
  /** The sign of an assignment. */
  protected abstract readonly assigns: string;
  /** A statement ends with its line, and needs no semicolon. */
  protected readonly endsWithLine: boolean = false;
  /** The index of the first generator in `F.1`, and of the first entry of a list. */
  protected readonly origin: number = 1;

  /** A value that only this system writes, if one starts here. */
  protected abstract special(): Value | undefined;
  /** What stands in brackets with commas between. */
  protected abstract tuple(items: readonly Value[], at: Span): Value;

  /** What follows a dot and is no number. */
  protected member(of: Value, name: CodeToken): Value {
    const owner = this.operations.as('presentation', of);
    return this.operations.generator(owner, owner.generators.indexOf(name.text) + 1, name);
  }

  /** Whether a statement that starts here is one to skip. */
  protected isQuery(): boolean {
    const { tokens } = this;
    const { kind, text } = tokens.peek();
    return (
      kind === 'name' &&
      !this.functions.has(text) &&
      !this.names.has(text) &&
      !this.#unknown.has(text) &&
      tokens.at('(', 1)
    );
  }

  /** The last presentation with relations, or else the last free one. Nothing if there is neither. */
  run(): Presentation | undefined {
    const { tokens } = this;
    this.#skipTitles();
    while (!tokens.done) if (!tokens.take(';')) this.statement();
    const quotients = [
      ...new Map(
        this.#made.filter(({ relations }) => relations.length > 0).map((made) => [made.relations, made]),
      ).values(),
    ];
    const last = quotients.at(-1) ?? this.#made.at(-1);
    if (quotients.length > 1)
      tokens.source.warn(
        last!.at,
        `There are ${quotients.length} presentations here, and only this last one is read.`,
      );
    return last && this.#underOwnNames(last);
  }

  /** No statement opens with a word and then a word or a number. */
  #skipTitles(): void {
    const { tokens } = this;
    while (
      tokens.peek().kind === 'name' &&
      !CONTROL.test(tokens.peek().text) &&
      (tokens.peek(1).first || /^(name|number)$/.test(tokens.peek(1).kind))
    ) {
      const title = tokens.peek();
      let length = 1;
      for (; !tokens.peek(length).first; length++) if (tokens.peek(length).text.endsWith('=')) return;
      if (tokens.at(this.assigns, length)) return;
      tokens.source.warn(title, 'This line is read as a title and skipped.');
      tokens.index += length;
    }
  }

  /** After `a := F.1`, the first generator is a, unless it had a name. */
  #underOwnNames(made: Presentation): Presentation {
    if (!made.unnamed) return made;
    const aliases = new Map<number, string>();
    const given = new Set(made.generators);
    for (const [name, value] of this.names)
      if (value.kind === 'word' && value.word.length === 1 && !given.has(name) && !aliases.has(value.word[0]))
        aliases.set(value.word[0], name);
    return { ...made, generators: made.generators.map((name, i) => aliases.get(i + 1) ?? name) };
  }

  protected statement(): void {
    const { tokens } = this;
    const head = tokens.peek();
    if (head.kind === 'name' && CONTROL.test(head.text)) throw this.#program(head);
    const { targets, generators } = this.#targets();
    if (this.isQuery()) return this.#skip(targets);
    let value = this.relation();
    if (generators) value = this.operations.renamed(this.operations.as('presentation', value), generators);
    if (value.kind === 'presentation') {
      if (generators || value.relations.length === 0) this.bindGenerators(value);
      this.#made.push(value);
    }
    const values = targets.length > 1 && value.kind === 'list' ? value.items : [value];
    for (const [i, { text }] of targets.entries()) {
      this.#unknown.delete(text);
      if (values[i]) this.names.set(text, values[i]);
    }
    if (!tokens.at(';') && !tokens.peek().first)
      throw tokens.expected('an operator or the end of the statement');
  }

  /** The `G`, `a, b` or `G<a, b>` before the sign of an assignment, if this is one. */
  #targets(): { targets: CodeToken[]; generators?: CodeToken[] } {
    const { tokens } = this;
    let length = 0;
    for (let token = tokens.peek(); token.kind === 'name' || /^[,.<>()]$/.test(token.text);)
      if ((token = tokens.peek(++length)).first && !tokens.at(this.assigns, length) && this.endsWithLine)
        break;
    const parts = tokens.tokens.slice(tokens.index, tokens.index + length);
    const isCall = parts.some(({ text }, i) => text === '(' && i > 0);
    if (length === 0 || isCall || !tokens.at(this.assigns, length)) return { targets: [] };
    tokens.index += length + 1;
    const [open, close] = ['<', '>'].map((sign) => parts.findIndex(({ text }) => text === sign));
    const names = (list: CodeToken[]): CodeToken[] => list.filter(({ kind }) => kind === 'name');
    return open < 0
      ? { targets: names(parts) }
      : { targets: names(parts.slice(0, open)), generators: names(parts.slice(open, close)) };
  }

  #skip(targets: readonly CodeToken[]): void {
    const { tokens } = this;
    const head = tokens.peek();
    if (head.text === 'function') throw this.#program(head);
    let depth = 0;
    do {
      const { kind, text } = tokens.next();
      if (kind === 'sign') depth += '([{'.includes(text) ? 1 : ')]}'.includes(text) ? -1 : 0;
      if (
        kind === 'name' &&
        this.names.get(text)?.kind === 'list' &&
        !/^([Pp]rint|Length|len|Display)$/.test(head.text)
      )
        this.#forget(text, head);
    } while (!tokens.done && (depth > 0 || !(tokens.at(';') || (this.endsWithLine && tokens.peek().first))));
    for (const { text } of targets) this.#forget(text, head);
    if (targets.length > 0)
      tokens.source.warn(
        targets[0],
        `What defines ${excerpt(targets[0].text)} is skipped: only free groups and monoids, and their quotients, are read.`,
      );
  }

  #forget(name: string, at: Span): void {
    this.names.delete(name);
    this.#unknown.set(name, at);
  }

  #program(at: CodeToken): InputError {
    return this.tokens.source.error(
      at,
      `Programs are not run, so ${excerpt(at.text)} cannot be read. Write the relations out, or paste what the system prints for them.`,
    );
  }

  /** A name costs about as much as ten letters. */
  protected bindGenerators(of: Presentation): void {
    this.tokens.source.spend(10 * of.generators.length, of.at);
    for (const [i, value] of generatorsOf(of).entries()) this.names.set(of.generators[i], value);
  }

  /** An expression, or a chain u = v = w of them. */
  protected relation(): Value {
    const items = [this.expression()];
    while (this.tokens.take('=', '==')) items.push(this.expression());
    return items.length > 1 ? { kind: 'equation', items, at: items[0].at } : items[0];
  }

  protected expression(): Value {
    const { tokens } = this;
    return tokens.nested(() => {
      let value = this.#product();
      while (
        !(this.endsWithLine && tokens.peek().first && value.kind !== 'list') &&
        tokens.take('+', '-', 'cat')
      ) {
        const sign = tokens.peek(-1);
        const right = this.#product();
        value =
          value.kind === 'list' && sign.text !== '-'
            ? this.concatenation([value, right], value.at)
            : this.#number(
                this.#numberOf(value) + (sign.text === '-' ? -1 : 1) * this.#numberOf(right),
                value.at,
              );
      }
      return value;
    });
  }

  protected concatenation(lists: readonly Value[], at: Span): Value {
    const parts = lists.map((list) => this.operations.as('list', list).items);
    this.tokens.source.spend(
      parts.reduce((length, part) => length + part.length, 0),
      at,
    );
    return { kind: 'list', items: parts.flat(), at };
  }

  #product(): Value {
    const { tokens, operations } = this;
    let value = this.#power();
    const { at } = value;
    const factors: SignedWord[] = [];
    while (tokens.take('*', '/')) {
      const divides = tokens.at('/', -1);
      const right = this.#power();
      if (value.kind === 'presentation' && divides)
        value = operations.quotient(
          value,
          right.kind === 'word' ? [right] : operations.as('list', right).items,
          at,
        );
      else if (value.kind === 'number' && right.kind === 'number' && factors.length === 0)
        value = this.#number(divides ? value.number / right.number : value.number * right.number, at);
      else factors.push(divides ? operations.power(operations.word(right), -1, at) : operations.word(right));
    }
    return factors.length > 0
      ? wordValue(operations.product([operations.word(value), ...factors], at), at)
      : value;
  }

  #power(): Value {
    const { tokens, operations } = this;
    const at = tokens.peek();
    if (tokens.take('-')) return this.#number(-this.#numberOf(tokens.nested(() => this.#power())), at);
    if (tokens.take('~')) return this.inverse([tokens.nested(() => this.#power())], at);
    const base = this.#postfix();
    if (!tokens.take('^', '**')) return base;
    const exponent = tokens.take('-') ? this.#number(-this.#numberOf(this.#postfix()), at) : this.#postfix();
    if (tokens.at('^') || tokens.at('**'))
      throw tokens.source.error(tokens.peek(), 'A power of a power needs brackets, as in (a^b)^2.');
    if (base.kind === 'number') return this.#number(base.number ** this.#numberOf(exponent), at);
    const word = operations.word(base);
    return wordValue(
      exponent.kind === 'number'
        ? operations.power(word, exponent.number, at)
        : operations.conjugate(word, operations.word(exponent), at),
      at,
    );
  }

  protected readonly inverse: Builtin = ([value], at) =>
    wordValue(this.operations.power(this.operations.word(value, at), -1, at), at);

  #postfix(): Value {
    const { tokens, operations } = this;
    let value = this.special() ?? this.#primary();
    for (const { at } = value; !tokens.peek().first;) {
      if (tokens.take('.'))
        value = {
          ...(tokens.peek().kind === 'number'
            ? operations.generator(
                operations.as('presentation', value),
                Number(tokens.next().text) + 1 - this.origin,
                at,
              )
            : this.member(value, tokens.name())),
          at,
        };
      else if (value.kind === 'list' && tokens.take('[')) {
        const entry = value.items[this.#numberOf(this.expression()) - this.origin];
        if (!entry) throw tokens.source.error(at, 'This list has no such entry.');
        tokens.expect(']');
        value = { ...entry, at };
      } else break;
    }
    return value;
  }

  #primary(): Value {
    const { tokens } = this;
    const at = tokens.peek();
    const { kind, text } = at;
    if (tokens.take('[', '{'))
      return { kind: 'list', items: tokens.list(text === '[' ? ']' : '}', () => this.relation()), at };
    if (tokens.at('(')) {
      const items = this.arguments();
      return items.length === 1 && !tokens.at(',', -2) ? { ...items[0], at } : this.tuple(items, at);
    }
    if (kind === 'sign' || kind === 'end') throw tokens.expected('a word');
    tokens.next();
    if (kind === 'number') return this.#number(Number(text), at);
    if (kind === 'string') return { kind, text, at };
    const value = this.names.get(text);
    if (value) return { ...value, at };
    const isCalled = tokens.at('(');
    if (isCalled && this.functions.has(text))
      return { ...this.functions.get(text)!(this.arguments(), at), at };
    const skipped = this.#unknown.get(text);
    if (skipped)
      throw tokens.source.error(
        at,
        `${excerpt(text)} depends on line ${tokens.source.place(skipped).line}, which is not read. Write it out.`,
      );
    throw isCalled || CONTROL.test(text)
      ? this.#program(at)
      : tokens.source.error(at, `${excerpt(text)} is not a generator, and nothing above defines it.`);
  }

  protected arguments(): Value[] {
    this.tokens.expect('(');
    return this.tokens.list(')', () => this.relation());
  }

  /** Adds to the list with this name. */
  protected extend(name: CodeToken, more: readonly Value[]): void {
    this.names.set(
      name.text,
      this.concatenation(
        [
          this.names.get(name.text) ?? { kind: 'string', text: '', at: name },
          { kind: 'list', items: more, at: name },
        ],
        name,
      ),
    );
  }

  #numberOf(value: Value): number {
    return this.operations.as('number', value).number;
  }

  #number(number: number, at: Span): Value {
    if (!Number.isSafeInteger(number))
      throw this.tokens.source.error(at, 'This is not a whole number, or is too large.');
    return { kind: 'number', number, at };
  }
}

/** In a copied session, only what follows a prompt was typed. */
export function typedLines(text: string, prompt: RegExp, continuation: RegExp = prompt): string {
  if (!new RegExp(prompt, 'm').test(text)) return text;
  return text.replace(/[^\r\n]+/g, (line) => {
    const length = (prompt.exec(line) ?? continuation.exec(line))?.[0].length ?? line.length;
    return ' '.repeat(length) + line.slice(length);
  });
}

/** `FreeGroup`, `FreeMonoid` and `FreeSemigroup`, which each system calls in its own way. */
export function freeFunctions(
  make: (structure: Structure, args: readonly Value[], at: Span) => Value,
): [string, Builtin][] {
  return (['group', 'monoid', 'semigroup'] as const).map((structure) => [
    `Free${capitalized(structure)}`,
    (args, at) => make(structure, args, at),
  ]);
}
