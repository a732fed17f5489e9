import { acOrder, requireCompatible } from '../orders/ac/compatible.ts';
import { groundOrder } from '../orders/ground.ts';
import { kbo } from '../orders/kbo.ts';
import { matrix } from '../orders/matrix.ts';
import type { Order } from '../orders/order.ts';
import { poly } from '../orders/poly.ts';
import { withInverses } from '../orders/precedence.ts';
import { rpo } from '../orders/rpo.ts';
import { shortlex } from '../orders/shortlex.ts';
import type { OrderSpec } from '../orders/spec.ts';
import { wreath } from '../orders/wreath.ts';
import type { Signature } from '../terms/term.ts';
import { terminationOrder } from './termination/order.ts';

/** The signature on which each order is known to be a reduction order. */
const validated = new WeakMap<Order, Signature>();

/**
 * Throws `InadmissibleOrder` unless the data describes a reduction order on the terms of the signature, compatible with its AC symbols.
 * The `spec` of the result spells out where the inverse letters stand.
 */
export function buildOrder(given: OrderSpec, signature: Signature): Order {
  const spec =
    'precedence' in given ? { ...given, precedence: withInverses(given.precedence, signature) } : given;
  const order = Object.freeze(orderOf(spec, signature));
  requireCompatible(order, signature);
  validated.set(order, signature);
  return order;
}

/** Throws unless `buildOrder` made this very order, for at least these symbols. */
export function requireValidated(order: Order, signature: Signature): void {
  const known = validated.get(order);
  if (
    !known ||
    known.ac !== signature.ac ||
    (known !== signature && [...signature].some(([name, arity]) => known.get(name) !== arity))
  )
    throw new Error('The order was not validated for the signature of this run.');
}

function orderOf(spec: OrderSpec, signature: Signature): Order {
  switch (spec.kind) {
    case 'lpo':
    case 'rpo':
      return rpo(spec, signature);
    case 'kbo':
      return kbo(spec, signature);
    case 'acrpo':
    case 'ackbo':
      return acOrder(spec, signature);
    case 'shortlex':
      return shortlex(spec, signature);
    case 'wreath':
      return wreath(spec, signature);
    case 'poly':
      return poly(spec, signature);
    case 'matrix':
      return matrix(spec, signature);
    case 'ground':
      return groundOrder(spec, signature);
    case 'termination':
      return terminationOrder(spec);
  }
}
