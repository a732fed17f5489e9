import type { Pair } from '../terms/term.ts';
import type { KboSpec, LpoSpec, MatrixSpec, OrderSpec, PolySpec, RpoSpec } from './spec.ts';

/** The orders that a proof may use. */
export type BaseOrder = LpoSpec | RpoSpec | KboSpec | PolySpec | MatrixSpec;

export function isBaseOrder(spec: OrderSpec): spec is BaseOrder {
  return ['lpo', 'rpo', 'kbo', 'poly', 'matrix'].includes(spec.kind);
}

/** For some symbols, the one argument that replaces the term, or the list of those that are kept. Counted from 1. */
export type ArgumentFilter = ReadonlyMap<string, number | readonly number[]>;

/** No rule that is left goes up in a monotone order, and the removed ones go down. */
export interface RuleRemoval {
  readonly order: BaseOrder;
  readonly removed: readonly Pair[];
}

/** In one component, each pair's projected right side is a subterm of its left; of the removed ones, a proper subterm. */
export interface SubtermStep {
  readonly kind: 'subterm';
  readonly projection: ReadonlyMap<string, number>;
  readonly removed: readonly Pair[];
}

/** No pair of one component and no usable rule goes up in a weakly monotone order, and the removed pairs go down. */
export interface OrderStep {
  readonly kind: 'order';
  readonly order: BaseOrder;
  readonly filter: ArgumentFilter;
  readonly removed: readonly Pair[];
}

export type PairStep = SubtermStep | OrderStep;

/** Why a system terminates, as data that survives a structured clone. Rules and pairs count up to renaming. */
export interface TerminationProof {
  readonly rules: readonly Pair[];
  /** The rules are words, and the rest of the proof is about their mirror images. */
  readonly reversed: boolean;
  readonly removals: readonly RuleRemoval[];
  /** Appended to the root symbols of dependency pairs. */
  readonly mark: string;
  /** They leave no cycle in the dependency graph of the rules that the removals left. */
  readonly steps: readonly PairStep[];
}

/** The rewrite relation →⁺ of a terminating system. */
export interface TerminationSpec {
  readonly kind: 'termination';
  readonly proof: TerminationProof;
}
