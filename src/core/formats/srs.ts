import { checkName, wordProblem, type WordPair } from './syntax/builder.ts';
import type { Problem } from './syntax/problem.ts';
import { excerpt, type Source } from './syntax/source.ts';
import { wordPairs } from './syntax/unwritable.ts';
import { PUNCTUATION, directionComment, sectionName, type WstWord } from './wst-syntax.ts';

/** Without brackets, rules are over words unless they are `a -> b` over and over with no comma. */
export function isStringRewriting(rules: readonly WstWord[]): boolean {
  if (rules.some(({ text }) => text === '(')) return false;
  const overConstants =
    rules.length % 3 === 0 &&
    rules.every(({ text }, i) => (i % 3 === 1 ? text === '->' || text === '==' : !PUNCTUATION.has(text)));
  return !overConstants;
}

export function readStrings(source: Source, lists: readonly WstWord[][]): Problem {
  const letters = new Set<string>();
  const rules: WordPair[] = [];
  for (const list of lists) {
    let sides: string[][] = [[]];
    for (const [i, word] of list.entries()) {
      if (i === 0 || list[i - 1].text === ',') source.markAxiom(word);
      if (word.text === '->') {
        if (sides.length > 1) throw source.error(word, 'A comma is missing between two rules.');
        sides.push([]);
      } else if (word.text !== ',') {
        checkName(word.text, source, word);
        source.spend(1, word);
        letters.add(word.text);
        sides.at(-1)!.push(word.text);
      }
      if (word.text !== ',' && i < list.length - 1) continue;
      if (sides.length === 1) throw source.error(word, 'This rule has no arrow.');
      rules.push({ left: sides[0], right: sides[1], directed: true });
      sides = [[]];
    }
  }
  questionLetters(lists.flat(), rules, source);
  return wordProblem([...letters], rules);
}

/** Points out the signs that terms or a book's words were meant. */
function questionLetters(all: readonly WstWord[], rules: readonly WordPair[], source: Source): void {
  const first = (pattern: RegExp): WstWord | undefined => all.find(({ text }) => pattern.test(text));
  const sign = first(/^x$/) && first(/^[+*]$/);
  if (sign)
    source.warn(
      sign,
      `Without a VAR section these rules are about words, and ${sign.text} and x are letters.`,
    );
  const empty = first(/^[ελ]$/);
  if (empty) source.warn(empty, `${empty.text} is read as a letter. The empty word is an empty side.`);
  const run =
    rules.every(({ left, right }) => left.length <= 1 && right.length <= 1) && first(/^\p{L}{2,}$/u);
  if (run) source.warn(run, `${excerpt(run.text)} is read as one letter. Letters need spaces between them.`);
}

export function writeSrs({ axioms }: Problem): string[] {
  const rules = wordPairs(axioms, 'The .srs format');
  const word = (letters: readonly string[]): string[] =>
    letters.map((name) => sectionName(name, 'The .srs format'));
  // Without a comma, a -> b would be read as a rule between constants.
  const needsComma = rules.length === 1 && rules[0].left.length === 1 && rules[0].right.length === 1;
  const lines = rules.map(({ left, right }, i) =>
    [' ', ...word(left), '->', ...word(right), ...(i < rules.length - 1 || needsComma ? [','] : [])].join(
      ' ',
    ),
  );
  return ['(RULES', ...lines, ')', ...directionComment(axioms)];
}
