import type { Item, Reading } from '../rewriting/item.ts';
import type { Position } from '../terms/position.ts';
import type { Pair, Term, Signature } from '../terms/term.ts';
import type { Calculus } from './calculus.ts';
import type { InferenceRule, Step } from './inference.ts';
import type { RunNode } from './run.ts';
import type { Setting } from './setting.ts';

/** A side condition of a calculus that a step does not meet. */
export type Violation =
  | 'no-deduce'
  | 'deduces-from-equation'
  | 'not-linear'
  | 'rewrites-with-equation'
  | 'not-proper'
  | 'no-cliffs'
  | 'collapses-modulo'
  | 'rewrites-built-in'
  | 'not-normalized';

/** A step already taken is not legal in a new setting. */
export interface EarlierStep {
  readonly kind: 'earlier-step';
  readonly node: RunNode;
  readonly cause: Refusal;
}

/** What is wrong with an inference, with the terms that show it. */
export type Objection =
  | { readonly kind: 'no-item'; readonly id: number }
  | { readonly kind: 'wrong-kind' | 'rewrites-itself'; readonly rule: InferenceRule; readonly item: Item }
  | { readonly kind: 'sides-differ' | 'reversed-rule'; readonly item: Item; readonly isModulo?: boolean }
  | {
      readonly kind: 'no-position' | 'no-match' | 'no-contractum';
      readonly source: Term;
      readonly position: Position;
      readonly by: Reading;
    }
  | {
      readonly kind: 'wrong-contractum';
      readonly redex: Term;
      readonly contractum: Term;
      readonly by: Reading;
    }
  | { readonly kind: 'no-rearrangement'; readonly term: Term; readonly other: Term }
  | { readonly kind: 'other-theory'; readonly calculus: Calculus; readonly signature: Signature }
  | { readonly kind: 'outside-signature'; readonly term: Term; readonly arity: number | undefined }
  | {
      readonly kind: 'side-condition';
      readonly step: Step;
      readonly calculus: Calculus;
      readonly violation: Violation;
    }
  | { readonly kind: 'not-greater'; readonly step: Step; readonly setting: Setting; readonly pair: Pair }
  | EarlierStep;

export type SettingObjection = Extract<Objection, { kind: 'earlier-step' | 'other-theory' }>;

/** The kernel's no, as data. `wording/kernel/refusal.ts` puts it into words. */
export class Refusal<O extends Objection = Objection> {
  constructor(readonly objection: O) {}
}
