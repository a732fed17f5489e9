import type { Problem } from '../../formats/syntax/problem.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import { DEFAULT_CALCULUS } from '../../kernel/calculus.ts';
import type { Limit } from '../../kernel/limit.ts';
import { peakKindOf, systemOf } from '../../kernel/setting.ts';
import type { Order } from '../../orders/order.ts';
import { AcSystem } from '../../rewriting/ac-system.ts';
import type { Item } from '../../rewriting/item.ts';
import { ORDINARY, type PeakKind } from '../../rewriting/peaks.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { extraVariables, variable, type Signature } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { shown } from '../../wording/item.ts';
import { listed, msg, type Message } from '../../wording/message.ts';

/** What peaks are taken of: the state of a run, or a rewrite system on its own, which need not terminate. */
export interface PeakSubject {
  readonly items: readonly Item[];
  readonly signature: Signature;
  readonly system: RewriteSystem;
  readonly peaks: PeakKind;
  /** Only a run owes pairs. */
  readonly limit?: Limit;
}

export function subjectOfRun(limit: Limit, signature: Signature): PeakSubject {
  const { state, system, setting, calculus } = limit;
  return {
    items: state.items(),
    signature,
    system: calculus.cliffs ? system.plain : system,
    peaks: peakKindOf(setting, signature),
    limit,
  };
}

/** The order matters only to a problem that `keepsEquations`. */
export function subjectAsWritten(problem: Problem, order?: Order): PeakSubject {
  const { signature, calculus } = problem;
  const items = itemsAsWritten(problem);
  const ac = acOf(signature);
  if (ac) {
    const { cliffs } = CALCULUS[calculus ?? 'ac'];
    const system = new AcSystem(items, ac);
    return {
      items,
      signature,
      system: cliffs ? system.plain : system,
      peaks: { kind: cliffs ? 'cliffs' : 'ac', signature },
    };
  }
  const setting = order && calculus && keepsEquations(problem) ? { calculus, order } : undefined;
  return setting
    ? { items, signature, system: systemOf(items, setting, signature), peaks: peakKindOf(setting, signature) }
    : { items, signature, system: new RewriteSystem(items), peaks: ORDINARY };
}

export function keepsEquations({ calculus }: Problem): boolean {
  return CALCULUS[calculus ?? DEFAULT_CALCULUS].keepsEquations;
}

/** Each pair is a rule from left to right, except that KBo and KBl keep `=` lines as equations. */
export function itemsAsWritten(problem: Problem): Item[] {
  return problem.axioms.map(({ left, right, directed }, i) => ({
    id: i + 1,
    kind: directed || !keepsEquations(problem) ? 'rule' : 'equation',
    left,
    right,
  }));
}

/** How a rule breaks the variable condition, if it does. */
export function notARule(item: Item): Message | undefined {
  if (item.kind !== 'rule') return undefined;
  if (item.left.isVariable)
    return msg`${shown(item)} is not a rewrite rule, since its left side is ${item.left} alone.`;
  const extra = extraVariables(item).map(variable);
  return extra.length > 0
    ? msg`${shown(item)} is not a rewrite rule, since its left side lacks ${listed(extra)}.`
    : undefined;
}

export interface Flaw {
  /** Counted from 0. */
  readonly index: number;
  readonly reason: Message;
}

export function firstNonRule(items: readonly Item[]): Flaw | undefined {
  const index = items.findIndex(notARule);
  return index < 0 ? undefined : { index, reason: notARule(items[index])! };
}
