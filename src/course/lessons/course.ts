import type { Lesson } from './lesson.ts';
import canonical from './texts/canonical.ts';
import decreasing from './texts/decreasing.ts';
import failure from './texts/failure.ts';
import ground from './texts/ground.ts';
import groups from './texts/groups.ts';
import infinite from './texts/infinite.ts';
import linear from './texts/linear.ts';
import ordered from './texts/ordered.ts';
import orders from './texts/orders.ts';
import peaks from './texts/peaks.ts';
import terms from './texts/terms.ts';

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
];
