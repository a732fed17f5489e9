import { MAX_TERM_SIZE, type Term } from '../terms/term.ts';

interface Branch<V> {
  readonly name: string;
  readonly arity: number;
  /** Most branches have one child for a symbol, and are spared a map. */
  first: Branch<V> | undefined;
  others: Map<string, Branch<V>> | undefined;
  variable: Branch<V> | undefined;
  values: V[] | undefined;
  /** No key below has fewer symbols, so none matches a smaller term. */
  least: number;
}

/** The subterms of a query that are still to be read. */
interface Rest {
  readonly term: Term;
  readonly next: Rest | undefined;
}

/**
 * A discrimination tree. It does not tell variables apart, so a query gives candidates:
 * every true answer and a few others.
 */
export class TermIndex<V> {
  private readonly root = branch<V>('', 0);

  /** Keys are cut off after so many symbols, which bounds the memory for long words. */
  constructor(private readonly keyLength = 4096) {}

  add(key: Term, value: V): void {
    const path = this.path(key);
    for (const at of path) at.least = Math.min(at.least, key.size);
    const leaf = path.at(-1)!;
    if (leaf.values) leaf.values.push(value);
    else leaf.values = [value];
  }

  delete(key: Term, unwanted: (value: V) => boolean): void {
    const path = this.path(key);
    const leaf = path.at(-1)!;
    leaf.values = leaf.values?.filter((value) => !unwanted(value));
    for (let i = path.length - 1; i > 0 && isEmpty(path[i]); i--) {
      const parent = path[i - 1];
      if (parent.variable === path[i]) parent.variable = undefined;
      else if (parent.first === path[i]) parent.first = undefined;
      else parent.others!.delete(path[i].name);
    }
  }

  /** Offers the values whose key may match the term, and returns the first result that `visit` gives. */
  generalizations<R>(term: Term, visit: (value: V) => R | undefined): R | undefined {
    const branches: Branch<V>[] = [];
    const rests: (Rest | undefined)[] = [];
    let at: Branch<V> | undefined = this.root;
    let rest: Rest | undefined = { term, next: undefined };
    for (;;) {
      if (!at) {
        at = branches.pop();
        if (!at) return undefined;
        rest = rests.pop();
      }
      if (at.values)
        for (const value of at.values) {
          const result = visit(value);
          if (result !== undefined) return result;
        }
      if (!rest) {
        at = undefined;
        continue;
      }
      if (at.variable) {
        branches.push(at.variable);
        rests.push(rest.next);
      }
      at = rest.term.isVariable ? undefined : childOf(at, rest.term.name);
      if (at && at.least > term.size) at = undefined;
      if (at) rest = enter(rest);
    }
  }

  /** The values whose key may unify with the term. */
  unifiable(term: Term): V[] {
    const found: V[] = [];
    // `skip` counts the subterms of the key that a variable of the query still has to pass over.
    const stack: [Branch<V>, Rest | undefined, number][] = [[this.root, { term, next: undefined }, 0]];
    while (stack.length > 0) {
      const [at, rest, skip] = stack.pop()!;
      if (skip === 0 && rest?.term.isVariable) {
        stack.push([at, rest.next, 1]);
        continue;
      }
      if (at.values) for (const value of at.values) found.push(value);
      if (skip > 0) {
        if (at.variable) stack.push([at.variable, rest, skip - 1]);
        if (at.first) stack.push([at.first, rest, skip - 1 + at.first.arity]);
        if (at.others)
          for (const child of at.others.values()) stack.push([child, rest, skip - 1 + child.arity]);
      } else if (rest) {
        if (at.variable) stack.push([at.variable, rest.next, 0]);
        const child = childOf(at, rest.term.name);
        if (child) stack.push([child, enter(rest), 0]);
      }
    }
    return found;
  }

  /** The branches from the root to the key's leaf, made where they are missing. */
  private path(key: Term): Branch<V>[] {
    const path = [this.root];
    let at = this.root;
    for (const { isVariable, name, args } of prefix(key, this.keyLength)) {
      if (isVariable) at = at.variable ??= branch('', 0);
      else at = childOf(at, name) ?? adopt(at, branch(name, args.length));
      path.push(at);
    }
    return path;
  }
}

function branch<V>(name: string, arity: number): Branch<V> {
  return {
    name,
    arity,
    first: undefined,
    others: undefined,
    variable: undefined,
    values: undefined,
    least: MAX_TERM_SIZE,
  };
}

function childOf<V>({ first, others }: Branch<V>, name: string): Branch<V> | undefined {
  return first !== undefined && first.name === name ? first : others?.get(name);
}

function adopt<V>(parent: Branch<V>, child: Branch<V>): Branch<V> {
  if (parent.first) (parent.others ??= new Map()).set(child.name, child);
  else parent.first = child;
  return child;
}

function isEmpty<V>({ first, others, variable, values }: Branch<V>): boolean {
  return !variable && !first && !others?.size && !values?.length;
}

function enter({ term, next }: Rest): Rest | undefined {
  let rest = next;
  for (let i = term.args.length - 1; i >= 0; i--) rest = { term: term.args[i], next: rest };
  return rest;
}

function prefix(term: Term, length: number): Term[] {
  const symbols: Term[] = [];
  for (
    let rest: Rest | undefined = { term, next: undefined };
    rest && symbols.length < length;
    rest = enter(rest)
  )
    symbols.push(rest.term);
  return symbols;
}
