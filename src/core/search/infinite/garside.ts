// The smallest Garside family of an Artin monoid is finite (Dehornoy, Dyer and Hohlweg). With a letter for each member,
// greedy normal forms are those of a finite complete system whose left sides have two letters. In a braid monoid the
// members are the simple braids.
import { Spelling, type StringPair } from '../../kernel/monoids/spelling.ts';
import type { Task } from '../../support/task.ts';
import { mirror, type Pair, type Signature, type Term } from '../../terms/term.ts';
import { pairToWords } from '../../terms/word.ts';

const MAX_MEMBERS = 150;
/** Reversing goes on for ever where there is no common multiple. */
const MAX_REVERSALS = 2000;
const MAX_SPELLINGS = 20_000;

/** The members that are not letters, shortest first. Nothing unless each relation is aba… = bab…, or if they are too many. */
export function* garsideFamily(signature: Signature, input: readonly Pair[]): Task<Term[] | undefined> {
  if ([...signature.values()].some((arity) => arity !== 1) || !input.every((pair) => pairToWords(pair)))
    return undefined;
  const spelling = new Spelling([...signature.keys()]);
  const relations = [...input, ...input.map(mirror)].map((pair) => spelling.relation(pair));
  const alternates = ([u, v]: StringPair): boolean =>
    u.length > 1 &&
    u.length === v.length &&
    u[0] !== v[0] &&
    u === u[0] + v.slice(0, -1) &&
    v === v[0] + u.slice(0, -1);
  const byStart = new Map(relations.map((relation) => [relation[0][0] + relation[1][0], relation]));
  if (!relations.every(alternates)) return undefined;

  const members = [...spelling.signs];
  const known = new Set(['', ...members]);
  const waiting: string[] = [];
  for (const [i, member] of members.entries())
    for (const other of members.slice(0, i)) {
      waiting.push(leastCommonMultiple(member, other, byStart) ?? '');
      for (let word; (word = waiting.pop()) !== undefined;) {
        if (known.has(word)) continue;
        const spellings = new Set([word]);
        for (const each of spellings) {
          for (const [left, right] of relations)
            for (let at = each.indexOf(left); at >= 0; at = each.indexOf(left, at + 1))
              spellings.add(each.slice(0, at) + right + each.slice(at + left.length));
          if (spellings.size > MAX_SPELLINGS) return undefined;
          known.add(each);
          waiting.push(each.slice(1));
        }
        if (members.push([...spellings].sort()[0]) > MAX_MEMBERS) return undefined;
        yield;
      }
    }
  return members
    .slice(signature.size)
    .sort((u, v) => u.length - v.length || (u < v ? -1 : 1))
    .map((word) => spelling.read(word));
}

/** By reversing u⁻¹v into v′u′⁻¹, which makes uv′ = vu′. */
function leastCommonMultiple(
  u: string,
  v: string,
  byStart: ReadonlyMap<string, StringPair>,
): string | undefined {
  const signed = (inverted: string, plain: string): { sign: string; isInverse: boolean }[] => [
    ...plain.split('').map((sign) => ({ sign, isInverse: false })),
    ...inverted
      .split('')
      .reverse()
      .map((sign) => ({ sign, isInverse: true })),
  ];
  const word = [...signed(u, ''), ...signed('', v)];
  for (let step = 0; step < MAX_REVERSALS; step++) {
    const at = word.findIndex(({ isInverse }, i) => isInverse && word[i + 1]?.isInverse === false);
    if (at < 0) return u + word.flatMap(({ sign, isInverse }) => (isInverse ? [] : sign)).join('');
    const [x, y] = [word[at].sign, word[at + 1].sign];
    const relation = x === y ? [x, y] : byStart.get(x + y);
    if (!relation) return undefined;
    word.splice(at, 2, ...signed(relation[1].slice(1), relation[0].slice(1)));
  }
  return undefined;
}
