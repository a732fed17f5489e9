import type { Order } from '../orders/order.ts';
import type { AutoSpec } from '../orders/spec.ts';
import type { Item } from '../rewriting/item.ts';
import { ORDINARY, type PeakKind } from '../rewriting/peaks.ts';
import { RewriteSystem } from '../rewriting/system.ts';
import type { Signature } from '../terms/term.ts';
import { FREE } from '../terms/theory.ts';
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

export function peakKindOf({ calculus, order }: Setting): PeakKind {
  const kind = CALCULUS[calculus].peaks;
  return kind === 'ordinary' ? ORDINARY : { kind, order };
}

/** The relation that the calculus rewrites and joins with: R ∪ E^> in KBo, and R in the others. */
export function systemOf(
  items: Iterable<Item>,
  { calculus, order }: Setting,
  signature: Signature,
  theory = FREE,
): RewriteSystem {
  return new RewriteSystem(
    items,
    CALCULUS[calculus].orderedRewriting ? { order, signature } : undefined,
    theory,
  );
}
