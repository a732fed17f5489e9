import { Unwritable } from '../../formats/syntax/unwritable.ts';
import { addedBy, deducingPeak } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import { applyOrThrow } from '../../search/completion/engine.ts';
import { doRoutine } from '../../search/completion/routine.ts';
import type { Task } from '../../support/task.ts';
import { pairSize } from '../../terms/term.ts';
import { Certifier, type TotalKbo } from './certifier.ts';
import { orderedRun, type OrderedRun } from './ordered.ts';
import { CpfWriter, type CpfVersion } from './writer.ts';

const MAX_DEDUCTIONS = 12;
/** In symbols looked at. */
const MAX_WORK = 30_000_000;

/**
 * The run, carried on until CeTA can confirm its final system: the smallest pair that CeTA cannot join is deduced,
 * again and again. That happens on a fork and takes nothing away, so the result holds the run's own system.
 */
export function* confirmableRun(run: Run, order: TotalKbo, version: CpfVersion): Task<OrderedRun> {
  const fork = run.fork();
  let work = 0;
  let deductions = 0;
  const refusal = (): Unwritable =>
    new Unwritable(
      deductions === 0
        ? 'CeTA tests the final system for ground confluence by itself, and it takes too long to find out whether this one would pass.'
        : 'CeTA would reject this system, since its test for ground joinability is weaker than the kernel’s. Adding pairs that it cannot join did not mend that, so the search gave up.',
    );
  const spend = (symbols: number): void => {
    if ((work += symbols) > MAX_WORK) throw refusal();
  };
  for (;;) {
    const ordered = yield* orderedRun(new CpfWriter(version), fork);
    const peak = yield* smallestUnjoined(new Certifier(ordered.equations, ordered.rules, order, spend));
    if (!peak) return ordered;
    if (++deductions > MAX_DEDUCTIONS || !(yield* add(fork, peak))) throw refusal();
  }
}

function* smallestUnjoined(certifier: Certifier): Task<CriticalPeak | undefined> {
  const peaks: CriticalPeak[] = [];
  for (const peak of certifier.overlaps()) if (!peak || peaks.push(peak) % 256 === 0) yield;
  for (const peak of peaks.sort((a, b) => pairSize(a) - pairSize(b)))
    if (!(yield* certifier.joins(peak))) return peak;
  return undefined;
}

/** Deduces the pair, simplifies it, and orients it if the order can. False if that leaves nothing new. */
function* add(run: Run, peak: CriticalPeak): Task<boolean> {
  const deduced = addedBy(applyOrThrow(run, deducingPeak(tidyPeak(peak, run.signature))));
  if (!deduced) return false;
  yield* doRoutine(run, { items: [deduced.id] });
  const item = run.state.item(deduced.id);
  if (!item) return false;
  const { order } = run.setting;
  const reversed = order.greater(item.right, item.left);
  if (reversed || order.greater(item.left, item.right))
    applyOrThrow(run, { rule: 'orient', item: item.id, reversed });
  return true;
}
