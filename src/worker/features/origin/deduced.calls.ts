import { closedBySearch } from '../../../core/explain/peaks/closed.ts';
import type { Drawn } from '../../../core/explain/peaks/pictures.ts';
import { systemOf } from '../../../core/kernel/setting.ts';
import type { Task } from '../../../core/support/task.ts';
import type { Session } from '../../session/session.ts';

/** If the last step was a deduce: its peak, over what the rules before it made of the two ends. */
export function* peak({ run, problem }: Session): Task<Drawn | undefined> {
  const { step, parent, setting } = run.head;
  if (step?.inference.rule !== 'deduce') return undefined;
  const [left, right] = step.rewrites;
  const { picture, folded } = yield* closedBySearch(
    systemOf(run.stateAt(parent!).items(), setting, run.signature),
    { left, right },
    problem.notation,
  );
  return { picture, folded };
}
