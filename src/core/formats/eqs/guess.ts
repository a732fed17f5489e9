import type { Problem } from '../problem.ts';
import { excerpt, inserting, type Repair, type Source } from '../source.ts';
import { spanOf } from './items.ts';
import { isName, isOperator, looksLikeVariable, spell } from './lexer.ts';
import type { Outline } from './outline.ts';

const LISTS = /^[x-z]s$/;

/** No line declares the variables. Points out the signs that the guess is not what was meant. */
export function questionGuess(problem: Problem, outline: Outline, source: Source): void {
  const [first] = outline.axioms;
  if (!first) return;
  const asWords = wordReading(outline);
  if (source.errors.length > 0) {
    if (asWords) source.suggest(asWords);
    return;
  }
  const constants = [...problem.signature].filter(([, arity]) => arity === 0).map(([name]) => name);
  if (problem.notation.variables.length > 0) {
    // In f(xy) or 2x a product has probably lost its sign, and xs is probably a list.
    const suspects = new Set(constants.filter((name) => /^(\d+[x-z]+|[x-z]{2,3}|[x-z]s)$/.test(name)));
    const all = [...problem.notation.variables, ...constants.filter((name) => LISTS.test(name))].join(' ');
    for (const item of suspects.size > 0 ? outline.axioms : [])
      for (const lexeme of item) {
        if (lexeme.kind !== 'name' || !suspects.delete(lexeme.text)) continue;
        if (LISTS.test(lexeme.text))
          source.warn(
            lexeme,
            `${lexeme.text} is read as a constant, not as a variable.`,
            inserting(0, `vars ${all}\n`, `Make ${excerpt(all)} variables`),
          );
        else
          source.warn(
            lexeme,
            `${lexeme.text} is read as one constant, not as a product.`,
            ...(asWords ? [asWords] : []),
          );
      }
    return;
  }
  if (outline.calculus === 'ground') return;
  const declarations = [/^\p{Lu}[\d']*$/u, /^[a-d][\d']*$/, /^[k-t][\d']*$/, LISTS]
    .map((pattern) =>
      constants
        .filter((name) => pattern.test(name))
        .sort()
        .join(' '),
    )
    .filter((names) => names !== '')
    .map((names) => inserting(0, `vars ${names}\n`, `Make ${excerpt(names)} variables`));
  const hasRuns = constants.some((name) => /^\p{L}{2}/u.test(name));
  source.warn(
    spanOf(first),
    `This problem has no variable at all: ${excerpt(constants.join(', '), 60)} ${constants.length === 1 ? 'is read as a constant' : 'are read as constants'}. Declare variables with vars, or words with letters.`,
    ...(asWords && hasRuns ? [asWords, ...declarations] : [...declarations, ...(asWords ? [asWords] : [])]),
    inserting(0, 'vars\n', 'Confirm that there are no variables'),
  );
}

/** The declaration under which the items would be words, if they look like words. */
function wordReading({ axioms, goals, symbols }: Outline): Repair | undefined {
  const letters = new Set<string>();
  for (const item of [...axioms, ...goals])
    for (const [i, lexeme] of item.entries()) {
      const { kind, text } = lexeme;
      const isApplied =
        kind === 'name' &&
        item[i + 1]?.kind === '(' &&
        item[i + 3]?.kind === ')' &&
        item[i + 2].text.length === 1;
      if (isApplied || (kind === 'power' && text.startsWith('-'))) return undefined;
      if (kind === 'name' && /^((\p{L}\d*)+|1)$/u.test(text))
        for (const [letter] of text.replace(/^[1ελ]$/, '').matchAll(/\p{L}\d*/gu)) letters.add(letter);
      else if (!['relation', 'power', '(', ')'].includes(kind) && !isOperator(lexeme, '*')) return undefined;
    }
  if (letters.size === 0 || letters.size > 26 || symbols.length > 0) return undefined;
  const names = [...letters].sort().map(spell).join(' ');
  return inserting(0, `letters ${names}\n`, `Read as words over ${names}`);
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
  for (const item of suspects.size > 0 ? [...outline.axioms, ...outline.goals] : [])
    for (const lexeme of item)
      if (isName(lexeme) && suspects.delete(lexeme.text))
        source.warn(
          lexeme,
          `${lexeme.text} is read as a constant, because vars does not list it.`,
          inserting(outline.variables!.at(-1)!.end, ` ${lexeme.text}`, 'Make it a variable'),
          inserting(0, `symbols ${lexeme.text}/0\n`, 'Declare it a constant'),
        );
}
