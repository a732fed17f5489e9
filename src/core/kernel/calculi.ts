import type { Calculus, InferenceSystem } from './calculus.ts';
import { KBF } from './kbf.ts';
import { KBG } from './kbg.ts';
import { KBI } from './kbi.ts';
import { KBL } from './kbl.ts';
import { KBO } from './kbo.ts';

/** Whatever depends on the calculus is read from its record here. */
export const CALCULUS: Readonly<Record<Calculus, InferenceSystem>> = {
  finite: KBF,
  ground: KBG,
  infinite: KBI,
  ordered: KBO,
  linear: KBL,
};
