import { isLinear } from '../terms/term.ts';
import { applicable } from './applicable.ts';
import type { InferenceSystem } from './calculus.ts';
import { isFair, undeducible } from './ending.ts';
import { completeEnding, isSimplified } from './kbf.ts';
import { KBI } from './kbi.ts';

/**
 * Linear ordered completion: KBi, which also deduces linear equations from peaks with equations. If E is empty and every
 * linear critical pair is covered, R is complete. If equations remain in a simplified state and the input is linear,
 * no complete system fits the order (Theorem 8.23).
 */
export const KBL: InferenceSystem = {
  ...KBI,
  name: 'KBl',
  definition: '8.13',
  theorem: '8.17',
  labelling: 'modulo',
  madeFor: { kind: 'linear', test: isLinear },
  deduce: { rule: true, equation: true, linear: true },
  keepsEquations: true,
  peaks: 'linear',
  primeOnly: false,
  *ending(limit, report) {
    if (!isFair(report)) return (yield* applicable(limit)) ? undefined : undeducible(report, 'ordered');
    if (limit.state.equationCount === 0) return yield* completeEnding(limit);
    const simplified = yield* isSimplified(limit);
    return { status: 'saturated', kind: 'linear', simplified, linearInput: limit.run.input.every(isLinear) };
  },
};
