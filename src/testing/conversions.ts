// A step checker for the `lemmas` of `valley prove --json`. It shares no code with the product, not even terms.

type Tree = [name: string, ...args: Tree[]];

function parse(text: string, words: boolean): Tree {
  if (words)
    return (text.match(/\S+/g) ?? []).reduceRight((rest: Tree, letter): Tree => [letter, rest], ['']);
  const tokens = text.match(/[(),]|[^(),]+/g)!;
  const read = (): Tree => {
    const tree: Tree = [tokens.shift()!];
    if (tokens[0] === '(') while (tokens.shift() !== ')') tree.push(read());
    return tree;
  };
  return read();
}

const same = (s: Tree, t: Tree) => JSON.stringify(s) === JSON.stringify(t);

export interface Conversions {
  readonly pairs: readonly (readonly string[])[];
  readonly lemmas: readonly (readonly string[])[];
  readonly variables: readonly string[];
  readonly words?: boolean;
}

/** The first two neighbours that are not one step apart by an input pair or by the ends of an earlier lemma. */
export function firstGap({ pairs, lemmas, variables, words = false }: Conversions): string | undefined {
  const isVariable = ([name]: Tree) => name === '' || variables.includes(name);
  const matches = (pattern: Tree, term: Tree, values: Map<string, Tree>): boolean => {
    const [name, ...args] = pattern;
    if (!isVariable(pattern))
      return name === term[0] && args.every((arg, i) => matches(arg, term[i + 1] as Tree, values));
    if (!values.has(name)) values.set(name, term);
    return same(values.get(name)!, term);
  };
  const known = pairs.map((pair) => pair.map((side) => parse(side, words)));
  const isInstance = (l: Tree, r: Tree, s: Tree, t: Tree, values = new Map<string, Tree>()) =>
    matches(l, s, values) && matches(r, t, values);
  const isStep = (s: Tree, t: Tree): boolean => {
    if (known.some(([l, r]) => isInstance(l, r, s, t) || isInstance(r, l, s, t))) return true;
    if (s[0] !== t[0]) return false;
    const differing = [...s.keys()].filter((i) => i > 0 && !same(s[i] as Tree, t[i] as Tree));
    return differing.length === 1 && isStep(s[differing[0]] as Tree, t[differing[0]] as Tree);
  };
  for (const lemma of lemmas) {
    const trees = lemma.map((term) => parse(term, words));
    const gap = trees.findIndex((tree, i) => i > 0 && !isStep(trees[i - 1], tree));
    if (gap > 0) return `${lemma[gap - 1]} = ${lemma[gap]}`;
    known.push([trees[0], trees.at(-1)!]);
  }
  return undefined;
}
