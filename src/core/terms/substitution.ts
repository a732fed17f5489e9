import { app, variable, variables, type Pair, type Term } from './term.ts';

export type Substitution = ReadonlyMap<string, Term>;

/** The instance tσ. Unchanged subterms are shared. */
export function substitute(term: Term, sigma: Substitution): Term {
  // The subterms that have been entered, and the instances of the arguments that they have finished.
  const open: Term[] = [];
  const bases: number[] = [];
  const done: Term[] = [];
  for (let next = term; ;) {
    for (; !next.ground && !next.isVariable; next = next.args[0]) {
      open.push(next);
      bases.push(done.length);
    }
    let value = next.isVariable ? (sigma.get(next.name) ?? next) : next;
    // A variable that keeps its name is unchanged, and so is all above it.
    if (value.isVariable && value.name === next.name) value = next;
    for (;;) {
      if (open.length === 0) return value;
      const parent = open[open.length - 1];
      const base = bases[bases.length - 1];
      if (parent.args.length === 1) value = value === parent.args[0] ? parent : app(parent.name, [value]);
      else if (done.push(value) - base === parent.args.length) value = rebuild(parent, done.splice(base));
      else {
        next = parent.args[done.length - base];
        break;
      }
      open.pop();
      bases.pop();
    }
  }
}

/** The term's root over new arguments; the term itself if they are its own. */
export function rebuild(term: Term, args: readonly Term[]): Term {
  for (let i = 0; i < args.length; i++) if (args[i] !== term.args[i]) return app(term.name, args);
  return term;
}

export function substitutePair({ left, right }: Pair, sigma: Substitution): Pair {
  return { left: substitute(left, sigma), right: substitute(right, sigma) };
}

interface Names {
  has(name: string): boolean;
}

const LETTERS = ['x', 'y', 'z', 'u', 'v', 'w'];

/** The first names of x, y, z, u, v, w, x1, y1, … that are not taken. Saved runs depend on this sequence. */
export function freshNames(count: number, taken: Names, letters: ArrayLike<string> = LETTERS): string[] {
  const names: string[] = [];
  for (let i = 0; names.length < count; i++) {
    const name = letters[i % letters.length] + (Math.floor(i / letters.length) || '');
    if (!taken.has(name)) names.push(name);
  }
  return names;
}

/** The renaming that calls the terms' variables x, y, z, … in order of first occurrence. */
export function tidyRenaming(terms: readonly Term[], taken: Names): Substitution {
  const old = variables(...terms);
  const names = freshNames(old.length, taken);
  return new Map(old.map((name, i) => [name, variable(names[i])]));
}

export function tidy(pair: Pair, taken: Names): Pair {
  return substitutePair(pair, tidyRenaming([pair.left, pair.right], taken));
}

/** A renaming that primes those of the names that are taken, until they are not. */
export function renamingApart(names: readonly string[], taken: Names): Substitution {
  const renaming = new Map<string, Term>();
  const used = new Set(names);
  for (const name of names) {
    if (!taken.has(name)) continue;
    let fresh = `${name}'`;
    while (taken.has(fresh) || used.has(fresh)) fresh += "'";
    used.add(fresh);
    renaming.set(name, variable(fresh));
  }
  return renaming;
}
