import type { Reading } from '../../rewriting/item.ts';
import { contract, type RewriteStep } from '../../rewriting/step.ts';
import { match } from '../../terms/match.ts';
import { replaceAt, subtermAt, type Position } from '../../terms/position.ts';
import { substitute, substitutePair, type Substitution } from '../../terms/substitution.ts';
import { extraVariables, variable, variables, type Pair, type Term } from '../../terms/term.ts';
import { unify } from '../../terms/unify.ts';

/** A step on one side of a goal, which may fill in the goal's variables to apply. */
export interface Narrowing {
  readonly onRight: boolean;
  readonly by: Reading;
  readonly position: Position;
}

/** The steps that take the sides of an instance of a goal to the same term. */
export interface Joining {
  /** A ground value for each variable of the goal. */
  readonly witness: Substitution;
  readonly left: readonly RewriteStep[];
  readonly right: readonly RewriteStep[];
}

/**
 * Turns narrowing steps after which a goal's sides unify into rewrite steps on an instance of it.
 * A first pass finds the values of all variables, and `any` stands in where every value would do.
 */
export function joiningOf(goal: Pair, narrowings: readonly Narrowing[], any: Term): Joining {
  const names = variables(goal.left, goal.right);
  // The goal's variables, and then those that only the other side of an equation has, step by step.
  let unknowns = names.map(variable);
  let sides = [goal.left, goal.right];
  const instantiate = (sigma: Substitution): void => {
    unknowns = unknowns.map((term) => substitute(term, sigma));
    sides = sides.map((term) => substitute(term, sigma));
  };
  for (const [i, { onRight, by, position }] of narrowings.entries()) {
    const renaming = new Map(variables(by.left, by.right).map((name) => [name, variable(`${name}\0${i}`)]));
    const { left, right } = substitutePair(by, renaming);
    const side = Number(onRight);
    const unifier = unify(left, subtermAt(sides[side], position)!)!;
    for (const name of extraVariables({ left, right })) unknowns.push(variable(name));
    sides[side] = replaceAt(sides[side], position, right);
    instantiate(unifier);
  }
  instantiate(unify(sides[0], sides[1])!);
  instantiate(new Map(unknowns.flatMap((term) => variables(term)).map((name) => [name, any])));

  const values = unknowns.values();
  const witness = new Map(names.map((name) => [name, values.next().value!]));
  const steps: RewriteStep[][] = [[], []];
  sides = [substitute(goal.left, witness), substitute(goal.right, witness)];
  for (const { onRight, by, position } of narrowings) {
    const side = Number(onRight);
    const sigma = match(by.left, subtermAt(sides[side], position)!)!;
    for (const name of extraVariables(by)) sigma.set(name, values.next().value!);
    const step = contract(sides[side], position, by, sigma);
    steps[side].push(step);
    sides[side] = step.target;
  }
  return { witness, left: steps[0], right: steps[1] };
}
