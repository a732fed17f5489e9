import { type RunDocument, startAttempt } from '../core/formats/run/document.ts';
import { COURSE_WORK } from './course-work.ts';
import type { Example } from './example.ts';
import { paperExamples } from './paper.ts';
import { PROPERTY_EXAMPLES } from './properties.ts';
import { problemIn } from './read-source.ts';

export const GALLERY: readonly Example[] = [...COURSE_WORK, ...paperExamples(), ...PROPERTY_EXAMPLES];

export function exampleById(id: string): Example | undefined {
  return GALLERY.find((example) => example.id === id);
}

export function documentOf({ title, source, record, moments }: Example): RunDocument {
  const current = startAttempt(source, problemIn(source));
  return { title, current: { ...(record?.(current) ?? current), moments }, earlier: [] };
}
