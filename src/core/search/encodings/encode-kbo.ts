import type { KboSpec, OrderSpec } from '../../orders/spec.ts';
import type { Task } from '../../support/task.ts';
import {
  equal,
  sameRoot,
  subterms,
  variableCounts,
  type Pair,
  type Signature,
  type Term,
} from '../../terms/term.ts';
import { bitsOf, smallness, type Bits, type Circuit } from '../sat/circuit.ts';
import { UnknownRanking, type Encoding } from './encoding.ts';
import { FALSE, TRUE, type Literal } from '../sat/sat.ts';

const WEIGHT_BITS = 4;

/** How much more often each symbol occurs on the left, and how many more variables. Undefined if one multiplies. */
export function balanceOf({
  left,
  right,
}: Pair): { symbols: Map<string, number>; variables: number } | undefined {
  const counts = variableCounts(left);
  for (const [name, count] of variableCounts(right)) if (count > (counts.get(name) ?? 0)) return undefined;
  const balance = { symbols: new Map<string, number>(), variables: 0 };
  for (const [side, sign] of [
    [left, 1],
    [right, -1],
  ] as const)
    for (const { isVariable, name } of subterms(side))
      if (isVariable) balance.variables += sign;
      else balance.symbols.set(name, (balance.symbols.get(name) ?? 0) + sign);
  return balance;
}

/** For different terms with one root, the pair that decides if their weights are equal. */
export function tieBreaker({ left, right }: Pair): Pair {
  let [s, t] = [left, right];
  do {
    const { args } = t;
    const i = args.length === 1 ? 0 : s.args.findIndex((arg, k) => !equal(arg, args[k]));
    [s, t] = [s.args[i], args[i]];
  } while (s.args.length === 1 && sameRoot(s, t));
  return { left: s, right: t };
}

/**
 * An unknown KBO with w0 = 1 and weights up to 15. The sequence of the signature is tried first, and the
 * weights of `from`. If that is a shortlex order, they stay positive.
 */
export function encodeKbo(circuit: Circuit, signature: Signature, from?: OrderSpec): Encoding<KboSpec> {
  const preferred = from && 'weights' in from ? from.weights : undefined;
  const precedence = new UnknownRanking(circuit, [...signature.keys()]);
  const weights = new Map(
    [...signature.keys()].map((name) => [name, circuit.natural(WEIGHT_BITS, preferred?.get(name) ?? 1)]),
  );
  for (const [name, arity] of signature) {
    if (arity > 1) continue;
    const positive = circuit.or(weights.get(name)!);
    if (arity === 0 || from?.kind === 'shortlex') circuit.add([positive]);
    else
      for (const other of signature.keys())
        if (other !== name) circuit.add([positive, precedence.above(name, other)]);
  }

  function* greater(left: Term, right: Term): Task<Literal> {
    if (equal(left, right)) return FALSE;
    const sums: [Bits, Bits][] = [];
    let result = FALSE;
    for (let pair: Pair = { left, right }; ; pair = tieBreaker(pair)) {
      const balance = balanceOf(pair);
      if (!balance || pair.left.isVariable) break;
      const sum: [Bits, Bits] = [bitsOf(balance.variables), []];
      for (const [name, weight] of weights) {
        const count = balance.symbols.get(name) ?? 0;
        const side = count > 0 ? 0 : 1;
        if (count !== 0) sum[side] = circuit.plus(sum[side], circuit.times(bitsOf(Math.abs(count)), weight));
      }
      sums.push(sum);
      yield;
      if (sameRoot(pair.left, pair.right)) continue;
      result = pair.right.isVariable ? TRUE : precedence.above(pair.left.name, pair.right.name);
      break;
    }
    return sums.reduceRight((tie, [a, b]) => circuit.exceeds(a, b, tie), result);
  }

  return {
    precedence,
    simple: [
      ...[...weights].map(([name, bits]) => circuit.equals(bits, bitsOf(preferred?.get(name) ?? 1))),
      ...smallness([...weights.values()], 1),
    ],
    greater,
    *atLeast(s, t) {
      return equal(s, t) ? TRUE : yield* greater(s, t);
    },
    decode: () => ({
      kind: 'kbo',
      precedence: [precedence.decode()],
      w0: 1,
      weights: new Map(
        [...weights].map(([name, bits]) => [name, circuit.number(bits)] as const).filter(([, n]) => n !== 1),
      ),
    }),
  };
}
