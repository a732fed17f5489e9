import type { Pair, Term } from '../terms/term.ts';
import type { Message } from '../wording/message.ts';
import { layout, layoutText, type Style } from './print/layout.ts';
import { marker, MESSAGE_LIMIT, positionText, type PrintOptions, typeset } from './print/print.ts';
import type { Position } from '../terms/position.ts';
import { fitAligned } from './latex-width.ts';
import type { Mark, PrintedMessage, Token } from './print/printed.ts';
import { COMMAND_OF } from './syntax/latex-signs.ts';
import { INVERSE, invertedLetter } from './syntax/operators.ts';
import type { ArsStep, Notation, Problem } from './syntax/problem.ts';

// Everything here is ASCII, needs only amsmath and amssymb, and runs no command that a user's name spells.

const IN_TEXT: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '\\': '\\textbackslash{}',
    '^': '\\textasciicircum{}',
    '~': '\\textasciitilde{}',
    '<': '\\textless{}',
    '>': '\\textgreater{}',
    '|': '\\textbar{}',
    '"': "''",
    '“': '``',
    '”': "''",
    '‘': '`',
    '’': "'",
    '–': '--',
    '—': '---',
    '−': '$-$',
    ß: '\\ss{}',
    ø: '\\o{}',
    Ø: '\\O{}',
    æ: '\\ae{}',
    Æ: '\\AE{}',
    œ: '\\oe{}',
    ł: '\\l{}',
    Ł: '\\L{}',
    ı: '\\i{}',
    '§': '\\S{}',
    '‐': '-',
    '‑': '-',
    '\u2009': '\\,',
    '\u200a': '\\,',
    '\u202f': '\\,',
    '\u00a0': '~',
  }),
);

const ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '\u0300': '`',
    '\u0301': "'",
    '\u0302': '^',
    '\u0303': '~',
    '\u0308': '"',
    '\u030c': 'v',
    '\u0327': 'c',
    '\u0304': '=',
    '\u0306': 'u',
    '\u0307': '.',
    '\u030a': 'r',
    '\u030b': 'H',
  }),
);

/** Signs that are written and never read. The others are in `latex-signs.ts`. */
const WRITTEN_SIGNS = String.raw`⋮ vdots  ↠ twoheadrightarrow  ↞ twoheadleftarrow  ⟶ longrightarrow  ⟵ longleftarrow  ⟷ longleftrightarrow
  ⇔ Leftrightarrow  ⟹ Longrightarrow  ⟸ Longleftarrow  ⟺ Longleftrightarrow  ⇄ rightleftarrows  ⇝ rightsquigarrow  ↝ leadsto
  ⊎ uplus  ≯ ngtr  ≮ nless  ≉ not\approx  ≅ cong  ⪯ preceq  ⊃ supset  ⊑ sqsubseteq  ⊒ sqsupseteq  ⊲ lhd  ⊴ unlhd  ⊨ models  ⊻ veebar
  ⊼ barwedge  ⊞ boxplus  ⊠ boxtimes  ⊘ oslash  ⊛ circledast  ⋈ bowtie  ⋅ cdot  • bullet  ● bullet  ○ circ  ◦ circ  ■ blacksquare
  ▶ blacktriangleright  △ triangle  ★ bigstar  ‡ ddagger  ∂ partial  √ surd  ♭ flat  ϵ epsilon  ϕ phi  ϑ vartheta  ς varsigma
  Υ Upsilon  µ mu  ℕ mathbb{N}  ℤ mathbb{Z}  ℚ mathbb{Q}  ℝ mathbb{R}`;

const COMMANDS: ReadonlyMap<string, string> = new Map([
  ...Array.from(WRITTEN_SIGNS.matchAll(/(\S) (\S+)/gu), ([, sign, command]) => [sign, command] as const),
  ...COMMAND_OF,
]);

const RAISED = '⁰¹²³⁴-⁹ⁱⁿᵏᵐʲˡ⁺⁻⁼⁽⁾';
const LOWERED = '₀-₉ᵢⱼₖₗₘₙₜ₊₋₍₎';
const SCRIPT = new RegExp(`[${RAISED}${LOWERED}]`);
const SUBSCRIPT = new RegExp(`[${LOWERED}]`);
const SPECIAL_SIGN = new RegExp(`[${RAISED}]+|[${LOWERED}]+|[#$%&_{}\\\\^~"]|[^ -~]`, 'gu');
const SPECIAL = new RegExp(`[${RAISED}]+|[${LOWERED}]+|[#$%&_{}\\\\^~<>|"]|[^ -~\\n]`, 'gu');

/** Prose, for text mode. A character that LaTeX has no command for is shown by its code. */
export function latexText(text: string): string {
  return text.replace(SPECIAL, (piece) => {
    if (IN_TEXT.has(piece)) return IN_TEXT.get(piece)!;
    if ('#$%&_{}'.includes(piece)) return `\\${piece}`;
    if (SCRIPT.test(piece))
      return `\${}${SUBSCRIPT.test(piece) ? '_' : '^'}{${piece.normalize('NFKC').replaceAll('−', '-')}}$`;
    if (COMMANDS.has(piece)) return `$\\${COMMANDS.get(piece)}$`;
    if (/[\u{1d434}-\u{1d467}ℎ]/u.test(piece)) return `$${piece.normalize('NFKC')}$`;
    const [base, accent] = piece.normalize('NFD');
    if (/[a-z]/i.test(base) && ACCENTS.has(accent)) return `\\${ACCENTS.get(accent)}{${base}}`;
    return `{[U+${piece.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]}`;
  });
}

