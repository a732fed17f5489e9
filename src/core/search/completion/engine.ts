import { writeOrder } from '../../formats/syntax/order-text.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import type { Calculus } from '../../kernel/calculus.ts';
import type { Inference, Step } from '../../kernel/inference.ts';
import { Refusal } from '../../kernel/refusal.ts';
import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Item } from '../../rewriting/item.ts';
import type { Task } from '../../support/task.ts';
import type { Pair } from '../../terms/term.ts';
import { VariantSet } from '../../terms/variant-set.ts';

export interface SearchOptions {
  /** Keep what `commit` needs. Without it a search is faster, and its result stays unchecked. */
  readonly record: boolean;
  /** End rather than make more rules than this. */
  readonly maxRules?: number;
}

/** `exhausted`: nothing is left to do, whether that is success or failure. `rules`: the limit on rules was reached. */
export type SearchEnding = 'exhausted' | 'rules';

export interface SearchProgress {
  readonly rules: number;
  readonly equations: number;
  /** Critical pairs that are waiting their turn. */
  readonly waiting: number;
  /** A rough count of the bytes held now, plus those that `commit` would add to the run. The page stops in time by it. */
  readonly bytes?: number;
}

/** An untrusted completion that started from the head of a run. It touches the run only in `commit`. */
export interface Search {
  /** The calculus and order of the state found so far. A search for an order changes them as it goes. */
  readonly setting: Setting;
  /** Cheap enough to call after every slice of work. */
  progress(): SearchProgress;
  /** The one task that does the work. Its caller keeps the time, and may call the other methods while it is paused. */
  work(): Task<SearchEnding>;
  /** The state reached, unchecked. */
  state(): { equations: Pair[]; rules: Pair[] };
  /** Takes the run from where the search started to the state reached, through the kernel. Ends the search. */
  commit(): Task<void>;
}

export interface Engine {
  /** Whether the engine can go on from the run's head under this setting, in which the run so far is legal. */
  readonly suits: (run: Run, setting: Setting) => boolean;
  readonly start: (run: Run, setting: Setting, options: SearchOptions) => Search;
}

/** False if two rules have one left side, and the calculus lets neither collapse the other. */
export function collapseSuffices(items: readonly Item[], calculus: Calculus): boolean {
  if (CALCULUS[calculus].collapse.rule === 'always') return true;
  const sides = items.flatMap(({ kind, left }) => (kind === 'rule' ? [{ left, right: left }] : []));
  return new VariantSet(sides).members.length === sides.length;
}

/** Applies an inference that a search has found. A refusal is a fault of the search, never a result. */
export function applyOrThrow(run: Run, inference: Inference): Step {
  const step = run.apply(inference);
  if (step instanceof Refusal)
    throw new Error(`The kernel refused a ${inference.rule} step that the search proposed.`, { cause: step });
  return step;
}

/** Puts the run under the setting of a search, before its steps are replayed. An equal setting adds no node. */
export function switchSetting(run: Run, setting: Setting): void {
  const refusal = isSame(setting, run.setting) ? undefined : run.change(setting);
  if (refusal) throw new Error('The kernel refused the order that the search chose.', { cause: refusal });
}

function isSame(a: Setting, b: Setting): boolean {
  if (a.calculus !== b.calculus || a.autoOrder !== b.autoOrder) return false;
  const [s, t] = [a.order.spec, b.order.spec];
  // A termination proof has no text.
  return s === t || (s.kind !== 'termination' && writeOrder(s) === writeOrder(t));
}
