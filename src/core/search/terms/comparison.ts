import type { Order } from '../../orders/order.ts';
import { Precedence } from '../../orders/precedence.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import { HUGE, type Bank, type Weights } from './bank.ts';
import type { FlatTerms } from './flat.ts';
import { Kbo } from './kbo.ts';
import { Lpo } from './lpo.ts';

/** The run's order on the nodes of a bank. */
export interface NodeOrder {
  /** The time of one comparison, where that of one look into an index is 1. */
  readonly cost: number;
  /** `chain` lists variables by number, greatest first: the answer then holds for the instances that respect it. */
  greater(s: number, t: number, chain: readonly number[]): boolean;
  /** The number, from 1, of an argument whose instances decide between those of s and t unless they are equal; or 0. */
  decisiveArgument(s: number, t: number): number;
}

export const NO_CHAIN: readonly number[] = [];

/** The weights that the bank adds up. */
export function weightsOf(spec: OrderSpec, { names }: FlatTerms): Weights {
  const weight = (name: string): number =>
    spec.kind === 'kbo' ? Math.min(spec.weights.get(name) ?? 1, HUGE) : 1;
  return {
    symbols: Int32Array.from(names, weight),
    variable: spec.kind === 'kbo' ? Math.min(spec.w0, HUGE) : 1,
  };
}

export function comparisonOf(order: Order, bank: Bank): NodeOrder {
  const { spec } = order;
  const { flat } = bank;
  const general: NodeOrder = {
    cost: 200,
    greater(s, t) {
      const written = bank.write(s, t);
      const { left, right } = flat.read(written);
      flat.top = written.left;
      return order.greater(left, right);
    },
    decisiveArgument: () => 0,
  };
  if (spec.kind !== 'kbo' && spec.kind !== 'lpo') return general;
  const above = new Precedence(spec.precedence).byNumber(flat.names);
  return spec.kind === 'kbo' ? new Kbo(bank, above, general) : new Lpo(bank, above, spec.permutations);
}
