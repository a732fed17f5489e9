// A goal that does not follow may still hold of all ground terms, as x + 0 = x does of the numbers.
import { groundForms } from '../../kernel/count/ground-terms.ts';
import type { Fairness } from '../../kernel/fairness.ts';
import { checkCountermodel, valuations, valueIn, type Model } from '../../kernel/model.ts';
import { compareNormalForms } from '../../kernel/separation.ts';
import type { Task } from '../../support/task.ts';
import { substitutePair, type Substitution } from '../../terms/substitution.ts';
import { app, constantsOf, isGround, variables, type Term } from '../../terms/term.ts';
import type { Question } from './answer.ts';

export type GroundInstances =
  | { readonly kind: 'fails'; readonly values: Substitution }
  /** `isAll`: each ground term equals one of those that were tried. */
  | { readonly kind: 'hold'; readonly count: number; readonly size: number; readonly isAll: boolean };

const MAX_INSTANCES = 2000;
const MAX_SIZE = 12;

export function hasGroundInstances({ problem: { signature }, goal }: Question): boolean {
  return !isGround(goal) && goal.existential.length === 0 && constantsOf(signature).length > 0;
}

/** Tries small irreducible values with the rules at the head of a run. Nothing if an instance is left open. */
export function* groundInstances(
  fairness: Fairness,
  { problem, goal }: Question,
): Task<GroundInstances | undefined> {
  const { system, state } = yield* fairness.indexed();
  const { bySize, all } = yield* groundForms(
    problem.signature,
    system,
    state.items(),
    MAX_SIZE,
    MAX_INSTANCES,
  );
  const names = variables(goal.left, goal.right);
  const values: Term[] = [];
  let held: GroundInstances | undefined;
  for (const [size, terms] of bySize.entries()) {
    const known = values.length;
    const count = values.push(...terms) ** names.length;
    if (count > MAX_INSTANCES || (size > MAX_SIZE && !all)) break;
    for (const choice of terms.length > 0 ? valuations(names, values.length) : []) {
      if ([...choice.values()].every((i) => i < known)) continue;
      const sigma = new Map(names.map((name) => [name, values[choice.get(name)!]]));
      const instance = { ...substitutePair(goal, sigma), existential: [] };
      const { answer } = yield* compareNormalForms(fairness, problem.axioms, instance, new Map());
      if (answer !== 'proved') return answer === 'disproved' ? { kind: 'fails', values: sigma } : undefined;
      yield;
    }
    if (count > 0) held = { kind: 'hold', count, size, isAll: all && size === bySize.length - 1 };
  }
  return held;
}

/** The ground instance at which the kernel finds the goal false in a model, if there is one. */
export function* instanceFailingIn(
  model: Model,
  { problem: { axioms, signature }, goal }: Question,
): Task<GroundInstances | undefined> {
  // For each element that is the value of a ground term, one such term.
  const terms = new Map<number, Term>();
  for (let known = -1; known < terms.size; yield) {
    known = terms.size;
    const found = [...terms.values()];
    for (const [name, arity] of signature) {
      const places = Array.from({ length: arity }, (_, i) => String(i));
      for (const choice of arity > 0 && known === 0 ? [] : valuations(places, known)) {
        const term = app(
          name,
          Array.from(choice.values(), (i) => found[i]),
        );
        const value = valueIn(model, term, new Map());
        if (!terms.has(value)) terms.set(value, term);
      }
    }
  }
  const elements = [...terms.keys()];
  const names = variables(goal.left, goal.right);
  let tried = 0;
  for (const choice of valuations(names, elements.length)) {
    const valuation = new Map(Array.from(choice, ([name, i]) => [name, elements[i]]));
    if (++tried > MAX_INSTANCES) break;
    if (valueIn(model, goal.left, valuation) === valueIn(model, goal.right, valuation)) continue;
    const values = new Map(Array.from(valuation, ([name, value]) => [name, terms.get(value)!]));
    yield* checkCountermodel(
      axioms,
      signature,
      { ...substitutePair(goal, values), existential: [] },
      model,
      new Map(),
    );
    return { kind: 'fails', values };
  }
  return undefined;
}

/** The goal does not follow, but no instance was seen to fail. With one ground value only, that says nothing. */
export function mayBeInductive({ instances }: { readonly instances?: GroundInstances }): boolean {
  return instances?.kind === 'hold' && instances.count > 1;
}
