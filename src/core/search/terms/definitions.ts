import { readings, type Item, type Reading } from '../../rewriting/item.ts';
import { stepsBy } from '../../rewriting/step.ts';
import { extraVariables, subterms, variables, type Pair } from '../../terms/term.ts';
import type { Narrowing } from './goal-trace.ts';

/** A goal is not unfolded beyond this size. */
const MAX_SIZE = 2000;

/** A goal, the steps that led to it, and the axioms that are still of use for it. */
export interface Unfolded {
  readonly axioms: readonly Item[];
  readonly goal: Pair;
  readonly steps: readonly Narrowing[];
}

/**
 * An axiom f(x, y, …) = t in which f occurs once, and which is the only one with f, proves nothing about other symbols.
 * So f is replaced in the goal and the axiom set aside, which spares the search every consequence that mentions f.
 */
export function unfoldDefinitions(axioms: readonly Item[], goal: Pair): Unfolded {
  let unfolded: Unfolded = { axioms, goal, steps: [] };
  for (;;) {
    const uses = symbolCounts(unfolded.axioms);
    const definitions = unfolded.axioms
      .flatMap(readings)
      .filter((by) => isDefinition(by) && uses.get(by.left.name) === 1);
    const next = definitions.reduce((current, by) => unfold(current, by) ?? current, unfolded);
    if (next === unfolded) return unfolded;
    unfolded = next;
  }
}

export function symbolCounts(pairs: readonly Pair[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { left, right } of pairs)
    for (const { name, isVariable } of [...subterms(left), ...subterms(right)])
      if (!isVariable) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

function isDefinition(by: Reading): boolean {
  const { isVariable, args } = by.left;
  return (
    !isVariable &&
    args.every((arg) => arg.isVariable) &&
    variables(by.left).length === args.length &&
    extraVariables(by).length === 0
  );
}

function unfold({ axioms, goal, steps }: Unfolded, by: Reading): Unfolded | undefined {
  if (!axioms.includes(by.item)) return undefined;
  const sides = [goal.left, goal.right];
  const longer = [...steps];
  for (const i of [0, 1])
    for (;;) {
      if (sides[i].size > MAX_SIZE) return undefined;
      const step = stepsBy([by], sides[i]).at(-1);
      if (!step) break;
      longer.push({ onRight: i === 1, by, position: step.position });
      sides[i] = step.target;
    }
  return {
    axioms: axioms.filter((item) => item !== by.item),
    goal: { left: sides[0], right: sides[1] },
    steps: longer,
  };
}
