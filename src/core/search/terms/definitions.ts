import { type Item, type Reading, readings } from '../../rewriting/item.ts';
import { contract } from '../../rewriting/step.ts';
import { match } from '../../terms/match.ts';
import { positionOf } from '../../terms/position.ts';
import { extraVariables, type Pair, sameRoot, subterms, totalSize, variables } from '../../terms/term.ts';
import { symbolCounts } from '../completion/ranking.ts';
import type { Narrowing } from './goal-trace.ts';

/** Unfolding can be exponential and does not yield, so it stays within these bounds. */
const MAX_SIZE = 300;
const MAX_STEPS = 100;
const MAX_DEFINITIONS = 50;
const MAX_AXIOM_SYMBOLS = 20_000;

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
  if (totalSize(axioms) > MAX_AXIOM_SYMBOLS) return unfolded;
  for (let tried = 0; ;) {
    const uses = symbolCounts(unfolded.axioms);
    const definitions = unfolded.axioms
      .flatMap(readings)
      .filter((by) => isDefinition(by) && uses.get(by.left.name) === 1)
      .slice(0, MAX_DEFINITIONS - tried);
    tried += definitions.length;
    const next = definitions.reduce((current, by) => unfold(current, by) ?? current, unfolded);
    if (next === unfolded) return unfolded;
    unfolded = next;
  }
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
      if (sides[i].size > MAX_SIZE || longer.length > MAX_STEPS) return undefined;
      const inside = subterms(sides[i]);
      const index = inside.findLastIndex((term) => sameRoot(term, by.left));
      if (index < 0) break;
      const step = contract(sides[i], positionOf(sides[i], index), by, match(by.left, inside[index])!);
      longer.push({ onRight: i === 1, by, position: step.position });
      sides[i] = step.target;
    }
  return {
    axioms: axioms.filter((item) => item !== by.item),
    goal: { left: sides[0], right: sides[1] },
    steps: longer,
  };
}
