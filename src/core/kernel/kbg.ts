import { isGround } from '../terms/term.ts';
import { applicable } from './applicable.ts';
import type { InferenceSystem } from './calculus.ts';
import { isFair, undeducible } from './ending.ts';
import { KBF, UNORIENTABLE } from './kbf.ts';

/**
 * Ground completion: KBf without deduce. A run that can go no further and has no equation left is canonical.
 * On input with variables a pair may still be owed, so the verdict asks for KBf's fairness as well.
 */
export const KBG: InferenceSystem = {
  ...KBF,
  name: 'KBg',
  definition: '5.1',
  theorem: '5.5',
  madeFor: { kind: 'ground', test: isGround },
  deduce: { rule: false, equation: false, linear: false },
  *ending(limit, report) {
    if (yield* applicable(limit)) return undefined;
    if (limit.state.equationCount > 0) return UNORIENTABLE;
    return isFair(report)
      ? { status: 'complete', kind: 'complete', reduced: true }
      : undeducible(report, 'finite');
  },
};
