import type { TerminationOrder } from '../../kernel/termination/order.ts';
import type { AcOrder } from '../../orders/ac/compatible.ts';
import type { GroundOrder } from '../../orders/ground.ts';
import type { Order } from '../../orders/order.ts';
import { PathOrder } from '../../orders/path-order.ts';
import { Precedence } from '../../orders/precedence.ts';
import type { Term } from '../../terms/term.ts';
import { explainAcOrder } from './ac.ts';
import type { Explanation } from './explanation.ts';
import { explainGround } from './ground.ts';
import { explainKbo } from './kbo.ts';
import { explainMatrix } from './matrix.ts';
import { explainPathOrder } from './path-order.ts';
import { explainPoly } from './poly.ts';
import { explainTermination } from './termination.ts';
import { explainWords } from './words.ts';

/** Law: `explainComparison(order, s, t).holds === order.greater(s, t)`. */
export function explainComparison(order: Order, s: Term, t: Term): Explanation {
  const { spec } = order;
  switch (spec.kind) {
    case 'lpo':
    case 'rpo': {
      const multiset = spec.kind === 'rpo' ? spec.multiset : [];
      return explainPathOrder(
        new PathOrder(new Precedence(spec.precedence), spec.permutations, multiset),
        s,
        t,
      );
    }
    case 'kbo':
      return explainKbo(spec, order, s, t);
    case 'acrpo':
    case 'ackbo':
      return explainAcOrder(order as AcOrder, s, t);
    case 'shortlex':
    case 'wreath':
      return explainWords(spec, order, s, t);
    case 'poly':
      return explainPoly(spec, s, t);
    case 'matrix':
      return explainMatrix(spec, s, t);
    case 'ground':
      return explainGround(order as GroundOrder, s, t);
    case 'termination':
      return explainTermination(spec.proof.rules.length, order as TerminationOrder, s, t);
  }
}
