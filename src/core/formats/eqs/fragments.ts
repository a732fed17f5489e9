import type { AutoSpec, OrderSpec } from '../../orders/spec.ts';
import { signatureWith, variable, type Term } from '../../terms/term.ts';
import { wordToTerm } from '../../terms/word.ts';
import { groupingOf } from '../syntax/ac.ts';
import { Symbols } from '../syntax/builder.ts';
import type { Diagnostic } from '../syntax/input-error.ts';
import { INVERSE, PREFIX_OPERATORS } from '../syntax/operators.ts';
import type { Axiom, Goal, Problem } from '../syntax/problem.ts';
import { respell } from '../syntax/respell.ts';
import { Source, excerpt } from '../syntax/source.ts';
import { clean } from '../syntax/clean.ts';
import { chainOf, links, missingRelation, splitItems, spanOf, type TypedItem } from './items.ts';
import { isOperator, isOperatorName, lexAll, looksLikeVariable, quote, spell } from '../syntax/lexer.ts';
import { withOrder } from './order.ts';
import { parseTerm } from './term-parser.ts';
import { buildTerm, goalOf, quantified } from './terms.ts';
import { Alphabet, parseWord } from './word-parser.ts';

// What is typed beside a problem: in its notation, and over its signature. All throw `InputError`.

export function readTerm(text: string, problem: Problem): Term {
  const source = new Source(text);
  const item = lexFor(text, problem);
  if (item.length === 0 && !problem.notation.words)
    throw source.error({ start: 0, end: text.length }, 'Type a term.');
  const relation = item.find(({ kind }) => kind === 'relation');
  if (relation)
    throw source.error(
      relation,
      `Type one ${problem.notation.words ? 'word' : 'term'} here, not an equation or a rule.`,
    );
  return readSide(item, problem, source, []);
}

/** `s = t` or `s -> t`; or as books write a pair: `⟨s, t⟩`, `(s, t)` or `s, t`. */
export function readPair(text: string, problem: Problem): Axiom {
  const source = new Source(text);
  return readLink(asEquation(itemOf(source, problem), problem, source), problem, source, []);
}

function asEquation(typed: TypedItem, { signature }: Problem, source: Source): TypedItem {
  const [first, last] = [typed[0], typed.at(-1)!];
  const isAngled = isOperator(first, '<') && isOperator(last, '>') && signature.get('>') !== 1;
  const item = isAngled && typed.length > 2 ? typed.slice(1, -1) : typed;
  if (item.some(({ kind }) => kind === 'relation')) return item;
  const isBracketed = /^(\(\)|\[\])$/.test(item[0].kind + item.at(-1)!.kind) && splitItems(item).length === 1;
  const sides = splitItems(isBracketed ? item.slice(1, -1) : item);
  if (sides.length > 2) throw source.error(spanOf(sides[2]), 'A pair has only two terms.');
  if (sides.length < 2) return item;
  const between = { start: spanOf(sides[0]).end, end: spanOf(sides[1]).start };
  return [...sides[0], { kind: 'relation', text: '=', gap: 1, ...between }, ...sides[1]];
}

/** The terms of `s = t = u`: two or more. */
export function readChain(text: string, problem: Problem): Term[] {
  const source = new Source(text);
  return readSides(itemOf(source, problem), problem, source, []).terms;
}

/** The problem with a new constant for each unknown name that stands without arguments in the text. */
export function withConstantsIn(text: string, problem: Problem): Problem {
  if (problem.notation.words) return problem;
  const item = lexFor(text, problem);
  const names = item.filter(({ kind }, i) => kind === 'name' && item[i + 1]?.kind !== '(');
  const added = names.filter(
    ({ text: name }) => !isVariableIn(problem, [], name) && !problem.signature.has(name),
  );
  return {
    ...problem,
    signature: signatureWith(
      [...problem.signature, ...added.map(({ text: name }) => [name, 0] as const)],
      problem.signature.ac,
    ),
  };
}

/** The problem with a new symbol for each unknown name in a term, with the arity that it has there. */
export function withSymbolsIn(text: string, problem: Problem): Problem {
  const item = lexFor(text, problem);
  if (problem.notation.words || item.length === 0 || item.some(({ kind }) => kind === 'relation'))
    return problem;
  const added = parseTerm(item, new Source(text), groupingOf(problem))
    .filter(
      ({ name, arity }) =>
        !problem.signature.has(name) &&
        (arity > 0 ? !problem.notation.variables.includes(name) : !isVariableIn(problem, [], name)),
    )
    .map(({ name, arity }) => [name, arity] as const);
  return { ...problem, signature: signatureWith([...problem.signature, ...added], problem.signature.ac) };
}

