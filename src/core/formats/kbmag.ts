import { buildOrder } from '../kernel/order.ts';
import { InadmissibleOrder } from '../orders/inadmissible.ts';
import { Precedence } from '../orders/precedence.ts';
import type { OrderSpec, ShortlexSpec, WreathSpec } from '../orders/spec.ts';
import { wordOrderFault } from '../wording/orders/fault.ts';
import { directionNote } from './directions.ts';
import { spanOf, type TypedItem } from './eqs/items.ts';
import { unexpected } from './eqs/messages.ts';
import { Alphabet, parseWord } from './eqs/word-parser.ts';
import { messageText } from './print/print.ts';
import { type WordPair, wordProblem } from './syntax/builder.ts';
import { type Lexeme, quote } from './syntax/lexer.ts';
import { inverseLetter } from './syntax/operators.ts';
import type { Problem } from './syntax/problem.ts';
import { respell } from './syntax/respell.ts';
import { excerpt, type Source, START } from './syntax/source.ts';
import { Unwritable, wordPairs } from './syntax/unwritable.ts';

const EMPTY = 'IdWord';
/** A record is GAP code. */
const GAP_KEYWORD =
  /^(and|break|continue|do|elif|else|end|false|fi|for|function|if|in|local|mod|not|od|or|quit|rec|repeat|return|then|true|until|while)$/;

/** Generators are marked as quoted, since they are never split into letters. */
function lex(source: Source): Lexeme[] {
  const joined = respell(source.text, /\\[ \t]*(?:\r\n?|\n)/g, () => '');
  const lexemes: Lexeme[] = [];
  for (const match of joined.text.matchAll(
    /#.*|([\p{L}\w][\p{L}\w.]*)|"([^"\n]*)"|\^\s*(-?)\s*(\d+)|([()[\],;])|(:=|[*^-])|\S/gu,
  )) {
    const [text, name, string, sign, digits, punctuation, operator] = match;
    if (text[0] === '#') continue;
    const word = name ?? string;
    const kind =
      word === EMPTY
        ? 'name'
        : word !== undefined
          ? 'quoted'
          : digits
            ? 'power'
            : ((punctuation as Lexeme['kind'] | undefined) ?? (operator ? 'operator' : 'stray'));
    const start = joined.origin(match.index);
    lexemes.push({
      kind,
      text: word ?? (digits ? sign + digits : text),
      start,
      end: joined.origin(match.index + text.length),
      gap: 0,
    });
  }
  return lexemes;
}

/** The entries of the list that opens at the index, holes included, and the index after it. */
function entriesAt(
  lexemes: TypedItem,
  index: number,
  source: Source,
): { entries: TypedItem[]; next: number } {
  const entries: Lexeme[][] = [[]];
  const open = [lexemes[index]];
  for (let i = index + 1; i < lexemes.length; i++) {
    const lexeme = lexemes[i];
    if (lexeme.kind === '(' || lexeme.kind === '[') open.push(lexeme);
    else if (lexeme.kind === ')' || lexeme.kind === ']') {
      const closer = open.pop()!.kind === '(' ? ')' : ']';
      if (lexeme.kind !== closer) throw unexpected(lexeme, closer, source);
      if (open.length === 0)
        return { entries: entries.at(-1)!.length > 0 ? entries : entries.slice(0, -1), next: i + 1 };
    }
    if (lexeme.kind === ',' && open.length === 1) entries.push([]);
    else entries.at(-1)!.push(lexeme);
  }
  throw source.error(open.at(-1)!, 'This bracket is never closed.');
}

function list(value: TypedItem | undefined, source: Source): TypedItem[] {
  if (!value) return [];
  if (value[0].kind !== '[') throw unexpected(value[0], 'a list', source);
  const { entries, next } = entriesAt(value, 0, source);
  if (next < value.length) throw unexpected(value[next], 'a comma', source);
  return entries;
}

function fieldsOf(source: Source): Map<string, TypedItem> {
  const lexemes = lex(source);
  const open = lexemes.findIndex(({ kind }, i) => kind === '(' && lexemes[i - 1]?.text === 'rec');
  if (open < 0) throw source.error(START, 'Expected a record: _RWS := rec( … );');
  const { entries, next } = entriesAt(lexemes, open, source);
  const extra = lexemes.slice(next).find(({ kind }) => kind !== ';');
  if (extra) throw unexpected(extra, 'nothing after the record', source);
  const fields = new Map<string, TypedItem>();
  for (const entry of entries.filter(({ length }) => length > 0)) {
    if (entry[1]?.text !== ':=' || entry.length < 3)
      throw source.error(entry[0], 'Expected a field: name := value.');
    const again = entry.slice(2).findIndex(({ text }) => text === ':=');
    if (again >= 0) throw source.error(entry[again + 1], 'A comma is missing before this field.');
    if (fields.has(entry[0].text)) throw source.error(entry[0], `${excerpt(entry[0].text)} is given twice.`);
    if (!FIELDS.test(entry[0].text))
      source.warn(entry[0], `The field ${excerpt(entry[0].text)} is not known, and is skipped.`);
    fields.set(entry[0].text, entry.slice(2));
  }
  if (!fields.has('generatorOrder'))
    throw source.error(lexemes[open - 1], 'This record has no generatorOrder.');
  return fields;
}

