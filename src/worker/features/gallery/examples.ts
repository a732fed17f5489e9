import { COURSE_WORK } from '../../../course/course-work.ts';
import type { Example } from '../../../course/example.ts';
import { exampleById, GALLERY } from '../../../course/gallery.ts';

/** With the lectures, which the first screen does not wait for. */
export async function allExamples(): Promise<readonly Example[]> {
  const { LECTURES } = await import('../../../course/lectures/lectures.ts');
  return GALLERY.toSpliced(COURSE_WORK.length, 0, ...LECTURES);
}

export async function findExample(id: string | undefined): Promise<Example | undefined> {
  return id === undefined
    ? undefined
    : (exampleById(id) ?? (await allExamples()).find((each) => each.id === id));
}
