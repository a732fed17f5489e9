import type { Lexeme } from './syntax/lexer.ts';
import { unexpected } from './eqs/messages.ts';
import { parseTerm, type SymbolUse } from './eqs/term-parser.ts';
import { excerpt, type Source } from './syntax/source.ts';
import { unsupported } from './unsupported.ts';

/** `cnf(…).` or `include(…).`, with the stretches between its commas. */
export interface TptpStatement {
  readonly head: Lexeme;
  readonly fields: readonly (readonly Lexeme[])[];
}

const LEXEME =
  /[%#].*|\/\*[^]*?(?:\*\/|$)|(\$*\w+|"[^"\n]*")|'([^'\\\n]*(?:\\.[^'\\\n]*)*)'|(<=>|<~>|=>|<=|~[|&]|[|&])|(!=|=)|([()[\],])|([-+*/\\^@<>]+|[~!?:.])|\S/gu;

/** TPTP is ASCII, so any other character of a name is written by its code, as in XML: '&#x207b;'. */
export function spellTptp(name: string): string {
  if (/^[a-z]\w*$/.test(name)) return name;
  const ascii = name.replace(
    /[^ -~]|&(?=#x)/gu,
    (character) => `&#x${character.codePointAt(0)!.toString(16)};`,
  );
  return `'${ascii.replace(/['\\]/g, '\\$&')}'`;
}

function unquote(quoted: string): string {
  return quoted
    .replace(/\\(.)/g, '$1')
    .replace(/&#x((?:10|[\da-f])?[\da-f]{1,4});/g, (_, code: string) =>
      String.fromCodePoint(Number.parseInt(code, 16)),
    );
}

function* lex(source: Source): Generator<Lexeme> {
  for (const match of source.text.matchAll(LEXEME)) {
    const [text, name, quoted, connective, relation, punctuation, operator] = match;
    const span = { start: match.index, end: match.index + text.length, gap: 0 };
    if (text.startsWith('/*') && !text.endsWith('*/'))
      throw source.error({ ...span, end: span.start + 2 }, 'This comment is never closed.');
    if (text === "'" || text === '"') throw source.error(span, 'This quotation mark is never closed.');
    if (/^([%#]|\/\*)/.test(text)) continue;
    if (quoted !== undefined) yield { kind: 'quoted', text: unquote(quoted), ...span };
    else if (punctuation) yield { kind: punctuation as Lexeme['kind'], text, ...span };
    else
      yield {
        kind: name ? 'name' : relation ? 'relation' : connective || operator ? 'operator' : 'stray',
        text,
        ...span,
      };
  }
}

export function statements(source: Source): TptpStatement[] {
  const found: TptpStatement[] = [];
  const lexemes = lex(source);
  for (let head: Lexeme | undefined; (head = lexemes.next().value);) {
    if (lexemes.next().value?.kind !== '(' || head.kind !== 'name')
      throw unexpected(head, 'cnf(…), fof(…) or include(…)', source);
    const fields: Lexeme[][] = [[]];
    let last = head;
    for (let depth = 0; ;) {
      const lexeme: Lexeme | undefined = lexemes.next().value;
      if (!lexeme || (lexeme.kind === 'operator' && lexeme.text === '.' && last.kind === ')'))
        throw source.error(head, `The brackets of this ${excerpt(head.text)}(…) are never closed.`);
      last = lexeme;
      if (lexeme.kind === '(' || lexeme.kind === '[') depth++;
      else if ((lexeme.kind === ')' || lexeme.kind === ']') && --depth < 0) break;
      if (depth === 0 && lexeme.kind === ',') fields.push([]);
      else fields.at(-1)!.push(lexeme);
    }
    if (lexemes.next().value?.text !== '.')
      throw source.error(last, 'Expected a full stop after this bracket.');
    found.push({ head, fields });
  }
  return found;
}

/** A quantified equation or inequation, with its negations moved inwards. */
export interface TptpLiteral {
  readonly prefix: readonly { readonly name: string; readonly universal: boolean }[];
  readonly positive: boolean;
  readonly left: readonly SymbolUse[];
  readonly right: readonly SymbolUse[];
}

/** The lexemes are not empty. */
export function parseLiteral(lexemes: readonly Lexeme[], source: Source): TptpLiteral {
  const connective = lexemes.find(
    ({ kind, text }) => kind === 'operator' && /^(<=>|<~>|=>|<=|~?[|&])$/.test(text),
  );
  if (connective) throw unsupported('non-unit', source, connective);
  const relation = lexemes.findIndex(({ kind }) => kind === 'relation');
  if (relation < 0)
    throw unsupported('predicate', source, lexemes.find(({ kind }) => kind === 'name') ?? lexemes[0]);
  // The brackets still open at the relation enclose the formula. All others belong to its terms.
  let depth = 0;
  for (const { kind } of lexemes.slice(0, relation)) depth += kind === '(' ? 1 : kind === ')' ? -1 : 0;
  const end = lexemes.length - depth;
  const prefix: { name: string; universal: boolean }[] = [];
  let positive = true;
  let next = 0;
  for (; next < relation; next++) {
    const { kind, text } = lexemes[next];
    if (kind === '(' && depth > 0) depth--;
    else if (kind !== 'operator') break;
    else if (text === '~') positive = !positive;
    else if (text === '!' || text === '?') {
      const expect = (fits: boolean, what: string): void => {
        if (!fits) throw unexpected(lexemes[next], what, source);
      };
      expect(lexemes[++next].kind === '[', 'a list of variables');
      do {
        expect(lexemes[++next].kind === 'name' && /^[A-Z]/.test(lexemes[next].text), 'a variable');
        prefix.push({ name: lexemes[next].text, universal: (text === '!') === positive });
      } while (lexemes[++next].kind === ',');
      if (lexemes[next].text === ':') throw unsupported('sorted', source, lexemes[next]);
      expect(lexemes[next].kind === ']', ']');
      expect(lexemes[++next].text === ':', 'a colon');
    } else break;
  }
  const stray = lexemes.slice(end).find(({ kind }) => kind !== ')');
  if (depth > 0 || stray) throw source.error(lexemes[relation], 'An equation cannot stand inside a term.');
  const sides = [lexemes.slice(next, relation), lexemes.slice(relation + 1, end)];
  if (sides.some((side) => side.length === 0)) throw source.error(lexemes[relation], 'A side is missing.');
  const [left, right] = sides.map((side) => parseTerm(side, source, undefined));
  return { prefix, positive: positive === (lexemes[relation].text === '='), left, right };
}
