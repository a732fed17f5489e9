import { matchPair } from '../../terms/match.ts';
import { freshNames } from '../../terms/substitution.ts';
import { app, variable, type Pair, type Signature, type Term } from '../../terms/term.ts';
import { blocksOf, framesKey, wrap, type Frame, type Leaf, type Segment, type Spine } from './spine.ts';

/** constant + steps[0]·n + steps[1]·m + … */
export interface Linear {
  readonly constant: number;
  readonly steps: readonly number[];
}

export const MOST_PARAMETERS = 3;

/** A value for each parameter. */
export type ParameterValues = readonly number[];

/** A variable of the pattern. With an index it is one of a series: in the i-th copy of its block, number `copy`·i + `offset`. */
export interface PatternVariable {
  readonly name: string;
  readonly index?: { readonly copy: number; readonly offset: Linear };
}

/** A rule in which the number of copies of some contexts depends on parameters. */
export interface Pattern {
  readonly sides: readonly Spine<Linear>[];
  readonly variables: ReadonlyMap<Leaf, PatternVariable>;
}

export function linearValue({ constant, steps }: Linear, point: ParameterValues): number {
  return steps.reduce((sum, step, i) => sum + step * point[i], constant);
}

/** Whether no block has a negative number of copies. */
export function isDefinedAt({ sides }: Pattern, point: ParameterValues): boolean {
  return sides.flatMap(blocksOf).every(({ count }) => linearValue(count!, point) >= 0);
}

export function instanceAt({ sides, variables }: Pattern, point: ParameterValues): Pair {
  return expand(sides, point, (leaf, copy) => {
    const { name, index } = variables.get(leaf)!;
    return index ? `${name} ${index.copy * copy + linearValue(index.offset, point)}` : name;
  });
}

/** Successive instances of a word pattern share their ends: these are what was last built for a leaf and a segment. */
const ends = new WeakMap<Leaf, Term>();
const powers = new WeakMap<Segment<Linear>, Term[]>();

function expand(
  sides: readonly Spine<Linear>[],
  point: ParameterValues,
  nameOf: (leaf: Leaf, copy: number) => string,
): Pair {
  const build = ({ segments, leaf }: Spine<Linear>, copy: number): Term => {
    const name = leaf.isVariable ? nameOf(leaf, copy) : leaf.name;
    if (ends.get(leaf)?.name !== name) ends.set(leaf, leaf.isVariable ? variable(name) : app(name));
    let term = ends.get(leaf)!;
    for (const segment of segments.toReversed()) {
      const { frames, count } = segment;
      let i = count ? linearValue(count, point) : 1;
      if (frames.every((frame) => frame.sides.length === 0)) {
        if (powers.get(segment)?.[0] !== term) powers.set(segment, [term]);
        const known = powers.get(segment)!;
        while (known.length <= i) known.push(wrap(frames, known.at(-1)!, () => term));
        term = known[i];
        continue;
      }
      const side = (spine: Spine<Linear>): Term => build(spine, count ? i : copy);
      for (; i > 0; i--) term = wrap(frames, term, side);
    }
    return term;
  };
  return { left: build(sides[0], 0), right: build(sides[1], 0) };
}

/**
 * The pattern through a compressed rule whose counts grow in the given directions, and the point of that rule.
 * Each parameter is, as nearly as possible, the count of the first block that it alone governs.
 */
export function generalise(
  rule: Pair,
  spines: readonly Spine<number>[],
  directions: readonly (readonly number[])[],
  signature: Signature,
): { pattern: Pattern; point: ParameterValues } | undefined {
  const blocks = spines.flatMap(blocksOf);
  const governed = (direction: readonly number[]): number => {
    const own = direction.findIndex(
      (step, i) => step > 0 && directions.every((other) => other === direction || other[i] === 0),
    );
    return own >= 0 ? own : direction.findIndex((step) => step > 0);
  };
  const sorted = directions.toSorted((a, b) => governed(a) - governed(b));
  const steps = blocks.map((_, i) => sorted.map((direction) => direction[i]));
  const turns = blocks.map((_, i) => turnOf(i, blocks, steps));
  const counts = blocks.map(({ count }, i) => count! - (turns[i] > 0 ? 1 : 0));
  const point = sorted.map((direction) => {
    const i = governed(direction);
    return Math.floor(counts[i] / direction[i]);
  });

  const lift = ({ segments, leaf }: Spine<number>): Spine<Linear> => ({
    segments: segments.flatMap(liftSegment),
    leaf: { name: leaf.name, isVariable: leaf.isVariable },
  });
  const liftFrames = (frames: readonly Frame<number>[]): Frame<Linear>[] =>
    frames.map((frame) => ({ ...frame, sides: frame.sides.map(lift) }));
  const liftSegment = (segment: Segment<number>): Segment<Linear>[] => {
    const { frames, count = 1 } = segment;
    const i = blocks.indexOf(segment);
    if (i < 0 || steps[i].every((step) => step === 0))
      return Array.from({ length: count }, () => ({ frames: liftFrames(frames) }));
    const constant = counts[i] - linearValue({ constant: 0, steps: steps[i] }, point);
    const block = { frames: liftFrames(turned(frames, turns[i])), count: { constant, steps: steps[i] } };
    if (turns[i] === 0) return [block];
    return [
      { frames: liftFrames(frames.slice(0, turns[i])) },
      block,
      { frames: liftFrames(frames.slice(turns[i])) },
    ];
  };
  const sides = spines.map(lift);
  const variables = variablesOf(sides, point, rule, signature);
  return variables && { pattern: { sides, variables }, point };
}

