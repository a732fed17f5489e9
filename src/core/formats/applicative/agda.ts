import { type Pair, subterms } from '../../terms/term.ts';
import { looksLikeVariable } from '../syntax/lexer.ts';
import type { Problem } from '../syntax/problem.ts';
import { excerpt, type Source } from '../syntax/source.ts';
import { type CodeToken, TokenCursor, tokensOf } from '../syntax/tokens.ts';
import { unsupported } from '../syntax/unsupported.ts';
import { applicativeProblem, type Clause, isShortName, patternNames, questionProgram } from './clauses.ts';
import {
  declarationsIn,
  declareFixity,
  isIdentifier,
  type Operators,
  parseApplicative,
  splitAt,
  usualFixities,
} from './expression.ts';

/** A name is any run without white space or brackets, so operators need spaces around them. */
const TOKEN = /(?<skip>--(?!\S).*|---.*|\{-[^]*?-\}|^#.*)|\{-[^]*|(?<name>[^\s(){};]+)|\S/gmu;

const BUILT_IN = ['zero', 'suc', 'true', 'false', '[]', 'nothing', 'just', 'tt', 'refl'];
const ARROW = /^(→|->)$/;

/** The clauses of functions as rules, and the laws s ≡ t that have no proof, such as postulates, as equations. */
export function readAgda(source: Source): Problem {
  const fixities = usualFixities();
  const declared = new Set(BUILT_IN);
  const constructors = new Set(BUILT_IN);
  const laws = new Map<string, CodeToken[]>();
  const definitions: CodeToken[][] = [];
  const declare = (tokens: readonly CodeToken[], isConstructor = false): void => {
    const { left, right } = splitAt(tokens, /^:$/, source) ?? { left: [], right: [] };
    for (const { text } of left) {
      declared.add(text);
      if (isConstructor) constructors.add(plain(text));
      else if (right.some((token) => token.text === '≡')) laws.set(text, right);
    }
  };
  const visit = (block: readonly CodeToken[]): void => {
    for (const tokens of declarationsIn(
      block.map((token, i) => (i === 0 ? { ...token, first: true } : token)),
      source,
    )) {
      const [head] = tokens;
      const where = tokens.findIndex(({ text }) => text === 'where');
      const body = where < 0 ? [] : tokens.slice(where + 1);
      if (/^(open|import|variable)$/.test(head.text)) continue;
      if (/^infix[lr]?$/.test(head.text)) declareFixity(tokens, fixities, ({ text }) => plain(text));
      else if (head.text === 'data') for (const line of declarationsIn(body, source)) declare(line, true);
      else if (/^(module|record)$/.test(head.text)) nested.nested(() => visit(body));
      else if (/^(postulate|field|private|mutual|abstract)$/.test(head.text))
        nested.nested(() => visit(tokens.slice(1)));
      else if (splitAt(tokens, /^[:=]$/, source)?.sign.text === ':') declare(tokens);
      else if (head.text !== 'constructor') definitions.push(tokens);
    }
  };
  const nested = new TokenCursor(source, tokensOf(source, TOKEN));
  visit(nested.tokens);

  const infixes = new Set([
    ...fixities.keys(),
    ...[...declared].filter((name) => INFIX.test(name)).map(plain),
  ]);
  const mixfix = new Set(
    [...declared]
      .filter((name) => /_./.test(name.slice(1)) || /^_.*[^_]$/.test(name))
      .flatMap((name) => name.split('_').filter(Boolean)),
  );
  const known = new Set(Array.from(declared, plain));
  const operators: Operators = {
    fixities,
    infix: ({ text }) => (infixes.has(text) && text !== ',' ? text : undefined),
    name(token) {
      if (mixfix.has(token.text))
        throw source.unsupported(
          token,
          'Mixfix operators other than infix and prefix ones are not supported.',
        );
      if (
        !known.has(plain(token.text)) &&
        /^[^\p{L}\p{N}_]+$/u.test(plain(token.text)) &&
        token.text === plain(token.text)
      )
        throw source.error(
          token,
          `Nothing declares ${excerpt(token.text)}. If it is an operator, add its type: _${excerpt(token.text)}_ : ….`,
        );
      return plain(token.text);
    },
  };
  const pairOf = (tokens: readonly CodeToken[], sign: RegExp): Pair => {
    const sides = splitAt(explicit(tokens), sign, source);
    if (!sides)
      throw source.error(tokens[0], 'Expected a clause such as f x = x, a law s ≡ t, or a type signature.');
    const [left, right] = [sides.left, sides.right].map((side) => parseApplicative(side, operators, source));
    return { left, right };
  };

  const clauses: Clause[] = [];
  const proved = new Set<string>();
  for (const tokens of definitions) {
    const [at] = tokens;
    if (laws.has(at.text)) proved.add(at.text);
    else if (!tokens.some(({ text }) => text === '=')) laws.set(` ${at.start}`, tokens);
    else {
      const pair = pairOf(tokens, /^=$/);
      const isPattern = (name: string): boolean => isIdentifier(name) && !constructors.has(name);
      clauses.push({
        ...pair,
        directed: true,
        at,
        variables: new Set(patternNames(pair.left).filter(isPattern)),
      });
    }
  }
  for (const [name, type] of laws) {
    if (proved.has(name)) {
      source.warn(type[0], `${excerpt(name)} has a proof, so it is no axiom, and is skipped.`);
      continue;
    }
    const { bound, body } = withoutBinders(type, source);
    const pair = pairOf(body, /^≡$/);
    const names = [...subterms(pair.left), ...subterms(pair.right)].map((term) => term.name);
    const isFree = (each: string): boolean => !known.has(each) && isShortName(each);
    clauses.push({
      ...pair,
      directed: false,
      at: body[0],
      variables: new Set(
        names.filter(
          (each) =>
            bound.has(each) ||
            (bound.size === 0 && isFree(each)) ||
            (isFree(each) && looksLikeVariable(each)),
        ),
      ),
    });
  }
  const problem = applicativeProblem(
    clauses.sort((a, b) => a.at.start - b.at.start),
    source,
  );
  questionProgram(problem, source);
  return problem;
}

const INFIX = /^_[^_]+_$/;

/** + for _+_, and ¬ for ¬_. */
function plain(name: string): string {
  return /^_?[^_]+_$/.test(name) ? name.replaceAll('_', '') : name;
}

/** Without the implicit arguments in braces. */
function explicit(tokens: readonly CodeToken[]): CodeToken[] {
  let depth = 0;
  return tokens.filter(({ text }) => (text === '}' ? depth-- < 0 : (depth += Number(text === '{')) === 0));
}

/** `∀ x (y z : A) → s ≡ t` */
function withoutBinders(
  type: readonly CodeToken[],
  source: Source,
): { bound: Set<string>; body: readonly CodeToken[] } {
  const bound = new Set<string>();
  let body = type;
  for (let parts; (parts = splitAt(body, ARROW, source)); body = parts.right) {
    const premise = parts.left.find(({ text }) => text === '≡');
    if (premise) throw unsupported('conditional', source, premise);
    const isBinding = /^(∀|forall)$/.test(parts.left[0].text) || parts.left.some(({ text }) => text === ':');
    if (!isBinding) throw unsupported('conditional', source, parts.left[0]);
    let [depth, typedAt] = [0, Infinity];
    for (const { text, kind } of parts.left) {
      depth += Number(/^[({]$/.test(text)) - Number(/^[)}]$/.test(text));
      if (depth < typedAt) typedAt = text === ':' ? depth : Infinity;
      if (kind === 'name' && typedAt === Infinity) bound.add(text);
    }
  }
  return { bound, body };
}
