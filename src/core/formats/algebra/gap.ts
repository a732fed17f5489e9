import { capitalized } from '../../wording/message.ts';
import type { Problem } from '../syntax/problem.ts';
import { respell } from '../syntax/respell.ts';
import { excerpt, type Source, type Span, START } from '../syntax/source.ts';
import { blanked, TokenCursor, tokensOf, unchanged } from '../syntax/tokens.ts';
import { parseRelators } from './gap-relators.ts';
import { presentedProblem } from './problem.ts';
import { type Builtin, freeFunctions, Script, typedLines } from './script.ts';
import { generatorsOf, type Presentation, type Structure, type Value, wordValue } from './values.ts';

const TOKEN =
  /(?<skip>#.*)|(?<name><identity[^<>]{0,30}>|[\p{L}_][\p{L}\w]*)|(?<number>\d+)|(?<string>"[^"]*")|:=|\S/gu;

/** In what GAP prints, a generator may be called S_4.1. */
const PRINTED_TOKEN =
  /(?<skip>#.*)|(?<name><identity[^<>]{0,30}>|[\p{L}_][\p{L}\w]*(?:\.\d+)?)|(?<number>\d+)|\S/gu;

/** `F := FreeGroup("a", "b");; G := F / [ a^2, Comm(a, b) ];`, a session that has this, or what GAP prints for G. */
export function readGap(source: Source): Problem {
  const { text } = source;
  const isScript = /:=\s*Free(Group|Monoid|Semigroup)/.test(text);
  // GAP breaks a long line with a backslash.
  const joined = respell(
    isScript ? typedLines(text, /^\s*gap>/, /^\s*>/) : blanked(text, /^\s*gap>.*/gm),
    /\\\r?\n/g,
    () => '',
  );
  const script = new GapScript(
    new TokenCursor(source, tokensOf(source, isScript ? TOKEN : PRINTED_TOKEN, joined)),
  );
  const found = isScript ? script.run() : script.printed();
  if (!found) throw source.error(START, 'There is no free group here, and no quotient of one.');
  return presentedProblem(found, source);
}

class GapScript extends Script {
  protected readonly assigns = ':=';

  protected readonly functions = new Map<string, Builtin>([
    ...freeFunctions((structure, args, at) => {
      const { operations } = this;
      const [first, stem] = args as (Value | undefined)[];
      if (first?.kind === 'number')
        return operations.numbered(
          structure,
          first,
          stem ? operations.as('string', stem).text : structure === 'group' ? 'f' : structure[0],
        );
      return operations.free(
        structure,
        (first?.kind === 'list' ? first.items : args).map((name) => operations.as('string', name).text),
        at,
      );
    }),
    ...['GeneratorsOfGroup', 'GeneratorsOfMonoid', 'GeneratorsOfSemigroup', 'FreeGeneratorsOfFpGroup'].map(
      (name): [string, Builtin] => [
        name,
        ([of], at) => ({ kind: 'list', items: generatorsOf(this.operations.as('presentation', of, at)), at }),
      ],
    ),
    ['One', (_, at) => wordValue([], at)],
    ['Identity', (_, at) => wordValue([], at)],
    ['Inverse', this.inverse],
    ['Comm', (args, at) => this.operations.commutator(args, at)],
    [
      'LeftNormedComm',
      ([list], at) => this.operations.commutator(this.operations.as('list', list, at).items, at),
    ],
    ['Concatenation', (lists, at) => this.concatenation(lists, at)],
    [
      'FactorGroupFpGroupByRels',
      ([of, relators], at) =>
        this.operations.quotient(
          this.operations.as('presentation', of, at),
          this.operations.as('list', relators, at).items,
          at,
        ),
    ],
    [
      'ParseRelators',
      ([of, relators], at) => ({
        kind: 'list',
        items: this.#parsed(of, this.operations.as('string', relators, at)),
        at,
      }),
    ],
  ]);

  protected override statement(): void {
    const { tokens, operations } = this;
    if (!tokens.at('(', 1) || !tokens.take('Add', 'Append', 'AssignGeneratorVariables'))
      return super.statement();
    const [call, name] = [tokens.peek(-1), tokens.peek(1)];
    const [first, more] = this.arguments();
    if (call.text === 'AssignGeneratorVariables')
      this.bindGenerators(operations.as('presentation', first, call));
    else this.extend(name, call.text === 'Add' && more ? [more] : operations.as('list', more, call).items);
  }

  protected special(): Value | undefined {
    return this.tokens.peek().text.startsWith('<identity') ? wordValue([], this.tokens.next()) : undefined;
  }

  protected tuple(_: readonly Value[], at: Span): Value {
    throw this.tokens.source.error(at, 'In GAP this is a permutation. The commutator is Comm(a, b).');
  }

  #parsed(of: Value, { text, at }: Value & { kind: 'string' }): Value[] {
    const presented =
      of.kind === 'presentation'
        ? of
        : [...this.names.values()].findLast((value) => value.kind === 'presentation');
    return parseRelators(
      unchanged(text, at.start + 1),
      this.operations.as('presentation', presented, at).generators,
      this.operations,
    );
  }

  /** `<fp group on the generators [ a, b ]>` and the list of relators; the output of `Display`; or the relators alone. */
  printed(): Presentation {
    const { tokens, operations } = this;
    const { source } = tokens;
    const at = tokens.peek();
    const [, free, kind = 'group'] =
      [...source.text.matchAll(/<(?:(free)|fp) (group|monoid|semigroup)\b/g)].at(-1) ?? [];
    const declared = tokens.tokens.findLastIndex(({ text }) => text === 'generators' || text === 'Group');
    const openList = (): boolean => {
      while (!tokens.done && !tokens.at('[')) tokens.next();
      return !tokens.done;
    };
    let generators: string[];
    if (declared < 0) {
      generators = [
        ...new Set(
          tokens.tokens
            .filter(({ kind: what, text }) => what === 'name' && text[0] !== '<')
            .map(({ text }) => text),
        ),
      ].sort();
      source.warn(
        at,
        `This list is read as the relators of a group whose only generators are ${excerpt(generators.join(', '), 80)}.`,
      );
    } else {
      tokens.index = declared;
      if (!openList() || tokens.index > declared + 2)
        throw source.error(
          at,
          'GAP has not printed the generators here. Paste the lines that define the group.',
        );
      tokens.next();
      generators = tokens.list(']', () => tokens.name().text);
    }
    const group = operations.free(kind as Structure, generators, at);
    this.bindGenerators(group);
    if (!openList()) {
      if (free) return group;
      throw source.error(
        at,
        `GAP prints a ${kind} without its relations. Add what ${kind === 'group' ? 'RelatorsOfFpGroup(G)' : `RelationsOfFp${capitalized(kind)}(M)`} prints.`,
      );
    }
    const relators = operations.as('list', this.expression());
    // GeneratorsOfGroup prints a list too, and as relators it would make the group trivial.
    const isGenerators = ({ items }: typeof relators): boolean =>
      items.length === generators.length &&
      items.every((item, i) => item.kind === 'word' && item.word.join() === `${i + 1}`);
    const { items } =
      isGenerators(relators) && openList() ? operations.as('list', this.expression()) : relators;
    if (openList()) throw source.error(tokens.peek(), 'Only one list of relators can be read.');
    return operations.quotient(group, items, at);
  }
}
