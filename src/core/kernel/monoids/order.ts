import type { Order } from '../../orders/order.ts';
import { Precedence } from '../../orders/precedence.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import type { Signature } from '../../terms/term.ts';
import { Spelling } from './spelling.ts';

/** How a limit under this order writes its words, if the order is shortlex with a total precedence and equal weights. */
export function spellingOf({ spec, totality }: Order, signature: Signature): Spelling | undefined {
  if ((spec.kind !== 'shortlex' && spec.kind !== 'kbo') || totality !== 'total') return undefined;
  const weights = new Set(
    [...signature].map(([name, arity]) => (arity === 1 ? (spec.weights?.get(name) ?? 1) : 0)),
  );
  if (weights.size !== 1 || weights.has(0)) return undefined;
  const letters = new Precedence(spec.precedence).linear(signature.keys()).reverse();
  return new Spelling(letters, spec.kind === 'shortlex' && spec.reversed === true);
}

export function orderOfSpelling({ letters, mirrored }: Spelling): OrderSpec {
  return { kind: 'shortlex', precedence: [letters.toReversed()], ...(mirrored && { reversed: true }) };
}
