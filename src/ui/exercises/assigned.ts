import { create } from 'zustand';
import { currentView, openTab, refreshPanels, usePage } from '../common/store.ts';
import { keep, stored } from './useKept.ts';

/**
 * The text of the exercise as this document was first opened. There is none if the task line was typed here, and it is
 * empty once the user has said that the exercise is their own. `first` keeps it even then.
 */
const useText = create<{ text?: string; first?: string }>(() => ({}));

export function useAssigned(): string | undefined {
  return useText(({ text }) => text || undefined);
}

export function useFirstText(): string | undefined {
  return useText(({ first }) => first);
}

export function isAssigned(): boolean {
  return Boolean(useText.getState().text);
}

export function claim(): void {
  useText.setState({ text: '' });
  remember(currentView().stored);
  refreshPanels();
}

function keyOf(document: string): string {
  return `valley-assigned-${document}`;
}

function remember(document: string | undefined): void {
  const { text, first = '' } = useText.getState();
  if (document !== undefined && text !== undefined)
    keep(keyOf(document), text === first ? [text] : [text, first]);
}

usePage.subscribe(({ view }, { view: before }) => {
  if (!view || view === before) return;
  const opened = view.opened !== before?.opened;
  if (opened) {
    const known = view.stored === undefined ? [] : stored(keyOf(view.stored));
    const text = known.at(0) ?? (view.task === undefined ? undefined : view.source);
    useText.setState({ text, first: known.at(1) ?? text });
  }
  if (opened || view.stored !== before.stored) remember(view.stored);
  // The tab holds the warning.
  if (isAssigned() && view.source !== before?.source && view.source !== useText.getState().text)
    openTab('exercise');
});
