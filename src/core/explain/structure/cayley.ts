import { invertedLetter } from '../../formats/syntax/operators.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import type { Term } from '../../terms/term.ts';
import { termToWord, wordToTerm } from '../../terms/word.ts';

/** The right Cayley graph, or a ball around the identity. Vertices are normal forms, nearest first. */
export interface Cayley {
  readonly vertices: readonly Term[];
  /** An inverse letter has no edges of its own: it goes back along its letter's. */
  readonly edges: readonly { readonly from: number; readonly to: number; readonly letter: string }[];
  /** Absent if the graph is whole. */
  readonly radius?: number;
}

/** Gives the normal form of a word. */
export type FormOf = (word: Term) => Task<Term>;

function times(formOf: FormOf, word: Term, letter: string): Task<Term> {
  return formOf(wordToTerm([...termToWord(word).letters, letter]));
}

/** The letters a⁻¹ for which the rules show aa⁻¹ = a⁻¹a = ε. The name alone promises nothing. */
function* inversesAmong(letters: readonly string[], formOf: FormOf): Task<Set<string>> {
  const inverses = new Set<string>();
  for (const letter of letters) {
    const other = invertedLetter(letter);
    if (other === undefined) continue;
    const there = yield* formOf(wordToTerm([other, letter]));
    const back = yield* formOf(wordToTerm([letter, other]));
    if (there.isVariable && back.isVariable) inverses.add(letter);
  }
  return inverses;
}

/** The largest ball with at most `most` vertices, and a radius of at most `farthest`. */
export function* cayleyGraph(
  letters: readonly string[],
  formOf: FormOf,
  most: number,
  farthest = Infinity,
): Task<Cayley> {
  const vertices = [wordToTerm([])];
  const numbers = new TermMap<number>();
  numbers.set(vertices[0], 0);
  const edges: { from: number; to: number; letter: string }[] = [];
  const inverses = yield* inversesAmong(letters, formOf);
  for (let radius = 0, from = 0; from < vertices.length; radius++) {
    const ball = vertices.length;
    for (; from < ball; from++)
      for (const letter of letters) {
        const product = yield* times(formOf, vertices[from], letter);
        if (!numbers.has(product)) numbers.set(product, vertices.push(product) - 1);
        if (!inverses.has(letter)) edges.push({ from, to: numbers.get(product)!, letter });
      }
    if (vertices.length > (radius < farthest ? most : ball))
      return { vertices: vertices.slice(0, ball), edges: edges.filter(({ to }) => to < ball), radius };
    yield;
  }
  return { vertices, edges };
}

/** The normal form of each prefix of a word, from the empty one to the word itself. */
export function* walkOf(word: Term, formOf: FormOf): Task<Term[]> {
  const walk = [wordToTerm([])];
  for (const letter of termToWord(word).letters) walk.push(yield* times(formOf, walk.at(-1)!, letter));
  return walk;
}
