import type { Attempt } from '../formats/run/document.ts';
import { Refusal } from '../kernel/refusal.ts';
import type { Task } from '../support/task.ts';
import { mirror } from '../terms/term.ts';
import { RefusalText } from '../wording/kernel/refusal.ts';
import { correspondingInference } from './completion/corresponding.ts';
import { settingWith } from './orders/orienting.ts';

type Steps = Pick<Attempt, 'run' | 'continued'>;

/**
 * Takes those steps of one run's current branch that still hold on another, and says how many there were.
 * An automatic order grows on the way, as it did before. Steps that were undone are replayed, and undone again.
 */
export function* replayOn({ run, continued }: Steps, old: Steps): Task<number> {
  const { signature } = run;
  let kept = 0;
  let { head } = run;
  let startsAction = true;
  for (const node of old.run.path(old.run.tip())) {
    yield;
    startsAction ||= !old.continued.has(node);
    const inference = node.step && correspondingInference(node.step, run.state, signature);
    if (!inference) continue;
    let { setting } = run;
    if (inference.rule === 'orient' && setting.autoOrder) {
      const item = run.state.item(inference.item)!;
      const grown = yield* settingWith(run, inference.reversed ? mirror(item) : item, setting.autoOrder);
      if (!(grown instanceof RefusalText)) setting = grown;
    }
    if (run.apply(inference, setting) instanceof Refusal) continue;
    kept++;
    if (!startsAction) continued.add(run.head);
    startsAction = false;
    if (node.depth <= old.run.head.depth) head = run.head;
  }
  run.goTo(head);
  return kept;
}
