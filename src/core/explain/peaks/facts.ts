import { type Cover, coverOf, type Uncovered } from '../../kernel/covers.ts';
import { type CriticalPeak, findStepBelow } from '../../rewriting/peaks.ts';
import { isJoinable, type JoinAnswer } from '../../search/peaks/joining.ts';
import type { PeakSubject } from '../../search/peaks/subject.ts';
import { orGiveUp } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { nameOf } from '../../wording/item.ts';
import { type Message, msg, related } from '../../wording/message.ts';

export interface PeakFacts {
  readonly prime: boolean;
  readonly joinable: JoinAnswer;
  /** What the kernel's fairness check says, in a run. */
  readonly standing?: Cover['kind'] | Uncovered;
}

export function* factsOf({ system, limit }: PeakSubject, peak: CriticalPeak): Task<PeakFacts> {
  const prime = (yield* findStepBelow(system, peak)) === undefined;
  if (!limit) return { prime, joinable: yield* isJoinable(system, peak) };
  const cover = (yield* orGiveUp(coverOf(peak, limit))) ?? 'uncertain';
  if (typeof cover === 'string')
    return { prime, joinable: cover === 'owed' ? 'no' : 'unknown', standing: cover };
  const standing = cover.kind;
  return { prime, joinable: standing === 'joinable' ? 'yes' : yield* isJoinable(system, peak), standing };
}

/** A pair whose search gave up counts as owed, as it does in the verdict. */
export function isOwed({ standing }: PeakFacts): boolean {
  return standing === 'owed' || standing === 'uncertain';
}

/** What the run's fairness makes of the pair, in words. */
export function* standingOf(
  { limit }: PeakSubject,
  peak: CriticalPeak,
  { standing }: PeakFacts,
): Task<Message> {
  switch (standing) {
    case undefined:
    case 'joinable':
      return [];
    case 'waiting':
      return msg`The pair has been deduced and waits among the equations, so it is not owed.`;
    case 'owed':
      return msg`No equation of the run connects them either, so the pair is owed.`;
    case 'uncertain':
      return msg`No equation of the run connects them, so the pair counts as owed.`;
    case 'not-prime':
      return msg`Fairness does not ask for this pair, since the peak is not prime.`;
    case 'equation': {
      const { item } = (yield* limit!.history.connect(peak))!.by;
      const state = limit!.state.holds(item) ? '' : ', as it stood earlier in the run';
      return msg`The pair is not owed: it is one step by ${nameOf(item)}, ${related(item.left, '≈', item.right)}${state}.`;
    }
    case 'ground-joinable':
      return msg`The pair is not owed: it joins under every ordering of its variables, and so each ground instance joins.`;
  }
}
