import { type Pair, subterms } from './term.ts';

const keys = new WeakMap<Pair, string>();

/** A key for tables of pairs: two have the same one exactly when they are variants. */
export function variantKey(pair: Pair): string {
  let key = keys.get(pair);
  if (key === undefined) {
    const numbers = new Map<string, number>();
    const parts = [...subterms(pair.left), ...subterms(pair.right)].map(({ isVariable, name, args }) => {
      if (!isVariable) return `${args.length}/${name.length}:${name}`;
      if (!numbers.has(name)) numbers.set(name, numbers.size);
      return numbers.get(name);
    });
    keys.set(pair, (key = parts.join()));
  }
  return key;
}
