import { lastAtMost } from '../source.ts';

/** A text in plain spelling, and the way back to the offsets of what was typed. */
export interface Cleaned {
  readonly text: string;
  origin(offset: number): number;
}

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '=': '≈≡≃≐↔⟷',
    '->': '→⇒⟶⟹↦➔➝',
    '<-': '←⟵',
    '!=': '≠≉',
    '*': '·⋅∙•×∗',
    '-': '−–—‐‑',
    '∘': '◦○',
    '<': '⟨〈〈‹',
    '>': '⟩〉〉›≻',
    '|': '∣│',
    '\\': '∖',
    '/': '∕⁄',
    '~': '∼',
    ':': '∶',
    "'": '′’ʹ',
    "''": '″',
    ε: 'ϵɛ',
    '': '\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\u2063\ufeff',
    '\n': '\u0085\u2028\u2029',
  }).flatMap(([plain, typed]) => Array.from(typed, (character) => [character, plain])),
);

/** Ligatures, subscripts, mathematical alphabets, full-width forms and spaces of every width. */
const COMPATIBLE = /[\p{Zs}\u{1d400}-\u{1d7ff}\ufb00-\ufb06\u2080-\u209c\u1d62-\u1d6a\u2c7c\uff01-\uff5eℎµ]/u;

const UNCLEAN =
  /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|“[^”\r\n]*”|#[^\r\n]*|\r\n?|[\f\v]|⁻?[⁰¹²³⁴-⁹]+|\P{M}\p{M}+|[^\0-\x7f]/gu;

/** Drops comments and respells what slides and PDFs give. Quoted names are left as they are. */
export function clean(text: string): Cleaned {
  const pieces: string[] = [];
  // From each offset in `from` on, the clean text follows the typed one from the offset in `to`.
  const from = [0];
  const to = [0];
  let copied = 0;
  let length = 0;
  const unclean = new RegExp(UNCLEAN);
  for (let match; (match = unclean.exec(text));) {
    const [typed] = match;
    const plain = respell(typed);
    if (plain === typed) continue;
    pieces.push(text.slice(copied, match.index), plain);
    length += match.index - copied + plain.length;
    copied = unclean.lastIndex;
    if (plain.length === typed.length) continue;
    from.push(length);
    to.push(copied);
  }
  pieces.push(text.slice(copied));
  return {
    text: pieces.join(''),
    origin(offset) {
      const i = lastAtMost(from, offset);
      return Math.min(to[i] + offset - from[i], to[i + 1] ?? text.length);
    },
  };
}

function respell(typed: string): string {
  if (typed[0] === '"') return typed;
  if (typed[0] === '“' && typed.length > 1) return `"${typed.slice(1, -1)}"`;
  if (typed[0] === '#') return ' '.repeat(typed.length);
  if (/^[\r\f\v]/.test(typed)) return '\n';
  if (/^⁻?[⁰¹²³⁴-⁹]/.test(typed)) return `^${typed.normalize('NFKC').replace('−', '-')}`;
  const plain = typed.normalize(COMPATIBLE.test(typed) ? 'NFKC' : 'NFC');
  return SPELLINGS.get(plain) ?? plain;
}
