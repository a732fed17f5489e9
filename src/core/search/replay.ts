import { Refusal } from '../kernel/refusal.ts';
import type { Run } from '../kernel/run.ts';
import type { Task } from '../support/task.ts';
import { mirror } from '../terms/term.ts';
import { RefusalText } from '../wording/kernel/refusal.ts';
import { correspondingInference } from './completion/corresponding.ts';
import { settingWith } from './orders/orienting.ts';

/**
 * Takes those steps of one run's current branch that still hold on another, and says how many there were.
 * An automatic order grows on the way, as it did before.
 */
export function* replayOn(run: Run, old: Run): Task<number> {
  const { signature } = run;
  let kept = 0;
  for (const step of old.steps()) {
    yield;
    const inference = correspondingInference(step, run.state, signature);
    if (!inference) continue;
    let { setting } = run;
    if (inference.rule === 'orient' && setting.autoOrder) {
      const item = run.state.item(inference.item)!;
      const grown = yield* settingWith(run, inference.reversed ? mirror(item) : item, setting.autoOrder);
      if (!(grown instanceof RefusalText)) setting = grown;
    }
    if (!(run.apply(inference, setting) instanceof Refusal)) kept++;
  }
  return kept;
}
