import type { Cleaned } from '../syntax/respell.ts';
import { excerpt, replacing, type Source } from '../syntax/source.ts';
import { splitItems, type TypedItem } from './items.ts';
import { isOperator } from '../syntax/lexer.ts';
import { nameList } from './names.ts';
import type { Outline } from './outline.ts';

/** <a, b | …>, perhaps after `group` or `monoid` and a name such as `G =`. */
export function opensPresentation(lexemes: TypedItem): boolean {
  const open = lexemes.slice(0, 5).findIndex((lexeme) => isOperator(lexeme, '<'));
  if (open < 0 || lexemes[open + 1]?.kind === '(') return false;
  const before = lexemes.slice(0, open).map(({ kind, text }) => (kind === 'quoted' ? '"' : text));
  return /^((group|monoid|mon|grp?) ?)?(\S+ (: )?=)?( ?(group|monoid))?$/i.test(before.join(' '));
}

/** The same after a number or prose. No term ends in >. */
export function endsInPresentation({ text }: Cleaned): boolean {
  return /[^-=]>[\s.]*$/.test(text.slice(-20)) && /^[^<>|%/]{1,200}<[^<>|()=]+\|.*=/.test(text);
}

/** Declares the letters, and gives the relations. */
export function readPresentation(
  lexemes: TypedItem,
  found: Pick<Outline, 'letters' | 'group' | 'presentation'>,
  source: Source,
): TypedItem[] {
  const open = lexemes.findIndex((lexeme) => isOperator(lexeme, '<'));
  const close = lexemes.findIndex((lexeme) => isOperator(lexeme, '>'));
  if (found.letters) throw source.error(lexemes[open], 'The letters are already declared.');
  found.letters = [];
  found.presentation = lexemes[0].start;
  if (close < 0) throw source.error(lexemes[open], 'This presentation is never closed with >.');
  const extra = lexemes.slice(close + 1).find((lexeme) => !isOperator(lexeme, '.'));
  if (extra) throw source.error(extra, `${excerpt(extra.text)} stands after the end of the presentation.`);
  const inside = lexemes.slice(open + 1, close);
  const bar = inside.findIndex(
    (lexeme) => isOperator(lexeme, '|') || isOperator(lexeme, ':') || lexeme.kind === ';',
  );
  found.group = lexemes.slice(0, open).some(({ text }) => /^(group|grp?)$/i.test(text));
  found.letters = nameList(bar < 0 ? inside : inside.slice(0, bar), source, true);
  if (!opensPresentation(lexemes)) {
    const before = { start: lexemes[0].start, end: lexemes[open].start };
    throw source.error(
      before,
      'Only group or monoid, and a name such as G =, can stand before a presentation.',
      ...(found.group ? ['group', 'monoid'] : ['monoid', 'group']).map((kind) =>
        replacing(before, `${kind} `, `Read it as a ${kind}`),
      ),
    );
  }
  return bar < 0 ? [] : splitItems(inside.slice(bar + 1));
}
