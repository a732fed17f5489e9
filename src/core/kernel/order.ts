import type { Signature } from '../terms/term.ts';
import { ground } from '../orders/ground.ts';
import { kbo } from '../orders/kbo.ts';
import { matrix } from '../orders/matrix.ts';
import type { Order } from '../orders/order.ts';
import { poly } from '../orders/poly.ts';
import { withInverses } from '../orders/precedence.ts';
import { rpo } from '../orders/rpo.ts';
import { shortlex } from '../orders/shortlex.ts';
import type { OrderSpec } from '../orders/spec.ts';
import { termination } from './termination/order.ts';
import { wreath } from '../orders/wreath.ts';

export { InadmissibleOrder } from '../orders/inadmissible.ts';

/**
 * Throws `InadmissibleOrder` unless the data describes a reduction order on the terms of the signature.
 * The `spec` of the result spells out where the inverse letters stand.
 */
export function buildOrder(given: OrderSpec, signature: Signature): Order {
  const spec =
    'precedence' in given ? { ...given, precedence: withInverses(given.precedence, signature) } : given;
  switch (spec.kind) {
    case 'lpo':
    case 'rpo':
      return rpo(spec, signature);
    case 'kbo':
      return kbo(spec, signature);
    case 'shortlex':
      return shortlex(spec, signature);
    case 'wreath':
      return wreath(spec, signature);
    case 'poly':
      return poly(spec, signature);
    case 'matrix':
      return matrix(spec, signature);
    case 'ground':
      return ground(spec, signature);
    case 'termination':
      return termination(spec);
  }
}
