import { freshNames, renamingApart, substitutePair } from '../../terms/substitution.ts';
import {
  app,
  type Pair,
  type Signature,
  signatureOf,
  type Term,
  variable,
  variables,
} from '../../terms/term.ts';
import { wordToTerm } from '../../terms/word.ts';
import { counted } from '../../wording/message.ts';
import { inverseLetter, invertedLetter } from './operators.ts';
import type { Axiom, Goal, Problem } from './problem.ts';
import { excerpt, type Source, type Span } from './source.ts';

/** The symbols that a reader has met, each held to one arity. */
export class Symbols {
  readonly arities: Map<string, number>;
  readonly #firstUse = new Map<string, { source: Source; span: Span }>();
  // Leaves are shared, which halves the memory of a large problem.
  readonly #constants = new Map<string, Term>();
  readonly #variables = new Map<string, Term>();

  constructor(known: Signature = new Map()) {
    this.arities = new Map(known);
  }

  declare(name: string, arity: number, source: Source, span: Span): void {
    const known = this.arities.get(name);
    if (known === arity) return;
    if (known === undefined) {
      checkName(name, source, span);
      this.arities.set(name, arity);
      this.#firstUse.set(name, { source, span });
      return;
    }
    const first = this.#firstUse.get(name);
    const line = first?.source.place(first.span).line;
    const where = !first
      ? 'in the problem'
      : first.source !== source
        ? 'in another file'
        : line === source.place(span).line
          ? 'elsewhere in this line'
          : `in line ${line}`;
    throw source.error(
      span,
      `${excerpt(name)} has ${argumentCount(arity)} here, but ${argumentCount(known)} ${where}.`,
    );
  }

  apply(name: string, args: readonly Term[], source: Source, span: Span): Term {
    this.declare(name, args.length, source, span);
    if (args.length > 0) return app(name, args);
    if (!this.#constants.has(name)) this.#constants.set(name, app(name));
    return this.#constants.get(name)!;
  }

  variable(name: string): Term {
    if (!this.#variables.has(name)) this.#variables.set(name, variable(name));
    return this.#variables.get(name)!;
  }
}

function argumentCount(arity: number): string {
  return arity === 0 ? 'no arguments' : counted(arity, 'argument');
}

/** Every name can be written on one line of the problem language. */
export function checkName(name: string, source: Source, span: Span): void {
  if (name === '') throw source.error(span, 'A name cannot be empty.');
  if (/[\p{Cc}\u2028\u2029]/u.test(name))
    throw source.error(span, 'A name cannot hold a line break or a control character.');
}

interface TermParts {
  readonly axioms: readonly Axiom[];
  readonly goals?: readonly Goal[];
  /** Symbols that belong to the signature whether or not they occur. */
  readonly symbols?: Signature;
  /** Without them, the variables are those that occur. */
  readonly variables?: readonly string[];
  readonly associativity?: Problem['notation']['associativity'];
}

/** The signature lists symbols as they occur and then the unused ones, so that it is the same in every format. */
export function termProblem(parts: TermParts): Problem {
  const { symbols = new Map(), associativity = new Map() } = parts;
  const pairs = [...parts.axioms, ...(parts.goals ?? [])];
  const signature = new Map([...signatureOf(pairs), ...symbols]);
  const given = parts.variables ?? [...new Set(pairs.flatMap(({ left, right }) => variables(left, right)))];
  // Some formats let a variable share its name with a symbol. No problem does.
  const renaming = renamingApart(given, signature);
  const renamed = (name: string): string => renaming.get(name)?.name ?? name;
  const apart = <T extends Pair>(pair: T): T =>
    renaming.size > 0 ? { ...pair, ...substitutePair(pair, renaming) } : pair;
  const axioms = parts.axioms.map(apart);
  const goals = (parts.goals ?? []).map((goal) => ({
    ...apart(goal),
    existential: goal.existential.map(renamed),
  }));
  const names = given.map(renamed);
  const negation = signature.get('-') === 2 && signature.get('neg') === 1;
  return {
    signature,
    axioms,
    goals,
    notation: { words: false, variables: names, associativity, ...(negation && { negation }) },
  };
}

export interface WordPair {
  readonly left: readonly string[];
  readonly right: readonly string[];
  readonly directed: boolean;
}

/** The letters of a group: each generator, and then its inverse. */
export function groupLetters(generators: readonly string[]): string[] {
  return generators.flatMap((a) => [a, inverseLetter(a)]);
}

export function groupLaws(generators: readonly string[]): WordPair[] {
  return generators.flatMap((a) => [
    { left: [a, inverseLetter(a)], right: [], directed: false },
    { left: [inverseLetter(a), a], right: [], directed: false },
  ]);
}

export function wordProblem(
  letters: readonly string[],
  axioms: readonly WordPair[],
  goals: readonly WordPair[] = [],
): Problem {
  const signature = new Map(letters.map((letter) => [letter, 1]));
  const tail = variable(freshNames(1, signature)[0]);
  const spaced = letters.some((letter) => !/^.$/u.test(invertedLetter(letter) ?? letter));
  const sides = ({ left, right }: WordPair): { left: Term; right: Term } => ({
    left: wordToTerm(left, tail),
    right: wordToTerm(right, tail),
  });
  return {
    signature,
    axioms: axioms.map((pair) => ({ ...sides(pair), directed: pair.directed })),
    goals: goals.map((pair) => ({ ...sides(pair), existential: [] })),
    notation: { words: true, variables: [tail.name], associativity: new Map(), ...(spaced && { spaced }) },
  };
}
