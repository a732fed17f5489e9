import { invertedLetter } from '../../formats/syntax/operators.ts';
import { mirror, type Pair, type Signature } from '../../terms/term.ts';
import { termToWord } from '../../terms/word.ts';

export interface Braiding {
  readonly strands: number;
  /** The crossings that each letter stands for: i where strand i passes over strand i + 1, and −i where under. */
  readonly crossings: ReadonlyMap<string, readonly number[]>;
}

const MOST_STRANDS = 16;

/**
 * Reads a presentation as Artin's: the letters form a row in which neighbours satisfy aba = bab and all others
 * commute. It may also have inverses, and letters that name words.
 */
export function braidingOf(input: readonly Pair[], signature: Signature): Braiding | undefined {
  if (signature.size > 4 * MOST_STRANDS || [...signature.values()].some((arity) => arity !== 1))
    return undefined;
  const named = new Map<string, string[]>();
  const relations = { braid: new Set<string>(), commute: new Set<string>() };
  const key = (a: string, b: string): string => JSON.stringify([a, b].sort());
  for (const pair of input) {
    const { left, right } = pair.left.size < pair.right.size ? mirror(pair) : pair;
    const [long, short] = [left, right].map((side) => termToWord(side).letters);
    const [a, b] = long;
    const is = (...letters: string[]): boolean =>
      a !== b && JSON.stringify([...long, '', ...short]) === JSON.stringify(letters);
    if (is(a, b, a, '', b, a, b)) relations.braid.add(key(a, b));
    else if (is(a, b, '', b, a)) relations.commute.add(key(a, b));
    else if (short.length === 1 && !named.has(short[0])) named.set(short[0], long);
    else if (!is(a, b, '') || (invertedLetter(a) !== b && invertedLetter(b) !== a)) return undefined;
  }
  const letters = [...signature.keys()].filter(
    (name) => !named.has(name) && invertedLetter(name) === undefined,
  );
  const neighbours = (a: string): string[] => letters.filter((b) => relations.braid.has(key(a, b)));
  const row = letters.filter((a) => neighbours(a).length === 1).slice(0, 1);
  for (const a of row)
    row.push(
      ...neighbours(a)
        .filter((b) => !row.includes(b))
        .slice(0, 1),
    );
  const count = row.length;
  const isArtin =
    count === letters.length &&
    relations.braid.size === count - 1 &&
    relations.commute.size === ((count - 1) * (count - 2)) / 2 &&
    row.every((a, i) => row.slice(i + 2).every((b) => relations.commute.has(key(a, b))));
  if (!isArtin || count >= MOST_STRANDS) return undefined;
  const crossings = new Map(row.map((letter, i) => [letter, [i + 1]]));
  for (const name of signature.keys()) {
    const place = row.indexOf(invertedLetter(name) ?? '');
    if (place >= 0) crossings.set(name, [-place - 1]);
  }
  for (const [name, word] of named) {
    if (crossings.has(name) || !word.every((letter) => crossings.has(letter))) return undefined;
    crossings.set(
      name,
      word.flatMap((letter) => crossings.get(letter)!),
    );
  }
  return crossings.size === signature.size ? { strands: count + 1, crossings } : undefined;
}
