import { create } from 'zustand';
import type { ArsEdit } from '../../core/analysis/ars/edit.ts';
import type { Failure } from '../../worker/protocol.ts';
import { currentView, usePage } from '../common/store.ts';
import { act, remote } from '../common/worker.ts';
import { flush, useDraft } from '../editor/draft.ts';
import type { Places } from './layout.ts';

export const ars = remote<typeof import('../../worker/api/ars.ts')>('ars');

interface Snapshot {
  readonly source: string;
  readonly places: Places;
}

interface DrawingState {
  /** Empty until the user draws or moves something; until then the layout is automatic. */
  readonly places: Places;
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
  readonly failure: Failure | undefined;
}

const BLANK: DrawingState = { places: new Map(), past: [], future: [], failure: undefined };

/** The text is the system. The drawing adds only where its elements stand. */
export const useDrawing = create(() => BLANK);

usePage.subscribe(({ view }, before) => {
  if (view?.opened !== before.view?.opened) useDrawing.setState(BLANK);
  else if (view?.source !== before.view?.source) useDrawing.setState({ failure: undefined });
});

function snapshot(): Snapshot {
  return { source: currentView().source, places: useDrawing.getState().places };
}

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

/** Puts the elements in these places and changes the text, as one step of the drawing's history. */
export async function draw(places: Places, edit?: ArsEdit): Promise<boolean> {
  if (edit && hasUnreadText()) return false;
  const before = snapshot();
  useDrawing.setState({ places, failure: undefined });
  const outcome = edit && (await act(ars.edit(edit)));
  if (outcome?.ok === false) useDrawing.setState({ places: before.places, failure: outcome });
  else useDrawing.setState(({ past }) => ({ past: [...past, before], future: [] }));
  return outcome?.ok !== false;
}

export async function travel(to: 'past' | 'future'): Promise<void> {
  const state = useDrawing.getState();
  const [target, now] = [state[to].at(-1), snapshot()];
  if (!target || hasUnreadText()) return;
  const from = to === 'past' ? 'future' : 'past';
  useDrawing.setState({
    [to]: state[to].slice(0, -1),
    [from]: [...state[from], now],
    places: target.places,
    failure: undefined,
  });
  if (target.source !== now.source) await act(ars.restore(target.source));
}

/** The first of a, b, …, z, a1, b1, … that is free. */
export function freshName(taken: readonly string[]): string {
  const names = new Set(taken);
  for (let i = 0; ; i++) {
    const name = String.fromCharCode(97 + (i % 26)) + (Math.floor(i / 26) || '');
    if (!names.has(name)) return name;
  }
}
