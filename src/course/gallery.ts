import { COURSE_WORK } from './course-work.ts';
import type { Example } from './example.ts';
import { AC_EXAMPLES } from './modulo.ts';
import { paperExamples } from './paper.ts';
import { PROPERTY_EXAMPLES } from './properties.ts';

export const GALLERY: readonly Example[] = [
  ...COURSE_WORK,
  ...paperExamples(),
  ...AC_EXAMPLES,
  ...PROPERTY_EXAMPLES,
];

export function exampleById(id: string): Example | undefined {
  return GALLERY.find((example) => example.id === id);
}
