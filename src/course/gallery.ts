import { readProblem } from '../core/formats/read.ts';
import { startAttempt, type RunDocument } from '../core/formats/run/document.ts';
import { COURSE_WORK } from './course-work.ts';
import type { Example } from './example.ts';
import { paperExamples } from './paper.ts';
import { PROPERTY_EXAMPLES } from './properties.ts';

export const GALLERY: readonly Example[] = [...COURSE_WORK, ...paperExamples(), ...PROPERTY_EXAMPLES];

export function exampleById(id: string): Example | undefined {
  return GALLERY.find((example) => example.id === id);
}

export function documentOf({ title, source, record }: Example): RunDocument {
  const current = startAttempt(source, readProblem(source).problem);
  record?.(current);
  return { title, current, earlier: [] };
}
