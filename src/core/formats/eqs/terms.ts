import { chainOfSummands } from '../../terms/ac/ac-theory.ts';
import { variables, type Term } from '../../terms/term.ts';
import { groupingOf } from '../syntax/ac.ts';
import { Symbols, termProblem } from '../syntax/builder.ts';
import { NEGATION } from '../syntax/operators.ts';
import type { Axiom, Goal, Problem } from '../syntax/problem.ts';
import { excerpt, type Source } from '../syntax/source.ts';
import { chainOf, linkStarts, links, missingRelation, type TypedItem } from './items.ts';
import { isOperator, looksLikeVariable, type Lexeme } from '../syntax/lexer.ts';
import { nameList } from './names.ts';
import type { Outline } from './outline.ts';
import { parseTerm, type SymbolUse } from './term-parser.ts';

/** What the names of a parsed term mean. */
export interface Vocabulary {
  readonly symbols: Symbols;
  /** A unary minus is `neg`. */
  readonly negation: boolean;
  /** These may be applied to more than two arguments. */
  readonly ac?: ReadonlySet<string>;
  isVariable(name: string): boolean;
}

export function buildTerm(uses: readonly SymbolUse[], vocabulary: Vocabulary, source: Source): Term {
  const values: Term[] = [];
  for (const use of uses) {
    const name = vocabulary.negation && use.name === '-' && use.arity === 1 ? NEGATION : use.name;
    if (use.arity > 2 && vocabulary.ac?.has(name)) {
      vocabulary.symbols.declare(name, 2, source, use);
      values.push(chainOfSummands(name, values.splice(values.length - use.arity)));
    } else if (!vocabulary.isVariable(name))
      for (let i = 0; i < use.times; i++)
        values.push(vocabulary.symbols.apply(name, values.splice(values.length - use.arity), source, use));
    else if (use.arity === 0) values.push(vocabulary.symbols.variable(name));
    else throw source.error(use, `${excerpt(name)} is a variable, so it cannot take arguments.`);
  }
  return values[0];
}

interface Parsed {
  readonly relations: TypedItem;
  readonly sides: SymbolUse[][];
  readonly starts: TypedItem;
  /** Present in a goal. */
  readonly existential?: readonly Lexeme[];
}

export function readTermProblem(outline: Outline, source: Source): Problem {
  const ac = outline.ac && new Set(outline.ac.map(({ text }) => text));
  const grouping = groupingOf({ notation: outline, signature: { ac } });
  const parse = (item: TypedItem): Parsed => {
    const chain = chainOf(item, source);
    // A stray character may be the very sign that was meant, and has a message of its own.
    if (chain.relations.length === 0 && !item.some(({ kind }) => kind === 'stray'))
      throw missingRelation(item, source);
    const sides = chain.sides.map((side) => parseTerm(side, source, grouping));
    return { relations: chain.relations, sides, starts: linkStarts(chain) };
  };
  const parseGoal = (item: TypedItem): Parsed => {
    const { existential, body } = quantified(item, source);
    const goal = { ...parse(body), existential };
    if (existential.length > 0 && goal.relations.length > 1)
      throw source.error(goal.relations[1], 'After exists, a goal is a single equation.');
    return goal;
  };
  const parsed = [
    ...Array.from(outline.axioms(source), (item) => source.attempt(() => parse(item)) ?? []).flat(),
    ...outline.goals.flatMap((item) => source.attempt(() => parseGoal(item)) ?? []),
  ].sort((a, b) => a.relations[0].start - b.relations[0].start);

  const vocabulary = { ...vocabularyOf(outline, parsed, source), ac };
  const axioms: Axiom[] = [];
  const goals: Goal[] = [];
  for (const { relations, sides, starts, existential } of parsed)
    source.attempt(() => {
      const terms = sides.map((uses) => buildTerm(uses, vocabulary, source));
      // In a large problem the uses take as much room as the terms.
      sides.length = 0;
      for (const pair of links(relations, terms))
        if (existential) goals.push(goalOf(pair, existential, source));
        else axioms.push(pair);
      if (!existential) for (const start of starts) source.markAxiom(start);
    });
  const declared = outline.variables && [
    ...outline.variables,
    ...parsed.flatMap((item) => item.existential ?? []),
  ];
  return termProblem({
    axioms,
    goals,
    symbols: vocabulary.symbols.arities,
    variables: declared && [...new Set(declared.map(({ text }) => text))],
    associativity: outline.associativity,
  });
}

/** Splits `exists y z: s = t`. */
export function quantified(item: TypedItem, source: Source): { existential: Lexeme[]; body: TypedItem } {
  const [first, second] = item;
  const quantifies =
    isOperator(first, '∃') || (first.kind === 'name' && first.text === 'exists' && second?.gap > 0);
  if (!quantifies) return { existential: [], body: item };
  const colon = item.findIndex((lexeme) => isOperator(lexeme, ':') || isOperator(lexeme, '.'));
  if (colon < 2 || colon === item.length - 1) throw source.error(first, 'Write exists y: s = t.');
  return { existential: nameList(item.slice(1, colon), source), body: item.slice(colon + 1) };
}

export function goalOf({ left, right }: Axiom, bound: readonly Lexeme[], source: Source): Goal {
  const occurring = new Set(variables(left, right));
  for (const name of bound)
    if (!occurring.has(name.text)) source.warn(name, `${excerpt(name.text)} does not occur in this goal.`);
  return {
    left,
    right,
    existential: [...new Set(bound.map(({ text }) => text))].filter((name) => occurring.has(name)),
  };
}

function vocabularyOf(outline: Outline, parsed: readonly Parsed[], source: Source): Vocabulary {
  const declared = new Set(outline.variables?.map(({ text }) => text));
  const symbols = new Symbols();
  for (const { name, arity } of outline.symbols)
    source.attempt(() => {
      if (declared.has(name.text)) throw source.error(name, `${excerpt(name.text)} is already a variable.`);
      symbols.declare(name.text, arity, source, name);
    });
  const applied = new Set(symbols.arities.keys());
  const constants = new Set(symbols.arities.keys());
  let negation = symbols.arities.get('-') === 2;
  for (const { sides, existential } of parsed)
    for (const uses of sides)
      for (const { name, arity } of uses) {
        if (arity > 0) applied.add(name);
        else if (!existential) constants.add(name);
        negation ||= name === '-' && arity === 2;
      }
  const isVariable = (name: string): boolean =>
    declared.has(name) || (!outline.variables && looksLikeVariable(name) && !applied.has(name));
  for (const name of parsed.flatMap(({ existential }) => existential ?? []))
    source.attempt(() => {
      if (!isVariable(name.text) && (constants.has(name.text) || applied.has(name.text)))
        throw source.error(
          name,
          `${excerpt(name.text)} is a symbol of the problem, so exists cannot bind it.`,
        );
      declared.add(name.text);
    });
  return { symbols, negation, isVariable };
}
