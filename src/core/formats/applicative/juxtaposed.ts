// Equations such as `double (succ x) = succ (succ (double x))`, with no types to say which names are variables.

import { subterms } from '../../terms/term.ts';
import { withOrder } from '../eqs/order.ts';
import { outline } from '../eqs/outline.ts';
import { looksLikeVariable } from '../syntax/lexer.ts';
import type { Problem } from '../syntax/problem.ts';
import { excerpt, Source } from '../syntax/source.ts';
import { blanked, type CodeToken, tokensOf, unchanged } from '../syntax/tokens.ts';
import {
  applicativeProblem,
  type Clause,
  isHigherOrder,
  isShortName,
  patternNames,
  questionProgram,
} from './clauses.ts';
import { isIdentifier, parseApplicative, splitAt, usualFixities } from './expression.ts';
import { HASKELL_TOKEN, haskellOperators } from './haskell.ts';

const DECLARATION = /^[ \t]*(?:vars|order|calculus)\b.*/gm;
const CONSTRUCTOR = /^(zero|one|nil|true|false|empty|leaf|unit|none|nothing|mempty|id)$/;

/** Nothing unless the equations can hardly be anything else: `x y = y x` is a product, and `a b a = b` a word. */
export function readJuxtaposed(source: Source): Problem | undefined {
  const written = equationsOf(source);
  const { variables: declared, order, calculus } = outline(new Source(source.text));
  const isVariable = declared
    ? (name: string): boolean => declared.some(({ text }) => text === name)
    : guessVariables(written);
  const clauses = written.map((clause) => ({
    ...clause,
    variables: new Set(
      [...subterms(clause.left), ...subterms(clause.right)].map(({ name }) => name).filter(isVariable),
    ),
  }));
  if (!isApplicative(clauses)) return undefined;
  const problem = { ...applicativeProblem(clauses, source), ...(calculus && { calculus }) };
  const names = problem.notation.variables;
  if (!declared)
    source.warn(
      clauses[0].at,
      `Juxtaposition is read as application, with ${names.length > 0 ? `the variable${names.length > 1 ? 's' : ''} ${excerpt(names.join(', '), 80)}` : 'no variables'}. A line “vars …” says otherwise.`,
    );
  if (isHaskell(written))
    questionProgram(
      { ...problem, axioms: problem.axioms.map((axiom) => ({ ...axiom, directed: true })) },
      source,
    );
  return order ? withOrder(problem, order, source) : problem;
}

type Written = Omit<Clause, 'variables'>;

function equationsOf(source: Source): Written[] {
  const operators = haskellOperators(usualFixities());
  const lines: CodeToken[][] = [];
  const relation = /^(=|==|≈|≡|->|→)$/;
  for (const token of tokensOf(
    source,
    HASKELL_TOKEN,
    unchanged(blanked(blanked(source.text, /#.*/g), DECLARATION)),
  )) {
    const last = lines.at(-1)?.at(-1);
    if (
      !last ||
      last.text === ';' ||
      (token.first && !relation.test(token.text) && !relation.test(last.text))
    )
      lines.push([]);
    lines.at(-1)!.push(token);
  }
  return lines.map((line) => {
    const isGoal = line[0].text === 'goal';
    const tokens = line.slice(Number(isGoal), /^[;,]$/.test(line.at(-1)!.text) ? -1 : undefined);
    const sides = splitAt(tokens, /^(=|->|→)$/, source) ?? splitAt(tokens, relation, source);
    const extra = sides?.right.find(({ text }) => /^(=|->|→|≈|≡)$/.test(text));
    // In f(x) y or (xy)(yz) the brackets are those of mathematics, and what follows is a factor or a remark.
    const isCall = sides?.left.some(
      ({ text, start }, i, left) =>
        text === '(' &&
        left[i - 1]?.end === start &&
        (left[i - 1].text === ')' || (i === 1 && left[0].kind === 'name')),
    );
    if (!sides || extra || isCall)
      throw source.error(extra ?? line[0], 'Expected one equation such as f x = x.');
    const [left, right] = [sides.left, sides.right].map((side) => parseApplicative(side, operators, source));
    return { left, right, directed: /^(->|→)$/.test(sides.sign.text), at: tokens[0], isGoal };
  });
}

/** Constructors are capitals, or there are lists. */
function isHaskell(written: readonly Written[]): boolean {
  return written.some(({ left }) =>
    subterms(left)
      .slice(1)
      .some(({ name }) => /^(\p{Lu}|:$|\[\])/u.test(name)),
  );
}

function guessVariables(written: readonly Written[]): (name: string) => boolean {
  const axioms = written.filter(({ isGoal }) => !isGoal);
  const applied = new Set(
    axioms.flatMap(({ left }) => [
      left.name,
      ...subterms(left)
        .filter(({ args }) => args.length > 0)
        .map(({ name }) => name),
    ]),
  );
  const patterns = new Set(axioms.flatMap(({ left }) => patternNames(left)));
  // A name that some right side has and its left side lacks is no pattern.
  const results = new Set(
    axioms.flatMap(({ left, right }) => {
      const bound = new Set(patternNames(left));
      return subterms(right)
        .map(({ name }) => name)
        .filter((name) => !bound.has(name));
    }),
  );
  const isEarly = (name: string): boolean => /^[a-e]$/.test(name);
  const haskell = isHaskell(written);
  const earlyAreConstants = !haskell && [...results].some((name) => isEarly(name) && name !== 'e');
  return (name) => {
    if (looksLikeVariable(name)) return true;
    if (applied.has(name) || results.has(name) || !patterns.has(name)) return false;
    if (haskell) return /^[\p{Ll}_]/u.test(name) && !CONSTRUCTOR.test(name);
    return isShortName(name) && name !== 'e' && !(earlyAreConstants && isEarly(name));
  };
}

function isApplicative(clauses: readonly Clause[]): boolean {
  const heads = clauses.flatMap(({ left, variables: bound }) =>
    subterms(left)
      .filter(({ name, args }) => args.length > 0 && (isIdentifier(name) || /^\d/.test(name)))
      .map(({ name }) => ({ name, isVariable: bound.has(name) })),
  );
  if (heads.length === 0 || heads.some(({ name, isVariable }) => isVariable || /^(e$|[u-z]+$|\d)/.test(name)))
    return false;
  if (heads.some(({ name }) => /^\p{L}{3}/u.test(name) && new Set(name).size > 2)) return true;
  const names = clauses.flatMap((clause) => [...clause.variables]);
  return (
    names.some(looksLikeVariable) &&
    (heads.some(({ name }) => /^(\p{Lu}|\p{L}{2})/u.test(name)) || !isHigherOrder(clauses))
  );
}
