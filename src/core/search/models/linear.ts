// Models in which each operation is a linear map on the integers modulo n. They are few, and often far larger than tables that a
// solver can fill.
import { valuations, type Model } from '../../kernel/model.ts';
import type { Task } from '../../support/task.ts';
import { fold, variables, type Pair, type Signature, type Term } from '../../terms/term.ts';

const MAX_MODULUS = 32;
/** For one modulus. */
const MAX_TRIED = 40_000;

/** `goal` is ground, and must fail. */
export function* findLinearModel(
  signature: Signature,
  axioms: readonly Pair[],
  goal: Pair,
  fits: (size: number) => boolean,
): Task<Model | undefined> {
  // A symbol has a coefficient for each argument, and a constant has its value.
  const places = new Map(
    [...signature].map(([name, arity]) => [
      name,
      Array.from({ length: Math.max(1, arity) }, (_, i) => `${i} ${name}`),
    ]),
  );
  const unknowns = [...places.values()].flat();
  for (let size = 2; size <= MAX_MODULUS && fits(size) && size ** unknowns.length <= MAX_TRIED; size++) {
    let tried = 0;
    for (const coefficients of valuations(unknowns, size)) {
      const apply = (name: string, args: readonly number[]): number =>
        places.get(name)!.reduce((sum, place, i) => sum + coefficients.get(place)! * (args[i] ?? 1), 0) %
        size;
      const valueOf = (term: Term, one?: string): number =>
        fold<number>(term, ({ name, isVariable }, args) =>
          isVariable ? Number(name === one) : apply(name, args),
        );
      // Two affine maps are the same if they agree at zero and at each unit vector.
      const holds = ({ left, right }: Pair): boolean =>
        [undefined, ...variables(left, right)].every((one) => valueOf(left, one) === valueOf(right, one));
      if (!holds(goal) && axioms.every(holds)) {
        const tableOf = (name: string, arity: number): number[] =>
          Array.from(valuations(places.get(name)!.slice(0, arity), size), (args) =>
            apply(name, [...args.values()]),
          );
        return {
          size,
          operations: new Map(Array.from(signature, ([name, arity]) => [name, tableOf(name, arity)])),
        };
      }
      if (++tried % 128 === 0) yield;
    }
  }
  return undefined;
}
