import { create } from 'zustand';
import type { View } from '../../worker/session/protocol.ts';
import { openTab, refreshPanels, usePage } from '../common/store.ts';
import { remote } from '../common/worker.ts';

export const exercise =
  remote<typeof import('../../worker/features/exercises/exercise.calls.ts')>('exercise');

export function isWritten(view: View): boolean {
  return view.isWritten;
}

/** Answered on the board. So is a kind that is only half typed: the page keeps its shape, and the tab says what is wrong. */
export function isPlayed(view: View): boolean {
  return view.task !== undefined && !isWritten(view);
}

/** Whether the editor stands beside a written exercise, in place of the advice on answering. */
export const useEditing = create(() => false);

export function setEditing(editing: boolean): void {
  useEditing.setState(editing);
  refreshPanels();
}

usePage.subscribe(({ view }, { view: before }) => {
  if (!view) return;
  // The editor must not vanish under somebody who types a task line.
  if (view.opened === before?.opened) {
    if (view.source !== before.source) useEditing.setState(true);
    return;
  }
  useEditing.setState(false);
  if (isPlayed(view)) openTab('exercise');
});
