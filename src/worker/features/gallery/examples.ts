import { COURSE_WORK } from '../../../course/course-work.ts';
import type { Example } from '../../../course/example.ts';

/** The first screen waits only for the course work. */
export async function allExamples(): Promise<readonly Example[]> {
  const [{ GALLERY }, { LECTURES }] = await Promise.all([
    import('../../../course/gallery.ts'),
    import('../../../course/lectures/lectures.ts'),
  ]);
  return GALLERY.toSpliced(COURSE_WORK.length, 0, ...LECTURES);
}

export async function findExample(id: string | undefined): Promise<Example | undefined> {
  return id === undefined
    ? undefined
    : (COURSE_WORK.find((each) => each.id === id) ?? (await allExamples()).find((each) => each.id === id));
}
