import type { Task } from '../support/task.ts';
import { applicable } from './applicable.ts';
import type { InferenceSystem } from './calculus.ts';
import { commonReduct, oneStepOfAnEquation, sameNormalForm } from './covers.ts';
import type { Ending } from './ending.ts';
import type { Limit } from './limit.ts';

const RULES = { rule: 'always', equation: 'never' } as const;

/** Completion for finite runs. If E is empty and every prime critical pair is covered, R is complete for the input. */
export const KBF: InferenceSystem = {
  name: 'KBf',
  definition: '3.1',
  theorem: '3.8',
  labelling: 'peak',
  simplify: RULES,
  compose: RULES,
  collapse: RULES,
  deduce: { rule: true, equation: false, linear: false },
  orderedRewriting: false,
  keepsEquations: false,
  peaks: 'ordinary',
  primeOnly: true,
  covers: [sameNormalForm, oneStepOfAnEquation, commonReduct],
  *ending(limit) {
    if (limit.state.equationCount === 0) return yield* completeEnding(limit);
    return (yield* applicable(limit)) ? undefined : UNORIENTABLE;
  },
};

export const UNORIENTABLE: Ending = { status: 'failed', kind: 'unorientable', wayOn: 'ordered' };

/** No item can be oriented, rewritten or deleted. That is judged in KBf, which rewrites wherever a rule matches. */
export function* isSimplified(limit: Limit): Task<boolean> {
  return !(yield* applicable(limit, KBF));
}

/** The ending of a fair run without equations. */
export function* completeEnding(limit: Limit): Task<Ending> {
  return { status: 'complete', kind: 'complete', reduced: yield* isSimplified(limit) };
}
