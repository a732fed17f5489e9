import type { Task } from '../../support/task.ts';
import type { LoggedStep } from '../completion/replay.ts';
import type { TermContext } from './context.ts';
import type { Equation, EquationKind } from './equation.ts';
import type { Items } from './items.ts';
import { bytesOfInference } from './log.ts';
import type { Restriction } from './rewriter.ts';

/** An item on its way to normal form. The state knows nothing of it yet. */
export interface Simplification {
  kind: EquationKind;
  nodes: [number, number];
  readonly steps: LoggedStep<Equation>[];
  /** Waiting items that it was a variant of on the way. The kernel merges them with it. */
  readonly absorbed: Set<Equation>;
  /** An active item that it has become a variant of. Then only that one goes on. */
  twin: Equation | undefined;
  /** The memory that its steps would take in a run. */
  bytes: number;
}

/** A bank this large holds mostly the earlier forms of one deep term. */
const MAX_BANK = 2 ** 23;

export function simplificationOf(kind: EquationKind, nodes: [number, number]): Simplification {
  return { kind, nodes, steps: [], absorbed: new Set(), twin: undefined, bytes: 0 };
}

/** What the calculus asks of a step on one side of an item. */
export function restrictionOn(
  { conditions }: TermContext,
  self: Equation,
  kind: EquationKind,
  side: number,
): Restriction {
  const { rule, equation } =
    conditions[kind === 'equation' ? 'simplify' : kind === 'rule' && side === 0 ? 'collapse' : 'compose'];
  return { except: self, rule: rule === 'proper', equation: equation === 'proper' };
}

/**
 * Rewrites both sides as far as the calculus allows; a step on a rule's left side makes it an equation.
 * If a log is kept, it takes single steps, and tests after each whether the kernel would merge it with another item.
 */
export function* simplify(
  self: Equation,
  simplified: Simplification,
  context: TermContext,
  items: Items,
  record: boolean,
): Task<void> {
  const { bank, rewriter } = context;
  const merge = (): void => {
    const twin = items.find(simplified.kind, ...simplified.nodes);
    if (!twin || twin === self) return;
    if (twin.sides) simplified.twin = twin;
    else simplified.absorbed.add(twin);
  };
  for (let side = 0; side < 2;) {
    if (record) merge();
    if (simplified.twin) return;
    const step = rewriter.firstStep(
      simplified.nodes[side],
      restrictionOn(context, self, simplified.kind, side),
    );
    if (!step) {
      side++;
      continue;
    }
    simplified.nodes[side] = step.target;
    if (simplified.kind === 'rule' && side === 0) simplified.kind = 'equation';
    if (record) {
      simplified.steps.push({ onRight: side === 1, by: step.by, position: step.position });
      simplified.bytes += bytesOfInference(step.position.length + bank.flat.size(step.by.other));
    } else if (!rewriter.usesEquations)
      simplified.nodes[side] = rewriter.normalizePair(step.target, bank.variable(0))[0];
    if (context.shouldYield()) yield;
    if (bank.top > MAX_BANK + 64 * bank.size(simplified.nodes[0]) + 64 * bank.size(simplified.nodes[1])) {
      const pair = bank.write(...simplified.nodes);
      bank.clear();
      simplified.nodes = bank.read(pair);
      bank.flat.top = pair.left;
    }
  }
  merge();
}
