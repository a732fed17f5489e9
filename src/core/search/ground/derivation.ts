import TinyQueue from 'tinyqueue';
import { orientationOf, rewritingOf, routineOf } from '../../kernel/applicable.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import { addedBy, type Inference } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import type { Item } from '../../rewriting/item.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { pairSize, subterms } from '../../terms/term.ts';
import { applyOrThrow } from '../completion/engine.ts';

/**
 * Completes ground items through the kernel, without deduce. Every such run ends in the one canonical system, so this
 * needs nothing from the congruence closure. Small items go first, a rule is collapsed only when its turn comes,
 * and it is composed only when it is about to be used.
 */
export function* completeStepwise(run: Run): Task<void> {
  const { order } = run.setting;
  const calculus = CALCULUS[run.setting.calculus];
  const system = new RewriteSystem();
  const agenda = new TinyQueue<Item>([], (a, b) => pairSize(a) - pairSize(b) || a.id - b.id);
  /** By the shape of a term, the rules that have had it inside their left side. */
  const containing = new Map<number, Item[]>();

  function index(rule: Item): void {
    for (const { shape } of subterms(rule.left).slice(1)) {
      const rules = containing.get(shape);
      if (!rules) containing.set(shape, [rule]);
      else if (rules.at(-1) !== rule) rules.push(rule);
    }
  }

  function apply(inference: Inference): void {
    const step = applyOrThrow(run, inference);
    const added = addedBy(step);
    if (step.before!.kind === 'rule') system.delete(step.before!);
    if (added?.kind !== 'rule') return;
    system.add(added);
    if (inference.rule !== 'orient') return;
    for (const rule of containing.get(added.left.shape) ?? [])
      if (run.state.item(rule.id)?.left === rule.left) agenda.push(rule);
    index(added);
  }

  const composition = (id: number): Inference | undefined => {
    const rule = run.state.item(id);
    return rule && rewritingOf(rule, 'right', system, calculus);
  };

  /** Applies all that applies to an item. Composing the rules first shortens their chains, as path compression does. */
  function* settle(id: number): Task<void> {
    for (const stack = [id]; stack.length > 0; yield) {
      const item = run.state.item(id);
      const inference =
        stack.length > 1
          ? composition(stack.at(-1)!)
          : item && (routineOf(item, system, calculus) ?? orientationOf(item, order));
      if (!inference) stack.pop();
      else if ('rewrite' in inference && composition(inference.rewrite.by)) stack.push(inference.rewrite.by);
      else apply(inference);
      if (inference?.rule === 'orient') return;
    }
  }

  for (const item of run.state.items()) {
    agenda.push(item);
    if (item.kind === 'equation') continue;
    system.add(item);
    index(item);
    yield;
  }
  while (agenda.length > 0) yield* settle(agenda.pop()!.id);
  for (const { id } of run.state.rules()) yield* settle(id);
}
