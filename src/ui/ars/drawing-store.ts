import { create } from 'zustand';
import type { ArsEdit } from '../../core/explain/ars/edit.ts';
import type { ElementPlace } from '../../core/explain/ars/places.ts';
import type { Failure } from '../../worker/session/protocol.ts';
import { currentView, usePage } from '../common/store.ts';
import { act, remote } from '../common/worker.ts';
import { flushed } from '../editor/draft.ts';

export const ars = remote<typeof import('../../worker/features/ars/ars.calls.ts')>('ars');

/** The text is the system, so the drawing's history is a list of texts. */
interface DrawingState {
  readonly past: readonly string[];
  readonly future: readonly string[];
  readonly failure: Failure | undefined;
}

const BLANK: DrawingState = { past: [], future: [], failure: undefined };

export const useDrawing = create(() => BLANK);

let isTravelling = false;

// Typing changes the text as drawing does, so both are steps of one history.
usePage.subscribe(({ view }, { view: before }) => {
  if (view?.opened !== before?.opened) useDrawing.setState(BLANK);
  else if (before?.kind === 'ars' && view!.source !== before.source && !isTravelling)
    useDrawing.setState(({ past }) => ({ ...BLANK, past: [...past, before.source] }));
});

/** A change from the drawing would take the place of a text that cannot be read. */
async function hasUnreadText(): Promise<boolean> {
  await flushed();
  if (currentView().draft === undefined) return false;
  useDrawing.setState({
    failure: { ok: false, message: ['The text has an error. Mend it before drawing on.'] },
  });
  return true;
}

/** Writes these places and this edit into the text. */
export async function draw(places: readonly ElementPlace[], edit?: ArsEdit): Promise<boolean> {
  if (await hasUnreadText()) return false;
  const outcome = await act(ars.edit(places, edit));
  useDrawing.setState({ failure: outcome.ok ? undefined : outcome });
  return outcome.ok;
}

export async function travel(to: 'past' | 'future'): Promise<void> {
  if (isTravelling || (await hasUnreadText())) return;
  const state = useDrawing.getState();
  const target = state[to].at(-1);
  if (target === undefined) return;
  const from = to === 'past' ? 'future' : 'past';
  useDrawing.setState({
    [to]: state[to].slice(0, -1),
    [from]: [...state[from], currentView().source],
    failure: undefined,
  });
  isTravelling = true;
  await act(ars.restore(target));
  isTravelling = false;
}

/** The first of a, b, …, z, a1, b1, … that is free. */
export function freshName(taken: readonly string[]): string {
  const names = new Set(taken);
  for (let i = 0; ; i++) {
    const name = String.fromCharCode(97 + (i % 26)) + (Math.floor(i / 26) || '');
    if (!names.has(name)) return name;
  }
}
