import { freshNames } from '../../terms/substitution.ts';
import { TermMap } from '../../terms/term-map.ts';
import { app, pairSize, type Pair, type Signature, type Term } from '../../terms/term.ts';

/** A larger goal is left as it is. */
const MAX_NAMED_SIZE = 200;

export interface NamedGoal {
  readonly goal: Pair;
  readonly signature: Signature;
  /** For each ground subterm that is no constant, an equation with its new name on the right. */
  readonly definitions: readonly Pair[];
  /** What each name stands for. */
  readonly meanings: ReadonlyMap<string, Term>;
}

export function unnamed(goal: Pair, signature: Signature): NamedGoal {
  return { goal, signature, definitions: [], meanings: new Map() };
}

/** `taken` says which names the variables of the problem have. */
export function withNamedSubterms(goal: Pair, given: Signature, taken: ReadonlySet<string>): NamedGoal {
  if (pairSize(goal) > MAX_NAMED_SIZE) return unnamed(goal, given);
  const fresh = freshNames(pairSize(goal), { has: (name) => given.has(name) || taken.has(name) }, ['k']);
  const names = new TermMap<Term>();
  const definitions: Pair[] = [];
  const meanings = new Map<string, Term>();
  const named = (term: Term): Term => {
    if (term.args.length === 0 || names.has(term)) return names.get(term) ?? term;
    const left = app(term.name, term.args.map(named));
    if (!term.ground) return left;
    const right = app(fresh[definitions.length]);
    definitions.push({ left, right });
    meanings.set(right.name, term);
    names.set(term, right);
    return right;
  };
  const sides = { left: named(goal.left), right: named(goal.right) };
  const signature = new Map([...given, ...Array.from(meanings.keys(), (name) => [name, 0] as const)]);
  return { goal: sides, signature, definitions, meanings };
}
