// Reads a family of word rules as people type one: a b^n a b -> b a b b a^(n-1) for n >= 2.
import { readTerm } from '../../formats/eqs/fragments.ts';
import type { Problem } from '../../formats/syntax/problem.ts';
import { Source, START, type Span } from '../../formats/syntax/source.ts';
import { linearValue, MOST_PARAMETERS, type Linear } from '../../search/infinite/pattern.ts';
import { framesOf, wordPattern, type RangedPattern } from '../../search/monoids/patterns.ts';
import type { Term } from '../../terms/term.ts';
import { termToWord, wordToTerm } from '../../terms/word.ts';
import { PARAMETERS } from './print.ts';

const SUM = String.raw`[-+*\d\s]*[a-z][-+*\da-z\s]*`;
/** ^(n-1), ^{2n}, ^n, ^2n, ^n-1, and ⁿ⁻¹. */
const EXPONENT = new RegExp(
  String.raw`\^\s*(?:\((${SUM})\)|\{(${SUM})\}|(-?\d*[a-z](?:[-+]\d+)?))|([⁰¹²³⁴-⁹⁺⁻]*[ⁿᵐᵏ][⁰¹²³⁴-⁹⁺⁻ⁿᵐᵏ]*)`,
  'g',
);
const CONDITION =
  /\s*(?:\bfor(?:\s+all)?\b|\bwhere\b|\bif\b|[,;]|\((?=[a-z,\s]+(?:[>≥]))|\s(?=[a-z]\s*(?:>|≥)))/;
const ARROW = /-+>|→|⟶|=>|==?|≈/g;
const EXAMPLE = 'a b^n a b -> b a b b a^(n-1) for n >= 2';
const MAX_LENGTH = 500;
const MAX_NUMBER = 1000;

/** Each name's factor, and the constant under the empty name. */
type Sum = Map<string, number>;

interface Factor extends Span {
  readonly word: Term;
  readonly exponent?: Sum;
}

/** A parameter without a condition starts at the least value that makes no exponent negative. Throws an `InputError`. */
export function readFamily(typed: string, problem: Problem): RangedPattern {
  const source = new Source(typed);
  const text = typed.replace(/[−–]/g, '-').replace(/\s/g, ' ');
  if (text.length > MAX_LENGTH)
    throw source.error(START, `A family may have up to ${MAX_LENGTH} characters.`);
  const end = CONDITION.exec(text)?.index ?? text.length;
  const arrows = [...text.slice(0, end).matchAll(ARROW)];
  if (arrows.length !== 1)
    throw source.error(
      { start: arrows[1]?.index ?? 0, end },
      `Type one rule with exponents, such as ${EXAMPLE}`,
    );
  const [{ index, 0: arrow }] = arrows;
  const sides = [
    { start: 0, end: index },
    { start: index + arrow.length, end },
  ].map((span) => factorsIn(text, span, problem, source));
  const powers = sides.flat().filter(({ exponent }) => exponent);
  const rank = (name: string): number =>
    PARAMETERS.includes(name) ? PARAMETERS.indexOf(name) : PARAMETERS.length;
  const names = [...new Set(powers.flatMap(({ exponent }) => [...exponent!.keys()]))]
    .filter(Boolean)
    .sort((a, b) => rank(a) - rank(b));
  if (names.length === 0)
    throw source.error(
      { start: 0, end },
      'No exponent has a parameter, so this is one rule. Write a power such as b^n.',
    );
  if (names.length > MOST_PARAMETERS)
    throw source.error({ start: 0, end }, `A family may have up to ${MOST_PARAMETERS} parameters.`);

  const linear = (sum: Sum): Linear => ({
    constant: sum.get('') ?? 0,
    steps: names.map((name) => sum.get(name) ?? 0),
  });
  const bounds = boundsIn(text, end, names, source);
  const from = names.map((name) => bounds.get(name) ?? 0);
  for (const power of powers) {
    const count = linear(power.exponent!);
    const free = names.findIndex((name, i) => count.steps[i] > 0 && !bounds.has(name));
    if (free >= 0) from[free] += Math.max(0, Math.ceil(-linearValue(count, from) / count.steps[free]));
    if (count.steps.some((step) => step < 0) || linearValue(count, from) < 0)
      throw source.error(power, 'This exponent can be negative. For powers of an inverse, write (a^-1)^n.');
  }
  const segments = sides.map((factors) =>
    factors
      .filter(({ word }) => !word.isVariable)
      .map(({ word, exponent }) => ({ frames: framesOf(word), count: exponent && linear(exponent) })),
  );
  return { pattern: wordPattern(segments), from };
}

/** The word reader finds each block: it is what the exponent 1 gives beyond the exponent 0. */
function factorsIn(text: string, side: Span, problem: Problem, source: Source): Factor[] {
  const read = (start: number, end: number, ending = ''): string[] => {
    const part = text.slice(start, end).replace(/^\s*[*·.]/, (sign) => ' '.repeat(sign.length));
    return termToWord(readTerm(' '.repeat(start) + part + ending, problem)).letters;
  };
  const factors: Factor[] = [];
  let start = side.start;
  for (const match of text.slice(side.start, side.end).matchAll(EXPONENT)) {
    const span = { start: side.start + match.index, end: side.start + match.index + match[0].length };
    const before = text.slice(start, span.start);
    // In b^2a the exponent is 2, if a is a letter.
    if (problem.signature.has(/^-?\d+([a-z])/.exec(match[3] ?? '')?.[1] ?? '')) continue;
    if (before.split('(').length > before.split(')').length)
      throw source.error(span, 'A power with a parameter cannot stand inside brackets.');
    const [plain, once] = ['^0', '^1'].map((ending) => read(start, span.start, ending));
    const exponent = sumOf(
      match.slice(1).find(Boolean)!.normalize('NFKC').replaceAll('−', '-'),
      span,
      source,
    );
    factors.push(
      { ...span, word: wordToTerm(plain) },
      { ...span, word: wordToTerm(once.slice(plain.length)), exponent },
    );
    start = span.end;
  }
  return [...factors, { start, end: side.end, word: wordToTerm(read(start, side.end)) }];
}

function sumOf(text: string, span: Span, source: Source): Sum {
  const sum: Sum = new Map();
  for (const summand of text.replaceAll(' ', '').split(/(?=[-+])/)) {
    const [, sign, digits, name = ''] = /^([-+]?)(?=.)(\d+)?\*?([a-z])?$/.exec(summand) ?? [];
    if (sign === undefined || Number(digits) > MAX_NUMBER)
      throw source.error(span, `An exponent must be a sum such as 2n + 1, with numbers up to ${MAX_NUMBER}.`);
    sum.set(name, (sum.get(name) ?? 0) + Number(`${sign}${digits ?? 1}`));
  }
  return sum;
}

/** n >= 2, m > 0; or n, m ≥ 1. */
function boundsIn(
  text: string,
  start: number,
  names: readonly string[],
  source: Source,
): Map<string, number> {
  const bounds = new Map<string, number>();
  const span = { start, end: text.length };
  const rest = text
    .slice(start)
    .replace(/\b(?:for|all|where|if|and)\b/g, ' ')
    .replace(
      /((?:[a-z]\s*,\s*)*[a-z])\s*(>=|≥|>)\s*(\d+)/g,
      (_, list: string, relation: string, number: string) => {
        for (const name of list.split(/\s*,\s*/)) {
          if (!names.includes(name)) throw source.error(span, `${name} is in no exponent.`);
          if (Number(number) > MAX_NUMBER)
            throw source.error(span, `A parameter may start at up to ${MAX_NUMBER}.`);
          bounds.set(name, Number(number) + (relation === '>' ? 1 : 0));
        }
        return '';
      },
    );
  const left = rest.split(/[\s,;().]+/).filter((part) => part !== '' && !names.includes(part));
  if (left.length > 0)
    throw source.error(span, 'A condition gives the least value of a parameter, as in "for n >= 2".');
  return bounds;
}
