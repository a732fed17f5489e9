import type { Grain } from '../../worker/session/protocol.ts';
import { currentView, openTab, refreshPanels, select, usePage, usePreferences } from '../common/store.ts';
import { changeView } from '../common/view-state.ts';
import { act, remote } from '../common/worker.ts';
import { openStored } from '../documents/opening.ts';
import { progressIn, record } from './progress.ts';
import { useLesson } from './state.ts';

export const lessons = remote<typeof import('../../worker/features/lessons/lessons.calls.ts')>('lessons');

/** The user's own choice. It stays the stored one, and comes back when the lesson closes. */
let ownGrain: Grain | undefined;
usePreferences.persist.setOptions({ partialize: (state) => ({ ...state, grain: ownGrain ?? state.grain }) });

let visits = 0;

/** Opens a page of a lesson. Without a number, goes on where the learner left off, with the board as it was. */
export async function turnTo(id: string, wanted?: number): Promise<void> {
  const { open, turning } = useLesson.getState();
  if (turning) return;
  useLesson.setState({ turning: true });
  try {
    const outline = await act(lessons.outline(id));
    if (!outline.ok) return writeAddress(open?.lesson.id);
    const lesson = outline.value;
    const progress = progressIn(id);
    const index = Math.max(0, Math.min(wanted ?? progress.page, lesson.pages.length - 1));
    const { scene } = lesson.pages[index];
    const stored = progress.documents[scene] as string | undefined;
    const own =
      (open?.lesson.id === id && lesson.pages[open.index].scene === scene) ||
      (typeof stored === 'string' && (stored === currentView().stored || (await openStored(stored))));
    const entered = await act(
      lessons.enter(id, index, !own ? undefined : wanted === undefined ? 'keep' : 'stage'),
    );
    if (!entered.ok) return;

    const page = entered.value;
    ownGrain ??= usePreferences.getState().grain;
    usePreferences.setState({ grain: page.guided ? 'guided' : 'hand' });
    select([]);
    usePage.setState({ staged: undefined });
    if (page.tab) openTab(page.tab);
    changeView({ among: undefined, peak: undefined, ...page.view });
    useLesson.setState({ open: { lesson, index, page, visit: ++visits } });
    record(id, () => ({ page: index }));
    rememberDocument();
    writeAddress(id);
    refreshPanels();
  } finally {
    useLesson.setState({ turning: false });
  }
}

/** The run stays on the board, as an ordinary document. */
export function closeLesson(): void {
  useLesson.setState({ open: undefined });
  if (ownGrain) usePreferences.setState({ grain: ownGrain });
  ownGrain = undefined;
  writeAddress(undefined);
  refreshPanels();
}

function rememberDocument(): void {
  const { lesson, index } = useLesson.getState().open!;
  const { stored } = currentView();
  if (stored !== undefined)
    record(lesson.id, ({ documents }) => ({
      documents: { ...documents, [lesson.pages[index].scene]: stored },
    }));
}

function writeAddress(id: string | undefined): void {
  const url = new URL(location.href);
  if (id === undefined) url.searchParams.delete('lesson');
  else url.searchParams.set('lesson', id);
  history.replaceState(history.state, '', url);
}

// A lesson acts on its own document only, so it closes when the user opens another.
usePage.subscribe(({ view }, { view: before }) => {
  const { open, turning } = useLesson.getState();
  if (!open || turning || !view || !before) return;
  const reopened = view.stored !== undefined && view.stored === before.stored;
  if (view.opened !== before.opened && !reopened) closeLesson();
  else if (view.stored !== before.stored) rememberDocument();
});
