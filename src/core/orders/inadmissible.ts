import type { Pair, Signature } from '../terms/term.ts';
import type { Chains, MatrixSpec, PolySpec } from './spec.ts';

/** Why data describes no reduction order. Arguments and rules count from 1. */
export type OrderFault =
  | { kind: 'not-natural'; what: Quantity; symbol?: string; value: number; least: number }
  | { kind: 'cycle'; symbols: readonly string[] }
  | {
      kind:
        | 'uninterpreted'
        | 'two-statuses'
        | 'filter'
        | 'two-arities'
        | 'no-projection'
        | 'subterm-coefficients';
      symbol: string;
    }
  | { kind: 'other-arity'; symbol: string; arity: number; given: number }
  | { kind: 'permutation'; symbol: string; arity: number; permutation: readonly number[] }
  | { kind: 'not-words'; symbol: string; arity: number; family: 'shortlex' | 'wreath' }
  | { kind: 'light-constant'; symbol: string; weight: number; w0: number }
  | { kind: 'zero-weight'; symbol: string; rival: string; precedence: Chains }
  | { kind: 'dimension'; symbol: string; dimension: number }
  | { kind: 'top-left'; symbol: string; argument: number }
  | { kind: 'below-least'; symbol: string; value: bigint; least: number }
  | { kind: 'negative-coefficient'; symbol: string; least: number }
  | { kind: 'not-growing'; symbol: string; argument: number; spec: PolySpec }
  | { kind: 'not-ground' | 'right-reducible' | 'left-reducible'; rule: number }
  | { kind: 'breaks-law'; pair: Pair; spec: PolySpec }
  | { kind: 'not-compatible' | 'needs-ac'; family: string; example?: Pair }
  | { kind: 'not-reversible' | 'old-mark' }
  | { kind: 'no-component'; pairs: readonly Pair[] }
  | { kind: 'no-rule' | 'not-there' | 'goes-up' | 'not-down' | 'on-cycle'; pair: Pair };

export type Quantity = 'w0' | 'least' | 'weight' | 'level' | 'entry' | 'coefficient';

/** `wording/orders/fault.ts` puts it into words. */
export class InadmissibleOrder extends Error {
  override readonly name = 'InadmissibleOrder';
  constructor(readonly fault: OrderFault) {
    super(`This is no reduction order (${fault.kind}).`);
  }
}

/** Keeps the weight of the largest term exact. */
export const MAX_NATURAL = 100_000_000;

export function requireNatural(what: Quantity, symbol: string | undefined, value: number, least = 0): void {
  if (!Number.isInteger(value) || value < least || value > MAX_NATURAL)
    throw new InadmissibleOrder({ kind: 'not-natural', what, symbol, value, least });
}

/** Each symbol of the signature must be interpreted, with its own arity. */
export function requireInterpreted({ interpretation }: PolySpec | MatrixSpec, signature: Signature): void {
  for (const [symbol, arity] of signature) {
    const given = interpretation.get(symbol);
    if (!given) throw new InadmissibleOrder({ kind: 'uninterpreted', symbol });
    const givenArity = 'matrices' in given ? given.matrices.length : given.arity;
    if (givenArity !== arity)
      throw new InadmissibleOrder({ kind: 'other-arity', symbol, arity, given: givenArity });
  }
}