function turned<T>(frames: readonly T[], turn: number): T[] {
  return [...frames.slice(turn), ...frames.slice(0, turn)];
}

/** (ab)ⁿ⁺¹ reads better as a(ba)ⁿb where the rule has (ba)ⁿ too. This is by how many frames to turn a block. */
function turnOf(i: number, blocks: readonly Segment<number>[], steps: readonly number[][]): number {
  const { frames, count } = blocks[i];
  const shorter = blocks.filter((other, j) => other.count! < count! && steps[j].join() === steps[i].join());
  const keys = new Set(shorter.map((other) => framesKey(other.frames)));
  return Math.max(
    0,
    frames.findIndex((_, turn) => keys.has(framesKey(turned(frames, turn)))),
  );
}

/** Reads off one member which leaves are the same variable, and which run through a series x₁ … xₙ, up or down. */
function variablesOf(
  sides: readonly Spine<Linear>[],
  point: ParameterValues,
  member: Pair,
  signature: Signature,
): Map<Leaf, PatternVariable> | undefined {
  const places: { leaf: Leaf; copy: number }[] = [];
  const sigma = matchPair(
    expand(sides, point, (leaf, copy) => String(places.push({ leaf, copy }) - 1)),
    member,
  );
  if (!sigma) return undefined;
  const rows = new Map<Leaf, string[]>();
  for (const [i, { leaf, copy }] of places.entries()) {
    if (!rows.has(leaf)) rows.set(leaf, []);
    rows.get(leaf)![Math.max(0, copy - 1)] = sigma.get(String(i))!.name;
  }
  const varies = (row: readonly string[]): boolean => row.some((name) => name !== row[0]);
  const leaves = sides.flatMap(leavesOf).filter((leaf) => rows.has(leaf));
  const names = freshNames(leaves.length, signature);
  const known = new Map<string, { name: string; number?: number; length?: number }>();
  const variables = new Map<Leaf, PatternVariable>();
  // A number in the upper half of its series is taken to move with the series' end.
  const offset = (value: number, moves: boolean): Linear =>
    moves ? { constant: value - point[0], steps: [1] } : { constant: value, steps: [] };
  for (const leaf of leaves.filter((each) => varies(rows.get(each)!))) {
    const row = rows.get(leaf)!;
    const met = row.findIndex((name) => known.has(name));
    const { name, number = 1 } = met < 0 ? { name: names.shift()! } : known.get(row[met])!;
    const copy = met >= 0 && known.get(row[met + 1])?.number === number - 1 ? -1 : 1;
    const start = number - copy * (Math.max(met, 0) + 1);
    row.forEach((each, i) => known.set(each, { name, number: start + copy * (i + 1), length: row.length }));
    variables.set(leaf, { name, index: { copy, offset: offset(start, copy < 0) } });
  }
  for (const leaf of leaves.filter((each) => !variables.has(each))) {
    const [own] = rows.get(leaf)!;
    if (!known.has(own)) known.set(own, { name: names.shift()! });
    const { name, number, length = 0 } = known.get(own)!;
    const index =
      number === undefined ? undefined : { copy: 0, offset: offset(number, 2 * number > length + 1) };
    variables.set(leaf, { name, index });
  }
  return variables;
}

/** From left to right. */
export function leavesOf({ segments, leaf }: Spine<unknown>): Leaf[] {
  const frames = segments.flatMap((segment) => segment.frames);
  return [
    ...frames.flatMap(({ sides, hole }) => sides.slice(0, hole).flatMap(leavesOf)),
    leaf,
    ...frames.toReversed().flatMap(({ sides, hole }) => sides.slice(hole).flatMap(leavesOf)),
  ];
}
