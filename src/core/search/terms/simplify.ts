import type { Task } from '../../support/task.ts';
import type { Equation, Kind } from './equation.ts';
import type { Items } from './items.ts';
import { bytesOfInference, type LoggedStep } from './log.ts';
import type { Restriction } from './rewriter.ts';
import type { Workshop } from './workshop.ts';

/** An item on its way to normal form. The state knows nothing of it yet. */
export interface Draft {
  kind: Kind;
  nodes: [number, number];
  readonly steps: LoggedStep[];
  /** Waiting items that it passed through. The kernel merges them with it. */
  readonly absorbed: Set<Equation>;
  /** The active item that it arrived at, which ends it. */
  twin: Equation | undefined;
  /** What its steps would take in a run. */
  bytes: number;
}

/** A bank this large holds mostly the earlier forms of one deep term. */
const CROWDED = 2 ** 23;

export function draftOf(kind: Kind, nodes: [number, number]): Draft {
  return { kind, nodes, steps: [], absorbed: new Set(), twin: undefined, bytes: 0 };
}

/** What the calculus asks of a step on one side of an item. */
export function restrictionOn(
  { conditions }: Workshop,
  self: Equation,
  kind: Kind,
  side: number,
): Restriction {
  const { rule, equation } =
    conditions[kind === 'equation' ? 'simplify' : kind === 'rule' && side === 0 ? 'collapse' : 'compose'];
  return { except: self, rule: rule === 'proper', equation: equation === 'proper' };
}

/**
 * Rewrites both sides as far as the calculus allows; a step on a rule's left side makes it an equation.
 * For the record it takes single steps, and looks after each whether the kernel would merge.
 */
export function* simplify(
  self: Equation,
  draft: Draft,
  shop: Workshop,
  items: Items,
  record: boolean,
): Task<void> {
  const { bank, rewriter } = shop;
  const merge = (): void => {
    const twin = items.find(draft.kind, ...draft.nodes);
    if (!twin || twin === self) return;
    if (twin.sides) draft.twin = twin;
    else draft.absorbed.add(twin);
  };
  for (let side = 0; side < 2;) {
    if (record) merge();
    if (draft.twin) return;
    const step = rewriter.firstStep(draft.nodes[side], restrictionOn(shop, self, draft.kind, side));
    if (!step) {
      side++;
      continue;
    }
    draft.nodes[side] = step.target;
    if (draft.kind === 'rule' && side === 0) draft.kind = 'equation';
    if (record) {
      draft.steps.push({ onRight: side === 1, by: step.by, position: step.position });
      draft.bytes += bytesOfInference(step.position.length + bank.flat.size(step.by.other));
    } else if (!rewriter.usesEquations)
      draft.nodes[side] = rewriter.normalizePair(step.target, bank.variable(0))[0];
    if (shop.tired()) yield;
    if (bank.top > CROWDED + 64 * bank.size(draft.nodes[0]) + 64 * bank.size(draft.nodes[1])) {
      const pair = bank.write(...draft.nodes);
      bank.clear();
      draft.nodes = bank.read(pair);
      bank.flat.top = pair.left;
    }
  }
  merge();
}
