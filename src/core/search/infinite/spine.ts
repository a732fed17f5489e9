import { app, mix, type Term } from '../../terms/term.ts';

/**
 * A term read as a word: the frames on one path from the root, and the leaf at its end. The path follows the
 * largest argument, so side arguments nest only logarithmically deep, and functions here may recurse on them.
 */
export interface Spine<Count> {
  readonly segments: readonly Segment<Count>[];
  readonly leaf: Leaf;
}

/** A context: its frames once or, with a count, that many times. */
export interface Segment<Count> {
  readonly frames: readonly Frame<Count>[];
  readonly count?: Count;
}

/** A symbol with all its arguments but the one at `hole`. In a word it is a letter. */
export interface Frame<Count> {
  readonly name: string;
  readonly hole: number;
  readonly sides: readonly Spine<Count>[];
}

export interface Leaf {
  readonly name: string;
  readonly isVariable: boolean;
}

/** The most frames in a block that is recognised as repeated. */
const LONGEST_BLOCK = 16;

/** The term with its repetitions counted. Copies of a block may differ in their variables. */
export function compress(term: Term): Spine<number> {
  const path: { term: Term; hole: number }[] = [];
  const letters: number[] = [];
  let leaf = term;
  while (leaf.args.length > 0) {
    const above = path.at(-1);
    // Near its end a repetition is no longer the largest argument, and is followed all the same.
    const repeats = above?.term.name === leaf.name && letterOf(leaf, above.hole) === letters.at(-1);
    const hole = repeats ? above.hole : largest(leaf.args);
    path.push({ term: leaf, hole });
    letters.push(letterOf(leaf, hole));
    leaf = leaf.args[hole];
  }
  const frames = (start: number, end: number): Frame<number>[] =>
    path.slice(start, end).map(({ term: { name, args }, hole }) => ({
      name,
      hole,
      sides: args.toSpliced(hole, 1).map(compress),
    }));
  const segments: Segment<number>[] = [];
  let done = 0;
  for (const { start, period, count } of repetitions(letters)) {
    if (start > done) segments.push({ frames: frames(done, start) });
    segments.push({ frames: frames(start, start + period), count });
    done = start + period * count;
  }
  if (done < path.length) segments.push({ frames: frames(done, path.length) });
  return { segments, leaf };
}

function largest(args: readonly Term[]): number {
  return args.reduce((best, arg, i) => (arg.size >= args[best].size ? i : best), 0);
}

function letterOf({ name, args }: Term, hole: number): number {
  let hash = hole;
  for (let i = 0; i < name.length; i++) hash = mix(hash, name.charCodeAt(i));
  for (let i = 0; i < args.length; i++) if (i !== hole) hash = mix(hash, args[i].shape);
  return hash;
}

interface Repetition {
  readonly start: number;
  readonly period: number;
  readonly count: number;
}

/** Disjoint powers from left to right. Where two compete for a letter, the higher power has it. */
function repetitions(letters: readonly number[]): Repetition[] {
  const found: Repetition[] = [];
  for (let period = 1; period <= LONGEST_BLOCK && 2 * period <= letters.length; period++)
    for (let start = 0, end = period; end <= letters.length; end++) {
      if (end < letters.length && letters[end] === letters[end - period]) continue;
      if (end - start >= 2 * period) found.push({ start, period, count: (end - start) / period });
      start = end - period + 1;
    }
  const taken = new Uint8Array(letters.length);
  const chosen: Repetition[] = [];
  for (const { start: first, period, count: power } of found.sort((a, b) => b.count - a.count)) {
    const last = first + Math.round(power * period);
    let start = first;
    while (start < last && taken[start]) start++;
    let end = start;
    while (end < last && !taken[end]) end++;
    const count = Math.floor((end - start) / period);
    if (count < 2) continue;
    taken.fill(1, start, start + count * period);
    chosen.push({ start, period, count });
  }
  return chosen.sort((a, b) => a.start - b.start);
}

/** The counted segments, in the order of reading. */
export function blocksOf<Count>({ segments }: Spine<Count>): Segment<Count>[] {
  return segments.flatMap((segment) => [
    ...(segment.count === undefined ? [] : [segment]),
    ...segment.frames.flatMap(({ sides }) => sides.flatMap(blocksOf)),
  ]);
}

/** The same for two spines exactly if they differ at most in counts and variables. */
export function skeletonOf({ segments, leaf }: Spine<unknown>): string {
  const parts = segments.map(({ frames, count }) => (count === undefined ? '' : '*') + framesKey(frames));
  return `[${parts.join('|')}|${leaf.isVariable ? '' : JSON.stringify(leaf.name)}]`;
}

export function framesKey(frames: readonly Frame<unknown>[]): string {
  let key = '';
  for (const { name, hole, sides } of frames)
    key += `${name.length}:${name}${sides.length === 0 ? '' : hole + sides.map(skeletonOf).join('')}`;
  return key;
}

/** The frames around a term. */
export function wrap<Count>(
  frames: readonly Frame<Count>[],
  inner: Term,
  side: (spine: Spine<Count>) => Term,
): Term {
  let term = inner;
  for (let i = frames.length - 1; i >= 0; i--) {
    const { name, hole, sides } = frames[i];
    term = app(name, sides.length === 0 ? [term] : sides.map(side).toSpliced(hole, 0, term));
  }
  return term;
}
