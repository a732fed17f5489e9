import { buildOrder } from '../../kernel/order.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import { substitute } from '../../terms/substitution.ts';
import { mirror, type Pair, type Signature, type Term, variable, variables } from '../../terms/term.ts';
import { variantKey } from '../../terms/variant-key.ts';
import { rankedSymbols } from '../completion/ranking.ts';

/** The direction of an equation that is tried first. A guide proves nothing. */
export type Guide = (equation: Pair) => Pair;

const MAX_WEIGHTLESS = 6;

/**
 * Guides that compare terms with all their variables identified. They orient what a reduction order of their family
 * would, and settle f(x)·g(y) ≈ g(y)·f(x) by the precedence, and so in the same way every time.
 */
export function guidesFor(signature: Signature, input: readonly Pair[]): Guide[] {
  // Unary symbols first and constants last, whatever the other arities.
  const names = rankedSymbols(input, signature, (arity) => [0, 2][arity] ?? 1);
  const kbo = (chain: string[], weightless?: string): OrderSpec => ({
    kind: 'kbo',
    precedence: [
      weightless === undefined ? chain : [weightless, ...chain.filter((name) => name !== weightless)],
    ],
    w0: 1,
    weights: new Map(weightless === undefined ? [] : [[weightless, 0]]),
  });
  const unary = names.filter((name) => signature.get(name) === 1).slice(0, MAX_WEIGHTLESS);
  const guideOf = (spec: OrderSpec): Guide => {
    const order = buildOrder(spec, signature);
    return (equation) =>
      order.greater(skeleton(equation.right), skeleton(equation.left)) ? mirror(equation) : equation;
  };
  const bySize = guideOf(kbo(names));
  const weightless = unary.map((name) => guideOf(kbo(names, name)));
  const written = new Set(input.map(variantKey));
  return [
    ...weightless.slice(0, 1),
    bySize,
    (equation) => (written.has(variantKey(equation)) ? equation : bySize(equation)),
    guideOf({ kind: 'lpo', precedence: [names] }),
    ...weightless.slice(1),
    guideOf(kbo(names.toReversed())),
    guideOf({ kind: 'lpo', precedence: [names.toReversed()] }),
  ];
}

function skeleton(term: Term): Term {
  return substitute(term, new Map(variables(term).map((name) => [name, variable('x')])));
}
