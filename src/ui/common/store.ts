import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { Grain, View } from '../../worker/session/protocol.ts';

/** What the page itself remembers. The run lives in the worker, and nothing here enters its history. */
interface PageState {
  readonly view: View | undefined;
  /** `embed` is for another page's iframe: no problem, no menus, and nothing is stored. */
  readonly mode: 'work' | 'present' | 'embed';
  /** The board has had its first rows, or something else has taken its place. */
  readonly boardShown: boolean;
  /** The editor's text has an error that is being shown, so the board is about an earlier text. */
  readonly unread: boolean;
  /** How many changes of the editor's text are on their way to the worker. */
  readonly typing: number;
  /** The ids of the selected items, in the order in which they were picked. */
  readonly selection: readonly number[];
  /** The ids of the items under the pointer, on the board or in a picture. */
  readonly hovered: readonly number[];
  /** The id of the inspector's open tab. */
  readonly tab: string;
  /** Whether the picture has the stage, if the user has said so. Otherwise the tab decides. */
  readonly staged?: boolean;
  /** Deduce was pressed, and the list of peaks has yet to take the focus. */
  readonly peaksSummoned?: boolean;
  /** The id of the command whose button is under the pointer or has the focus. */
  readonly pointedCommand?: string;
  /** The browser has refused to keep its storage for good. */
  readonly evictable?: boolean;
  /** The browser has refused the lock by which the page would notice the worker's death. */
  readonly unwatched?: boolean;
  /** The id of the open dialog. */
  readonly dialog: string | undefined;
}

export const usePage = create<PageState>(() => ({
  view: undefined,
  mode: new URLSearchParams(location.search).has('embed') ? 'embed' : 'work',
  boardShown: false,
  unread: false,
  typing: 0,
  selection: [],
  hovered: [],
  tab: 'origin',

  dialog: undefined,
}));

/** The shell draws nothing before the first view has arrived. */
export function useView<T>(select: (view: View) => T): T {
  return usePage(({ view }) => select(view!));
}

export function currentView(): View {
  return usePage.getState().view!;
}

/** For a feature whose `when` depends on state of its own. */
export function refreshPanels(): void {
  usePage.setState(({ view }) => ({ view: view && { ...view } }));
}

export function select(selection: readonly number[]): void {
  usePage.setState({ selection });
}

export function hover(hovered: readonly number[]): void {
  usePage.setState({ hovered });
}

/** The handlers by which an element lights up some items while the pointer is on it. */
export function lighting(items: readonly number[]): Record<'onPointerEnter' | 'onPointerLeave', () => void> {
  return { onPointerEnter: () => hover(items), onPointerLeave: () => hover([]) };
}

/** Leaving the stage holds for one view, and taking it for all. */
export function openTab(tab: string): void {
  usePage.setState((page) => ({ tab, staged: page.tab === tab ? page.staged : page.staged || undefined }));
}

export function openDialog(dialog: string | undefined): void {
  usePage.setState({ dialog });
}

interface Preferences {
  readonly grain: Grain;
  readonly largeType: boolean;
  readonly theme: 'system' | 'light' | 'dark';
  /** Run stops by itself at these. */
  readonly maxSeconds: number;
  readonly maxRules: number;
}

export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({
      grain: 'guided',
      largeType: false,
      theme: 'system',
      maxSeconds: 60,
      maxRules: 20_000,
    }),
    {
      name: 'valley-preferences',
      version: 1,
      storage: createJSONStorage(() => localStorage),
    },
  ),
);
