import type { InferenceSystem } from './calculus.ts';
import { KBF } from './kbf.ts';

/** Completion for infinite runs: KBf, where collapse needs proper encompassment. A finite run ends as in KBf. */
export const KBI: InferenceSystem = {
  ...KBF,
  name: 'KBi',
  definition: '6.2',
  theorem: '6.12',
  labelling: 'source',
  collapse: { rule: 'proper', equation: 'never' },
};
