import { longChains } from '../../orders/hasse.ts';
import { Precedence } from '../../orders/precedence.ts';
import { type Chains, type OrderSpec, precedenceOf } from '../../orders/spec.ts';
import type { Signature } from '../../terms/term.ts';

export type PrecedenceSpec = Extract<OrderSpec, { precedence: Chains }>;

/** How a path order compares the arguments of a symbol: from the left, from the right, or as a multiset. */
export type PrecedenceStatus = 'left' | 'right' | 'multiset';

/** A small change to an order, as made with the mouse. */
export type OrderEdit =
  /** Moves `symbol`, which keeps those of its relations that do not stand in the way. */
  | {
      readonly kind: 'place';
      readonly symbol: string;
      readonly where: 'above' | 'below';
      readonly other: string;
    }
  | { readonly kind: 'unlink'; readonly above: string; readonly below: string }
  | { readonly kind: 'unplace'; readonly symbol: string }
  | { readonly kind: 'clear' }
  /** A weight or a level. Without a symbol, w0. */
  | { readonly kind: 'number'; readonly symbol?: string; readonly value: number }
  | { readonly kind: 'status'; readonly symbol: string; readonly status: PrecedenceStatus };

/** The result may be inadmissible, which is for `buildOrder` to say. */
export function editedOrder(spec: PrecedenceSpec, signature: Signature, edit: OrderEdit): PrecedenceSpec {
  if (edit.kind === 'number') return withNumber(spec, edit.symbol, edit.value);
  if (edit.kind === 'status') return withStatus(spec, edit.symbol, signature.get(edit.symbol)!, edit.status);
  const precedence = new Precedence(spec.precedence);
  const { symbols } = precedence;
  const pairs = symbols.flatMap((f) => symbols.filter((g) => precedence.greater(f, g)).map((g) => [f, g]));
  const only = (keep: (f: string, g: string) => boolean, ...added: string[][]): PrecedenceSpec => ({
    ...spec,
    precedence: longChains([...pairs.filter(([f, g]) => keep(f, g)), ...added]),
  });
  switch (edit.kind) {
    case 'clear':
      return only(() => false);
    case 'unplace':
      return only((f, g) => f !== edit.symbol && g !== edit.symbol);
    case 'unlink':
      return only((f, g) => f !== edit.above || g !== edit.below);
    case 'place': {
      const { symbol, other } = edit;
      return edit.where === 'above'
        ? only((f, g) => g !== symbol || (f !== other && !precedence.greater(other, f)), [symbol, other])
        : only((f, g) => f !== symbol || (g !== other && !precedence.greater(g, other)), [other, symbol]);
    }
  }
}

function withNumber(spec: PrecedenceSpec, symbol: string | undefined, value: number): PrecedenceSpec {
  if (symbol === undefined) return 'w0' in spec ? { ...spec, w0: value } : spec;
  const set = (numbers?: ReadonlyMap<string, number>): Map<string, number> =>
    new Map(numbers).set(symbol, value);
  if (spec.kind === 'wreath') return { ...spec, levels: set(spec.levels) };
  if (!('w0' in spec) && spec.kind !== 'shortlex') return spec;
  return { ...spec, weights: new Map([...set(spec.weights)].filter(([, weight]) => weight !== 1)) };
}

function withStatus(
  spec: PrecedenceSpec,
  symbol: string,
  arity: number,
  status: PrecedenceStatus,
): PrecedenceSpec {
  if (spec.kind !== 'lpo' && spec.kind !== 'rpo' && spec.kind !== 'acrpo') return spec;
  const permutations = new Map(spec.permutations);
  if (status === 'right')
    permutations.set(
      symbol,
      Array.from({ length: arity }, (_, i) => arity - i),
    );
  else permutations.delete(symbol);
  if (spec.kind !== 'rpo') return { ...spec, permutations };
  const others = spec.multiset.filter((name) => name !== symbol);
  return { ...spec, permutations, multiset: status === 'multiset' ? [...others, symbol] : others };
}

/** The order of another family that keeps as much of this one as that family has room for. */
export function converted(spec: OrderSpec, kind: Exclude<PrecedenceSpec['kind'], 'ground'>): PrecedenceSpec {
  const precedence = precedenceOf(spec);
  const permutations = 'permutations' in spec ? spec.permutations : undefined;
  const weights = new Map(
    [...(('weights' in spec && spec.weights) || [])].filter(([, weight]) => weight > 0),
  );
  switch (kind) {
    case 'lpo':
    case 'acrpo':
      return { kind, precedence, permutations };
    case 'rpo':
      return { kind, precedence, permutations, multiset: [] };
    case 'kbo':
    case 'ackbo':
      return { kind, precedence, w0: 1, weights };
    case 'shortlex':
      return { kind, precedence, weights };
    case 'wreath':
      return { kind, precedence };
  }
}
