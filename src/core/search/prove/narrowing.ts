import TinyQueue from 'tinyqueue';
import { type Item, type Reading, readings } from '../../rewriting/item.ts';
import { reduction } from '../../rewriting/normal-form.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { positionOf, replaceAt } from '../../terms/position.ts';
import { renamingApart, substitutePair, type Substitution } from '../../terms/substitution.ts';
import { type Pair, pairSize, subterms, variableCounts, variables } from '../../terms/term.ts';
import { mayUnify, unify } from '../../terms/unify.ts';
import { variantKey } from '../../terms/variant-key.ts';
import type { Narrowing } from '../terms/goal-trace.ts';

/** What is left to show, after some steps from an earlier such pair. */
interface Subgoal extends Pair {
  readonly parent?: Subgoal;
  readonly steps: readonly Narrowing[];
  readonly depth: number;
}

const MAX_SIZE = 300;
const MAX_NORMALIZING = 200;
const MAX_ITEMS = 300;

/**
 * Steps after which the sides of a goal unify, where all its variables are unknowns. It is what normal forms miss:
 * equations apply in both directions, and steps may fill in unknowns. At most `effort` steps are tried.
 */
export function* narrow(items: readonly Item[], goal: Pair, effort: number): Task<Narrowing[] | undefined> {
  if (pairSize(goal) > MAX_SIZE) return undefined;
  const rules = new RewriteSystem(items);
  const moves = items
    .toSorted((a, b) => pairSize(a) - pairSize(b))
    .slice(0, MAX_ITEMS)
    .flatMap(readings)
    .filter(({ left }) => !left.isVariable);
  const cost = (subgoal: Subgoal): number => pairSize(subgoal) + 2 * subgoal.depth;
  const queue = new TinyQueue<Subgoal>([], (a, b) => cost(a) - cost(b));
  const seen = new Set<string>();
  let fresh: Iterable<Subgoal> = [{ left: goal.left, right: goal.right, steps: [], depth: 0 }];
  for (let tried = 0; ; fresh = successors(queue.pop()!, moves)) {
    for (const found of fresh) {
      yield;
      const subgoal = unify(found.left, found.right) ? found : normalized(found, rules);
      if (subgoal && unify(subgoal.left, subgoal.right)) return stepsTo(subgoal);
      if (++tried >= effort) return undefined;
      if (!subgoal || seen.has(variantKey(subgoal))) continue;
      seen.add(variantKey(subgoal));
      queue.push(subgoal);
    }
    if (queue.length === 0) return undefined;
    yield;
  }
}

function* successors(parent: Subgoal, moves: readonly Reading[]): Generator<Subgoal, void, void> {
  for (const { pair, step } of narrowingsOf(parent, moves, variableCounts(parent.left, parent.right)))
    yield { ...pair, parent, steps: [step], depth: parent.depth + 1 };
}

/** Each narrowing step from a pair. The new variables avoid the `taken` names. */
export function* narrowingsOf(
  from: Pair,
  moves: readonly Reading[],
  taken: ReadonlyMap<string, number>,
): Generator<{ pair: Pair; step: Narrowing; unifier: Substitution }> {
  for (const side of ['left', 'right'] as const)
    for (const [index, redex] of subterms(from[side]).entries())
      for (const by of redex.isVariable ? [] : moves) {
        if (!mayUnify(by.left, redex)) continue;
        const { left, right } = substitutePair(by, renamingApart(variables(by.left, by.right), taken));
        const unifier = unify(left, redex);
        if (!unifier) continue;
        const position = positionOf(from[side], index);
        const pair = substitutePair({ ...from, [side]: replaceAt(from[side], position, right) }, unifier);
        yield { pair, step: { onRight: side === 'right', by, position }, unifier };
      }
}

function normalized(subgoal: Subgoal, rules: RewriteSystem): Subgoal | undefined {
  if (pairSize(subgoal) > MAX_SIZE) return undefined;
  const next = { ...subgoal, steps: [...subgoal.steps] };
  for (const side of ['left', 'right'] as const)
    for (const { by, position, target } of reduction(rules, subgoal[side])) {
      next[side] = target;
      if (next.steps.push({ onRight: side === 'right', by, position }) > MAX_NORMALIZING) return undefined;
      if (target.size > MAX_SIZE) return undefined;
    }
  return next;
}

function stepsTo(end: Subgoal): Narrowing[] {
  const parts: (readonly Narrowing[])[] = [];
  for (let subgoal: Subgoal | undefined = end; subgoal; subgoal = subgoal.parent) parts.push(subgoal.steps);
  return parts.reverse().flat();
}
