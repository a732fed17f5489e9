import { KB_AC, KB_LEFT_LINEAR, KB_NORMALIZED } from './ac.ts';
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
  ac: KB_AC,
  'left-linear': KB_LEFT_LINEAR,
  normalized: KB_NORMALIZED,
};
