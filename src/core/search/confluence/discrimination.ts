import { filteredPair } from '../../kernel/termination/base-order.ts';
import { DependencyGraph } from '../../kernel/termination/graph.ts';
import { Circuit } from '../sat/circuit.ts';
import { encodeMatrix, encodePoly } from '../encodings/encode-interpretation.ts';
import type { Task } from '../../support/task.ts';
import { mirror, signatureOf, type Pair, type Term } from '../../terms/term.ts';
import type { ForkSeparation } from './evidence.ts';

const BITS = { coefficientBits: 1, constantBits: 2, valueBits: 4, weak: true };
const CONFLICTS = 500;

/** An interpretation with t > s, although s →* u ←* t would give s ≥ u ≥ t (Aoto). The terms are ground. */
export function* discriminate(rules: readonly Pair[], s: Term, t: Term): Task<ForkSeparation | undefined> {
  const graph = new DependencyGraph(rules, []);
  const [falling, rising] = [s, t].map((term) => graph.usableRules([{ left: term, right: term }]));
  const level = [...falling, ...rising.map(mirror)];
  const all = [{ left: t, right: s }, ...level];
  const signature = signatureOf(all);
  for (const dimension of [1, 2]) {
    const circuit = new Circuit();
    const encoding =
      dimension === 1
        ? encodePoly(circuit, signature, BITS)
        : encodeMatrix(circuit, signature, { ...BITS, dimension });
    circuit.add([yield* encoding.greater(t, s)]);
    for (const { left, right } of level) circuit.add([yield* encoding.atLeast(left, right)]);
    if ((yield* circuit.solve([], CONFLICTS)) !== 'sat') continue;
    const order = encoding.decode();
    const pair = filteredPair(order, new Map(), all);
    if (pair.greater(t, s) && level.every(({ left, right }) => pair.atLeast(left, right)))
      return { kind: 'interpretation', order, falling, rising };
  }
  return undefined;
}
