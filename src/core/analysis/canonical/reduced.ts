import type { Item } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';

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
    const onLeft = system.firstStep(rule.left, (by) => by.item !== rule);
    if (onLeft) left.push({ rule, step: onLeft });
    const onRight = system.firstStep(rule.right);
    if (onRight) right.push({ rule, step: onRight });
    yield;
  }
  return { left, right };
}

export function isReduced({ left, right }: Offences): boolean {
  return left.length === 0 && right.length === 0;
}
