import { deduceTyped } from '../../../core/explain/board/typed-pair.ts';
import { readPair } from '../../../core/formats/read.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg } from '../../../core/wording/message.ts';
import { noDeduce, RefusalText } from '../../../core/wording/kernel/refusal.ts';
import { helpsOff } from '../../../course/exercises/helps.ts';
import type { Grain } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';
import { apply, conclude, refused } from './perform.ts';

/** Refuses where nothing could be deduced, and otherwise lets the page list the peaks. */
export function offerDeduce(session: Session): void {
  const calculus = CALCULUS[session.run.setting.calculus];
  const { name, deduce } = calculus;
  if (!deduce.rule) throw refused(session, new RefusalText(noDeduce(calculus), msg`KBf has it.`, ['finite']));
  if (!deduce.equation && session.run.state.ruleCount === 0)
    throw new Refused(
      msg`${name} deduces from a peak of two rules, and there is no rule yet. Orient an equation first.`,
    );
  session.say(
    'info',
    helpsOff(session.problem).controls.includes('peaks')
      ? msg`Work the pair out on paper, and type it into the field below.`
      : msg`Deduce adds the two ends of a peak as an equation. Pick one of the critical peaks in the list; Enter deduces it.`,
  );
}

/** Deduces a pair worked out on paper, if some peak gives it. */
export function* deducePair(session: Session, text: string, grain: Grain): Task<void> {
  const found = yield* deduceTyped(session.run, readPair(text, session.problem));
  if (found instanceof RefusalText) throw refused(session, found);
  yield* conclude(
    session,
    [apply(session, found.inference)],
    grain,
    found.remark.length > 0 ? [' ', ...found.remark] : [],
  );
}
