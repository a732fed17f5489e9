import modulo from './modulo.ts';
import type { Lesson } from '../lesson.ts';
import canonical from './canonical.ts';
import decreasing from './decreasing.ts';
import failure from './failure.ts';
import ground from './ground.ts';
import groups from './groups.ts';
import infinite from './infinite.ts';
import linear from './linear.ts';
import ordered from './ordered.ts';
import orders from './orders.ts';
import peaks from './peaks.ts';
import terms from './terms.ts';

export const LESSONS: readonly Lesson[] = [
  terms,
  orders,
  peaks,
  groups,
  failure,
  decreasing,
  canonical,
  ground,
  infinite,
  ordered,
  linear,
  modulo,
];
