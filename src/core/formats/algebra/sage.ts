import type { Problem } from '../syntax/problem.ts';
import { excerpt, type Source, type Span, START } from '../syntax/source.ts';
import { blanked, type CodeToken, TokenCursor, tokensOf, unchanged } from '../syntax/tokens.ts';
import { presentedProblem } from './problem.ts';
import { type Builtin, freeFunctions, Script, typedLines } from './script.ts';
import { generatorsOf, type Presentation, type Value, wordValue } from './values.ts';

const TOKEN =
  /(?<skip>#.*|\\\r?\n|^[ \t]*(?:from|import)\s.*|\b(?:names|n)\s*=(?=\s*['"\d([][^\r\n]*\)))|(?<name>[\p{L}_][\p{L}\w]*)|(?<number>\d+)|(?<string>"[^"\n]*"|'[^'\n]*')|\*\*|==|\S/gmu;

/** `F.<a, b> = FreeGroup(); G = F / [a^2, b^3]`, a session that has this, or what Sage prints for G. */
export function readSage(source: Source): Problem {
  const { text } = source;
  const isScript = /=\s*Free(Group|Monoid)\s*\(/.test(text);
  const typed = isScript ? typedLines(text, /^\s*sage:/, /^\s*\.{3,4}:?/) : blanked(text, /^\s*sage:.*/gm);
  const script = new SageScript(new TokenCursor(source, tokensOf(source, TOKEN, unchanged(typed))));
  const found = isScript ? script.run() : script.printed();
  if (!found) throw source.error(START, 'There is no free group here, and no quotient of one.');
  return presentedProblem(found, source);
}

const METHODS = /^(gens|generators|gen|one|identity|inverse|quotient|quo|inject_variables)$/;

class SageScript extends Script {
  protected readonly assigns = '=';
  protected override readonly endsWithLine = true;
  protected override readonly origin = 0;
  /** The names of `F.<a, b> =`, which say how many generators `FreeGroup()` has. */
  #declared = 0;

  protected readonly functions = new Map<string, Builtin>(
    freeFunctions((structure, args, at) => {
      const { operations } = this;
      const count = args.find((value) => value.kind === 'number');
      const given = args.find((value) => value !== count);
      const names = (given?.kind === 'list' ? given.items : given ? [given] : []).flatMap((name) =>
        operations
          .as('string', name)
          .text.split(',')
          .map((part) => part.trim()),
      );
      // FreeMonoid(3, 'abc') has a letter for each generator.
      if (count && names.length === 1 && count.number > 1 && names[0].length === count.number)
        return operations.free(structure, Array.from(names[0]), at);
      return names.length > (count ? 1 : 0)
        ? operations.free(structure, names, at)
        : operations.numbered(
            structure,
            count ?? { kind: 'number', number: this.#declared, at },
            names[0] ?? 'x',
            0,
          );
    }),
  );

  protected override statement(): void {
    const { tokens } = this;
    if (tokens.at('.', 1) && (tokens.at('append', 2) || tokens.at('extend', 2))) {
      const [name, , method] = [tokens.next(), tokens.next(), tokens.next()];
      const args = this.arguments();
      return this.extend(
        name,
        method.text === 'append' ? args : this.operations.as('list', args[0], method).items,
      );
    }
    this.#declared = 0;
    if (tokens.at('<', 2))
      while (tokens.peek(3 + 2 * this.#declared).kind === 'name' && !tokens.at('=', 2 + 2 * this.#declared))
        this.#declared++;
    super.statement();
  }

  protected override isQuery(): boolean {
    const { tokens } = this;
    const method = tokens.peek(2);
    return super.isQuery() || (tokens.at('.', 1) && method.kind === 'name' && !METHODS.test(method.text));
  }

  /** `F([1, -2])` is a b⁻¹. */
  protected special(): Value | undefined {
    const { tokens, operations } = this;
    const of = this.names.get(tokens.peek().text);
    if (of?.kind !== 'presentation' || !tokens.at('(', 1) || tokens.peek(1).first) return undefined;
    const at = tokens.next();
    const [given] = this.arguments();
    if (given?.kind !== 'list') return wordValue(operations.word(given, at), at);
    const letters = given.items.map((item) => operations.as('number', item).number);
    for (const letter of letters) operations.generator(of, Math.abs(letter), at);
    return wordValue(letters, at);
  }

  protected tuple(items: readonly Value[], at: Span): Value {
    return { kind: 'list', items, at };
  }

  protected override member(of: Value, name: CodeToken): Value {
    const { operations } = this;
    if (!METHODS.test(name.text))
      throw operations.source.error(
        name,
        `Programs are not run, so ${excerpt(name.text)} cannot be read. Write the word out.`,
      );
    const [first] = this.arguments();
    if (name.text === 'inverse') return this.inverse([of], name);
    const owner = operations.as('presentation', of);
    if (name.text === 'gen')
      return operations.generator(owner, operations.as('number', first, name).number + 1, name);
    if (name.text.startsWith('quo'))
      return operations.quotient(owner, operations.as('list', first, name).items, name);
    if (name.text === 'inject_variables') this.bindGenerators(owner);
    return name.text.startsWith('gen')
      ? { kind: 'list', items: generatorsOf(owner), at: name }
      : wordValue([], name);
  }

  /** `Finitely presented group < a, b | a^2, b^3 >` or `Free Group on generators {a, b}` */
  printed(): Presentation {
    const { tokens, operations } = this;
    const last = (sign: string): number => tokens.tokens.findLastIndex(({ text }) => text === sign);
    const isFree = last('<') < 0;
    tokens.index = last(isFree ? '{' : '<') + 1;
    const at = tokens.peek();
    const group = operations.free(
      'group',
      tokens.list(isFree ? '}' : '|', () => tokens.name().text),
      at,
    );
    this.bindGenerators(group);
    const presented = isFree
      ? group
      : operations.quotient(
          group,
          tokens.list('>', () => this.relation()),
          at,
        );
    tokens.take('.');
    if (!tokens.peek().first) throw tokens.expected('nothing more');
    if (!tokens.done) tokens.source.warn(tokens.peek(), 'What follows the presentation is skipped.');
    if (tokens.tokens.filter(({ text }) => text === '<').length > 1)
      tokens.source.warn(at, 'There are several presentations here, and only this last one is read.');
    return presented;
  }
}
