import type { Cleaned } from './respell.ts';
import type { Span } from './source.ts';
import { clean } from './clean.ts';

type Punctuation = '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';';

/** The span is that of the text as typed. */
export interface Lexeme extends Span {
  readonly kind: 'name' | 'quoted' | 'operator' | 'power' | 'relation' | 'stray' | Punctuation;
  /** A name without its quotes, a relation as `=`, `->`, `<-` or `!=`, a power as its exponent. */
  readonly text: string;
  /** How much white space stands before it; a tab is wide. */
  readonly gap: number;
}

const NAME = String.raw`[\p{L}\p{N}_][\w']*(?:(?!\w)[\p{L}\p{N}\p{M}][\w']*)*|[⊥⊤∅∞□\p{Emoji_Presentation}]|\[\]`;
const OPERATOR = String.raw`<[*+]>|>>=|[<>]=|/\\|\\/|\++|:+|&+|\|+|<+|>+|/+|\*+|[-\\@%?.^~!]|(?![\0-\x7f])[\p{S}†‡]`;

const LEXEME = new RegExp(
  [
    String.raw`([ \t]*)(?:(${NAME})`,
    String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`,
    String.raw`(?:\^|\*\*) *(?:(-?\d+)|\( *(-?\d+) *\))|\^(-)|(⁻)`,
    String.raw`(-{1,2}>|={1,2}>|<->|={1,2}|!=|<-(?= ))`,
    `(${OPERATOR})`,
    String.raw`([^ \t]))`,
  ].join('|'),
  'uy',
);

const RELATIONS: ReadonlyMap<string, string> = new Map([
  ['-->', '->'],
  ['=>', '->'],
  ['==>', '->'],
  ['==', '='],
  ['<->', '='],
]);

/** The lines that hold anything but a comment, in plain spelling. */
export function linesOf(text: string): Cleaned[] {
  const cleaned = clean(text);
  const lines: Cleaned[] = [];
  for (const { 0: line, index } of cleaned.text.matchAll(/[^\n]+/g))
    if (/[^ \t]/.test(line)) lines.push({ text: line, origin: (offset) => cleaned.origin(index + offset) });
  return lines;
}

/** Lexemes take seventy times the room of their text, so readers keep lines and lex each when its turn comes. */
export function lex(line: Cleaned, most = Infinity): Lexeme[] {
  const lexemes: Lexeme[] = [];
  LEXEME.lastIndex = 0;
  for (let match; lexemes.length < most && (match = LEXEME.exec(line.text));) {
    const gap = match[1] === '\t' ? 2 : match[1].length;
    const start = line.origin(match.index + match[1].length);
    const end = line.origin(LEXEME.lastIndex);
    const [kind, text] = classify(match);
    lexemes.push({ kind, text, start, end, gap });
  }
  return lexemes;
}

export function lexAll(text: string): Lexeme[] {
  return linesOf(text).flatMap((line) => lex(line));
}

function classify(match: RegExpExecArray): [Lexeme['kind'], string] {
  if (match[2] !== undefined) return ['name', match[2]];
  const [, , , quoted, power, bracketedPower, minus, raisedMinus, relation, operator, other] = match;
  if (other) return ['()[]{},;'.includes(other) ? (other as Punctuation) : 'stray', other];
  if (operator) return ['operator', operator];
  if (relation) return ['relation', RELATIONS.get(relation) ?? relation];
  if (quoted !== undefined) return ['quoted', quoted.replace(/\\(["\\])/g, '$1')];
  return ['power', minus || raisedMinus ? '-' : (power ?? bracketedPower)];
}

export function isName(lexeme: Lexeme | undefined): lexeme is Lexeme & { kind: 'name' | 'quoted' } {
  return lexeme?.kind === 'name' || lexeme?.kind === 'quoted';
}

export function isOperator(lexeme: Lexeme | undefined, text: string): boolean {
  return lexeme?.kind === 'operator' && lexeme.text === text;
}

export function isNumeral(lexeme: Lexeme | undefined): boolean {
  return lexeme?.kind === 'name' && /^\d+$/.test(lexeme.text);
}

/** Long enough to be a word of prose. */
export function isWord(lexeme: Lexeme | undefined): boolean {
  return lexeme?.kind === 'name' && /^\p{L}{3}/u.test(lexeme.text);
}

/** The names that are variables unless the problem says otherwise. */
export function looksLikeVariable(name: string): boolean {
  return /^[u-z](_\d)?[\d']*$/.test(name);
}

export const KEYWORDS = [
  'vars',
  'letters',
  'symbols',
  'infixl',
  'infixr',
  'order',
  'calculus',
  'goal',
  'ars',
  'task',
] as const;

export type Keyword = (typeof KEYWORDS)[number];

const RESERVED: ReadonlySet<string> = new Set([...KEYWORDS, 'group', 'monoid', 'exists', 'if', 'and']);
const WHOLE_NAME = new RegExp(`^(?:${NAME})$`, 'u');
const WHOLE_OPERATOR = new RegExp(`^(?:${OPERATOR})$`, 'u');

/** Whether the name, written bare, is read as that one operator. */
export function isOperatorName(name: string): boolean {
  return WHOLE_OPERATOR.test(name) && !WHOLE_NAME.test(name) && !/^(\*\*+|⁻)$/.test(name) && isClean(name);
}

/** The name as the problem language writes it: bare where that reads back. */
export function spell(name: string): string {
  return WHOLE_NAME.test(name) && !RESERVED.has(name) && isClean(name) ? name : quote(name);
}

export function quote(name: string): string {
  return `"${name.replace(/["\\]/g, '\\$&')}"`;
}

function isClean(name: string): boolean {
  return /^[ -~]*$/.test(name) || clean(name).text === name;
}

/** The plain spellings of typeset operators, such as * for ·, where that keeps all of the names apart. */
export function plainOperators(names: Iterable<string>): Map<string, string> {
  const taken = new Set(names);
  const plain = new Map<string, string>();
  for (const name of Array.from(taken).filter((each) => !isClean(each))) {
    const { text } = clean(name);
    if (!isOperatorName(text) || taken.has(text)) continue;
    plain.set(name, text);
    taken.add(text);
  }
  return plain;
}
