import { checkName } from '../syntax/builder.ts';
import { inverseLetter } from '../syntax/operators.ts';
import type { Source } from '../syntax/source.ts';
import { isName, type Lexeme } from '../syntax/lexer.ts';
import { unexpected } from './messages.ts';

/** Names with spaces or commas between them. Among letters, a^-1 is one name. */
export function nameList(lexemes: readonly Lexeme[], source: Source, letters = false): Lexeme[] {
  const names: Lexeme[] = [];
  for (const lexeme of lexemes) {
    const last = names.at(-1);
    if (lexeme.kind === ',' || lexeme.kind === '{' || lexeme.kind === '}') continue;
    if (letters && last && lexeme.kind === 'power' && lexeme.text === '-1')
      names[names.length - 1] = { ...last, text: inverseLetter(last.text), end: lexeme.end };
    else if (isName(lexeme) || (letters && lexeme.kind === 'operator')) {
      checkName(lexeme.text, source, lexeme);
      names.push(lexeme);
    } else throw unexpected(lexeme, 'a name', source);
  }
  return names;
}
