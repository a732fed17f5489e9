import { BY_AC, isRearrangement, type Item } from '../rewriting/item.ts';
import { stepsOf, type CriticalPeak } from '../rewriting/peaks.ts';
import { instanceOf, type RewriteStep } from '../rewriting/step.ts';
import type { AcTheory } from '../terms/ac/ac-theory.ts';
import type { Position } from '../terms/position.ts';
import { equal, extraVariables, type Pair, type Term } from '../terms/term.ts';
import type { State } from './state.ts';

export const INFERENCE_RULES = ['orient', 'simplify', 'delete', 'compose', 'collapse', 'deduce'] as const;

export type InferenceRule = (typeof INFERENCE_RULES)[number];

export type Side = 'left' | 'right';

/** A request for one rewrite step. Matching finds the substitution. */
export interface Rewrite {
  /** Modulo AC: the rearrangement of the term to which the step applies. */
  readonly from?: Term;
  /** The id of the rule or equation to apply. As the left step of a deduce, `BY_AC` rearranges, which makes a cliff. */
  readonly by: number;
  /** An equation is applied from right to left. */
  readonly reversed?: boolean;
  readonly position: Position;
  /** What replaces the redex, for an equation whose other side has variables of its own. */
  readonly contractum?: Term;
}

/** One single inference as a plain value. Anyone may make one; only the kernel turns it into a `Step`. */
export type Inference =
  | { readonly rule: 'orient'; readonly item: number; readonly reversed: boolean }
  | { readonly rule: 'delete'; readonly item: number }
  | { readonly rule: 'simplify'; readonly item: number; readonly side: Side; readonly rewrite: Rewrite }
  | { readonly rule: 'compose' | 'collapse'; readonly item: number; readonly rewrite: Rewrite }
  | { readonly rule: 'deduce'; readonly source: Term; readonly left: Rewrite; readonly right: Rewrite };

/** An inference that took place, with its evidence. */
export interface Step {
  readonly inference: Inference;
  /** The item that left the state. Deduce has none. */
  readonly before: Item | undefined;
  /** What the inference gave, side by side with `before` except after an orient from right to left. Delete gives nothing. */
  readonly after: Item | undefined;
  /** A variant or mirror image of `after` that was there already. If so, the state keeps it, and `after` never enters. */
  readonly mergedWith: Item | undefined;
  /** One step for simplify, compose and collapse; the two steps of the peak for deduce. */
  readonly rewrites: readonly RewriteStep[];
  /** With AC symbols: the state that it was taken in, since normalized completion asks about the built-in rules there. */
  readonly context?: { readonly state: State; readonly ac: AcTheory };
}

/** An item that a step made. Input equations are plain items. */
export interface DerivedItem extends Item {
  readonly origin: Step;
  /** Descends from a deduced equation, so its variables' names are not the user's. */
  readonly deduced: boolean;
}

export function isDerived(item: Item): item is DerivedItem {
  return 'origin' in item;
}

/** The item that entered the state. */
export function addedBy(step: Step): Item | undefined {
  return step.mergedWith ? undefined : step.after;
}

export function isCliff({ rewrites }: Step): boolean {
  return rewrites.length === 2 && isRearrangement(rewrites[0].by.item);
}

/** The instances s > t that a step needs of the order. */
export function comparisonsOf({ inference, after, rewrites }: Step): Pair[] {
  if (inference.rule === 'orient') return [after!];
  if (inference.rule === 'deduce') return [];
  return rewrites.filter((step) => step.by.item.kind === 'equation').map(instanceOf);
}

function requestFor(step: RewriteStep, term: Term): Rewrite {
  const { by, position, source } = step;
  if (isRearrangement(by.item)) return { by: BY_AC, position, contractum: instanceOf(step).right };
  if (by.item.kind === 'rule')
    return { by: by.item.id, position, ...(!equal(source, term) && { from: source }) };
  const contractum = extraVariables(by).length > 0 ? instanceOf(step).right : undefined;
  return { by: by.item.id, reversed: by.reversed, position, contractum };
}

/** The inference that rewrites one side of an item. */
export function ruleFor(item: Item, side: Side): 'simplify' | 'compose' | 'collapse' {
  if (item.kind === 'equation') return 'simplify';
  return side === 'left' ? 'collapse' : 'compose';
}

/** The side that an inference rewrites. */
export function sideOf(inference: Inference): Side | undefined {
  if (inference.rule === 'simplify') return inference.side;
  if (inference.rule === 'collapse') return 'left';
  return inference.rule === 'compose' ? 'right' : undefined;
}

export function rewriting(item: Item, side: Side, step: RewriteStep): Inference {
  return rewritingBy(item, side, requestFor(step, item[side]));
}

export function rewritingBy(item: Item, side: Side, rewrite: Rewrite): Inference {
  const rule = ruleFor(item, side);
  return rule === 'simplify' ? { rule, item: item.id, side, rewrite } : { rule, item: item.id, rewrite };
}

export function deducing(left: RewriteStep, right: RewriteStep): Inference {
  if (isRearrangement(right.by.item)) return deducing(right, left);
  const { source } = right;
  return { rule: 'deduce', source, left: requestFor(left, source), right: requestFor(right, source) };
}

export function deducingPeak(peak: CriticalPeak): Inference {
  return deducing(...stepsOf(peak));
}
