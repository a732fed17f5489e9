import { termToWord } from '../../terms/word.ts';
import { presentedStructure } from '../syntax/presented.ts';
import { clean } from '../syntax/clean.ts';
import type { Problem } from '../syntax/problem.ts';
import { inserting, type Source } from '../syntax/source.ts';
import type { TypedItem } from './items.ts';
import type { Outline } from './outline.ts';
import { isRelation } from './punctuation.ts';

/** G, Q8, D_4 or Γ, but not the M, S and B of monoids, semigroups and braids. */
const GROUP_NAME = /^(?:[GHKΓπ]\S*|[ACDQSVZ]_?(?:\d+|n)|[DQ])\s*:?=/u;

/** Questions a presentation that names neither kind and looks like that of a group, unless the two are plainly the same. */
export function questionMonoid(
  problem: Problem,
  { presentation: start, axioms }: Outline,
  source: Source,
): void {
  const { text } = source;
  const opening = /^[^<⟨〈〈‹]{0,200}/.exec(text.slice(start, start! + 200))![0];
  if (source.errors.length > 0 || /\bmon(oid)?\b/i.test(opening) || areAllUnits(problem)) return;
  const title = text.slice(Math.max(0, start! - 2000), start);
  const hasRelator = problem.axioms.some(({ left, right }) => left.isVariable || right.isVariable);
  const isLikely =
    GROUP_NAME.test(clean(opening).text) ||
    /\bgroups?\b/i.test(title) ||
    (!/^[MSB]/.test(opening) &&
      !/monoid|semigroup/i.test(title) &&
      (hasRelator || Array.from(axioms()).some(isChain)));
  if (isLikely)
    source.warn(
      { start: start!, end: start! + opening.length + 1 },
      'This is read as a monoid, whose letters have no inverses. If it is a group, write group before it: the answers may differ.',
      inserting(start!, 'group ', 'Make it a group'),
      inserting(start!, 'monoid ', 'Confirm that it is a monoid'),
    );
}

function isChain(item: TypedItem): boolean {
  return item.filter(isRelation).length > 1;
}

/** More rounds would only spare a warning. */
const ROUNDS = 5;

/** Whether it is plain that every letter has an inverse already. */
function areAllUnits(problem: Problem): boolean {
  if (presentedStructure(problem) === 'group') return true;
  const relations = problem.axioms.map(({ left, right }) =>
    [left, right].map((side) => termToWord(side).letters),
  );
  const units = new Set<string>();
  const isOther = (letter: string): boolean => !units.has(letter);
  for (let round = 0; round < ROUNDS; round++)
    for (const [u, v] of relations.flatMap((sides) => [sides, sides.toReversed()])) {
      const middle = u.slice(Math.max(0, u.findIndex(isOther)), u.findLastIndex(isOther) + 1);
      // A unit's first letter has a right inverse and its last a left inverse.
      if (middle.length > 0 && middle[0] === middle.at(-1) && !v.some(isOther)) units.add(middle[0]);
    }
  return units.size === problem.signature.size;
}
