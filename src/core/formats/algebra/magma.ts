import { counted } from '../../wording/message.ts';
import type { Problem } from '../syntax/problem.ts';
import type { Cleaned } from '../syntax/respell.ts';
import { type Source, type Span, START } from '../syntax/source.ts';
import { blanked, TokenCursor, tokensOf, unchanged } from '../syntax/tokens.ts';
import { presentedProblem } from './problem.ts';
import { type Builtin, freeFunctions, Script, typedLines } from './script.ts';
import { type Presentation, type Structure, type Value, wordValue } from './values.ts';

const TOKEN =
  /(?<skip>\/\/.*|\/\*[^]*?\*\/|\\\r?\n)|(?<name>[\p{L}_][\p{L}\w]*|\$)|(?<number>\d+)|(?<string>"[^"]*")|\/\*[^]*|:=|\S/gu;

const PRINTED =
  /Finitely presented (group|monoid|semigroup)(?: (\w+))?(?: on (\d+) generators?)?(?<free> \(free\))?/g;

/** `G<a, b> := Group< a, b | a^2, (a, b) >;` or `quo< F | … >`, a session that has this, or what Magma prints for G. */
export function readMagma(source: Source): Problem {
  const { text } = source;
  const printed = /:=\s*(?:Free\w+\s*\(|\w+\s*<)/.test(text) ? undefined : [...text.matchAll(PRINTED)].at(-1);
  const script = (typed: Cleaned): MagmaScript =>
    new MagmaScript(new TokenCursor(source, tokensOf(source, TOKEN, typed)));
  const found = printed
    ? readPrinted(source, printed, script)
    : script(unchanged(typedLines(text, /^\s*>(?![\s;]*;)(?= )/))).run();
  if (!found) throw source.error(START, 'There is no free group here, and no quotient of one.');
  return presentedProblem(found, source);
}

/** Magma lists the relations one a line, and does not list the generators. */
function readPrinted(
  source: Source,
  { 0: heading, 1: kind, 2: name, 3: count, index, groups }: RegExpExecArray,
  script: (typed: Cleaned) => MagmaScript,
): Presentation {
  const at = { start: index, end: index + heading.length };
  const block = /\bRelations:?([^]*?)(?=^\s*(?:>|Generators as words)|(?![^]))/dm.exec(
    source.text.slice(at.end),
  );
  if (!block && !groups!.free)
    throw source.error(
      at,
      'Magma has not printed the relations here. Add what Relations(G) prints, under a line “Relations”.',
    );
  const relations = unchanged(blanked(block?.[1] ?? '', /[[\]]/g), at.end + (block?.indices![1]![0] ?? 0));
  return script(relations).printed(
    kind as Structure,
    name === 'on' ? undefined : name,
    Number(count ?? 0),
    at,
  );
}

const CONSTRUCTOR = /^(?:FP)?(Group|Monoid|Semigroup)$/;

class MagmaScript extends Script {
  protected readonly assigns = ':=';

  protected readonly functions = new Map<string, Builtin>([
    ...freeFunctions((structure, [count], at) =>
      this.operations.numbered(structure, this.operations.as('number', count, at), 'g'),
    ),
    ['Id', (_, at) => wordValue([], at)],
    ['Identity', (_, at) => wordValue([], at)],
    ['Inverse', this.inverse],
  ]);

  protected override statement(): void {
    const { tokens } = this;
    if (!(tokens.at('~', 2) && tokens.take('Append', 'Include'))) return super.statement();
    tokens.index += 2;
    const name = tokens.name();
    tokens.expect(',');
    this.extend(
      name,
      tokens.list(')', () => this.relation()),
    );
  }

  protected override isQuery(): boolean {
    const { tokens } = this;
    return (
      super.isQuery() ||
      ['#', 'print', 'printf', 'time'].some((word) => tokens.at(word)) ||
      (tokens.at('<', 1) && /^(sub|ncl|hom)$/.test(tokens.peek().text))
    );
  }

  protected special(): Value | undefined {
    const { tokens, operations } = this;
    const at = tokens.peek();
    if (at.kind === 'name' && tokens.at('!', 1) && tokens.at('1', 2)) {
      tokens.index += 3;
      return wordValue([], at);
    }
    const structure = CONSTRUCTOR.exec(at.text)?.[1].toLowerCase() as Structure | undefined;
    if (!tokens.at('<', 1) || !(structure || at.text === 'quo')) return undefined;
    tokens.index += 2;
    const of = structure
      ? operations.free(
          structure,
          tokens.list('|', () => tokens.name().text),
          at,
        )
      : operations.as('presentation', tokens.list('|', () => this.expression())[0], at);
    if (structure) this.bindGenerators(of);
    this.names.set('$', of);
    const given = tokens.list('>', () => this.relation());
    return operations.quotient(
      of,
      given.flatMap((value) => (value.kind === 'list' ? value.items : [value])),
      at,
    );
  }

  protected tuple(items: readonly Value[], at: Span): Value {
    return this.operations.commutator(items, at);
  }

  printed(structure: Structure, name: string | undefined, count: number, at: Span): Presentation {
    const { tokens, operations } = this;
    const all = tokens.tokens;
    const owners = new Set([
      '$',
      name,
      ...all
        .filter((_, i) => all[i + 1]?.text === '.' || all[i - 2]?.text === 'Id')
        .filter(({ kind }) => kind === 'name')
        .map(({ text }) => text),
    ]);
    const named = [
      ...new Set(
        all
          .filter(({ kind, text }) => kind === 'name' && text !== 'Id' && !owners.has(text))
          .map(({ text }) => text),
      ),
    ].sort();
    const greatest = all.reduce(
      (most, { text }, i) => (all[i - 1]?.text === '.' ? Math.max(most, Number(text) || 0) : most),
      0,
    );
    const number = Math.max(count, named.length, greatest);
    if (count > 0 && number > count)
      throw tokens.source.error(at, `The relations have more than ${counted(count, 'generator')}.`);
    const spare = operations
      .numbered(structure, { kind: 'number', number, at }, 'g')
      .generators.filter((g) => !named.includes(g));
    const free = operations.free(structure, [...named, ...spare].slice(0, number), at);
    this.bindGenerators(free);
    for (const owner of owners) if (owner) this.names.set(owner, free);
    const relations: Value[] = [];
    while (!tokens.done) {
      relations.push(this.relation());
      if (!tokens.take(',') && !tokens.peek().first)
        throw tokens.expected('an operator or the end of the line');
    }
    return operations.quotient(free, relations, at);
  }
}
