import { projected } from '../../kernel/termination/check.ts';
import { isProperSubterm } from '../../kernel/termination/pairs.ts';
import type { SubtermStep } from '../../orders/termination-proof.ts';
import type { Task } from '../../support/task.ts';
import { equal, type Pair } from '../../terms/term.ts';
import { Circuit } from '../sat/circuit.ts';
import type { Literal } from '../sat/sat.ts';

/** Removes some pairs of a component by the subterm criterion, if it applies. */
export function* subtermStep(component: readonly Pair[]): Task<SubtermStep | undefined> {
  const projection = yield* findProjection(component);
  if (!projection) return undefined;
  const pair = projected(projection);
  return {
    kind: 'subterm',
    projection,
    removed: component.filter(({ left, right }) => pair.greater(left, right)),
  };
}

/** One argument for each marked symbol, such that no pair grows there and one shrinks. */
function* findProjection(pairs: readonly Pair[]): Task<Map<string, number> | undefined> {
  const circuit = new Circuit();
  const choices = new Map<string, Literal[]>();
  for (const { name, args } of pairs.map(({ left }) => left)) {
    if (choices.has(name)) continue;
    const literals = args.map(() => circuit.variable());
    circuit.add(literals);
    circuit.atMostOne(literals);
    choices.set(name, literals);
  }
  const strict: Literal[] = [];
  for (const { left, right } of pairs) {
    for (const [i, s] of left.args.entries())
      for (const [j, t] of right.args.entries()) {
        const [p, q] = [choices.get(left.name)![i], choices.get(right.name)![j]];
        if (isProperSubterm(t, s)) strict.push(circuit.and([p, q]));
        else if (!equal(s, t)) circuit.add([-p, -q]);
      }
    yield;
  }
  circuit.add(strict);
  if ((yield* circuit.solve([], 1000)) !== 'sat') return undefined;
  return new Map(
    [...choices].map(([name, literals]) => [name, 1 + literals.findIndex((p) => circuit.value(p))]),
  );
}
