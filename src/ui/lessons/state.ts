import { create } from 'zustand';
import type { LessonOutline, PageView } from '../../worker/features/lessons/lessons.calls.ts';

export interface OpenPage {
  readonly lesson: LessonOutline;
  readonly index: number;
  readonly page: PageView;
  /** Goes up with each visit to a page, so that starting it again clears what was tried. */
  readonly visit: number;
}

/** While `turning`, the board may already be another page's. */
export const useLesson = create<{ open: OpenPage | undefined; turning: boolean }>(() => ({
  open: undefined,
  turning: false,
}));
