import type { Calculus } from '../../kernel/calculus.ts';
import type { AutoSpec, OrderSpec } from '../../orders/spec.ts';
import type { Pair, Signature } from '../../terms/term.ts';

/** What every reader gives and every writer takes. */
export interface Problem {
  readonly signature: Signature;
  readonly axioms: readonly Axiom[];
  readonly goals: readonly Goal[];
  readonly notation: Notation;
  readonly order?: OrderSpec | AutoSpec;
  readonly calculus?: Calculus;
  /** Termination and confluence are asked of the steps that this strategy allows. */
  readonly strategy?: RewriteStrategy;
  /** Present for an abstract rewrite system, whose elements are constants and whose steps are also the axioms. */
  readonly ars?: ArsInput;
  /** What an exercise asks for: the rest of its `task` line. */
  readonly task?: string;
}

export interface Axiom extends Pair {
  /** Written with an arrow. Completion takes the direction as a preference. */
  readonly directed: boolean;
  /** Normalized completion builds it in. */
  readonly builtIn?: boolean;
}

export interface Goal extends Pair {
  readonly existential: readonly string[];
}

/** How the problem's terms are written, for reading more of them and for printing. */
export interface Notation {
  /** Every symbol is a letter, and terms are words. */
  readonly words: boolean;
  /** The variables, declared or guessed. */
  readonly variables: readonly string[];
  /** Operators declared with `infixl` or `infixr`. */
  readonly associativity: ReadonlyMap<string, 'left' | 'right'>;
  /** `-` is binary, so a unary minus is the symbol `neg`. */
  readonly negation?: boolean;
  /** Some letter is longer than a character, so spaces stand between letters. */
  readonly spaced?: boolean;
  /** The AC symbols, whose sums are shown without inner brackets. */
  readonly flat?: ReadonlySet<string>;
}

export interface ArsInput {
  readonly elements: readonly string[];
  readonly steps: readonly ArsStep[];
  /** The steps of the second system. */
  readonly modulo: readonly ArsStep[];
  /** Chains over elements or labels, greatest first. */
  readonly order?: readonly (readonly string[])[];
}

export interface ArsStep {
  readonly from: string;
  readonly to: string;
  readonly label?: string;
}

export const REWRITE_STRATEGIES = ['innermost', 'outermost'] as const;
export type RewriteStrategy = (typeof REWRITE_STRATEGIES)[number];
