import type { Item, Reading } from '../rewriting/item.ts';
import type { PeakKind } from '../rewriting/peaks.ts';
import type { Task } from '../support/task.ts';
import { isVariant } from '../terms/match.ts';
import { isLinear, type Pair, type Signature, type Term } from '../terms/term.ts';
import type { WayToCover } from './covers.ts';
import type { Ending, FairnessReport } from './ending.ts';
import type { Limit } from './limit.ts';

/** The five of the paper, and the three for problems with AC symbols. */
export const FREE_CALCULI = ['finite', 'ground', 'infinite', 'ordered', 'linear'] as const;
export const AC_CALCULI = ['ac', 'left-linear', 'normalized'] as const;
export const CALCULI = [...FREE_CALCULI, ...AC_CALCULI] as const;

export type Calculus = (typeof CALCULI)[number];

/** A run starts in this one unless its problem names another. */
export const DEFAULT_CALCULUS: Calculus = 'finite';

/** The calculi for a signature. The first is the default. */
export function calculiFor({ ac }: Signature): readonly Calculus[] {
  return ac ? AC_CALCULI : FREE_CALCULI;
}

/** Whether a calculus may rewrite with an item: `proper` if the term must properly encompass the side used. */
export type Permission = 'always' | 'proper' | 'never';

/** All that sets one calculus apart. Orient and delete are the same in each. The numbers refer to the paper. */
export interface InferenceSystem {
  readonly name: string;
  readonly definition: string;
  /** The theorem that its verdicts rest on. */
  readonly theorem: string;
  /** For a calculus that is not in the paper, where it comes from. The numbers are then those of the one that it extends. */
  readonly source?: string;
  /** How the proof of that theorem labels a step: by the ends of its peak, by its source, or modulo the equations. */
  readonly labelling: 'peak' | 'source' | 'modulo';
  /** The input that it is made for, if that is not any input. Its steps are sound on other input too. */
  readonly madeFor?: { readonly kind: 'ground' | 'linear'; readonly test: (pair: Pair) => boolean };
  readonly simplify: Readonly<Record<Item['kind'], Permission>>;
  readonly compose: Readonly<Record<Item['kind'], Permission>>;
  readonly collapse: Readonly<Record<Item['kind'], Permission>>;
  /** What the two steps of a deduced peak may use, and whether its ends must be linear. */
  readonly deduce: { readonly rule: boolean; readonly equation: boolean; readonly linear: boolean };
  /** A rule and a rearrangement from one term give a new rule. Collapse must then do without rearranging. */
  readonly cliffs?: boolean;
  /** The built-in rules are applied before any other, and no other rewrites them. */
  readonly normalizes?: boolean;
  /** The decreasing instances of equations rewrite too: the relation is R ∪ E^>. */
  readonly orderedRewriting: boolean;
  /** Equations may be part of a result, and take part in peaks. */
  readonly keepsEquations: boolean;
  /** The critical peaks that fairness asks about, and whether the prime ones among them suffice. */
  readonly peaks: PeakKind['kind'];
  readonly primeOnly: boolean;
  /** The ways to cover a peak: the cheapest first, and the weakest last. */
  readonly covers: readonly WayToCover[];
  /** How a run ends that owes no pair which it could deduce. Nothing if it can go on. */
  ending(limit: Limit, report: FairnessReport): Task<Ending | undefined>;
}

/** Whether the calculus can deduce an equation with these sides. */
export function canDeduce({ deduce }: InferenceSystem, pair: Pair): boolean {
  return deduce.rule && (!deduce.linear || isLinear(pair));
}

/** Whether the calculus lets an inference rewrite `term` with a reading that matches one of its subterms. */
export function mayRewrite(
  calculus: InferenceSystem,
  rule: 'simplify' | 'compose' | 'collapse',
  term: Term,
  by: Reading,
): boolean {
  const permission = calculus[rule][by.item.kind];
  // The term encompasses the side that matched, so it does so properly unless they are variants.
  return permission === 'always' || (permission === 'proper' && !isVariant(term, by.left));
}
