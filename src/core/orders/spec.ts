/** Chains of symbols, greatest first. The precedence is their transitive closure, and may be partial. */
export type Chains = readonly (readonly string[])[];

export interface LpoSpec {
  readonly kind: 'lpo';
  readonly precedence: Chains;
}

export interface KboSpec {
  readonly kind: 'kbo';
  readonly precedence: Chains;
  readonly w0: number;
  /** A weight not given is 1. */
  readonly weights: ReadonlyMap<string, number>;
}

/** An order as data that survives a structured clone. */
export type OrderSpec = LpoSpec | KboSpec;

/** The tool chooses the order, from one family or from all. */
export interface AutoSpec {
  readonly kind: 'auto';
  readonly family?: 'lpo' | 'kbo';
}
