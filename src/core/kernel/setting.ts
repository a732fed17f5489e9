import type { Order } from '../orders/order.ts';
import type { AutoSpec } from '../orders/spec.ts';
import { AcSystem } from '../rewriting/ac-system.ts';
import type { Item } from '../rewriting/item.ts';
import { ORDINARY, type PeakKind } from '../rewriting/peaks.ts';
import { RewriteSystem } from '../rewriting/system.ts';
import type { Signature } from '../terms/term.ts';
import { acOf } from '../terms/ac/theory.ts';
import { CALCULUS } from './calculi.ts';
import type { Calculus } from './calculus.ts';

/** What a run is judged under. Every step from the start up to a point is legal in that point's setting. */
export interface Setting {
  readonly calculus: Calculus;
  readonly order: Order;
  /** The user left the order to the tool, which may still replace it. */
  readonly autoOrder?: AutoSpec;
  /** The user named no calculus, so under an automatic order the tool may go on in KBo. */
  readonly autoCalculus?: boolean;
}

export function peakKindOf({ calculus, order }: Setting, signature: Signature): PeakKind {
  const kind = CALCULUS[calculus].peaks;
  if (kind === 'ac' || kind === 'cliffs') return { kind, signature };
  return kind === 'ordinary' ? ORDINARY : { kind, order };
}

/** The relation that the calculus rewrites and joins with: R ∪ E^> in KBo, R/AC with AC symbols, and otherwise R. */
export function systemOf(
  items: Iterable<Item>,
  { calculus, order }: Setting,
  signature: Signature,
): RewriteSystem {
  const ac = acOf(signature);
  return ac
    ? new AcSystem(items, ac)
    : new RewriteSystem(items, CALCULUS[calculus].orderedRewriting ? { order, signature } : undefined);
}
