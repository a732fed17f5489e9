import { groupLaws, groupLetters, type WordPair, wordProblem } from '../syntax/builder.ts';
import { invertedLetter } from '../syntax/operators.ts';
import type { Problem } from '../syntax/problem.ts';
import { inserting, type Source } from '../syntax/source.ts';
import { chainOf, type EquationChain, links, linkStarts, type TypedItem } from './items.ts';
import type { Outline } from './outline.ts';
import { Alphabet, NO_INVERSE, parseWord } from './word-parser.ts';

export function readWordProblem(outline: Outline, source: Source): Problem {
  const declared = outline.letters!.map(({ text }) => text);
  const generators = outline.group ? [...new Set(declared.map((name) => invertedLetter(name) ?? name))] : [];
  const alphabet = new Alphabet(outline.group ? groupLetters(generators) : declared);
  const read = (item: TypedItem, isAxiom: boolean): WordPair[] =>
    source.attempt(() => {
      const chain = chainOf(item, source);
      if (isAxiom) for (const start of linkStarts(chain)) source.markAxiom(start);
      return readRelation(chain, source, alphabet);
    }) ?? [];
  const misplaced = outline.variables?.at(0) ?? outline.symbols.at(0)?.name;
  if (misplaced) source.reject(misplaced, 'A problem about words has only letters: no variables or symbols.');
  const axioms = Array.from(outline.axioms(source), (item) => read(item, true)).flat();
  const goals = outline.goals.flatMap((item) => read(item, false));
  if (outline.presentation !== undefined && source.errors.at(0)?.message.includes(NO_INVERSE))
    source.suggest(inserting(outline.presentation, 'group ', 'Make it a group'));
  // A problem with errors is not used, and its words may be at the limit of what can be built.
  return source.errors.length > 0
    ? wordProblem([...alphabet.letters], [])
    : wordProblem([...alphabet.letters], [...axioms, ...groupLaws(generators)], goals);
}

/** A lone word equals the empty word. */
function readRelation(chain: EquationChain, source: Source, alphabet: Alphabet): WordPair[] {
  const words = chain.sides.map((side) => parseWord(side, source, alphabet));
  return words.length === 1
    ? [{ left: words[0], right: [], directed: false }]
    : links(chain.relations, words);
}
