import type { Problem } from '../../formats/syntax/problem.ts';
import { isDerived } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import type { State } from '../../kernel/state.ts';
import type { Item } from '../../rewriting/item.ts';

/** It was typed as a rule, and still stands as one of the equations that a run starts from. */
export function isTypedRule({ axioms }: Problem, item: Item): boolean {
  return !isDerived(item) && axioms[item.id - 1]?.directed === true;
}

export function typedRules(problem: Problem, state: State): Item[] {
  return problem.axioms
    .flatMap(({ directed }, i) => (directed && state.item(i + 1)) || [])
    .filter((item) => isTypedRule(problem, item));
}

/** Only at the start: later on, the user has shown what they want. */
export function hasUnorientedRules({ problem, run }: { problem: Problem; run: Run }): boolean {
  return (
    run.head.inferences === 0 &&
    run.head.children.length === 0 &&
    problem.task === undefined &&
    !problem.ars &&
    problem.axioms.some(({ directed }) => directed)
  );
}
