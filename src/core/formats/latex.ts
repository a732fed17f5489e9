import type { Pair, Term } from '../terms/term.ts';
import type { Message } from '../wording/message.ts';
import { layout, layoutText, type Style } from './print/layout.ts';
import { marker, MESSAGE_LIMIT, type PrintOptions, typeset } from './print/print.ts';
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
  }),
);

/** Prose, for text mode. A character that LaTeX has no command for is shown by its code. */
export function latexText(text: string): string {
  return text.replace(/⁻?[⁰¹²³⁴-⁹ⁿ]+|⁻|[₀-₉]+|[#$%&_{}\\^~<>|"]|[^ -~\n]/gu, (piece) => {
    if (IN_TEXT.has(piece)) return IN_TEXT.get(piece)!;
    if ('#$%&_{}'.includes(piece)) return `\\${piece}`;
    if (/[⁻⁰¹²³⁴-⁹ⁿ₀-₉]/.test(piece))
      return `\${}${/[₀-₉]/.test(piece) ? '_' : '^'}{${piece.normalize('NFKC').replace('−', '-')}}$`;
    if (COMMAND_OF.has(piece)) return `$\\${COMMAND_OF.get(piece)}$`;
    const [base, accent] = piece.normalize('NFD');
    if (/[a-z]/i.test(base) && ACCENTS.has(accent)) return `\\${ACCENTS.get(accent)}{${base}}`;
    return `{[U+${piece.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]}`;
  });
}

/** Relations, operators and positions, for mathematics mode. */
export function latexSigns(text: string): string {
  return text.replace(/[#$%&_{}\\^~"]|[^ -~]/gu, (sign) => {
    if ('#$%&_{}'.includes(sign)) return `\\${sign}`;
    if (/[\u{1d434}-\u{1d467}]/u.test(sign)) return sign.normalize('NFKC');
    return COMMAND_OF.has(sign)
      ? `\\${COMMAND_OF.get(sign)} `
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
}

/** A term for mathematics mode. */
export function latexTerm(
  term: Term,
  notation: Notation,
  { marks, limit, highlight }: LatexOptions = {},
): string {
  if (limit === undefined && !marks)
    return layoutText(term, notation, LATEX, ({ text, exponent }) => text + raised(exponent)).trim();
  return layout(term, notation, LATEX, { limit, markOf: marks && marker(term, marks) })
    .map(({ text, exponent, mark }) => {
      return mark && highlight ? highlight((text || '{}') + raised(exponent), mark) : text + raised(exponent);
    })
    .join('')
    .trim();
}

/** `relation` is a sign such as ≈ or →. With `aligned`, it is the alignment point of a row. */
export function latexPair(
  { left, right }: Pair,
  relation: string,
  notation: Notation,
  aligned = false,
): string {
  return `${latexTerm(left, notation)} ${aligned ? '&' : ''}${latexSigns(relation).trim()} ${latexTerm(right, notation)}`;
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
      const latex = typeset([part], notation, {
        prose: latexText,
        signs: latexSigns,
        symbol: (name) => latexSymbol(name, notation),
        term: (term, own) => latexTerm(term, own, { limit: MESSAGE_LIMIT }),
      }).join('');
      return typeof part === 'string' ? latex : `$${latex}$`;
    })
    .join('');
}

/** What has been printed for the page, for mathematics mode. */
export function latexPrinted(message: PrintedMessage): string {
  return message
    .map((part) => {
      if (typeof part === 'string') return `\\text{${latexText(part)}}`;
      return 'math' in part ? latexSigns(part.math) : part.tokens.map(latexToken).join('');
    })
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
export function writeLatex({ axioms, goals, notation, ars }: Problem): string[] {
  const block = (rows: readonly string[]): string[] =>
    rows.length > 0
      ? ['\\begin{align*}', rows.map((row) => `  ${row}`).join(' \\\\\n'), '\\end{align*}']
      : [];
  const step = ({ from, to, label }: ArsStep, sign: string): string =>
    `${latexName(from, false)} &${sign}${label === undefined ? '' : `_{${latexName(label, false)}}`} ${latexName(to, false)}`;
  const rows = ars
    ? [...ars.steps.map((each) => step(each, '\\to')), ...ars.modulo.map((each) => step(each, '\\sim'))]
    : axioms.map((axiom) => latexPair(axiom, axiom.directed ? '→' : '≈', notation, true));
  const goalRows = goals.map((goal) => {
    const bound = goal.existential.map((name) => latexName(name, true)).join(', ');
    return `${bound && `\\exists ${bound} \\colon `}${latexPair(goal, '≈', notation, true)}`;
  });
  return [
    ...block(rows),
    ...(goals.length > 0 ? [goals.length > 1 ? 'Goals:' : 'Goal:'] : []),
    ...block(goalRows),
  ];
}
