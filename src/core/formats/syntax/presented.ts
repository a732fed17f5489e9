// Equations between words present a monoid. Books often mean the group, which may be smaller or larger.

import { termToWord } from '../../terms/word.ts';
import type { Problem } from './problem.ts';

/** A group if every letter has its two laws of inverses, as those of `group <…>` have. Nothing unless it is about words. */
export function presentedStructure({ notation, signature, axioms }: Problem): 'group' | 'monoid' | undefined {
  if (!notation.words) return undefined;
  const laws = new Set(
    axioms
      .filter(({ left, right }) => left.size + right.size === 4 && (left.isVariable || right.isVariable))
      .map(({ left, right }) => termToWord(left.isVariable ? right : left).letters.join('\n')),
  );
  const invertible = new Set(
    [...laws]
      .map((law) => law.split('\n'))
      .filter(([a, b]) => laws.has(`${b}\n${a}`))
      .flat(),
  );
  return signature.size > 0 && invertible.size === signature.size ? 'group' : 'monoid';
}

/** What an answer about a presentation is about. */
export function presentedNote(problem: Problem): string | undefined {
  const structure = presentedStructure(problem);
  return (
    structure &&
    `This is about the ${structure} that the relations present${structure === 'monoid' ? ', with no inverses added' : ''}.`
  );
}
