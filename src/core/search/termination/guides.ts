import { buildOrder } from '../../orders/build.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import { keyOf } from '../../orders/termination/pairs.ts';
import { substitute } from '../../terms/substitution.ts';
import { mirror, variable, variables, type Pair, type Signature, type Term } from '../../terms/term.ts';

/** The direction of an equation that is tried first. A guide proves nothing. */
export type Guide = (equation: Pair) => Pair;

const MAX_WEIGHTLESS = 6;

/**
 * Guides that compare terms with all their variables identified. They orient what a reduction order of their family
 * would, and settle f(x)·g(y) ≈ g(y)·f(x) by the precedence, and so in the same way every time.
 */
export function guidesFor(signature: Signature, input: readonly Pair[]): Guide[] {
  const arityRank = (name: string): number => (signature.get(name) === 1 ? Infinity : signature.get(name)!);
  const names = [...signature.keys()].sort((f, g) => arityRank(g) - arityRank(f) || 0);
  const kbo = (chain: string[], weightless?: string): OrderSpec => ({
    kind: 'kbo',
    precedence: [
      weightless === undefined ? chain : [weightless, ...chain.filter((name) => name !== weightless)],
    ],
    w0: 1,
    weights: new Map(weightless === undefined ? [] : [[weightless, 0]]),
  });
  const unary = names.filter((name) => signature.get(name) === 1).slice(0, MAX_WEIGHTLESS);
  const guides = [
    kbo(names),
    ...unary.map((name) => kbo(names, name)),
    { kind: 'lpo', precedence: [names] } as const,
    kbo(names.toReversed()),
    { kind: 'lpo', precedence: [names.toReversed()] } as const,
  ].map((spec): Guide => {
    const order = buildOrder(spec, signature);
    return (equation) =>
      order.greater(skeleton(equation.right), skeleton(equation.left)) ? mirror(equation) : equation;
  });
  const written = new Set(input.map(keyOf));
  const asWritten: Guide = (equation) => (written.has(keyOf(equation)) ? equation : guides[0](equation));
  return [guides[0], asWritten, ...guides.slice(1)];
}

function skeleton(term: Term): Term {
  return substitute(term, new Map(variables(term).map((name) => [name, variable('x')])));
}
