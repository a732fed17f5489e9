import { grown, scratch } from '../../support/arrays.ts';
import { subterms, type Pair } from '../../terms/term.ts';
import { ARGS, MASK, SIZE } from './bank.ts';
import { MatchTree } from './match-tree.ts';
import type { TermContext } from './context.ts';

/** How long a pair of normal forms waits. Only finitely many score less than any given one, so each gets its turn. */
export type Score = (left: number, right: number, depth: number, isGoal: boolean) => number;

/** What the parts of a pair cost, where a symbol costs `SYMBOL`. All are positive. */
export interface Costs {
  readonly variable: number;
  /** A subterm that the same side has had already, plus a little for its size. */
  readonly repeated: number;
  /** A ground subterm of the goal, whatever its size. */
  readonly wanted: number;
  /** Each deduction on the longest way from the input. */
  readonly depth: number;
  /** How many times the dearer side counts. */
  readonly larger: number;
  /** The part of its cost that a goal pays. */
  readonly goal: number;
}

const SYMBOL = 8;
/** Of a goal's ground subterms, those up to this size are looked for. */
const MAX_WANTED = 64;

/** Small pairs come first, and sooner if they have a short derivation or resemble the goal. */
export function scoreBy(costs: Costs, { bank, flat }: TermContext, goal?: Pair): Score {
  const wanted = new MatchTree<true>(bank, 1);
  for (const term of goal ? [...subterms(goal.left), ...subterms(goal.right)] : [])
    if (term.ground && term.size <= MAX_WANTED)
      wanted.add(flat.write({ left: term, right: term }).left, 0, true);
  let marks = scratch();
  let stack = scratch();
  let mark = 0;

  function costOf(term: number): number {
    const { data } = bank;
    let cost = 0;
    mark++;
    marks = grown(marks, data.length);
    stack = grown(stack, Math.min(data[term + SIZE], bank.top));
    stack[0] = term;
    for (let top = 1; top > 0;) {
      const node = stack[--top];
      if (data[node] < 0) cost += costs.variable;
      else if (goal && data[node + MASK] === 0 && wanted.find(node, node)) cost += costs.wanted;
      else if (marks[node] === mark) cost += costs.repeated + (data[node + SIZE] >> 3);
      else {
        marks[node] = mark;
        cost += SYMBOL;
        for (let i = flat.arities[data[node]] - 1; i >= 0; i--) stack[top++] = data[node + ARGS + i];
      }
    }
    return cost;
  }

  return (left, right, depth, isGoal) => {
    const s = costOf(left);
    const t = costOf(right);
    const score = Math.min(s, t) + costs.larger * Math.max(s, t) + costs.depth * depth;
    return isGoal ? Math.floor(score * costs.goal) : score;
  };
}
