import { MAX_INPUT_LENGTH, START, type Source } from './syntax/source.ts';

export type Format = 'eqs' | 'trs' | 'srs' | 'ari' | 'xtc' | 'tptp' | 'kbmag';

const SECTION = String.raw`\(\s{0,9}(?:VAR|RULES|EQUATIONS|SIG|THEORY|CONDITIONTYPE|FUN)(?![^\s()])`;

/** What each format cannot do without. The earliest sign decides, because comments may quote other formats. */
const SIGNS: readonly [Exclude<Format, 'srs'>, RegExp][] = [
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
export function recognise(text: string): Exclude<Format, 'srs'> {
  let found: Exclude<Format, 'srs'> = 'eqs';
  let earliest = Infinity;
  for (const [format, sign] of SIGNS) {
    const index = text.slice(0, earliest + 3000).search(sign);
    if (index >= 0 && index < earliest) [found, earliest] = [format, index];
  }
  return found;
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
};
