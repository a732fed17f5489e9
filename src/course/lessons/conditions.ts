import type { Problem } from '../../core/formats/syntax/problem.ts';
import { readPair } from '../../core/formats/read.ts';
import type { Attempt } from '../../core/formats/run/document.ts';
import { Fairness } from '../../core/kernel/fairness.ts';
import type { State } from '../../core/kernel/state.ts';
import { verdictOf } from '../../core/kernel/verdict.ts';
import type { Item } from '../../core/rewriting/item.ts';
import type { Task } from '../../core/support/task.ts';
import { isSameEquation, isVariantPair } from '../../core/terms/match.ts';
import type { Condition, ItemText } from './lesson.ts';

export function readItem(text: ItemText, problem: Problem): Omit<Item, 'id'> {
  const { left, right, directed } = readPair(text, problem);
  return { kind: directed ? 'rule' : 'equation', left, right };
}

function consistsOf(state: State, items: readonly Omit<Item, 'id'>[]): boolean {
  return (
    state.equationCount + state.ruleCount === items.length &&
    items.every((item) => state.find(item.kind, item))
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
    run
      .steps()
      .some(
        ({ after }) =>
          after?.kind === item.kind && (item.kind === 'rule' ? isVariantPair : isSameEquation)(after, item),
      );
  return (
    (!calculus || calculus === run.setting.calculus) &&
    read(has).every((item) => run.state.find(item.kind, item)) &&
    (!is || consistsOf(run.state, read(is))) &&
    read(made).every(wasMade) &&
    (!status || (yield* verdictOf(fairness, { enough: 1 })).status === status)
  );
}
