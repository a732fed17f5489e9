import { CALCULUS } from '../../kernel/calculi.ts';
import { CALCULI, type Calculus } from '../../kernel/calculus.ts';
import {
  isName,
  isNumeral,
  isOperator,
  type Keyword,
  KEYWORDS,
  lex,
  type Lexeme,
  linesOf,
} from '../syntax/lexer.ts';
import { INVERSE } from '../syntax/operators.ts';
import type { Problem } from '../syntax/problem.ts';
import type { Cleaned } from '../syntax/respell.ts';
import { replacing, type Source, type Span, spanning } from '../syntax/source.ts';
import { readStrategy } from '../syntax/strategy.ts';
import { spanOf, splitItems, type TypedItem } from './items.ts';
import { unexpected } from './messages.ts';
import { isMisspeltDeclaration } from './misspelt.ts';
import { nameList } from './names.ts';
import { Pasted } from './pasted.ts';
import { endsInPresentation, opensPresentation, readPresentation } from './presentation.ts';
import { withoutFullStop } from './punctuation.ts';

/** A text sorted into its declarations and its items, none of which is parsed yet. */
export interface Outline {
  variables?: Lexeme[];
  letters?: Lexeme[];
  /** The letters are the generators of a group. */
  group?: boolean;
  /** Where a presentation <a, b | …> starts. */
  presentation?: number;
  ars?: boolean;
  order?: Cleaned;
  calculus?: Calculus;
  calculusAt?: Span;
  strategy?: Problem['strategy'];
  task?: string;
  ac?: Lexeme[];
  /** The lines that start with `modulo`. */
  builtIn?: Span[];
  readonly symbols: { name: Lexeme; arity: number }[];
  readonly associativity: Map<string, 'left' | 'right'>;
  /** Goes through the text anew at each call. What is amiss with its layout is reported, if there is a source. */
  readonly axioms: (source?: Source) => Iterable<TypedItem>;
  readonly goals: TypedItem[];
}

type Declarations = Omit<Outline, 'axioms'>;

/** Enough lexemes to tell what kind of line they start. */
const HEAD = 6;

export function outline(source: Source): Outline {
  const found: Declarations = { symbols: [], associativity: new Map(), goals: [] };
  const lines = linesOf(source.text);
  const body: Cleaned[] = [];
  let relations: TypedItem[] = [];
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    const head = lex(line, HEAD);
    const keyword = keywordOf(head);
    if (keyword) source.attempt(() => declare(keyword, line, found, source));
    else if (!source.legacy && /^\s*strategy:?\s+(?:inner|outer)most\s*$/i.test(line.text))
      Object.assign(found, readStrategy(head.at(-1)!.text, spanOf(head), source));
    else if (opensPresentation(head) || endsInPresentation(line)) {
      const parts = [lex(line)];
      while (i + 1 < lines.length && !parts.at(-1)!.some((lexeme) => isOperator(lexeme, '>')))
        parts.push(lex(lines[++i]));
      relations = source.attempt(() => readPresentation(parts.flat(), found, source)) ?? relations;
    } else if (!isMisspeltDeclaration(head, line, source)) body.push(line);
  }
  const pasted = new Pasted(found.ars || found.letters ? body : withoutAcLines(body, found, source), {
    kind: found.ars ? 'ars' : found.letters ? 'words' : 'terms',
    letters: found.letters?.map(({ text }) => text) ?? [],
    hasItems: found.goals.length > 0 || found.presentation !== undefined,
    hasOrder: found.order !== undefined,
    legacy: source.legacy,
  });
  return {
    ...found,
    *axioms(reportTo) {
      yield* relations;
      yield* pasted.items(reportTo);
    },
  };
}

/** `ac` starts a declaration only among terms and in a line without a relation, and `modulo` only beside one. Elsewhere both are names. */
function withoutAcLines(lines: readonly Cleaned[], found: Declarations, source: Source): readonly Cleaned[] {
  const declares = (line: Cleaned): boolean =>
    /^\s*ac(?:\s|:|$)/i.test(line.text) && !lex(line).some(({ kind }) => kind === 'relation');
  if (!lines.some(declares)) return lines;
  return lines.flatMap((line) => {
    if (declares(line)) {
      const [head] = lex(line);
      const names = lex(afterKeyword(line)).filter(({ kind }) => kind !== ',');
      const odd = names.find((name) => !isName(name) && name.kind !== 'operator');
      if (names.length === 0) source.reject(head, 'This line needs more, as in ac + *.');
      else if (odd) source.reject(odd, 'Expected the AC symbols with spaces between them, as in ac + *.');
      else found.ac = [...(found.ac ?? []), ...names];
      return [];
    }
    if (!/^\s*modulo\s+[^\s=]/.test(line.text)) return line;
    (found.builtIn ??= []).push({ start: line.origin(0), end: line.origin(line.text.length) });
    return afterKeyword(line);
  });
}