/** Those after `level` tune KBMAG's own search. */
const FIELDS =
  /^(isRWS|generatorOrder|inverses|equations|ordering|weight|level|isConfluent|tidyint|confnum|sorteqns|max\w+|silent|verbose|veryVerbose|RabinKarp)$/;

function generator(entry: TypedItem, whole: TypedItem, source: Source): string {
  const [name, power, extra] = entry;
  if (
    name?.kind === 'quoted' &&
    name.text &&
    !/\p{Cc}/u.test(name.text) &&
    !extra &&
    (!power || (power.kind === 'power' && power.text === '-1'))
  )
    return power ? inverseLetter(name.text) : name.text;
  throw source.error(spanOf(name ? entry : whole), 'Expected the name of a generator.');
}

/** aA = ε and Aa = ε for each generator that has an inverse. */
function inverseLaws(letters: readonly string[], inverses: ReadonlyMap<string, string>): WordPair[] {
  return letters
    .filter((a) => inverses.has(a))
    .map((a) => ({ left: [a, inverses.get(a)!], right: [], directed: false }));
}

/** For xy = ε, a key that names x and y. */
function lawKey({ left, right }: WordPair): string | undefined {
  return left.length === 2 && right.length === 0 ? left.join('\n') : undefined;
}

export function readKbmag(source: Source): Problem {
  const fields = fieldsOf(source);
  const order = fields.get('generatorOrder')!;
  const letters = list(order, source).map((entry) => generator(entry, order, source));
  const known = new Set(letters);
  if (known.size < letters.length) throw source.error(spanOf(order), 'A generator is listed twice.');
  const inverses = new Map<string, string>();
  for (const [i, entry] of list(fields.get('inverses'), source).entries()) {
    if (entry.length === 0) continue;
    const [letter, inverse] = [letters[i], generator(entry, entry, source)];
    if (letter === undefined) throw source.error(spanOf(entry), 'There are more inverses than generators.');
    if (!known.has(inverse)) throw source.error(spanOf(entry), `${excerpt(inverse)} is not a generator.`);
    if ((inverses.get(letter) ?? inverse) !== inverse || (inverses.get(inverse) ?? letter) !== letter)
      throw source.error(
        spanOf(entry),
        `${excerpt(letter)} and ${excerpt(inverse)} are not each other's only inverse.`,
      );
    inverses.set(letter, inverse).set(inverse, letter);
  }
  const alphabet = new Alphabet(letters, inverses);
  const equations = list(fields.get('equations'), source)
    .filter(({ length }) => length > 0)
    .map((entry) => {
      source.markAxiom(entry[0]);
      const sides = list(entry, source);
      if (sides.length !== 2 || sides[0].length === 0)
        throw source.error(spanOf(entry), 'An equation is a list of two words.');
      const [left, right] = sides.map((side) => parseWord(side, source, alphabet));
      return { left, right, directed: false };
    });
  const listed = new Set(equations.map(lawKey));
  const problem = wordProblem(letters, [
    ...equations,
    ...inverseLaws(letters, inverses).filter((law) => !listed.has(lawKey(law))),
  ]);
  try {
    return { ...problem, order: buildOrder(orderOf(fields, letters, source), problem.signature).spec };
  } catch (error) {
    throw error instanceof InadmissibleOrder
      ? source.error(
          spanOf(fields.get('ordering') ?? order),
          messageText(wordOrderFault(error), problem.notation),
        )
      : error;
  }
}

