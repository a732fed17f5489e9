import { CALCULUS } from '../../kernel/calculi.ts';
import { DEFAULT_CALCULUS } from '../../kernel/calculus.ts';
import { subterms, type Pair } from '../../terms/term.ts';
import { isName, isOperator, looksLikeVariable, spell, type Lexeme } from '../syntax/lexer.ts';
import type { Problem } from '../syntax/problem.ts';
import { excerpt, inserting, replacing, START, type Repair, type Source } from '../syntax/source.ts';
import type { TypedItem } from './items.ts';
import type { Outline } from './outline.ts';

const LISTS = /^[x-z]s$/;
/** Named like the variables of another book, or x and y with an index, an accent or from the Cyrillic alphabet. */
const MISSED = /^(_\w+|[x-z]s|[X-Z][\d']*|[x-z](_[a-z]|\p{M})|[\u0445\u0443])$/u;
/** Variables in some books, and constants in others. */
const MIDDLE_LETTERS = /^[k-t][\d']*$/;
/** In f(xy) or 2x a product has probably lost its sign. */
const PRODUCTS = /^(\d+[x-z]+|[x-z]{2,3})$/;

/** No line declares the variables. Points out the signs that the guess is not what was meant. */
export function questionGuess(problem: Problem, outline: Outline, source: Source): void {
  if (source.errors.length > 0) {
    const asWords = wordReading(outline);
    if (asWords) source.suggest(asWords);
    return;
  }
  const { signature, notation, axioms } = problem;
  const constants = [...signature].filter(([, arity]) => arity === 0).map(([name]) => name);
  if (notation.variables.length > 0) {
    questionConstants(constants, problem, outline, source);
    if (notation.variables.some((name) => name.endsWith("'"))) questionPrimes(outline, source);
  } else if (
    axioms.length > 0 &&
    !outline.ac &&
    CALCULUS[outline.calculus ?? DEFAULT_CALCULUS].madeFor?.kind !== 'ground'
  )
    questionGround(constants, outline, source);
}

function declaring(names: readonly string[], others: readonly string[] = []): Repair {
  return inserting(
    0,
    `vars ${[...others, ...names].join(' ')}\n`,
    `Read ${excerpt(names.join(', '))} as ${names.length > 1 ? 'variables' : 'a variable'}`,
  );
}

/** The first occurrence of each of the names. */
function* firstUses(names: Iterable<string>, items: Iterable<TypedItem>): Generator<Lexeme> {
  const wanted = new Set(names);
  for (const item of wanted.size > 0 ? items : []) {
    for (const lexeme of item) if (isName(lexeme) && wanted.delete(lexeme.text)) yield lexeme;
    if (wanted.size === 0) return;
  }
}

function questionConstants(
  constants: readonly string[],
  { axioms, notation }: Problem,
  outline: Outline,
  source: Source,
): void {
  const declared = new Set(outline.symbols.map(({ name }) => name.text));
  const undeclared = (pattern: RegExp): string[] =>
    constants.filter((name) => pattern.test(name) && !declared.has(name));
  const missed = [...undeclared(MISSED), ...carriedOver(undeclared(MIDDLE_LETTERS), axioms)];
  for (const use of firstUses(missed, outline.axioms()))
    source.warn(
      use,
      `${use.text} is read as a constant, not as a variable.`,
      declaring(missed, notation.variables),
    );
  const products = undeclared(PRODUCTS);
  const asWords = products.length > 0 && wordReading(outline);
  for (const use of firstUses(products, outline.axioms()))
    source.warn(use, `${use.text} is read as one constant, not as a product.`, ...(asWords ? [asWords] : []));
}

/** Those of the constants that, like the l of app(nil, l) = l, are on both sides of every pair that has them. */
function carriedOver(constants: readonly string[], axioms: readonly Pair[]): string[] {
  const carried = new Map<string, boolean>();
  for (const { left, right } of constants.length > 0 ? axioms : []) {
    const sides = [left, right].map((side) => new Set(subterms(side).map(({ name }) => name)));
    for (const name of sides.flatMap((names) => [...names]))
      carried.set(name, carried.get(name) !== false && sides.every((names) => names.has(name)));
  }
  return constants.filter((name) => carried.get(name));
}

/** Some books write x' * x = e for the inverse. */
function questionPrimes(outline: Outline, source: Source): void {
  for (const item of outline.axioms())
    for (const [i, operator] of item.entries()) {
      if (operator.kind !== 'operator' || i === 0) continue;
      const [plain, primed] = [item[i - 1], item[i + 1]].sort((a, b) => a.text.length - b.text.length);
      if (looksLikeVariable(plain.text) && primed.text === `${plain.text}'`)
        return source.warn(
          primed,
          `${primed.text} is read as a variable of its own. The inverse of ${plain.text} is written ${plain.text}^-1.`,
          replacing(primed, `${plain.text}^-1`),
        );
    }
}

function questionGround(constants: readonly string[], outline: Outline, source: Source): void {
  const asWords = wordReading(outline);
  const declarations = [/^\p{Lu}[\d']*$/u, /^[a-d][\d']*$/, MIDDLE_LETTERS, LISTS]
    .map((pattern) => constants.filter((name) => pattern.test(name)).sort())
    .filter((names) => names.length > 0)
    .map((names) => declaring(names));
  const hasRuns = constants.some((name) => /^\p{L}{2}/u.test(name));
  source.warn(
    START,
    `This problem has no variable at all: ${excerpt(constants.join(', '), 60)} ${constants.length === 1 ? 'is read as a constant' : 'are read as constants'}. Declare variables with vars, or words with letters.`,
    ...(asWords && hasRuns ? [asWords, ...declarations] : [...declarations, ...(asWords ? [asWords] : [])]),
    inserting(0, 'vars\n', 'Confirm that there are no variables'),
  );
}

function* allItems({ axioms, goals }: Outline): Generator<TypedItem> {
  yield* axioms();
  yield* goals;
}

/** The declaration under which the items would be words, if they look like words. */
function wordReading(outline: Outline): Repair | undefined {
  const letters = new Set<string>();
  // An e that is only ever a whole side is the unit.
  const units: Lexeme[] = [];
  for (const item of allItems(outline)) {
    if (!mayBeWords(item)) return undefined;
    for (const [i, lexeme] of item.entries()) {
      const { kind, text } = lexeme;
      const isSide = [item[i - 1], item[i + 1]].every((next) => !next || next.kind === 'relation');
      if (text === 'e' && isSide) units.push(lexeme);
      else if (kind === 'name' && !/^[1ελ]$/.test(text))
        for (const [letter] of text.matchAll(/\p{L}\d*/gu)) letters.add(letter);
    }
  }
  if (letters.size === 0 || letters.size > 26 || outline.symbols.length > 0) return undefined;
  const names = [...letters].sort().map(spell).join(' ');
  const { label, edits } = inserting(0, `letters ${names}\n`, `Read as words over ${names}`);
  const emptied = letters.has('e') ? [] : units.map(({ start, end }) => ({ start, end, text: 'ε' }));
  return { label, edits: [...edits, ...emptied.sort((a, b) => a.start - b.start)] };
}

/** Words need brackets only under a power, so f(x) and (a * b) * c are terms. */
function mayBeWords(item: TypedItem): boolean {
  const count = (kind: Lexeme['kind']): number => item.filter((lexeme) => lexeme.kind === kind).length;
  return (
    item.every((lexeme, i) => {
      const { kind, text } = lexeme;
      if (kind === 'name') return /^((\p{L}\d*)+|1)$/u.test(text);
      if (kind === ')') return item[i + 1]?.kind === 'power';
      if (kind === 'power') return text[0] !== '-';
      return kind === 'relation' ? text !== '!=' : kind === '(' || isOperator(lexeme, '*');
    }) &&
    count('(') === count(')') &&
    count('relation') + count('power') > 0
  );
}

/** The constants that were probably forgotten in `vars`: they are named like variables, and others are declared. */
export function suspectConstants({ signature, notation }: Problem): string[] {
  if (notation.variables.length === 0) return [];
  return [...signature]
    .filter(([name, arity]) => arity === 0 && looksLikeVariable(name))
    .map(([name]) => name);
}

export function questionDeclaration(problem: Problem, outline: Outline, source: Source): void {
  const suspects = new Set(outline.variables!.length > 0 ? suspectConstants(problem) : []);
  for (const { name } of outline.symbols) suspects.delete(name.text);
  for (const use of firstUses(suspects, allItems(outline)))
    source.warn(
      use,
      `${use.text} is read as a constant, because vars does not list it.`,
      inserting(outline.variables!.at(-1)!.end, ` ${use.text}`, 'Make it a variable'),
      inserting(0, `symbols ${use.text}/0\n`, 'Declare it a constant'),
    );
}