/** A keyword is still a name where it is applied or is a whole side: order(x) = x, goal -> a. */
function keywordOf([first, second]: readonly (Lexeme | undefined)[]): Keyword | undefined {
  const isSymbol = second?.kind === 'relation' || (second?.kind === '(' && second.gap === 0);
  return first?.kind === 'name' && !isSymbol ? KEYWORDS.find((word) => word === first.text) : undefined;
}

const EXAMPLES = {
  symbols: 'symbols h/2 c/0',
  infixl: 'infixl +',
  infixr: 'infixr ++',
  order: 'order lpo: f > g',
  calculus: 'calculus ordered',
  goal: 'goal s = t',
  task: 'task complete',
};

function declare(keyword: Keyword, line: Cleaned, found: Declarations, source: Source): void {
  const lexemes = lex(line);
  const [head] = lexemes;
  // A colon may follow the keyword, unless it is the operator of `infixr :` or `symbols :/2`.
  const isDeclared =
    keyword.startsWith('infix') ||
    (keyword === 'symbols' && isOperator(lexemes[2], '/') && isNumeral(lexemes[3]));
  const rest = lexemes.slice(isOperator(lexemes[1], ':') && !isDeclared ? 2 : 1);
  if ((keyword === 'order' || keyword === 'calculus' || keyword === 'task') && found[keyword])
    throw source.error(head, `There is already a line that gives the ${keyword}.`);
  if (rest.length === 0 && keyword !== 'vars' && keyword !== 'letters' && keyword !== 'ars')
    throw source.error(head, `This line needs more, as in ${EXAMPLES[keyword]}.`);
  switch (keyword) {
    case 'vars':
      found.variables = (found.variables ?? []).concat(nameList(withoutEndMark(rest), source));
      return;
    case 'letters':
      found.letters = (found.letters ?? []).concat(nameList(rest, source, true));
      if (isOperator(rest.at(-1), '.') && rest.at(-1)!.gap === 0)
        source.warn(rest.at(-1)!, 'This dot is read as a letter.', replacing(rest.at(-1)!, '', 'Remove it'));
      return;
    case 'symbols':
      for (const symbol of symbolList(rest, source)) found.symbols.push(symbol);
      return;
    case 'infixl':
    case 'infixr':
      for (const operator of rest.filter(({ kind }) => kind !== ',')) {
        if (operator.kind !== 'operator') throw unexpected(operator, 'an operator such as * or ++', source);
        const side = keyword === 'infixl' ? 'left' : 'right';
        if ((found.associativity.get(operator.text) ?? side) !== side)
          throw source.error(operator, `${operator.text} is already declared to group the other way.`);
        found.associativity.set(operator.text, side);
      }
      return;
    case 'order':
      found.order = afterKeyword(line);
      return;
    case 'calculus':
      found.calculus = calculusOf(withoutFullStop(rest), source);
      found.calculusAt = spanOf(rest);
      return;
    case 'goal':
      for (const item of ['exists', '∃'].includes(rest[0].text) ? [rest] : splitItems(rest))
        found.goals.push(withoutFullStop(item));
      return;
    case 'ars':
      if (rest.length > 0) throw unexpected(rest[0], 'nothing more on this line', source);
      found.ars = true;
      return;
    case 'task':
      found.task = afterKeyword(line).text;
  }
}

function withoutEndMark(names: TypedItem): TypedItem {
  return names.at(-1)?.kind === ';' ? names.slice(0, -1) : withoutFullStop(names);
}

function afterKeyword(plain: Cleaned): Cleaned {
  const skipped = /^\s*\w+\s*:?\s*/.exec(plain.text)![0].length;
  return { text: plain.text.slice(skipped).trimEnd(), origin: (offset) => plain.origin(skipped + offset) };
}

function calculusOf(rest: TypedItem, source: Source): Calculus {
  const typed = rest.map(({ text }) => text.toLowerCase()).join('');
  const calculus = CALCULI.find((name) => name === typed || CALCULUS[name].name.toLowerCase() === typed);
  if (!calculus) throw source.error(spanOf(rest), `The calculus is one of ${CALCULI.join(', ')}.`);
  return calculus;
}

function symbolList(lexemes: TypedItem, source: Source): Outline['symbols'] {
  const parts = lexemes.filter(({ kind }) => kind !== ',');
  const symbols: Outline['symbols'] = [];
  for (let i = 0; i < parts.length; i += 3) {
    const [name, slash, arity] = parts.slice(i, i + 3);
    const isInverse = name.kind === 'power' && name.text === '-';
    const named = isName(name) || name.kind === 'operator' || isInverse;
    if (!named || !isOperator(slash, '/') || !/^\d{1,7}$/.test(arity?.text ?? ''))
      throw source.error(
        spanning(name, arity ?? slash ?? name),
        'Expected a symbol and its arity, such as f/2.',
      );
    symbols.push({ name: isInverse ? { ...name, text: INVERSE } : name, arity: Number(arity.text) });
  }
  return symbols;
}
