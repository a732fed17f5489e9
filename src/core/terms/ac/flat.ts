// Terms modulo associativity and commutativity. Nested sums are flattened and their summands sorted, so two terms are
// equal modulo AC exactly if their flat forms are the same. Any term whose root is an AC symbol is called a sum here.
import { LimitError } from '../../support/limit.ts';
import { MAX_TERM_SIZE, mix, tooLarge } from '../term.ts';

export interface Flat {
  readonly name: string;
  readonly isVariable: boolean;
  /** For a sum, its different summands in ascending order. None is a sum under the same symbol. */
  readonly args: readonly Flat[];
  /** For a sum, how often each summand occurs. Other terms have none. */
  readonly counts: readonly number[] | undefined;
  /** As a binary term. */
  readonly size: number;
  readonly depth: number;
  readonly ground: boolean;
  readonly hash: number;
  /** A bit for each symbol that occurs. Symbols may share one. */
  readonly symbols: number;
  /** For the normaliser: under the rules with this stamp, the term rewrites to `next`, or is normal if that is itself. */
  stamp: number;
  next: Flat | undefined;
}

export type FlatSubstitution = ReadonlyMap<string, Flat>;

/** The functions on flat terms recurse, so their depth is bounded. */
export const MAX_FLAT_DEPTH = 1000;

const NO_ARGS: readonly Flat[] = [];

export function tooDeep(): LimitError {
  return new LimitError(`a term modulo AC is nested more than ${MAX_FLAT_DEPTH} deep`);
}

function node(
  name: string,
  isVariable: boolean,
  args: readonly Flat[],
  counts: readonly number[] | undefined,
): Flat {
  let hash = isVariable ? 3 : 7;
  for (let i = 0; i < name.length; i++) hash = mix(hash, name.charCodeAt(i));
  let symbols = isVariable ? 0 : 1 << (hash % 30);
  let size = counts ? -1 : 1;
  let depth = 0;
  let ground = !isVariable;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    size += counts ? counts[i] * (arg.size + 1) : arg.size;
    hash = mix(hash, counts ? arg.hash + counts[i] : arg.hash);
    symbols |= arg.symbols;
    ground &&= arg.ground;
    if (arg.depth >= depth) depth = arg.depth + 1;
  }
  if (size > MAX_TERM_SIZE) throw tooLarge();
  if (depth > MAX_FLAT_DEPTH) throw tooDeep();
  return { name, isVariable, args, counts, size, depth, ground, hash, symbols, stamp: 0, next: undefined };
}

export function flatVariable(name: string): Flat {
  return node(name, true, NO_ARGS, undefined);
}

/** For a symbol that is not AC. */
export function flatApp(name: string, args: readonly Flat[] = NO_ARGS): Flat {
  return node(name, false, args, undefined);
}

function isSumOf(name: string, term: Flat): boolean {
  return term.counts !== undefined && term.name === name;
}

/** A total order in which sums read well: by size, variables first, then by name. */
function compareFlat(s: Flat, t: Flat): number {
  if (s === t) return 0;
  if (s.size !== t.size) return s.size - t.size;
  if (s.isVariable !== t.isVariable) return s.isVariable ? -1 : 1;
  if (s.name !== t.name) return s.name < t.name ? -1 : 1;
  for (let i = 0; i < s.args.length && i < t.args.length; i++) {
    const difference = compareFlat(s.args[i], t.args[i]) || (s.counts ? t.counts![i] - s.counts[i] : 0);
    if (difference !== 0) return difference;
  }
  return s.args.length - t.args.length;
}

export function sameFlat(s: Flat, t: Flat): boolean {
  return s === t || (s.hash === t.hash && compareFlat(s, t) === 0);
}

/** The place of a term in an ascending list, or else −1 minus the place where it belongs. */
export function placeAmong(sorted: readonly Flat[], term: Flat): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    const difference = compareFlat(sorted[middle], term);
    if (difference === 0) return middle;
    if (difference < 0) low = middle + 1;
    else high = middle;
  }
  return -1 - low;
}

/** The sum of some terms, each taken as often as `times` says. There must be at least one in all. */
export function sumOf(name: string, parts: readonly Flat[], times?: readonly number[]): Flat {
  const args: Flat[] = [];
  const counts: number[] = [];
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    const factor = times ? times[i] : 1;
    if (factor === 0) continue;
    if (!isSumOf(name, part)) addSummand(args, counts, part, factor);
    else
      for (let j = 0; j < part.args.length; j++)
        addSummand(args, counts, part.args[j], factor * part.counts![j]);
  }
  return args.length === 1 && counts[0] === 1 ? args[0] : node(name, false, args, counts);
}

function addSummand(args: Flat[], counts: number[], summand: Flat, count: number): void {
  const isLast = args.length === 0 || compareFlat(args[args.length - 1], summand) < 0;
  const place = isLast ? -1 - args.length : placeAmong(args, summand);
  if (place >= 0) counts[place] += count;
  else if (isLast) {
    args.push(summand);
    counts.push(count);
  } else {
    args.splice(-1 - place, 0, summand);
    counts.splice(-1 - place, 0, count);
  }
}

/** The term's root over the images of its arguments; the term itself if they are the same. */
export function mapFlat(term: Flat, image: (arg: Flat) => Flat): Flat {
  let args: Flat[] | undefined;
  for (let i = 0; i < term.args.length; i++) {
    const arg = image(term.args[i]);
    if (arg !== term.args[i]) (args ??= term.args.slice())[i] = arg;
  }
  return !args ? term : term.counts ? sumOf(term.name, args, term.counts) : flatApp(term.name, args);
}

export function substituteFlat(term: Flat, sigma: FlatSubstitution): Flat {
  const image = (part: Flat): Flat =>
    part.isVariable ? (sigma.get(part.name) ?? part) : part.ground ? part : mapFlat(part, image);
  return image(term);
}

/** Different terms in ascending order, each with a positive count. */
export interface Bag {
  readonly args: readonly Flat[];
  readonly counts: readonly number[];
}

/** The summands of a term under a symbol. A term with another root is its only summand. */
export function summandsOf(name: string, term: Flat): Bag {
  return isSumOf(name, term) ? (term as Bag) : { args: [term], counts: [1] };
}

export function sizeOfBag({ counts }: Bag): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

/** Each element as often as `count` says, and without those for which that is not positive. */
export function recounted({ args, counts }: Bag, count: (arg: Flat, old: number) => number): Bag {
  const all = args.map((arg, i) => count(arg, counts[i]));
  return { args: args.filter((_, i) => all[i] > 0), counts: all.filter((each) => each > 0) };
}

/** The multiset difference. */
export function bagDifference(bag: Bag, taken: Bag): Bag {
  return recounted(bag, (arg, count) => count - (taken.counts[placeAmong(taken.args, arg)] ?? 0));
}
