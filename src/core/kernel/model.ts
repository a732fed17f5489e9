// The checker of counter-models. What follows from equations holds in each of their models (Birkhoff), so one model in which
// a goal fails disproves it.
import type { Task } from '../support/task.ts';
import { acOf } from '../terms/ac/theory.ts';
import { fold, signatureOf, variables, type Pair, type Signature, type Term } from '../terms/term.ts';
import type { CheckedAnswer, Conjecture } from './proof.ts';
import { Rejection } from './rejection.ts';

/** The elements are 0 to size − 1. A table is one list, in which the last argument runs fastest. */
export interface Model {
  readonly size: number;
  readonly operations: ReadonlyMap<string, readonly number[]>;
}

export type Valuation = ReadonlyMap<string, number>;

export interface Refuted extends CheckedAnswer {
  readonly answer: 'disproved';
  readonly model: Model;
  /** Values for the goal's universal variables, at which no values for its existential ones make it true. */
  readonly valuation: Valuation;
}

export function valueIn({ size, operations }: Model, term: Term, valuation: Valuation): number {
  return fold<number>(term, ({ name, isVariable }, args) =>
    isVariable
      ? valuation.get(name)!
      : operations.get(name)![args.reduce((index, value) => index * size + value, 0)],
  );
}

/** Every way to give the names values below `size`, beside those that are given. */
export function* valuations(
  names: readonly string[],
  size: number,
  given: Valuation = new Map(),
): Generator<Valuation> {
  const valuation = new Map([...given, ...names.map((name) => [name, 0] as const)]);
  for (;;) {
    yield valuation;
    const last = names.findLastIndex((name) => valuation.get(name)! < size - 1);
    if (last < 0) return;
    valuation.set(names[last], valuation.get(names[last])! + 1);
    for (const name of names.slice(last + 1)) valuation.set(name, 0);
  }
}

/** The AC symbols of the signature must be associative and commutative in the model. */
export function* checkCountermodel(
  input: readonly Pair[],
  signature: Signature,
  goal: Conjecture,
  model: Model,
  valuation: Valuation,
): Task<Refuted> {
  const { size, operations } = model;
  const isElement = (value: number | undefined): boolean =>
    Number.isInteger(value) && value! >= 0 && value! < size;
  const universal = variables(goal.left, goal.right).filter((name) => !goal.existential.includes(name));
  const hasTable = ([name, arity]: readonly [string, number]): boolean =>
    operations.get(name)?.length === size ** arity && [...operations.get(name)!].every(isElement);
  if (
    !isElement(size - 1) ||
    ![...signature, ...signatureOf([...input, goal])].every(hasTable) ||
    !universal.every((name) => isElement(valuation.get(name)))
  )
    throw new Rejection('no-algebra');
  function* isAlways(
    truth: boolean,
    { left, right }: Pair,
    names: readonly string[],
    given?: Valuation,
  ): Task<boolean> {
    let work = 0;
    for (const each of valuations(names, size, given)) {
      if ((valueIn(model, left, each) === valueIn(model, right, each)) !== truth) return false;
      if (++work % 256 === 0) yield;
    }
    return true;
  }
  for (const axiom of [...input, ...(acOf(signature)?.laws(signature) ?? [])])
    if (!(yield* isAlways(true, axiom, variables(axiom.left, axiom.right)))) throw new Rejection('no-model');
  if (!(yield* isAlways(false, goal, goal.existential, valuation))) throw new Rejection('goal-holds');
  return { answer: 'disproved', model, valuation } as Refuted;
}
