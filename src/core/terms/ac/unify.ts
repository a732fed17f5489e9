// AC unification by Stickel's method. The unifiers are a complete set, which may have redundant members. A verdict relies
// on seeing them all, so the enumeration is never cut short: it ends, is dropped, or throws a `LimitError`.
import type { Task } from '../../support/task.ts';
import { basisOf, coveringSubsets, type Diophantine, type Vector } from './diophantine.ts';
import {
  flatVariable,
  mapFlat,
  sameFlat,
  sumOf,
  bagDifference,
  type Bag,
  type Flat,
  type FlatSubstitution,
} from './flat.ts';

/** Two sums without their common summands: the summands of both, and the equation between their multiplicities. */
export interface SumEquation extends Diophantine {
  readonly name: string;
  readonly summands: readonly Flat[];
  /** Only the solutions that can serve: no two summands with different roots get the same new variable. */
  readonly basis: readonly Vector[];
}

/** How a unifier solved one equation between sums: by these members of the basis. */
export interface SumChoice {
  readonly equation: SumEquation;
  readonly subset: readonly number[];
  /** What each member of the basis stands for. */
  readonly values: readonly Flat[];
}

export interface AcUnifier {
  /** Idempotent. It may also bind new variables. */
  readonly sigma: FlatSubstitution;
  readonly choices: readonly SumChoice[];
}

/** The equations still to be solved. */
type Pending = { readonly left: Flat; readonly right: Flat; readonly rest: Pending } | undefined;

/** Unifiers, with a gap wherever a `Task` should yield. New variables are called z1, z2, …, but never by a name that is taken. */
export function* unifyFlat(
  s: Flat,
  t: Flat,
  isTaken: (name: string) => boolean,
): Generator<AcUnifier | undefined> {
  if (!mayUnifyFlat(s, t)) return;
  // Triangular: a value may mention variables that are bound too.
  const bound = new Map<string, Flat>();
  const choices: SumChoice[] = [];
  const fresh: Flat[] = [];
  let named = 0;
  const newVariable = (index: number): Flat => {
    while (fresh.length <= index) if (!isTaken(`z${++named}`)) fresh.push(flatVariable(`z${named}`));
    return fresh[index];
  };
  const resolved = (term: Flat): Flat => {
    if (!term.isVariable) return term.ground ? term : mapFlat(term, resolved);
    const value = bound.get(term.name);
    return value ? resolved(value) : term;
  };

  /** Solves equations up to the first that leaves a choice. `names` takes the variables that it binds. */
  function simplified(given: Pending, names: string[]): Pending | 'failed' {
    for (let pending = given; pending;) {
      const [left, right] = [resolved(pending.left), resolved(pending.right)];
      pending = pending.rest;
      if (sameFlat(left, right)) continue;
      if (left.isVariable || right.isVariable) {
        const [x, value] = left.isVariable ? [left, right] : [right, left];
        if (occursIn(x.name, value)) return 'failed';
        bound.set(x.name, value);
        names.push(x.name);
      } else if (!mayUnifyFlat(left, right)) return 'failed';
      else if (left.counts) return { left, right, rest: pending };
      else
        // Sums come last, when more of their variables are bound.
        for (const sums of [true, false])
          for (const [i, arg] of left.args.entries())
            if ((arg.counts !== undefined && right.args[i].counts !== undefined) === sums)
              pending = { left: arg, right: right.args[i], rest: pending };
    }
    return undefined;
  }

  function* branch(
    { left, right, rest }: NonNullable<Pending>,
    used: number,
  ): Generator<AcUnifier | undefined> {
    const equation = yield* sumEquation(left, right) as Generator<undefined, SumEquation>;
    const { name, summands, basis, atMostOne } = equation;
    // A member of the basis that goes into a summand other than a variable stands for that summand.
    const values = basis.map(
      (vector, k) => summands.find((_, i) => atMostOne[i] && vector[i] > 0) ?? newVariable(used + k),
    );
    const columns = summands.map((_, i) =>
      columnSums(
        name,
        values,
        basis.map((vector) => vector[i]),
      ),
    );
    let tried = 0;
    for (const subset of coveringSubsets(basis, atMostOne)) {
      if (!subset || ++tried % TRIES_PER_GAP === 0) yield;
      if (!subset) continue;
      let pending = rest;
      for (const rigid of [true, false])
        for (let i = 0; i < summands.length; i++)
          if (atMostOne[i] === rigid)
            pending = { left: summands[i], right: columns[i](subset), rest: pending };
      const names: string[] = [];
      const open = simplified(pending, names);
      choices.push({ equation, subset: subset.slice(), values });
      if (!open) yield unifier();
      else if (open !== 'failed') yield* branch(open, used + basis.length);
      choices.pop();
      for (const each of names) bound.delete(each);
    }
  }

  function unifier(): AcUnifier {
    const sigma = new Map<string, Flat>();
    for (const [name, value] of bound) sigma.set(name, resolved(value));
    return { sigma, choices: choices.slice() };
  }

  const open = simplified({ left: s, right: t, rest: undefined }, []);
  if (!open) yield unifier();
  else if (open !== 'failed') yield* branch(open, 0);
}

const TRIES_PER_GAP = 64;

/** What the members of a subset put into one summand. Most subsets agree with others on that, and then share the term. */
function columnSums(
  name: string,
  values: readonly Flat[],
  column: readonly number[],
): (subset: readonly number[]) => Flat {
  const known = new Map<string, Flat>();
  return (subset) => {
    let key = '';
    for (const k of subset) if (column[k] > 0) key += `${k} `;
    let sum = known.get(key);
    if (!sum) {
      if (known.size >= MAX_KNOWN) known.clear();
      known.set(
        key,
        (sum = sumOf(
          name,
          subset.map((k) => values[k]),
          subset.map((k) => column[k]),
        )),
      );
    }
    return sum;
  };
}

const MAX_KNOWN = 10_000;

function* sumEquation(s: Flat, t: Flat): Task<SumEquation> {
  const [left, right] = [bagDifference(s as Bag, t as Bag), bagDifference(t as Bag, s as Bag)];
  const summands = [...left.args, ...right.args];
  const coefficients = [...left.counts, ...right.counts.map((count) => -count)];
  const atMostOne = summands.map(({ isVariable }) => !isVariable);
  const basis = (yield* basisOf({ coefficients, atMostOne })).filter((vector) => {
    const [first, ...others] = summands.filter((_, i) => atMostOne[i] && vector[i] > 0);
    return others.every((other) => mayUnifyFlat(first, other));
  });
  return { name: s.name, summands, coefficients, atMostOne, basis };
}

/** False only if the terms have no unifier. */
function mayUnifyFlat(s: Flat, t: Flat): boolean {
  if (s.isVariable || t.isVariable) return true;
  if (s.ground && t.ground) return sameFlat(s, t);
  return (
    s.name === t.name && (s.counts !== undefined || s.args.every((arg, i) => mayUnifyFlat(arg, t.args[i])))
  );
}

export function occursIn(name: string, term: Flat): boolean {
  return term.isVariable ? term.name === name : !term.ground && term.args.some((arg) => occursIn(name, arg));
}
