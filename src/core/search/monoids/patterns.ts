import TinyQueue from 'tinyqueue';
import type { ProvedLimit } from '../../kernel/monoids/complete.ts';
import { pathReading, writtenBy } from '../../kernel/monoids/functions.ts';
import type { Spelling } from '../../kernel/monoids/spelling.ts';
import { type StringPair } from '../../kernel/monoids/spelling.ts';
import { ACCEPT, INITIAL, restFrom, waysToAccept } from '../../kernel/monoids/transducer.ts';
import type { Pair, Term } from '../../terms/term.ts';
import { termToWord } from '../../terms/word.ts';
import type { Family } from '../infinite/families.ts';
import type { Pattern, ParameterValues, Linear } from '../infinite/pattern.ts';
import type { Frame, Segment } from '../infinite/spine.ts';
import { familiesOf, transducerOf, type WordFamily } from './word-families.ts';
// Families of word rules as the patterns that people read: abb·bⁿ·ab for n ≥ 0 is abⁿab for n ≥ 2.

/** Some signs, which a parameter may repeat. */
export interface Piece {
  readonly word: string;
  readonly parameter?: number;
}

/** A pattern, and the least value of each parameter. */
export type RangedPattern = Pick<Family, 'pattern' | 'from'>;

function piecesOf(family: WordFamily, side: 0 | 1): Piece[] {
  return family.map((part, i) => ({ word: part[side], parameter: i % 2 === 1 ? i >> 1 : undefined }));
}

export function wordPattern(sides: readonly (readonly Segment<Linear>[])[]): Pattern {
  const leaf = { name: 'x', isVariable: true };
  return {
    sides: sides.map((segments) => ({ segments, leaf })),
    variables: new Map([[leaf, { name: leaf.name }]]),
  };
}

export function framesOf(word: Term): Frame<Linear>[] {
  return termToWord(word).letters.map((name) => ({ name, hole: 0, sides: [] }));
}

/** Each parameter starts so that it counts the copies of its block on the left. */
export function patternOf(family: WordFamily, spelling: Spelling): RangedPattern {
  const zeros = Array.from({ length: family.length >> 1 }, () => 0);
  const counts = segmentsOf(piecesOf(family, 0), zeros, spelling).flatMap(({ count }) => count ?? []);
  const from = zeros.map((_, i) => {
    const count = counts.find(({ steps }) => steps[i] > 0);
    return count ? Math.floor(count.constant / count.steps[i]) : 0;
  });
  const sides = ([0, 1] as const).map((side) => segmentsOf(piecesOf(family, side), from, spelling));
  return { pattern: wordPattern(sides), from };
}

/** In reading order. A repeated piece takes in the copies beside it, and has none of its own where its parameter is least. */
export function segmentsOf(
  pieces: readonly Piece[],
  from: ParameterValues,
  spelling: Spelling,
): Segment<Linear>[] {
  const blocks: { word: string; count?: Linear }[] = [];
  let plain = '';
  const settle = (): void => {
    const last = blocks.at(-1);
    for (; last?.count && plain.startsWith(last.word); plain = plain.slice(last.word.length))
      last.count = { ...last.count, constant: last.count.constant + 1 };
  };
  for (const { word, parameter } of pieces) {
    if (parameter === undefined || word === '') {
      plain += word;
      continue;
    }
    settle();
    const root = word.slice(0, (word + word).indexOf(word, 1));
    const step = word.length / root.length;
    let constant = -step * from[parameter];
    for (; plain.endsWith(root); plain = plain.slice(0, -root.length)) constant++;
    blocks.push(
      { word: plain },
      { word: root, count: { constant, steps: from.map((_, i) => (i === parameter ? step : 0)) } },
    );
    plain = '';
  }
  settle();
  const segments = [...blocks, { word: plain }]
    .filter(({ word }) => word !== '')
    .map(({ word, ...rest }) => ({ ...rest, frames: framesOf(spelling.read(word)) }));
  return spelling.mirrored ? segments.reverse() : segments;
}

/** The rules of a limit that belong to no family, and its families. Nothing if they fit no short list. */
export function listOfLimit({
  evidence,
  spelling,
}: ProvedLimit): { rules: Pair[]; families: WordFamily[] } | undefined {
  const lists = evidence.sets.map(({ rules }) => familiesOf(rules));
  if (!lists.every((list) => list !== undefined)) return undefined;
  const all = lists.flat();
  return {
    rules: all.flatMap((family) => (family.length === 1 ? pairOfWords(family[0], spelling) : [])),
    families: all.filter(({ length }) => length > 1),
  };
}

export function pairOfWords([left, right]: StringPair, spelling: Spelling): Pair {
  return { left: spelling.read(left), right: spelling.read(right) };
}

/** The values of some parameters from 0, by their sum. */
export function* pointsOf(parameters: number): Generator<number[], undefined> {
  function* withSum(count: number, sum: number): Generator<number[]> {
    if (count === 1) return yield [sum];
    for (let first = sum; first >= 0; first--)
      for (const rest of withSum(count - 1, sum - first)) yield [first, ...rest];
  }
  if (parameters === 0) return yield [];
  for (let sum = 0; ; sum++) yield* withSum(parameters, sum);
}

/** The rules of a limit with the shortest left sides. */
export function firstRules({ evidence, spelling }: ProvedLimit, count: number): Pair[] {
  const rules: Pair[] = [];
  const paths = new TinyQueue(
    evidence.sets.map(({ rules: edges }) => ({
      edges,
      ways: waysToAccept(edges),
      state: INITIAL,
      words: ['', ''] as StringPair,
      length: 0,
    })),
    (a, b) => a.length - b.length,
  );
  for (let path; rules.length < count && (path = paths.pop());) {
    const { edges, ways, state, words } = path;
    if (state === ACCEPT) rules.push(pairOfWords(words, spelling));
    for (const { input, output, to } of edges[state].filter((edge) => ways.has(edge.to))) {
      const length = words[0].length + input.length + restFrom(ways, to)[0].length;
      paths.push({ edges, ways, state: to, words: [words[0] + input, words[1] + output], length });
    }
  }
  return rules.sort((a, b) => a.left.size - b.left.size);
}

/** Whether a rule is a member of the family. */
export function isMember(family: WordFamily, rule: Pair, spelling: Spelling): boolean {
  const [left, right] = spelling.relation(rule);
  const path = pathReading(transducerOf(family), left);
  return path !== undefined && writtenBy(path) === right;
}
