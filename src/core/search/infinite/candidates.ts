import type { Problem } from '../../formats/syntax/problem.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import { DEFAULT_CALCULUS, type Calculus } from '../../kernel/calculus.ts';
import type { Run } from '../../kernel/run.ts';
import { Precedence, withInverses } from '../../orders/precedence.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import type { Task } from '../../support/task.ts';
import { freshNames, tidy } from '../../terms/substitution.ts';
import { TermMap } from '../../terms/term-map.ts';
import {
  app,
  pairSize,
  subterms,
  variable,
  variables,
  type Pair,
  type Signature,
  type Term,
} from '../../terms/term.ts';
import { termToWord, wordToTerm } from '../../terms/word.ts';
import { Random } from '../../terms/random.ts';
import { garsideFamily } from './garside.ts';

export const WAYS = ['generator', 'order', 'ordered'] as const;

export type Way = (typeof WAYS)[number];

/** A run that does not end. */
export interface Divergence {
  readonly signature: Signature;
  readonly input: readonly Pair[];
  readonly calculus: Calculus;
  readonly order: OrderSpec;
  readonly rules: readonly Pair[];
  readonly words: boolean;
  /** The names of the problem's variables, which a new symbol must avoid. */
  readonly declared: readonly string[];
}

export function divergenceOf({ notation, goals }: Problem, run: Run): Divergence {
  return {
    signature: run.signature,
    input: run.input,
    calculus: run.setting.calculus,
    order: run.setting.order.spec,
    rules: run.state.rules(),
    words: notation.words,
    declared: [...notation.variables, ...goals.flatMap(({ existential }) => existential)],
  };
}

/** Another way to start. */
export interface Candidate {
  readonly calculus: Calculus;
  readonly order: OrderSpec;
  /** Each has a new symbol on the right, and on the left what it names. */
  readonly definitions: readonly Pair[];
}

const MOST_PRECEDENCES = 24;
const MOST_DEFINITIONS = 10;
const LONGEST_NAMED = 5;
const LARGEST_NAMED = 8;
/** Parts to name are taken from the input and from this many of the smallest rules. */
const RULES_READ = 12;
const LARGEST_READ = 400;

/** The likeliest first. Some of the orders may be inadmissible. */
export function candidatesFor(way: Way, divergence: Divergence): Candidate[] {
  const { signature, order, words } = divergence;
  const chains = 'precedence' in order ? withInverses(order.precedence, signature) : [];
  const present = new Precedence(chains).linear(signature.keys());
  const calculus = calculusFor(divergence);
  switch (way) {
    case 'order':
      return precedencesNear(present).flatMap((precedence) =>
        ordersOver(precedence, signature, words).map((spec) => ({ calculus, order: spec, definitions: [] })),
      );
    case 'ordered':
      return [
        'precedence' in order ? { ...order, precedence: [present] } : order,
        ...(words ? [] : ordersOver(present, signature, words)),
      ].map((spec) => ({ calculus: 'ordered', order: spec, definitions: [] }));
    case 'generator':
      return partsToName(divergence)
        .slice(0, MOST_DEFINITIONS)
        .flatMap((part) => {
          const definitions = named([part], divergence);
          const { name } = definitions[0].right;
          const precedences = [present.toReversed(), present].flatMap((old) => [
            [name, ...old],
            [...old, name],
          ]);
          return precedences.flatMap((precedence) =>
            ordersOver(precedence, signature, words)
              .slice(0, words ? 1 : 2)
              .map((spec) => ({ calculus, order: spec, definitions })),
          );
        });
  }
}

function calculusFor({ calculus }: Divergence): Calculus {
  return CALCULUS[calculus].deduce.rule ? calculus : DEFAULT_CALCULUS;
}

/** A letter for each member of a Garside family. The longer come lower, so that a normal form takes the longest first. */
export function* garsideCandidate(divergence: Divergence): Task<Candidate | undefined> {
  const family = divergence.words && (yield* garsideFamily(divergence.signature, divergence.input));
  if (!family || family.length === 0) return undefined;
  // Each member is a letter and another member. Definitions of two letters let completion start with all of them.
  const names = new TermMap<Term>();
  const definitions = named(family, divergence).map(({ left, right }) => {
    names.set(left, right);
    return { left: app(left.name, [names.get(left.args[0]) ?? left.args[0]]), right };
  });
  const precedence = [[...divergence.signature.keys(), ...definitions.map(({ right }) => right.name)]];
  return { calculus: calculusFor(divergence), order: { kind: 'shortlex', precedence }, definitions };
}

/**
 * For words, without end: up to four new letters at once, under any order. They are drawn from a fixed seed. With
 * `geodesic` a letter weighs as much as the word that it names, which makes normal forms shortest in the old letters.
 */
