import { MAX_INPUT_LENGTH, START, type Source } from './syntax/source.ts';

/** The formats of files, which are also written. */
type FileFormat = 'eqs' | 'trs' | 'srs' | 'ari' | 'xtc' | 'tptp' | 'kbmag';
/** What people paste from other systems, which is only read. */
export type PastedFormat =
  'gap' | 'sage' | 'magma' | 'prover9' | 'haskell' | 'agda' | 'juxtaposed' | 'patterns';
export type Format = FileFormat | PastedFormat;

const SECTION = String.raw`\(\s{0,9}(?:VAR|RULES|EQUATIONS|SIG|THEORY|STRATEGY|CONDITIONTYPE|FUN)(?![^\s()])`;

/** What each format cannot do without. The earliest sign decides, because comments may quote other formats. */
const SIGNS: readonly [Exclude<FileFormat, 'srs'>, RegExp][] = [
  ['eqs', /^[^\S\r\n]*(?:vars|letters|ars|task)(?:$|[ \t]+[^\s=-])/m],
  ['xtc', /^[^\S\r\n]*<(?:\?xml|!--|!DOCTYPE|problem(?:>|\s+\w+[\w:]*\s*=))/m],
  ['ari', /^[^\S\r\n]*\(\s{0,9}(?:format\s+[\w-]+\s*[):a-z]|fun\s+\S+\s+\d+\s*\))/m],
  ['kbmag', /^[^#\r\n]{0,200}(?::=\s*rec\s*\(|\bisRWS\s*:=)/m],
  [
    'tptp',
    /^[^\S\r\n]*(?=\S)(?:[^#%\r\n]{0,200}\*\/[ \t]*)?(?:include\s*\(\s*'|(?:cnf|fof|tff|tcf|thf)\s*\([^,]{1,500},\s*(?:axiom|hypothesis|definition|assumption|lemma|theorem|corollary|(?:negated_)?conjecture|question|plain|type|unknown)\s*,)/m,
  ],
  [
    'trs',
    new RegExp(String.raw`^[^\S\r\n]*(?:${SECTION}|\(COMMENT\s)|^\([^#\r\n]{0,2000}\)[ \t]*${SECTION}`, 'm'),
  ],
];

/** `.srs` is told from `.trs` only once its rules are read. */
export function recognise(text: string): Exclude<FileFormat, 'srs'> {
  let found: Exclude<FileFormat, 'srs'> = 'eqs';
  let earliest = Infinity;
  for (const [format, sign] of SIGNS) {
    const index = text.slice(0, earliest + 3000).search(sign);
    if (index >= 0 && index < earliest) [found, earliest] = [format, index];
  }
  return found;
}

/** The first that fits decides. None can be in a comment of the problem language. */
const SYSTEMS: readonly [PastedFormat, RegExp][] = [
  ['prover9', /^[^#%\r\n]{0,200}\b(?:formulas|clauses)\s*\(\s*\w+\s*\)\s*\./m],
  [
    'magma',
    /^[^#\r\n]{0,200}(?::=\s*(?:quo|(?:FP)?(?:Group|Monoid|Semigroup))\s*<|>\s*:=\s*Free)|^\s{0,80}(?:(?:FP)?Group\s*<[^<>]{0,9999}>\s*;|Finitely presented \w+(?: \w+)?(?: on \d+ generator|[ \t]*[\r\n]+\s*Relations))/m,
  ],
  [
    'gap',
    /^[^#\r\n]{0,200}(?::=\s*Free(?:Group|Monoid|Semigroup)\s*\(|<(?:fp|free) (?:group|monoid|semigroup) )|^[ \t]*(?:generators =|Group\() \[/m,
  ],
  [
    'sage',
    /^(?:[ \t]*sage:)?[ \t]*\w+(?:\.<[^<>]{0,999}>)?[ \t]*=\s*Free(?:Group|Monoid)\s*\((?!\s*[a-z]\w*\s*\))|^[ \t]*(?:Finitely presented group\s*<|Free Group on generators \{)/m,
  ],
];

/** The signs of a program, which an equation could have too: `x :: xs -> x`. */
const LANGUAGES: readonly [PastedFormat, RegExp][] = [
  [
    'agda',
    /^[ \t]*(?:open import |postulate\b|data \S+[^=\r\n]{0,200} : .{0,200}\bwhere\b|[^\s#():]+[ \t]+:[ \t][^=\r\n]{0,300}(?:→|->|≡|Set\b))/m,
  ],
  [
    'haskell',
    /^(?:> )?[ \t]*(?:module [A-Z][\w.]*\b|import (?:qualified )?[A-Z]|(?:data|newtype) [A-Z].{0,200}\s*=|(?:[a-z_][\w']*|\([^\w\s()]+\))(?:, *[a-z_][\w']*)*[ \t]*::[ \t]*[A-Z([a-z])/m,
  ],
  ['gap', /^(?=[^*^]*[*^])\s*\[[\w\s*^,()\\-]*\][\s;]*$/],
];

/** The system whose input or output this surely is. */
export function recogniseSystem(text: string): PastedFormat | undefined {
  return SYSTEMS.find(([, sign]) => sign.test(text))?.[0];
}

/** The language that a text may be in, if it is not the problem language. */
export function recogniseLanguage(text: string): PastedFormat | undefined {
  return LANGUAGES.find(([, sign]) => sign.test(text))?.[0];
}

const UNREAD: readonly [RegExp, string][] = [
  [
    /^[ \t]*(?:f?mod|f?th|obj)[ \t]+\S.{0,200}\bis\b/m,
    'This is a Maude module, which is not read. Write each “eq s = t .” as s = t, and list its variables after vars.',
  ],
  [
    /^[ \t]*(?:MODE[ \t]+(?:PROOF|COMPLETION|CONVERGENCE)|(?:SIGNATURE|ORDERING)\b[^]{0,9999}^[ \t]*EQUATIONS)\b/m,
    'This is a Waldmeister file, which is not read. Keep the lines under EQUATIONS, list the VARIABLES after vars, and write the CONCLUSION after goal.',
  ],
  [
    /^[ \t]*\((?:set-logic|declare-(?:fun|sort|const))\s/m,
    'This is SMT-LIB, which is not read. Write each assertion as an equation s = t.',
  ],
];

/** Names the notation of a tool that has no reader here. */
export function refuseUnread(source: Source): void {
  for (const [sign, message] of UNREAD) {
    const found = sign.exec(source.text);
    if (found)
      throw source.unsupported(
        { start: found.index, end: found.index + found[0].search(/[\r\n]|$/) },
        message,
      );
  }
}

const FOREIGN: readonly [RegExp, string][] = [
  [/^%PDF-/, 'This is a PDF file. Copy the equations out of it and paste them.'],
  [/^PK\p{Cc}{2}/u, 'This is a zip archive or an office document. Save the problem as plain text.'],
  [/^\{\\rtf/, 'This is rich text (RTF). Save the problem as plain text.'],
  [
    /^\s*\{\s*"[^"]*"\s*:/,
    'This is JSON, not a problem. A saved run is opened as a run, or given to valley check.',
  ],
  [/^\s*<(?:!doctype html|html)/i, 'This is a web page, not a problem. Download the raw file instead.'],
  [/^[^\0]*\0/, 'This is a binary file, not text.'],
];

/** Says what a file is when it is no problem at all. */
export function refuseForeign(source: Source): void {
  if (source.text.length > MAX_INPUT_LENGTH)
    throw source.error(
      START,
      `The input has more than ${MAX_INPUT_LENGTH.toLocaleString('en')} characters, which is the limit.`,
    );
  const head = source.text.slice(0, 1000);
  for (const [sign, message] of FOREIGN) if (sign.test(head)) throw source.error(START, message);
}

export const FORMAT_NAMES: Readonly<Record<Format, string>> = {
  eqs: 'the problem language',
  trs: 'WST (.trs)',
  srs: 'string rewriting (.srs)',
  ari: 'ARI',
  xtc: 'TPDB XML',
  tptp: 'TPTP',
  kbmag: 'KBMAG',
  gap: 'GAP',
  sage: 'Sage',
  magma: 'Magma',
  prover9: 'Prover9',
  haskell: 'Haskell',
  agda: 'Agda',
  juxtaposed: 'equations with application by juxtaposition',
  patterns: 'a list of equations, or equations with ?x for a variable',
};