/** Relations, operators and positions, for mathematics mode. */
export function latexSigns(text: string): string {
  return text.replace(SPECIAL_SIGN, (sign) => {
    if ('#$%&_{}'.includes(sign)) return `\\${sign}`;
    if (/[\u{1d434}-\u{1d467}]/u.test(sign)) return sign.normalize('NFKC');
    return COMMANDS.has(sign)
      ? `\\${COMMANDS.get(sign)} `
      : sign === '−'
        ? '-'
        : `\\text{${latexText(sign)}}`;
  });
}

function latexName(name: string, isVariable: boolean): string {
  const [, stem, index, primes] = /^([A-Za-z]+|[α-ωΓ-Ω])(\d*)('*)$/.exec(name) ?? [];
  if (stem !== undefined) {
    const font = !/[a-z]/i.test(stem)
      ? latexSigns(stem).trim()
      : !isVariable
        ? `\\mathsf{${stem}}`
        : stem.length > 1
          ? `\\mathit{${stem}}`
          : stem;
    return `${/^\\\w+$/.test(font) ? `{${font}}` : font}${index && `_{${index}}`}${primes}`;
  }
  if (/^\w+$/.test(name)) return `\\math${isVariable ? 'it' : 'sf'}{${latexSigns(name)}}`;
  if (name === INVERSE) return '{{}^{-1}}';
  if (/^[^\p{L}\p{N}\s]+$/u.test(name) && !/['`]/.test(name)) return `{${operatorSign(name)}}`;
  return `\\text${isVariable ? 'it' : 'sf'}{${latexText(name)}}`;
}

function operatorSign(operator: string): string {
  return latexSigns(operator === '*' ? '·' : operator === '~' ? '∼' : operator).trim();
}

const LATEX: Style = {
  name: latexName,
  infix: (operator) =>
    /^[-+*∘∧∨⊕⊗∩∪]$/.test(operator)
      ? ` ${operatorSign(operator)} `
      : ` \\mathbin{${operator.length > 1 ? Array.from(operator, (sign) => `{${operatorSign(sign)}}`).join('') : operatorSign(operator)}} `,
  prefix: (operator) => (operator === '-' ? '-' : `${operatorSign(operator)} `),
  emptyWord: '\\varepsilon ',
  letterSpace: '\\,',
  fold: '\\dots ',
  sharpened: (text, sharps) =>
    `${text.startsWith(' ') ? '\\mathbin' : ''}{{${text.trim()}}^{${'\\sharp'.repeat(sharps)}}}`,
};

export interface LatexOptions extends PrintOptions {
  /** Sets a marked piece, for instance in a colour. */
  readonly highlight?: (latex: string, mark: Mark) => string;
  /** Lets TeX break a long term across the lines of a paragraph. */
  readonly breaks?: boolean;
}

/** A term for mathematics mode. */
export function latexTerm(
  term: Term,
  notation: Notation,
  { marks, limit, highlight, breaks }: LatexOptions = {},
): string {
  if (limit === undefined && !marks && !breaks)
    return layoutText(term, notation, LATEX, ({ text, exponent }) => text + raised(exponent)).trim();
  let unbroken = 0;
  const tokens = layout(term, notation, LATEX, { limit, markOf: marks && marker(term, marks) });
  const isLong =
    breaks &&
    (tokens.length > UNBROKEN || tokens.reduce((sum, { text }) => sum + text.length, 0) > 12 * UNBROKEN);
  return tokens
    .map(({ text, exponent, mark, role }, i) => {
      const latex =
        mark && highlight ? highlight((text || '{}') + raised(exponent), mark) : text + raised(exponent);
      if (!isLong || i === tokens.length - 1 || tokens[i + 1].text === '') return latex;
      // A line breaks best after a comma or an operator, and otherwise where it must.
      const isJoint = text === ', ' || (role === 'operator' && text.startsWith(' '));
      unbroken += Math.max(1, latex.replace(/\\[a-z]+|[{}]/g, '').length / 2);
      if (!isJoint && (unbroken < UNBROKEN / 2 || (role === 'symbol' && tokens[i + 1].text === '(')))
        return latex;
      unbroken = 0;
      return `${latex}\\allowbreak `;
    })
    .join('')
    .trim();
}

/** A term of up to so many tokens stays on one line. */
const UNBROKEN = 24;

/** `relation` is a sign such as ≈ or →. It may be the alignment point of a row, or the terms may break across lines. */
export function latexPair(
  { left, right }: Pair,
  relation: string,
  notation: Notation,
  manner?: 'aligned' | 'breaking',
): string {
  const side = (term: Term): string => latexTerm(term, notation, { breaks: manner === 'breaking' });
  return `${side(left)} ${manner === 'aligned' ? '&' : ''}${latexSigns(relation).trim()} ${side(right)}`;
}

/** Formulas that are too long for a display, one below the other. Like a display, this can be pasted back. */
export function latexList(rows: readonly (readonly [label: string, math: string])[]): string[] {
  return [
    '\\begin{flushleft}\\begin{itemize}',
    ...rows.map(([label, math]) => `  \\item[${label}] $${math}$`),
    '\\end{itemize}\\end{flushleft}',
  ];
}

/** A symbol on its own, for mathematics mode. */
function latexSymbol(name: string, notation: Notation): string {
  const inverted = notation.words ? invertedLetter(name) : undefined;
  return inverted === undefined ? latexName(name, false) : `${latexName(inverted, false)}^{-1}`;
}

/** A message for text mode, with its mathematics between dollar signs. */
export function latexMessage(message: Message, notation: Notation): string {
  return message
    .map((part) => {
      if (typeof part === 'object' && 'position' in part) return `$${latexPosition(part.position)}$`;
      const latex = typeset([part], notation, {
        prose: latexText,
        signs: latexSigns,
        symbol: (name) => latexSymbol(name, notation),
        term: (term, own) => latexTerm(term, own, { limit: MESSAGE_LIMIT, breaks: true }),
      }).join('');
      return typeof part === 'string' ? latex : `$${latex}$`;
    })
    .join('');
}

/** Deep in a word, a position is a long row of ones. Those are set as a power, and any other long position may break. */
function latexPosition(position: Position): string {
  const text = latexSigns(positionText(position)).replace(
    /(?<!\d)(\d+)(?:\.\1(?!\d)){7,}/g,
    (row, index: string) => `${index}^{${row.split('.').length}}`,
  );
  return text.length > UNBROKEN ? text.replaceAll('.', '.\\allowbreak ') : text;
}

/** What has been printed for the page, for mathematics mode. */
export function latexPrinted(message: PrintedMessage): string {
  return message
    .map((part) => {
      if (typeof part === 'string') return `\\text{${latexText(part)}}`;
      return 'math' in part ? latexUpright(part.math) : part.tokens.map(latexToken).join('');
    })
    .join('');
}

/** In the page, the letters among signs are names, and stand upright. */
function latexUpright(math: string): string {
  return math
    .split(/([A-Za-z]+(?: [A-Za-z]+)*)/)
    .map((piece, i) => (i % 2 === 1 ? `\\mathsf{${piece.replaceAll(' ', '\\ ')}}` : latexSigns(piece)))
    .join('');
}

function latexToken({ text, role, exponent }: Token): string {
  const name = text.trim();
  const space = role !== 'operator' && text.startsWith(' ') ? LATEX.letterSpace : '';
  if (role === 'symbol' || role === 'variable')
    return space + latexName(name, role === 'variable') + raised(exponent);
  return (
    (role === 'operator' && text !== name ? LATEX.infix(name.replace('−', '-')) : space + latexSigns(name)) +
    raised(exponent)
  );
}

function raised(exponent: string | undefined): string {
  return exponent ? `^{${exponent.replace('−', '-')}}` : '';
}

/** The problem as `align*` blocks, to go into a document. */
export function writeLatex({ axioms, goals, notation, signature, ars }: Problem): string[] {
  const block = (rows: readonly string[]): string[] =>
    rows.length > 0
      ? ['\\begin{align*}', rows.map((row) => `  ${row}`).join(' \\\\\n'), '\\end{align*}']
      : [];
  const step = ({ from, to, label }: ArsStep, sign: string): string =>
    `${latexName(from, false)} &${sign}${label === undefined ? '' : `_{${latexName(label, false)}}`} ${latexName(to, false)}`;
  const pairs = <T extends Pair>(
    all: readonly T[],
    row: (pair: T, manner: 'aligned' | 'breaking') => string,
  ): string[] =>
    fitAligned(all, notation)
      ? block(all.map((pair) => row(pair, 'aligned')))
      : latexList(all.map((pair) => [' ', row(pair, 'breaking')]));
  const given = ars
    ? block([
        ...ars.steps.map((each) => step(each, '\\to')),
        ...ars.modulo.map((each) => step(each, '\\sim')),
      ])
    : pairs(axioms, (axiom, manner) => latexPair(axiom, axiom.directed ? '→' : '≈', notation, manner));
  const asked = pairs(goals, (goal, manner) => {
    const bound = goal.existential.map((name) => latexName(name, true)).join(', ');
    return `${bound && `\\exists ${bound} \\colon `}${latexPair(goal, '≈', notation, manner)}`;
  });
  const symbols = [...(signature.ac ?? [])].map((name) => `$${latexName(name, false)}$`);
  const modulo =
    symbols.length > 0 ? [`Modulo associativity and commutativity of ${symbols.join(', ')}:`] : [];
  return [
    ...modulo,
    ...given,
    ...(goals.length > 0 ? [goals.length > 1 ? 'Goals:' : 'Goal:'] : []),
    ...asked,
  ];
}