/** What may follow `goal`: `s = t` or `exists y: s = t`. */
export function readGoal(text: string, problem: Problem): Goal {
  const source = new Source(text);
  const { existential, body } = quantified(itemOf(source, problem), source);
  const bound = existential.find((name) => problem.notation.words || problem.signature.has(name.text));
  if (bound) throw source.error(bound, `${excerpt(bound.text)} cannot be a variable of this problem.`);
  const pair = readLink(
    body,
    problem,
    source,
    existential.map((name) => name.text),
  );
  return goalOf(pair, existential, source);
}

/** `problem` has the order, and the constants that only the order mentions. With a `family`, a bare precedence will do. */
export function readOrderFor(
  text: string,
  problem: Problem,
  family?: string,
): { order: OrderSpec | AutoSpec; problem: Problem; warnings: readonly Diagnostic[] } {
  const source = new Source(text);
  const ordered = withOrder(problem, clean(text), source, family);
  const order = ordered.order ?? { kind: 'lpo', precedence: ordered.ars!.order! };
  return { order, problem: ordered, warnings: source.warnings };
}

/** Other formats allow names such as # or g.10. Where one stands alone it needs no quotes, so JSON terms read back. */
function lexFor(text: string, { signature, notation }: Problem): TypedItem {
  const variables = new Set(notation.variables);
  const run = notation.words ? /"(?:\\.|[^"\\])*"|[^\s(),"*^]+/g : /"(?:\\.|[^"\\])*"|[^\s(),"]+/g;
  const quoted = respell(text, run, ({ 0: name, index }) => {
    const isOdd = (signature.has(name) || variables.has(name)) && spell(name) !== name;
    const isApplied = text[index + name.length] === '(';
    const needsQuotes =
      signature.get(name) === 2
        ? isApplied && !isOperatorName(name)
        : !PREFIX_OPERATORS.has(name) || signature.get(name) !== 1;
    return isOdd && needsQuotes && name !== INVERSE ? quote(name) : name;
  });
  return lexAll(quoted.text).map((lexeme) => ({
    ...lexeme,
    start: quoted.origin(lexeme.start),
    end: quoted.origin(lexeme.end),
  }));
}

function itemOf(source: Source, problem: Problem): TypedItem {
  const item = lexFor(source.text, problem);
  if (item.length === 0)
    throw source.error({ start: 0, end: source.text.length }, 'Type an equation, s = t.');
  return item;
}

function readLink(item: TypedItem, problem: Problem, source: Source, bound: readonly string[]): Axiom {
  const { terms, relations } = readSides(item, problem, source, bound);
  if (relations.length > 1) throw source.error(relations[1], 'Type a single equation.');
  return links(relations, terms)[0];
}

function readSides(
  item: TypedItem,
  problem: Problem,
  source: Source,
  bound: readonly string[],
): { terms: Term[]; relations: TypedItem } {
  const { sides, relations } = chainOf(item, source);
  const terms = sides.map((side) => readSide(side, problem, source, bound));
  if (relations.length === 0) throw missingRelation(item, source);
  return { terms, relations };
}

function readSide(item: TypedItem, problem: Problem, source: Source, bound: readonly string[]): Term {
  const { signature, notation } = problem;
  if (notation.words)
    return wordToTerm(
      parseWord(item, source, new Alphabet(signature.keys())),
      variable(notation.variables[0]),
    );
  const isVariable = (name: string): boolean => isVariableIn(problem, bound, name);
  const uses = parseTerm(item, source, groupingOf(problem));
  const unknown = uses.find(({ name }) => !signature.has(name) && !isVariable(name));
  if (unknown) throw source.error(unknown, notASymbol(unknown.name, unknown.arity, problem));
  return buildTerm(
    uses,
    { symbols: new Symbols(signature), negation: notation.negation === true, ac: signature.ac, isVariable },
    source,
  );
}

function isVariableIn({ signature, notation }: Problem, bound: readonly string[], name: string): boolean {
  const isDeclared = (spelling: string): boolean =>
    notation.variables.includes(spelling) || bound.includes(spelling);
  return (
    !signature.has(name) &&
    (isDeclared(name) || isDeclared(name.replace(/'+$/, '')) || looksLikeVariable(name))
  );
}

/** An exercise's problem is not the reader's to change, so it names no way out. */
export function notASymbol(name: string, arity: number, { signature, task, ars }: Problem): string {
  const known =
    signature.size > 0 ? ` Its symbols are ${excerpt([...signature.keys()].join(', '), 80)}.` : '';
  const line = `symbols ${excerpt(isOperatorName(name) ? name : spell(name))}/${arity}`;
  const wayOut = ` To add it, give the problem the line “${line}”${arity === 0 ? ", or name it in the problem's order line" : ''}.`;
  return `${excerpt(name)} is not a symbol of the problem.${known}${task === undefined && !ars ? wayOut : ''}`;
}
