// Equations as ML, Isabelle and egg write them: `[ f(f(?x)) = g(?x), h(?x) = ?x ]`. The rest is the problem language.

import { renamingApart } from '../terms/substitution.ts';
import { questionDeclaration, questionGuess, suspectConstants } from './eqs/guess.ts';
import type { TypedItem } from './eqs/items.ts';
import { withOrder } from './eqs/order.ts';
import { outline, type Outline } from './eqs/outline.ts';
import { readTermProblem } from './eqs/terms.ts';
import { isName, isOperator, lexAll, type Lexeme } from './syntax/lexer.ts';
import type { Problem } from './syntax/problem.ts';
import { inserting, Source } from './syntax/source.ts';

const LIST =
  /^((?:\s*(?:#.*|(?:vars|order|calculus)\b.*)[\r\n])*\s*)\[(?!\w{1,9}\])([^]*)\]([\s;]*(?:(?:#|goal\b).*(?:[\r\n]\s*|$))*)$/;

export function mayBePatterns(text: string): boolean {
  return /\?\p{L}/u.test(text) || LIST.test(text);
}

/** Without the brackets of the list. If some names have a question mark, those are the only variables. */
export function readPatterns(source: Source): Problem {
  const unlisted = new Source(
    source.text.replace(
      LIST,
      (_, before: string, items: string, after: string) => `${before} ${items} ${after.replaceAll(';', ' ')}`,
    ),
  );
  const lexemes = lexAll(unlisted.text);
  const isMarked = (item: TypedItem, i: number): boolean =>
    isOperator(item[i - 1], '?') && item[i].kind === 'name' && item[i].gap === 0;
  const marked = lexemes.filter((_, i) => isMarked(lexemes, i));
  const plain = new Set(
    lexemes.filter((lexeme, i) => isName(lexeme) && !isMarked(lexemes, i)).map(({ text }) => text),
  );
  const apart = renamingApart([...new Set(marked.map(({ text }) => text))], plain);
  const named = (lexeme: Lexeme): Lexeme => ({
    ...lexeme,
    text: apart.get(lexeme.text)?.name ?? lexeme.text,
  });
  const unmarked = (item: TypedItem): TypedItem =>
    item.flatMap((lexeme, i) =>
      isMarked(item, i) ? named(lexeme) : i + 1 < item.length && isMarked(item, i + 1) ? [] : lexeme,
    );

  const found = outline(unlisted);
  const read: Outline = {
    ...found,
    ...(marked.length > 0 && { variables: [...(found.variables ?? []), ...marked.map(named)] }),
    axioms: (reportTo) => Array.from(found.axioms(reportTo), unmarked),
    goals: found.goals.map(unmarked),
  };
  source.errors.push(...unlisted.errors);
  const problem = { ...readTermProblem(read, source), ...(found.calculus && { calculus: found.calculus }) };
  if (source.errors.length > 0) return problem;
  if (marked.length === 0) (found.variables ? questionDeclaration : questionGuess)(problem, read, source);
  const suspects = new Set(
    marked.length > 0 ? suspectConstants(problem).filter((name) => !apart.has(name)) : [],
  );
  const suspect = lexemes.find(({ text }) => suspects.has(text));
  if (suspect)
    source.warn(
      suspect,
      `${suspect.text} is read as a constant, because it has no question mark.`,
      inserting(suspect.start, '?', 'Make it a variable'),
    );
  return found.order ? withOrder(problem, found.order, source) : problem;
}
