import { OrderTextError, readOrder } from '../syntax/order-text.ts';

// What a text that is no order, or an odd one, was probably meant to say. It is only ever offered as a fix.

const FAMILY = /^(lpo|rpo|kbo|shortlex|wreath)$/i;
const FILLER =
  /^(use|using|take|with|where|under|the|an|order(ing)?|prec(edence)?|induced|given|by|is|are|than|both|:)$/i;
const WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(≻|above|over|greater|bigger|larger|higher)$/i, '>'],
  [/^(≺|below|less|smaller|lower)$/i, '<'],
  [/^and$/i, ','],
];
const SIGN = /^[{},<>]$/;
const MAX_LENGTH = 500;

function tokensOf(text: string): string[] {
  return text.match(/"(?:[^"\\]|\\.)*"|[{},<>≻≺]|\p{L}+(?=:)|[^\s{},<>≻≺]+/gu) ?? [];
}

/** The order, properly written, in words such as "LPO with + and - above s". Without a family it is of the one given. */
export function orderIn(text: string, family: string): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const [precedence, ...clauses] = text
    .trim()
    .replace(/(?<=\S)\.$/, '')
    .split(';');
  const tokens = tokensOf(precedence).filter((token) => !FILLER.test(token));
  const named = tokens.find((token) => FAMILY.test(token))?.toLowerCase();
  const signs = tokens
    .filter((token) => !FAMILY.test(token))
    .map((token) => WORDS.find(([word]) => word.test(token))?.[1] ?? token);
  while (signs[0] === ',') signs.shift();
  const chains = signs.some((sign) => sign === '>' || sign === '<') && chainsIn(signs);
  const order = chains && [`${named ?? family}: ${chains}`, ...clauses].join(';');
  return order && isOrderText(order) ? order : undefined;
}

export function isOrderText(text: string): boolean {
  try {
    readOrder(text);
    return true;
  } catch (error) {
    if (error instanceof OrderTextError) return false;
    throw error;
  }
}

/** Spells out `{f, g} > h` and `f, g > h` as `f > h, g > h`. */
function chainsIn(tokens: readonly string[]): string | undefined {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += token === '{' ? 1 : token === '}' ? -1 : 0;
    if (token === ',' && depth === 0) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  const chains: string[] = [];
  // Where a name would stand alone, the commas list the members of a rank.
  for (const part of parts.some(({ length }) => length === 1) ? [tokens] : parts) {
    const ascending = part.includes('<');
    if (ascending && part.includes('>')) return undefined;
    const ranks: string[][] = [[]];
    for (const [i, token] of part.entries())
      if (token === '>' || token === '<') ranks.push([]);
      else if (SIGN.test(token)) continue;
      else if (i > 0 && !SIGN.test(part[i - 1])) return undefined;
      else ranks.at(-1)!.push(token);
    if (ranks.length < 2 || ranks.some(({ length }) => length === 0)) return undefined;
    if (ascending) ranks.reverse();
    if (ranks.every(({ length }) => length === 1)) chains.push(ranks.join(' > '));
    else
      for (const [i, lower] of ranks.slice(1).entries())
        for (const f of ranks[i]) for (const g of lower) chains.push(`${f} > ${g}`);
  }
  return chains.join(', ');
}
