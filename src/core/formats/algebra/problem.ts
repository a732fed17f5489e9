import { checkName, groupLaws, groupLetters, wordProblem } from '../syntax/builder.ts';
import type { Problem } from '../syntax/problem.ts';
import type { Source } from '../syntax/source.ts';
import type { Presentation, SignedWord } from './values.ts';

/** The problem about words that a presentation states. A group gets its inverses and their laws, as in `group <…>`. */
export function presentedProblem(
  { structure, generators, relations, at }: Presentation,
  source: Source,
): Problem {
  const isGroup = structure === 'group';
  const letters = isGroup ? groupLetters(generators) : generators;
  for (const name of generators) checkName(name, source, at);
  if (new Set(letters).size < letters.length) throw source.error(at, 'Two generators have the same name.');
  if (structure === 'semigroup')
    source.warn(at, 'This semigroup is read as a monoid, which has one more element: the empty word.');
  const axioms = relations.map((relation) => {
    source.markAxiom(relation.at);
    const spelt = (word: SignedWord): string[] =>
      word.map((index) => {
        if (Math.abs(index) > generators.length)
          throw source.error(relation.at, 'This word is not over the generators of the presentation.');
        if (index < 0 && !isGroup)
          throw source.error(relation.at, `The generators of a ${structure} have no inverses.`);
        return letters[isGroup ? 2 * Math.abs(index) - (index > 0 ? 2 : 1) : index - 1];
      });
    return { left: spelt(relation.left), right: spelt(relation.right), directed: false };
  });
  return wordProblem(letters, [...axioms, ...(isGroup ? groupLaws(generators) : [])]);
}
