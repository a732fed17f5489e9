import { discriminates, type ForkSeparation } from '../../kernel/properties/fork.ts';
import { DependencyGraph } from '../../kernel/termination/graph.ts';
import type { Task } from '../../support/task.ts';
import { mirror, signatureOf, type Pair, type Term } from '../../terms/term.ts';
import { encodeMatrix, encodePoly } from '../encodings/encode-interpretation.ts';
import { Circuit } from '../sat/circuit.ts';

const BITS = { coefficientBits: 1, constantBits: 2, valueBits: 4, weak: true };
const CONFLICTS = 500;

/** Looks for an interpretation that keeps two ground terms apart, with t the greater. */
export function* discriminate(rules: readonly Pair[], s: Term, t: Term): Task<ForkSeparation | undefined> {
  const graph = new DependencyGraph(rules, []);
  const [falling, rising] = [s, t].map((term) => graph.usableRules([{ left: term, right: term }]));
  const level = [...falling, ...rising.map(mirror)];
  const signature = signatureOf([{ left: t, right: s }, ...level]);
  for (const dimension of [1, 2]) {
    const circuit = new Circuit();
    const encoding =
      dimension === 1
        ? encodePoly(circuit, signature, BITS)
        : encodeMatrix(circuit, signature, { ...BITS, dimension });
    circuit.add([yield* encoding.greater(t, s)]);
    for (const { left, right } of level) circuit.add([yield* encoding.atLeast(left, right)]);
    if ((yield* circuit.solve([], CONFLICTS)) !== 'sat') continue;
    const separation = { kind: 'interpretation', order: encoding.decode(), falling, rising } as const;
    if (discriminates(rules, s, t, separation)) return separation;
  }
  return undefined;
}
