import { SIGN_OF } from './latex-signs.ts';
import { respell, type Cleaned } from './respell.ts';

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

/** TeX builds a long arrow from two signs, and a PDF gives both. */
const LONG_ARROWS: ReadonlyMap<string, string> = new Map([
  ['=⇒', '->'],
  ['←→', '='],
]);

/** Ligatures, subscripts, mathematical alphabets, full-width forms and spaces of every width. */
const COMPATIBLE = /[\p{Zs}\u{1d400}-\u{1d7ff}\ufb00-\ufb06\u2080-\u209c\u1d62-\u1d6a\u2c7c\uff01-\uff5eℎµ]/u;

const QUOTED = String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?`;

const TYPOGRAPHY = new RegExp(
  String.raw`${QUOTED}|“[^“”\r\n]*”|\\#|#[^\r\n]*|\r\n?|[\f\v]|=⇒|←→|⁻?[⁰¹²³⁴-⁹]+\d?|\P{M}\p{M}+|[^\0-\x7f]`,
  'gu',
);

/** Drops comments and respells what slides, PDFs and LaTeX give. Quoted names are left as they are. */
export function clean(text: string): Cleaned {
  const plain = respell(text, TYPOGRAPHY, ({ 0: typed, index }) =>
    isBullet(typed, text, index) ? ' ' : untypeset(typed),
  );
  if (!isLatex(plain.text)) return plain;
  const unwrapped = unlatex(plain.text);
  return { text: unwrapped.text, origin: (offset) => plain.origin(unwrapped.origin(offset)) };
}

/** A dot is a bullet at the start of a line, and a product elsewhere. */
function isBullet(typed: string, text: string, index: number): boolean {
  return '•◦▪‣▶►●'.includes(typed) && /(?:^|[\r\n])\s*$/.test(text.slice(Math.max(0, index - 12), index));
}

function untypeset(typed: string): string {
  if (typed[0] === '"' || typed[0] === '\\') return typed;
  if (typed[0] === '“' && typed.length > 1) return `"${typed.slice(1, -1)}"`;
  if (typed[0] === '#') return ' '.repeat(typed.length);
  if (/^[\r\f\v]/.test(typed)) return '\n';
  if (LONG_ARROWS.has(typed)) return LONG_ARROWS.get(typed)!;
  if (/^⁻?[⁰¹²³⁴-⁹]/.test(typed)) return `^${typed.replace(/\d/, ' $&').normalize('NFKC').replace('−', '-')}`;
  const plain = typed.normalize(COMPATIBLE.test(typed) ? 'NFKC' : 'NFC');
  return SPELLINGS.get(plain) ?? plain;
}

/** Commands whose argument is kept. */
const WRAPPERS =
  'math(?:sf|it|rm|tt|bf|cal|bb|frak|scr|bin|rel|op|ord)|text(?:sf|it|rm|tt|bf|sc|normal)?|operatorname|mbox|ensuremath|emph|boldsymbol|m';
/** Commands that go with their argument. */
const MARKUP = 'label|tag|documentclass|usepackage|(?:sub)*section|caption|title|frametitle|[hv]space';
const SILENT =
  /^(?:left|right|[bB]igg?[lr]?|nonumber|notag|displaystyle|textstyle|noindent|centering|hline|allowdisplaybreaks|allowbreak|(?:math)?(?:sf|it|rm|tt|bf))$/;
const FUNCTIONS = /^(?:max|min|gcd|sin|cos|tan|exp|log|ln|det|inf|sup)$/;
/** A wide gap separates two equations on a line, and does no harm within one. */
const GAP = '  ';

const LAYOUT: ReadonlyMap<string, string> = new Map(
  Object.entries({ quad: GAP, qquad: GAP, hfill: GAP, item: '\n', par: '\n', newline: '\n', cr: '\n' }),
);

function isLatex(text: string): boolean {
  const evidence = new RegExp(
    String.raw`${QUOTED}|(\$|[_^]\{|& ?(?:=|->)|\\[\\[\])]|\\(?:begin|${WRAPPERS})\{)|\\([a-zA-Z]+)`,
    'g',
  );
  for (const [, sure, command] of text.matchAll(evidence))
    if (sure || SIGN_OF.has(command) || LAYOUT.has(command)) return true;
  return false;
}

const LATEX = new RegExp(
  [
    QUOTED,
    String.raw`(?<newline>%.*|\\\\\*?(?:\[[-\w. ]{1,12}\])?|\\[[\]]|\\begin\{(?:array|tabular|alignat\*?|alignedat|xalignat\*?)\}(?:\{(?:[^{}\n]|\{[^{}\n]*\}){0,80}\})|\\begin\{(?:enumerate|itemize|aligned|gathered)\}\[[^\]\n]{1,80}\]|\\item ?\[[^\]\n]{1,20}\]|\\(?:begin|end)\{[\w*]{1,30}\})`,
    String.raw`(?<markup>\\(?:${MARKUP})\*?(?:\[[^\]\n]{0,80}\])?\{[^{}\n]{0,200}\}|\{\}|\\right\.)`,
    String.raw`(?<wrapper>\\(?:${WRAPPERS}) ?\{|\{\\(?:sf|it|rm|tt|bf) )`,
    String.raw`\^\{ *(?<exponent>-? *\d*) *\}`,
    String.raw`_(?<digit>\d)|_\{(?<subscript>\w{1,40})\}`,
    String.raw`\{(?<lone>\\[a-zA-Z]+ ?|[^{}\\\s"$&%~])\}`,
    String.raw`(?<prime>\^\\prime|\^\{\\prime\})`,
    String.raw`\\(?<command>[a-zA-Z]+)|\\(?<escaped>[^a-zA-Z\n])|[{}$&~]`,
  ].join('|'),
  'g',
);

function unlatex(text: string): Cleaned {
  // For each open brace, whether it belongs to a command that has been dropped.
  const braces: boolean[] = [];
  const inlineMath = text.includes('\\)');
  return respell(text, LATEX, ({ 0: typed, groups }) => {
    const { newline, markup, wrapper, exponent, digit, subscript, lone, prime, command, escaped } = groups!;
    if (newline) return '\n';
    if (markup) return '';
    if (prime) return "'";
    if (exponent !== undefined) return `^${exponent.replaceAll(' ', '')} `;
    if (digit ?? subscript) return digit ?? (/^\d/.test(subscript) ? subscript : `_${subscript}`);
    if (wrapper || typed === '{') {
      braces.push(typed !== '{');
      return wrapper ? '' : typed;
    }
    if (typed === '}') return braces.pop() ? '' : typed;
    if (lone) return lone[0] === '\\' ? commandText(lone.slice(1).trim()) : lone;
    if (command) return commandText(command);
    if (escaped === '(' || escaped === ')') return inlineMath ? GAP : typed;
    if (escaped) return ',;:! '.includes(escaped) ? ' ' : escaped;
    return typed === '~' ? ' ' : typed[0] === '"' ? typed : GAP;
  });
}

/** An unknown command becomes a character that nothing reads, or `x \foo(y)` would pass for a left division. */
function commandText(command: string): string {
  if (SILENT.test(command)) return '';
  if (FUNCTIONS.test(command)) return ` ${command}`;
  const sign = SIGN_OF.get(command);
  return LAYOUT.get(command) ?? (sign ? untypeset(sign) : command.length > 1 ? '`' : `\\${command}`);
}
