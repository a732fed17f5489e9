import { unexpected } from './eqs/messages.ts';
import type { Lexeme } from './syntax/lexer.ts';
import { excerpt, type Source } from './syntax/source.ts';

/** `cnf(…).` or `include(…).`, with the stretches between its commas. */
export interface TptpStatement {
  readonly head: Lexeme;
  readonly fields: readonly (readonly Lexeme[])[];
}

const LEXEME =
  /[%#].*|\/\*[^]*?(?:\*\/|$)|(\$*[\p{L}\w]+|[⊥⊤∅∞]|"[^"\n]*")|'([^'\\\n]*(?:\\.[^'\\\n]*)*)'|(<=>|<~>|=>|<=|~[|&]|[|&])|(!=|=)|([()[\],])|([-+*/\\^@<>]+|[~!?:.]|(?![\0-\x7f⁻])[\p{S}·†‡•])|(⁻¹?)|\S/gu;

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
    const [text, name, quoted, connective, relation, punctuation, operator, inverse] = match;
    const span = { start: match.index, end: match.index + text.length, gap: 0 };
    if (text.startsWith('/*') && !text.endsWith('*/'))
      throw source.error({ ...span, end: span.start + 2 }, 'This comment is never closed.');
    if (text === "'" || text === '"') throw source.error(span, 'This quotation mark is never closed.');
    if (/^([%#]|\/\*)/.test(text)) continue;
    if (quoted !== undefined) yield { kind: 'quoted', text: unquote(quoted), ...span };
    else if (inverse) yield { kind: 'power', text: '-', ...span };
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
