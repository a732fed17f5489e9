import { Fairness } from '../../kernel/fairness.ts';
import { EquationIndex } from '../../kernel/history.ts';
import { Run } from '../../kernel/run.ts';
import type { Reading } from '../../rewriting/item.ts';
import type { Task } from '../../support/task.ts';
import { applyOrThrow, type SearchEnding } from '../completion/engine.ts';
import type { TermCompletion } from './completion.ts';
import type { EngineSide } from './equation.ts';

/**
 * Runs a completion to an end that the kernel finds fair. Without confluence, a pair that joined once may no longer
 * join; so if equations are left, or were relied on, the kernel's own test says which pairs are still owed.
 */
export function* runToFairEnd(completion: TermCompletion): Task<SearchEnding> {
  const { context, owed } = completion;
  const { flat, setting, conditions } = context;
  const history = new EquationIndex();
  for (;;) {
    const ending = yield* completion.run();
    const { counts, all } = completion.items;
    const confluent = counts.equation === 0 && !completion.groundOnly;
    if (ending === 'rules' || completion.solved || confluent || !conditions.deduce.rule) return ending;

    const items = [...all].filter(({ kind }) => kind !== 'goal').sort((a, b) => a.id - b.id);
    const run = new Run(
      flat.signature,
      items.map(({ pair }) => flat.read(pair)),
      setting,
    );
    for (const [i, { kind }] of items.entries()) {
      if (kind === 'rule') applyOrThrow(run, { rule: 'orient', item: i + 1, reversed: false });
      if (context.shouldYield(256)) yield;
    }
    const sides = items.map((item) => item.sides!);
    const sideOf = ({ item, reversed }: Reading): EngineSide => sides[item.id - 1][Number(reversed)];
    const before = owed.size;
    const check = new Fairness(run).check();
    let report = check.next();
    // The kernel yields after every peak, which is far more often than a caller that counts slices expects.
    for (; !report.done; report = check.next()) if (context.shouldYield(256)) yield;
    for (const { peak } of report.value.owed) {
      if (history.connect(peak)) continue;
      const outer = sideOf(peak.outer);
      const at = flat.offset(outer.term, peak.position);
      const equation = yield* completion.deduce({ inner: sideOf(peak.inner), outer, at }, true);
      if (equation) history.add({ id: equation.id, kind: 'equation', left: peak.left, right: peak.right });
    }
    if (owed.size === before) return ending;
  }
}
