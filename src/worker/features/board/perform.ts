import { describeStep, describeSteps } from '../../../core/explain/board/describe.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import type { Inference, Step } from '../../../core/kernel/inference.ts';
import { Refusal } from '../../../core/kernel/refusal.ts';
import { doRoutine } from '../../../core/search/completion/routine.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg, type Message } from '../../../core/wording/message.ts';
import { wordRefusal, type RefusalText } from '../../../core/wording/kernel/refusal.ts';
import { remote, type Grain, type Offer } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';

const settings = remote<typeof import('../orders/settings.calls.ts')>('settings');

/** One click never takes more routine steps than this. */
export const MAX_ROUTINE = 20_000;

/** Applies an inference, or throws the kernel's refusal with an offer to go on in a calculus that allows it. */
export function apply(session: Session, inference: Inference, setting = session.run.setting): Step {
  const step = session.run.apply(inference, setting);
  if (step instanceof Refusal) throw refused(session, wordRefusal(step));
  return step;
}

export function refused({ run }: Session, refusal: RefusalText): Refused {
  const reachable = refusal.allowedIn.filter((calculus) => !run.checkSetting({ ...run.setting, calculus }));
  const offers = reachable.slice(0, 2).map((calculus): Offer => ({
    label: `Switch to ${CALCULUS[calculus].name}`,
    call: settings.setCalculus(calculus),
  }));
  return new Refused(refusal, offers);
}

/** Ends an action whose own steps are done: when guided, the routine steps follow. The board tells of both. */
export function* conclude(
  session: Session,
  steps: readonly Step[],
  grain: Grain,
  remark: Message = [],
): Task<void> {
  const routine = grain === 'guided' ? yield* doRoutine(session.run, { maxSteps: MAX_ROUTINE }) : [];
  const own = steps.length === 1 ? describeStep(steps[0]) : msg`${describeSteps(steps)}.`;
  const back = routine.length === 1 ? 'takes it back' : 'goes back through them';
  const then = routine.length > 0 ? msg` Then ${describeSteps(routine)}; ← ${back}.` : [];
  const items = [...steps, ...routine].flatMap(({ after, mergedWith }) => (mergedWith ?? after)?.id ?? []);
  session.say('step', [...own, ...remark, ...then], { items: [...new Set(items)] });
}

export function nothingLeft(): Refused {
  return new Refused(
    msg`Nothing is left to do: no equation or rule can be simplified or oriented, and no pair can be deduced that is owed. The verdict says what that means.`,
  );
}
