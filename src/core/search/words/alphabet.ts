import { freshNames } from '../../terms/substitution.ts';
import { app, variable, type Pair, type Signature, type Term } from '../../terms/term.ts';
import { IntList } from '../../support/arrays.ts';

/** The letters of some pairs, if both sides of each are unary symbols over one and the same variable. */
export function lettersOf(pairs: readonly Pair[]): string[] | undefined {
  const letters = new Set<string>();
  const tailOf = (word: Term): Term => {
    let rest = word;
    for (; rest.args.length === 1; rest = rest.args[0]) letters.add(rest.name);
    return rest;
  };
  for (const { left, right } of pairs) {
    const [x, y] = [tailOf(left), tailOf(right)];
    if (!x.isVariable || !y.isVariable || x.name !== y.name) return undefined;
  }
  return [...letters];
}

/** Translates between terms and words of numbers. */
export class LetterCodes {
  private readonly numbers: ReadonlyMap<string, number>;
  private readonly tail: Term;

  constructor(
    readonly names: readonly string[],
    signature: Signature,
  ) {
    this.numbers = new Map(names.map((name, i) => [name, i]));
    this.tail = variable(freshNames(1, signature)[0]);
  }

  encode(term: Term): Uint16Array {
    const word = new Uint16Array(term.size - 1);
    for (let i = 0, rest = term; i < word.length; rest = rest.args[0])
      word[i++] = this.numbers.get(rest.name)!;
    return word;
  }

  /** A function from words to terms that share their common suffixes, which is most of a large system. */
  decoder(): (word: Uint16Array) => Term {
    // A trie of suffixes. Each node has a letter, a first child and a next sibling; 0 is the root, and also none.
    const terms = [this.tail];
    const [letters, children, siblings] = [new IntList(), new IntList(), new IntList()];
    const addNode = (letter: number, sibling: number): void => {
      letters.push(letter);
      children.push(0);
      siblings.push(sibling);
    };
    addNode(0, 0);
    return (word) => {
      let node = 0;
      for (let i = word.length - 1; i >= 0; i--) {
        let child = children.items[node];
        while (child !== 0 && letters.items[child] !== word[i]) child = siblings.items[child];
        if (child === 0) {
          child = terms.push(app(this.names[word[i]], [terms[node]])) - 1;
          addNode(word[i], children.items[node]);
          children.items[node] = child;
        }
        node = child;
      }
      return terms[node];
    };
  }
}