export function* drawnCandidates(divergence: Divergence, geodesic: boolean): Generator<Candidate, undefined> {
  const parts = partsToName(divergence);
  const random = new Random('generators');
  while (parts.length > 0) {
    const likely = parts.slice(0, random.between(1, 3 * MOST_DEFINITIONS));
    const definitions = named(
      random.shuffled(likely).slice(0, random.pick([1, 1, 2, 2, 2, 2, 3, 3, 4])),
      divergence,
    );
    const names = definitions.map(({ right }) => right.name);
    const precedence = random.shuffled([...divergence.signature.keys(), ...names]);
    const weights = new Map(definitions.map(({ left, right }) => [right.name, left.size - 1]));
    const orders = ordersOver(precedence, divergence.signature, true);
    const weighted = orders.flatMap((spec) => (spec.kind === 'shortlex' ? { ...spec, weights } : []));
    yield {
      calculus: calculusFor(divergence),
      order: random.pick(geodesic ? weighted : [...orders, ...weighted]),
      definitions,
    };
  }
}

function ordersOver(symbols: readonly string[], signature: Signature, words: boolean): OrderSpec[] {
  const precedence = [symbols];
  if (words)
    return [
      { kind: 'shortlex', precedence },
      { kind: 'wreath', precedence },
      { kind: 'shortlex', precedence, reversed: true },
      { kind: 'wreath', precedence, reversed: true },
    ];
  const specs: OrderSpec[] = [
    { kind: 'lpo', precedence },
    { kind: 'kbo', precedence, w0: 1, weights: new Map() },
  ];
  if (signature.get(symbols[0]) === 1)
    specs.push({ kind: 'kbo', precedence, w0: 1, weights: new Map([[symbols[0], 0]]) });
  const binary = [...signature].filter(([, arity]) => arity === 2);
  if (binary.length > 0)
    specs.push({ kind: 'lpo', precedence, permutations: new Map(binary.map(([name]) => [name, [2, 1]])) });
  return specs;
}

/** A precedence, its reverse, and those reached from them by moving one symbol after another to the top. */
function precedencesNear(start: readonly string[]): (readonly string[])[] {
  const found = new Map([start, start.toReversed()].map((each) => [JSON.stringify(each), each]));
  for (const precedence of found.values())
    for (let i = 1; i < precedence.length && found.size < MOST_PRECEDENCES; i++) {
      const moved = [precedence[i], ...precedence.toSpliced(i, 1)];
      found.set(JSON.stringify(moved), moved);
    }
  return [...found.values()];
}

/** The parts that occur most often, short ones first. */
function partsToName({ signature, input, rules, words }: Divergence): Term[] {
  const smallest = rules.toSorted((a, b) => pairSize(a) - pairSize(b)).slice(0, RULES_READ);
  const sides = [...input, ...smallest]
    .flatMap(({ left, right }) => [left, right])
    .filter(({ size }) => size <= LARGEST_READ);
  const counts = new TermMap<{ part: Term; count: number }>();
  const parts: { part: Term; count: number }[] = [];
  for (const found of sides.flatMap((side) => (words ? subwordsOf(side) : partsOf(side, signature)))) {
    const part = tidy({ left: found, right: found }, signature).left;
    if (!counts.has(part)) counts.set(part, parts[parts.push({ part, count: 0 }) - 1]);
    counts.get(part)!.count++;
  }
  return parts
    .sort((a, b) => b.count / b.part.size ** 2 - a.count / a.part.size ** 2)
    .map(({ part }) => part);
}

/** Each part with a symbol that is not in use. */
function named(parts: readonly Term[], { signature, declared, words }: Divergence): Pair[] {
  const taken = new Set([...signature.keys(), ...declared]);
  return parts.map((part) => {
    const name = unusedName(taken, words);
    taken.add(name);
    return { left: part, right: app(name, variables(part).map(variable)) };
  });
}

function subwordsOf(word: Term): Term[] {
  const { letters } = termToWord(word);
  const found: Term[] = [];
  for (let start = 0; start < letters.length; start++)
    for (let end = start + 2; end <= Math.min(letters.length, start + LONGEST_NAMED); end++)
      found.push(wordToTerm(letters.slice(start, end)));
  return found;
}

/** The small subterms, and each symbol with one symbol below it and variables for the rest. */
function partsOf(term: Term, signature: Signature): Term[] {
  return subterms(term).flatMap((subterm) => {
    const tops = subterm.args.flatMap((arg, i) => {
      if (arg.isVariable) return [];
      const fresh = freshNames(subterm.args.length + arg.args.length, signature).map(variable);
      const below = fresh.splice(subterm.args.length);
      return [app(subterm.name, fresh.with(i, app(arg.name, below)))];
    });
    return tops.length > 0 && subterm.size <= LARGEST_NAMED ? [...tops, subterm] : tops;
  });
}

function unusedName(taken: ReadonlySet<string>, words: boolean): string {
  const letters = words ? 'cdefghpqrst' : 'hkpqrcd';
  for (let i = 0; ; i++) {
    const name = letters[i % letters.length] + (Math.floor(i / letters.length) || '');
    if (!taken.has(name)) return name;
  }
}
