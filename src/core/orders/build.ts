import type { Signature } from '../terms/term.ts';
import { ground } from './ground.ts';
import { kbo } from './kbo.ts';
import { matrix } from './matrix.ts';
import type { Order } from './order.ts';
import { poly } from './poly.ts';
import { withInverses } from './precedence.ts';
import { rpo } from './rpo.ts';
import { shortlex } from './shortlex.ts';
import type { OrderSpec } from './spec.ts';
import { termination } from './termination/order.ts';
import { wreath } from './wreath.ts';

export { InadmissibleOrder } from './inadmissible.ts';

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
