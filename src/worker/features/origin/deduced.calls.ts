import { closedBySearch } from '../../../core/explain/peaks/closed.ts';
import type { Drawn } from '../../../core/explain/peaks/pictures.ts';
import { stepsAnimation } from '../../../core/explain/trees/peak.ts';
import type { Animation } from '../../../core/formats/print/animation.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import { systemOf } from '../../../core/kernel/setting.ts';
import type { Task } from '../../../core/support/task.ts';
import type { Session } from '../../session/session.ts';

/** If the last step was a deduce: its peak, over what the rules before it made of the two ends. */
export function* peak({ run, problem }: Session): Task<Drawn | undefined> {
  const { step, parent, setting } = run.head;
  if (step?.inference.rule !== 'deduce') return undefined;
  const [left, right] = step.rewrites;
  const system = systemOf(run.stateAt(parent!).items(), setting, run.signature);
  const { picture, folded } = yield* closedBySearch(
    CALCULUS[setting.calculus].cliffs ? system.plain : system,
    { left, right },
    problem.notation,
  );
  return { picture, folded };
}

/** The rewriting that the last step did, as trees. */
export function animation({ run, problem }: Session): Animation | undefined {
  const rewrites = run.head.step?.rewrites;
  return rewrites?.length ? stepsAnimation(rewrites, problem.notation) : undefined;
}
