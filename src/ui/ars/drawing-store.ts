import { create } from 'zustand';
import type { ArsEdit } from '../../core/explain/ars/edit.ts';
import type { ElementPlace } from '../../core/explain/ars/places.ts';
import type { Failure } from '../../worker/session/protocol.ts';
import { currentView, usePage } from '../common/store.ts';
import { act, remote } from '../common/worker.ts';
import { flush, useDraft } from '../editor/draft.ts';

export const ars = remote<typeof import('../../worker/features/ars/ars.calls.ts')>('ars');

/** The text is the system, so the drawing's history is a list of texts. */
interface DrawingState {
  readonly past: readonly string[];
  readonly future: readonly string[];
  readonly failure: Failure | undefined;
}

const BLANK: DrawingState = { past: [], future: [], failure: undefined };

export const useDrawing = create(() => BLANK);

usePage.subscribe(({ view }, before) => {
  if (view?.opened !== before.view?.opened) useDrawing.setState(BLANK);
  else if (view?.source !== before.view?.source) useDrawing.setState({ failure: undefined });
});

/** Text with an error never reaches the worker, so an edit from the drawing would wipe it out. */
function hasUnreadText(): boolean {
  flush();
  const { inspection } = useDraft.getState();
  if (!inspection || inspection.reading) return false;
  useDrawing.setState({
    failure: { ok: false, message: ['The text has an error. Mend it before drawing on.'] },
  });
  return true;
}

/** Writes these places and this edit into the text, as one step of the drawing's history. */
export async function draw(places: readonly ElementPlace[], edit?: ArsEdit): Promise<boolean> {
  if (hasUnreadText()) return false;
  const before = currentView().source;
  const outcome = await act(ars.edit(places, edit));
  if (outcome.ok)
    useDrawing.setState(({ past }) => ({ past: [...past, before], future: [], failure: undefined }));
  else useDrawing.setState({ failure: outcome });
  return outcome.ok;
}

export async function travel(to: 'past' | 'future'): Promise<void> {
  const state = useDrawing.getState();
  const target = state[to].at(-1);
  if (target === undefined || hasUnreadText()) return;
  const from = to === 'past' ? 'future' : 'past';
  useDrawing.setState({
    [to]: state[to].slice(0, -1),
    [from]: [...state[from], currentView().source],
    failure: undefined,
  });
  await act(ars.restore(target));
}

/** The first of a, b, …, z, a1, b1, … that is free. */
export function freshName(taken: readonly string[]): string {
  const names = new Set(taken);
  for (let i = 0; ; i++) {
    const name = String.fromCharCode(97 + (i % 26)) + (Math.floor(i / 26) || '');
    if (!names.has(name)) return name;
  }
}
