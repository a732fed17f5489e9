import { subterms } from '../../terms/term.ts';
import { typedLines } from '../algebra/script.ts';
import type { Problem } from '../syntax/problem.ts';
import type { Source } from '../syntax/source.ts';
import { tokensOf, unchanged } from '../syntax/tokens.ts';
import { applicativeProblem, patternNames, questionProgram } from './clauses.ts';
import {
  type Associativity,
  declarationsIn,
  declareFixity,
  type Operators,
  parseApplicative,
  splitAt,
  usualFixities,
} from './expression.ts';

export const HASKELL_TOKEN =
  /(?<skip>--+(?![-!#$%&*+./<=>?@\\^|~:]).*|\{-[^]*?-\}|^#.*)|(?<name>`[\p{L}_][\p{L}\p{N}_']*`|[\p{L}_][\p{L}\p{N}_']*|'[^'\\\n]')|\{-[^]*|(?<number>\d+)|(?<string>"[^"\n]*")|[-!#$%&*+./<=>?@\\^|~:·\p{Sm}]+|\S/gmu;

export function haskellOperators(fixities: ReadonlyMap<string, Associativity>): Operators {
  return {
    fixities,
    name: ({ text }) => text,
    infix: ({ kind, text }) =>
      text[0] === '`' && text.length > 1
        ? text.slice(1, -1)
        : kind === 'sign' && /^[^()[\]{},;`'"]/.test(text) && text !== '='
          ? text
          : undefined,
  };
}

/** The clauses of top-level functions, as rules. Types, imports and comments are skipped. */
export function readHaskell(source: Source): Problem {
  const { text } = source;
  // In a literate script, only the lines after > are code.
  const code = typedLines(text, /^>(?= )/);
  const pragma = /\{-#\s*RULES/.exec(code);
  if (pragma)
    source.warn(
      { start: pragma.index, end: pragma.index + pragma[0].length },
      'This pragma is skipped. Write its rules as plain equations.',
    );
  const declarations = declarationsIn(tokensOf(source, HASKELL_TOKEN, unchanged(code)), source);
  const fixities = usualFixities();
  const operators = haskellOperators(fixities);
  for (const tokens of declarations)
    if (/^infix[lr]?$/.test(tokens[0].text))
      declareFixity(tokens, fixities, (token) => operators.infix(token) ?? token.text);
  const defined = new Set<string>();
  const written = declarations.flatMap((tokens) => {
    const [head] = tokens;
    if (/^(module|import|data|newtype|type|deriving|infix[lr]?)$/.test(head.text)) return [];
    if (/^(class|instance)$/.test(head.text)) {
      source.warn(
        head,
        `This ${head.text} is skipped, with any equations in it. Only those at the top level are read.`,
      );
      return [];
    }
    const sides = splitAt(tokens, /^(=|::|∷)$/, source);
    if (!sides) throw source.error(head, 'Expected a clause such as f x = x, or a type signature.');
    if (sides.sign.text !== '=') return [];
    if (head.text === 'main') {
      source.warn(head, 'main is skipped.');
      return [];
    }
    const [left, right] = [sides.left, sides.right].map((side) => parseApplicative(side, operators, source));
    defined.add(left.name);
    return { left, right, directed: true, at: head };
  });
  const clauses = written.map((clause) => {
    // A pattern shadows a function. A law, which has functions inside its left side, means them.
    const isLaw = subterms(clause.left)
      .slice(1)
      .some(({ name, args }) => args.length > 0 && defined.has(name));
    return {
      ...clause,
      variables: new Set(
        patternNames(clause.left).filter((name) => /^[\p{Ll}_]/u.test(name) && !(isLaw && defined.has(name))),
      ),
    };
  });
  const problem = applicativeProblem(clauses, source);
  questionProgram(problem, source);
  return problem;
}
