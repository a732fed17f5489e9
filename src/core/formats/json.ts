import { variables, type Pair, type Signature, type Term } from '../terms/term.ts';
import { functional, prefixText } from './print/prefix.ts';
import { TextBuilder } from './print/text-builder.ts';
import { quote } from './syntax/lexer.ts';
import type { Notation, Problem } from './syntax/problem.ts';

/** A name is bare unless it holds what delimits names. */
export function jsonName(name: string): string {
  return /[\s(),"]/.test(name) ? quote(name) : name;
}

const SYNTAX = functional(({ name }) => jsonName(name));

/** A term in prefix syntax, `*(i(x),x)`; a word as its letters with single spaces between them. */
export function jsonTerm(term: Term, notation: Notation): string {
  if (!notation.words) return prefixText(term, SYNTAX);
  // A large system has millions of letters, so a run of one letter is spelled at once.
  const text = new TextBuilder();
  for (let rest = term; rest.args.length === 1;) {
    const { name } = rest;
    let count = 0;
    for (; rest.name === name && rest.args.length === 1; rest = rest.args[0]) count++;
    text.add(` ${jsonName(name)}`.repeat(count));
  }
  return text.text().slice(1);
}

export function jsonPair({ left, right }: Pair, notation: Notation): [string, string] {
  return [jsonTerm(left, notation), jsonTerm(right, notation)];
}

/** Every variable name that occurs in the JSON spelling of these terms and pairs. Words show none. */
export function jsonVariables(shown: readonly (Term | Pair)[], notation: Notation): string[] {
  if (notation.words) return [];
  const names = shown.flatMap((item) =>
    'args' in item ? variables(item) : variables(item.left, item.right),
  );
  return [...new Set(names)].map(jsonName);
}

export function acJson({ ac }: Signature): { ac?: string[] } {
  return ac ? { ac: Array.from(ac, jsonName) } : {};
}

export function writeJson({ axioms, goals, notation, signature }: Problem): string[] {
  const value = {
    variables: jsonVariables([...axioms, ...goals], notation),
    pairs: axioms.map((pair) => jsonPair(pair, notation)),
    directed: axioms.map(({ directed }) => directed),
    goals: goals.map((pair) => jsonPair(pair, notation)),
    existential: [...new Set(goals.flatMap(({ existential }) => existential))].map(jsonName),
    words: notation.words,
    ...acJson(signature),
  };
  return [JSON.stringify(value)];
}
