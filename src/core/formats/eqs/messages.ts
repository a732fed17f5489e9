import { SIGN_OF } from '../syntax/latex-signs.ts';
import { excerpt, replacing, type Source } from '../syntax/source.ts';
import { quote, type Lexeme } from '../syntax/lexer.ts';

const ADVICE: ReadonlyMap<string, string> = new Map([
  [
    '∀',
    'An equation already holds for all values of its variables. Leave out the ∀, and list them after vars.',
  ],
  ['…', 'Nothing can be left out with dots. Write it all.'],
  ["'", "A prime can only end a name, as in x'. For an inverse, write x^-1."],
]);

/** The error for a lexeme that stands where something else is due. */
export function unexpected(lexeme: Lexeme, expected: string, source: Source): Error {
  const typed = excerpt(source.text.slice(lexeme.start, lexeme.end));
  const advice = ADVICE.get(lexeme.text);
  if (advice && lexeme.kind !== 'quoted') return source.error(lexeme, advice);
  const command = /^\{?\\([a-zA-Z]{2,})/.exec(source.text.slice(lexeme.start, lexeme.start + 30))?.[1];
  if (command && !SIGN_OF.has(command))
    return source.error(lexeme, `The LaTeX command \\${command} is not known. Write a plain name for it.`);
  if (lexeme.kind !== 'stray') return source.error(lexeme, `Expected ${expected}, but found “${typed}”.`);
  if (lexeme.text === '"') return source.error(lexeme, 'This quotation mark is never closed.');
  const code = `U+${lexeme.text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  return /\p{C}/u.test(lexeme.text)
    ? source.error(lexeme, `The invisible character ${code} stands here.`, replacing(lexeme, '', 'Remove it'))
    : source.error(
        lexeme,
        `The character ${typed} (${code}) has no meaning here. As a name it is written ${quote(lexeme.text)}.`,
        replacing(lexeme, '', 'Remove it'),
      );
}
