import type { Problem } from '../../core/formats/syntax/problem.ts';
import { readPair } from '../../core/formats/read.ts';
import type { Attempt } from '../../core/formats/run/document.ts';
import { CALCULUS } from '../../core/kernel/calculi.ts';
import { Fairness } from '../../core/kernel/fairness.ts';
import type { Run } from '../../core/kernel/run.ts';
import { verdictOf } from '../../core/kernel/verdict.ts';
import { isSameItem, type Item } from '../../core/rewriting/item.ts';
import type { Task } from '../../core/support/task.ts';
import { acOf } from '../../core/terms/ac/theory.ts';
import type { Condition, ItemText } from './lesson.ts';

export function readItem(text: ItemText, problem: Problem): Omit<Item, 'id'> {
  const { left, right, directed } = readPair(text, problem);
  return { kind: directed ? 'rule' : 'equation', left, right };
}

/** The same item up to renaming and, where the calculus sees no brackets, up to AC. */
export function isAsWritten(
  item: Omit<Item, 'id'>,
  written: Omit<Item, 'id'>,
  { signature, setting }: Run,
): boolean {
  const ac = CALCULUS[setting.calculus].cliffs ? undefined : acOf(signature);
  if (!ac || item.kind !== written.kind) return isSameItem(item, written);
  return (
    ac.isSameEquation(item, written) &&
    (item.kind === 'equation' || setting.order.greater(written.left, written.right))
  );
}

export function findWritten(written: Omit<Item, 'id'>, run: Run): Item | undefined {
  return run.state.items().find((item) => isAsWritten(item, written, run));
}

function consistsOf(run: Run, items: readonly Omit<Item, 'id'>[]): boolean {
  return (
    run.state.equationCount + run.state.ruleCount === items.length &&
    items.every((item) => findWritten(item, run))
  );
}

export function* holds(
  { has = [], is, made = [], calculus, status }: Condition,
  { run, problem }: Attempt,
  fairness = new Fairness(run),
): Task<boolean> {
  const read = (texts: readonly ItemText[]): Omit<Item, 'id'>[] =>
    texts.map((text) => readItem(text, problem));
  const wasMade = (item: Omit<Item, 'id'>): boolean =>
    run.steps().some(({ after }) => after && isAsWritten(after, item, run));
  return (
    (!calculus || calculus === run.setting.calculus) &&
    read(has).every((item) => findWritten(item, run)) &&
    (!is || consistsOf(run, read(is))) &&
    read(made).every(wasMade) &&
    (!status || (yield* verdictOf(fairness, { enough: 1 })).status === status)
  );
}
