import type { Cleaned } from '../syntax/respell.ts';
import { replacing, spanning, type Source } from '../syntax/source.ts';
import { spanOf, type TypedItem } from './items.ts';
import { isName, isOperator, lex, looksLikeVariable, type Keyword } from '../syntax/lexer.ts';
import { isRelation } from './punctuation.ts';

// Declarations as books write them, which would otherwise pass for a title, a label or an equation.

/** Reports such a line, of which `head` is the start, and says whether it is no item. */
export function isMisspeltDeclaration(head: TypedItem, line: Cleaned, source: Source): boolean {
  questionClaim(head, source);
  return rejectsKeyword(head, line, source) || rejectsSet(head, line, source);
}

const MEANT: readonly [RegExp, Keyword][] = [
  [/^var(s|iables?)?$/i, 'vars'],
  [/^(letters?|alphabet|generators)$/i, 'letters'],
  [/^(order(ing)?|prec(edence)?)$/i, 'order'],
  [/^(goals?|prove|show|conjecture|claim)$/i, 'goal'],
];

function meantBy(word: string): Keyword | undefined {
  return MEANT.find(([pattern]) => pattern.test(word))?.[1];
}

/** `Variables: x, y` */
function rejectsKeyword([first, second]: TypedItem, line: Cleaned, source: Source): boolean {
  const keyword = first.kind === 'name' && meantBy(first.text);
  const hasColon = isOperator(second, ':') && second.gap === 0;
  if (!keyword || !(hasColon || isName(second))) return false;
  const rest = lex(line).slice(hasColon ? 2 : 1);
  const fits =
    keyword === 'goal'
      ? rest.some(isRelation)
      : keyword === 'order'
        ? rest.some((lexeme) => isOperator(lexeme, '>'))
        : rest.length > 0 && rest.every(({ kind, text }) => kind !== 'relation' && text.length <= 2);
  if (fits) source.reject(first, `This line should start with ${keyword}.`, replacing(first, keyword));
  return fits;
}

/** `V = {x, y}` */
function rejectsSet([first, equals, open, , comma]: TypedItem, line: Cleaned, source: Source): boolean {
  if (equals?.text !== '=' || open?.kind !== '{' || comma?.kind !== ',') return false;
  const rest = lex(line).slice(3);
  const members = rest.filter(isName).map(({ text }) => text);
  if (rest.some(isRelation) || !rest.some(({ kind }) => kind === '}')) return false;
  const keyword = meantBy(first.text) ?? (members.every(looksLikeVariable) ? 'vars' : 'letters');
  const whole = spanning(first, rest.at(-1)!);
  source.reject(
    whole,
    'A set of names is no equation. Variables are listed after vars and letters after letters. Other names need no list.',
    replacing(whole, `${keyword} ${members.join(' ')}`),
    replacing(whole, '', 'Remove it'),
  );
  return true;
}

const CLAIM = /^(theorem|lemma|corollary|proposition|question|query|check|decide|verify)$/i;

/** `Theorem: s = t` is a labelled axiom, which would make the theorem true. */
function questionClaim(head: TypedItem, source: Source): void {
  if (head[0].kind !== 'name' || !CLAIM.test(head[0].text)) return;
  const colon = head.findIndex((lexeme) => isOperator(lexeme, ':'));
  const label = head.slice(0, colon + 1);
  if (colon > 0 && colon < head.length - 1 && label.slice(1, -1).every(isName))
    source.warn(
      spanOf(label),
      'This is read as a label, so what follows is assumed and not asked.',
      replacing(spanOf(label), 'goal', 'Make it a goal'),
    );
}
