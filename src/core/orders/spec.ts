import type { Pair } from '../terms/term.ts';
import type { TerminationSpec } from './termination-proof.ts';

/** Chains of symbols, greatest first. The precedence is their transitive closure, and may be partial. */
export type Chains = readonly (readonly string[])[];

/** For some symbols, the sequence in which their arguments are compared, counted from 1. */
export type Permutations = ReadonlyMap<string, readonly number[]>;

export interface LpoSpec {
  readonly kind: 'lpo';
  readonly precedence: Chains;
  readonly permutations?: Permutations;
}

export interface RpoSpec {
  readonly kind: 'rpo';
  readonly precedence: Chains;
  /** The symbols whose arguments are compared as multisets. All others compare them in sequence. */
  readonly multiset: readonly string[];
  readonly permutations?: Permutations;
}

export interface KboSpec {
  readonly kind: 'kbo';
  readonly precedence: Chains;
  readonly w0: number;
  /** A weight not given is 1. */
  readonly weights: ReadonlyMap<string, number>;
}

/** Rubio's AC-RPO. Arguments of other symbols are compared in sequence. */
export interface AcRpoSpec extends Omit<LpoSpec, 'kind'> {
  readonly kind: 'acrpo';
}

/** The AC-KBO of Yamada, Winkler, Hirokawa and Middeldorp. */
export interface AcKboSpec extends Omit<KboSpec, 'kind'> {
  readonly kind: 'ackbo';
  /** How often the weight of each argument counts, for symbols that are not AC. Once, unless given. */
  readonly coefficients?: ReadonlyMap<string, readonly number[]>;
}

/** The heavier word is greater; then the first letters that differ decide. */
export interface ShortlexSpec {
  readonly kind: 'shortlex';
  readonly precedence: Chains;
  /** Positive. A weight not given is 1. */
  readonly weights?: ReadonlyMap<string, number>;
  /** Words are read from their last letter. */
  readonly reversed?: boolean;
}

/** The letters of the top level are compared by shortlex; then the pieces between them, from the left. */
export interface WreathSpec {
  readonly kind: 'wreath';
  readonly precedence: Chains;
  /** A level not given is 1. Without any, each letter has a level of its own, following the precedence. */
  readonly levels?: ReadonlyMap<string, number>;
  /** Words are read from their last letter. */
  readonly reversed?: boolean;
}

/** coefficient · x₁^powers[0] · x₂^powers[1] · …, where a power not given is 0. */
export interface Monomial {
  readonly coefficient: number;
  readonly powers: readonly number[];
}

export interface PolynomialFunction {
  readonly arity: number;
  readonly monomials: readonly Monomial[];
}

export interface PolySpec {
  readonly kind: 'poly';
  readonly interpretation: ReadonlyMap<string, PolynomialFunction>;
  /** The carrier is the integers from this one on: 0 unless given. */
  readonly least?: number;
}

/** f(x₁, …, xₙ) = matrices[0]·x₁ + … + vector. A matrix is a list of rows. */
export interface MatrixFunction {
  readonly matrices: readonly (readonly (readonly number[])[])[];
  readonly vector: readonly number[];
}

export interface MatrixSpec {
  readonly kind: 'matrix';
  readonly interpretation: ReadonlyMap<string, MatrixFunction>;
}

/** The order of a reduced ground system. Ties go to the LPO of a total extension of the precedence. */
export interface GroundSpec {
  readonly kind: 'ground';
  readonly rules: readonly Pair[];
  readonly precedence: Chains;
}

/** An order as data that survives a structured clone. */
export type OrderSpec =
  | LpoSpec
  | RpoSpec
  | KboSpec
  | AcRpoSpec
  | AcKboSpec
  | ShortlexSpec
  | WreathSpec
  | PolySpec
  | MatrixSpec
  | GroundSpec
  | TerminationSpec;

/** Empty for an order that has none. */
export function precedenceOf(spec: OrderSpec | undefined): Chains {
  return spec && 'precedence' in spec ? spec.precedence : [];
}

/** The families in which an order can be searched for. */
export const FAMILIES = ['lpo', 'kbo', 'rpo', 'poly', 'matrix'] as const;

export type OrderFamily = (typeof FAMILIES)[number];

/** Those that are made for AC symbols. Polynomials serve with them too. */
export const AC_FAMILIES = ['acrpo', 'ackbo'] as const;

export type AcFamily = (typeof AC_FAMILIES)[number];

/** The tool chooses the order, from one family or from all. */
export interface AutoSpec {
  readonly kind: 'auto';
  /** `termination`: whatever the termination prover can show, as in Slothrop. */
  readonly family?: OrderFamily | AcFamily | 'termination';
}
