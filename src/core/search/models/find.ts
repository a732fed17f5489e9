import { checkCountermodel, valueIn, type Model, type Refuted } from '../../kernel/model.ts';
import type { Conjecture } from '../../kernel/proof.ts';
import type { Task } from '../../support/task.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { substitutePair } from '../../terms/substitution.ts';
import { totalSize, variables, type Pair, type Signature } from '../../terms/term.ts';
import { skolemize } from '../terms/skolem.ts';
import { findLinearModel } from './linear.ts';
import { Tables } from './tables.ts';

/** The tables, the clauses that give each cell one value, and the instances of one equation are bounded. */
const MAX_SIZE = 48;
const MAX_CLAUSES = 2_000_000;
const MAX_INSTANCES = 1_000_000;
const MAX_SYMBOLS = 5000;

/** A size that has had so many slices no longer holds up the next. At most three are open at a time. */
const PATIENCE = 2500;
const MOST_OPEN = 3;
/** Where no smaller model exists, linear ones are tried too. */
const LINEAR_FROM = 6;

/** A finite model of the axioms in which the goal fails, which the kernel has checked. Small sizes go first. */
export function* findCountermodel(
  axioms: readonly Pair[],
  given: Signature,
  goal: Conjecture,
): Task<Refuted | undefined> {
  if (totalSize([...axioms, goal]) > MAX_SYMBOLS) return undefined;
  const { signature, skolems } = skolemize(given, axioms, goal);
  const laws = acOf(given)?.laws(given) ?? [];
  const demands = [
    ...[...axioms, ...laws].map(({ left, right }) => ({ left, right, holds: true })),
    { ...substitutePair(goal, skolems), holds: false },
  ];
  const fits = (size: number): boolean =>
    size <= MAX_SIZE &&
    [...signature.values()].reduce((sum, arity) => sum + size ** (arity + 2) / 2, 0) <= MAX_CLAUSES &&
    demands.every(({ left, right }) => size ** variables(left, right).length <= MAX_INSTANCES);
  const open = new Set<Task<Model | undefined>>();
  for (let size = 1, waited = 0; ; waited++) {
    if ((open.size === 0 || (waited > PATIENCE && open.size < MOST_OPEN)) && fits(size + 1)) {
      open.add(new Tables(signature, demands, ++size).search());
      waited = 0;
      if (size === LINEAR_FROM && goal.existential.length === 0)
        open.add(findLinearModel(signature, demands.slice(0, -1), demands.at(-1)!, fits));
    }
    if (open.size === 0) return undefined;
    for (const search of open) {
      const { done, value: model } = search.next();
      yield;
      if (done) open.delete(search);
      if (!model) continue;
      const valuation = new Map(
        Array.from(skolems, ([name, constant]) => [name, valueIn(model, constant, new Map())]),
      );
      const operations = new Map([...model.operations].filter(([name]) => given.has(name)));
      return yield* checkCountermodel(axioms, given, goal, { size: model.size, operations }, valuation);
    }
  }
}
