import type { Calculus } from '../core/kernel/calculus.ts';
import type { InferenceRule } from '../core/kernel/inference.ts';
import data from './worked-examples.json';

/** Both sides in prefix syntax. */
export type PairText = readonly [string, string];

export interface StateText {
  readonly equations: readonly PairText[];
  readonly rules: readonly PairText[];
}

interface OrderData {
  readonly kind: 'lpo' | 'kbo' | 'matrix';
  readonly precedence?: readonly PairText[];
  readonly w0?: number;
  readonly weights?: Readonly<Record<string, number>>;
  readonly interpretation?: Readonly<Record<string, { matrices: number[][][]; vector: number[] }>>;
}

/** An example of *Abstract Completion, Formalized*, or a counterexample to a statement in it. */
export interface WorkedExample extends StateText {
  readonly id: string;
  readonly title: string;
  readonly point: string;
  readonly kind: 'run' | 'system' | 'ars';
  readonly calculus: keyof typeof CALCULUS_NAMED | null;
  readonly variables: readonly string[];
  readonly order: OrderData | null;
  /** The state after each single inference. */
  readonly steps: readonly (StateText & { readonly rule: InferenceRule })[];
  readonly expect: {
    readonly completion?: readonly { readonly calculi: readonly (keyof typeof CALCULUS_NAMED)[] }[];
    readonly modulo?: { readonly rules: readonly PairText[] };
    readonly versus?: { readonly rules: readonly PairText[] };
  };
}

export const WORKED_EXAMPLES = data as unknown as readonly WorkedExample[];

export const CALCULUS_NAMED = {
  KBf: 'finite',
  KBg: 'ground',
  KBi: 'infinite',
  KBo: 'ordered',
  KBl: 'linear',
} as const satisfies Record<string, Calculus>;
