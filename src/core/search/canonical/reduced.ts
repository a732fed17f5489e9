import type { Item } from '../../rewriting/item.ts';
import { contract, type RewriteStep } from '../../rewriting/step.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { positionOf } from '../../terms/position.ts';
import { subterms, type Term } from '../../terms/term.ts';

/** A rule, and a step from one of its sides that a reduced system would not have. */
export interface Offence {
  readonly rule: Item;
  readonly step: RewriteStep;
}

/** The rules whose left side another rule rewrites, and those whose right side any rule rewrites. */
export interface Offences {
  readonly left: readonly Offence[];
  readonly right: readonly Offence[];
}

export function* offencesOf(rules: readonly Item[]): Task<Offences> {
  const system = new RewriteSystem(rules);
  const left: Offence[] = [];
  const right: Offence[] = [];
  for (const rule of rules) {
    system.delete(rule);
    const onLeft = yield* outermostStep(system, rule.left);
    system.add(rule);
    if (onLeft) left.push({ rule, step: onLeft });
    const onRight = yield* outermostStep(system, rule.right);
    if (onRight) right.push({ rule, step: onRight });
  }
  return { left, right };
}

export function isReduced({ left, right }: Offences): boolean {
  return left.length === 0 && right.length === 0;
}

/** Unlike `firstStep` this pauses, which a long word needs. */
function* outermostStep(system: RewriteSystem, term: Term): Task<RewriteStep | undefined> {
  for (const [index, subterm] of subterms(term).entries()) {
    if (index % 64 === 0) yield;
    const found = system.contraction(subterm);
    if (found) return contract(term, positionOf(term, index), found.by, found.sigma);
  }
  return undefined;
}