function orderOf(
  fields: ReadonlyMap<string, TypedItem>,
  letters: readonly string[],
  source: Source,
): OrderSpec {
  const precedence = letters.length > 0 ? [letters.toReversed()] : [];
  const ordering = fields.get('ordering');
  const numbers = (field: string): Map<string, number> => {
    const entries = list(fields.get(field), source);
    if (
      entries.length !== letters.length ||
      entries.some((entry) => entry.length !== 1 || !/^\d{1,15}$/.test(entry[0].text))
    )
      throw source.error(
        spanOf(fields.get(field) ?? ordering!),
        `This ordering needs ${field}: a whole number for each generator.`,
      );
    return new Map(entries.map(([{ text }], i) => [letters[i], Number(text)]));
  };
  switch (ordering?.map(({ text }) => text).join(' ') ?? 'shortlex') {
    case 'shortlex':
      return { kind: 'shortlex', precedence };
    case 'wtlex':
      return {
        kind: 'shortlex',
        precedence,
        weights: positive(numbers('weight'), fields.get('weight')!, source),
      };
    case 'recursive':
      return { kind: 'wreath', precedence };
    case 'rt_recursive':
      return { kind: 'wreath', precedence, reversed: true };
    case 'wreathprod':
      return { kind: 'wreath', precedence, levels: numbers('level') };
    default:
      throw source.error(
        spanOf(ordering!),
        'The ordering is one of shortlex, wtlex, recursive, rt_recursive and wreathprod.',
      );
  }
}

const WEIGHT_SCALE = 1000;

/** With a weightless letter, comparing by weight and then letter by letter need not be well-founded. */
function positive(weights: Map<string, number>, field: TypedItem, source: Source): Map<string, number> {
  if (![...weights.values()].includes(0)) return weights;
  source.warn(
    spanOf(field),
    `A weight of 0 need not give a well-founded order, so each weight w is read as ${WEIGHT_SCALE}w + 1: among words of equal weight, the longer is greater. The monoid is the same, but the rules may differ from KBMAG's.`,
  );
  return new Map(Array.from(weights, ([letter, weight]) => [letter, WEIGHT_SCALE * weight + 1]));
}

/** The problem's order, if KBMAG has it. */
export function kbmagOrder({ order }: Problem): ShortlexSpec | WreathSpec | undefined {
  if (order?.kind === 'shortlex') return order.reversed ? undefined : order;
  return order?.kind === 'wreath' && !(order.reversed && order.levels) ? order : undefined;
}

export function writeKbmag(problem: Problem): string[] {
  const pairs = wordPairs(problem.axioms, 'A KBMAG record');
  const order = kbmagOrder(problem);
  const unary = [...problem.signature].filter(([, arity]) => arity === 1).map(([name]) => name);
  const letters = order ? new Precedence(order.precedence).linear(unary).toReversed() : unary;
  const unfit = letters.find(
    (name) =>
      !/^[A-Za-z_][\w.]*(\^-1)?$/.test(name) ||
      name === EMPTY ||
      GAP_KEYWORD.test(name) ||
      (name.endsWith('^-1') && !problem.signature.has(name.slice(0, -3))),
  );
  if (unfit !== undefined) throw new Unwritable(`A KBMAG generator cannot be called ${quote(unfit)}.`);

  const listed = new Set(pairs.map(lawKey));
  const inverses = new Map<string, string>();
  for (const pair of pairs.toReversed()) {
    const [a, b] = pair.left;
    if (lawKey(pair) && listed.has(`${b}\n${a}`) && !inverses.has(a) && !inverses.has(b))
      inverses.set(a, b).set(b, a);
  }
  // The laws are left implicit if reading would put them back in the same places.
  const laws = inverseLaws(letters, inverses).map(lawKey);
  const rest = pairs.slice(0, pairs.length - laws.length);
  const inRest = new Set(rest.map(lawKey));
  const implied = laws.every((law, i) => law === lawKey(pairs[rest.length + i]) && !inRest.has(law));
  const word = (side: readonly string[]): string => side.join('*') || EMPTY;
  const equations = (implied ? rest : pairs).map(({ left, right }) => `    [${word(left)}, ${word(right)}]`);

  const numbers = order?.kind === 'wreath' ? order.levels : order?.weights;
  const [ordering, field] =
    order?.kind !== 'wreath'
      ? [numbers ? 'wtlex' : 'shortlex', 'weight']
      : [numbers ? 'wreathprod' : order.reversed ? 'rt_recursive' : 'recursive', 'level'];
  return [
    ...directionNote(problem.axioms, false).map((note) => `# ${note}`),
    '_RWS := rec(',
    '  isRWS := true,',
    `  generatorOrder := [${letters.join(',')}],`,
    `  ordering := "${ordering}",`,
    ...(numbers ? [`  ${field} := [${letters.map((a) => numbers.get(a) ?? 1).join(',')}],`] : []),
    `  inverses := [${letters
      .slice(0, letters.findLastIndex((a) => inverses.has(a)) + 1)
      .map((a) => inverses.get(a) ?? '')
      .join(',')}],`,
    '  equations := [',
    ...(equations.length > 0 ? [equations.join(',\n')] : []),
    '  ]',
    ');',
  ];
}
