// Reduction orders that are compatible with AC: terms that are equal modulo AC compare alike with all others.
import type { AcTheory } from '../../terms/ac/ac-theory.ts';
import { app, mirror, type Signature, type Term } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { InadmissibleOrder } from '../inadmissible.ts';
import { kbo } from '../kbo.ts';
import type { Order } from '../order.ts';
import { polynomialsOf } from '../poly.ts';
import { plus } from '../polynomial.ts';
import { Precedence } from '../precedence.ts';
import { rpo } from '../rpo.ts';
import type { AcKboSpec, AcRpoSpec } from '../spec.ts';
import { AcKbo } from './ac-kbo.ts';
import { AcRpo } from './ac-rpo.ts';
import type { FlatOrder } from './flat-order.ts';

export interface AcOrder extends Order {
  readonly flat: FlatOrder;
  readonly ac: AcTheory;
}

/** The two orders are defined for a total precedence, so a partial one is made total. Symbols that it leaves out go lowest. */
export function acOrder(given: AcRpoSpec | AcKboSpec, signature: Signature): AcOrder {
  const symbols = new Precedence(given.precedence).linear(signature.keys());
  const spec = { ...given, precedence: [symbols] };
  const ac = acOf(signature);
  if (!ac) throw new InadmissibleOrder({ kind: 'needs-ac', family: spec.kind });
  // The conditions on statuses and weights are those of the orders that these extend.
  if (spec.kind === 'acrpo') rpo({ ...spec, kind: 'lpo' }, signature);
  else {
    kbo({ ...spec, kind: 'kbo' }, signature);
    for (const [symbol, factors] of spec.coefficients ?? [])
      if (
        ac.symbols.has(symbol) ||
        factors.length !== (signature.get(symbol) ?? factors.length) ||
        !factors.every((factor) => Number.isInteger(factor) && factor > 0)
      )
        throw new InadmissibleOrder({ kind: 'subterm-coefficients', symbol });
  }
  const flat = spec.kind === 'acrpo' ? new AcRpo(symbols, spec.permutations) : new AcKbo(symbols, spec);
  return { spec, totality: 'total', flat, ac, greater: (s, t) => flat.compare(ac.flat(s), ac.flat(t)) };
}

/** Throws unless the order is one of those two, or polynomials under which both sides of each law have one value. */
export function requireCompatible(order: Order, signature: Signature): void {
  const { spec } = order;
  const laws = acOf(signature)?.laws(signature) ?? [];
  if (laws.length === 0 || spec.kind === 'acrpo' || spec.kind === 'ackbo') return;
  if (spec.kind === 'poly') {
    for (const law of laws) {
      const [p, q] = polynomialsOf(spec, law.left, law.right, 0);
      if (plus(p, q, -1n).size > 0) throw new InadmissibleOrder({ kind: 'breaks-law', pair: law, spec });
    }
    return;
  }
  // Under a multiset status the sides of the laws are incomparable, but those of a longer sum are not.
  const [
    {
      left: {
        name,
        args: [x],
      },
    },
  ] = laws;
  const sum = (s: Term, t: Term): Term => app(name, [s, t]);
  const examples = [...laws, { left: sum(sum(sum(x, x), x), x), right: sum(sum(x, x), sum(x, x)) }];
  const example = [...examples, ...examples.map(mirror)].find(({ left, right }) =>
    order.greater(left, right),
  );
  throw new InadmissibleOrder({ kind: 'not-compatible', family: spec.kind, example });
}
