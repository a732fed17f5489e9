import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { compareNormalForms } from '../../../core/kernel/separation.ts';
import { verdictOf } from '../../../core/kernel/verdict.ts';
import type { GoalAnswer } from '../../../core/search/prove/answer.ts';
import { mayBeInductive } from '../../../core/search/prove/instances.ts';
import type { Task } from '../../../core/support/task.ts';
import type { Session } from '../../session/session.ts';
import { answerOnBoard } from '../prove/answers.ts';
import { goals } from '../prove/prove.calls.ts';
export interface GoalState {
  /** As it would be typed. */
  readonly text: string;
  readonly goal: PrintedMessage;
  /** `inductive`: it does not follow, but its small ground instances do. */
  readonly answer: GoalAnswer['answer'] | 'inductive';
}

/** What the head says of the first few goals. Until a run ends, a goal is open unless rewriting joins its sides. */
export function* states(session: Session, count: number): Task<{ goals: GoalState[]; more: boolean }> {
  const { problem, fairness } = session;
  const found: GoalState[] = [];
  for (const [i, named] of goals(session).slice(0, count).entries()) {
    const goal = problem.goals[i];
    let { answer }: Pick<GoalState, 'answer'> = yield* compareNormalForms(
      fairness,
      problem.axioms,
      goal,
      new Map(),
    );
    if (
      answer !== 'proved' &&
      (session.limit || (yield* verdictOf(fairness, { enough: 1 })).status !== 'unfinished')
    ) {
      const whole = (yield* answerOnBoard(session, named.text)).found;
      answer = mayBeInductive(whole) ? 'inductive' : whole.answer;
    }
    found.push({ ...named, answer });
  }
  return { goals: found, more: problem.goals.length > count };
}
