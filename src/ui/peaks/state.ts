import { create } from 'zustand';
import type { PeakKey } from '../../core/explain/peaks/overlaps.ts';
import type { PeakFilter } from '../../core/explain/peaks/table.ts';
import type { Of } from '../../worker/features/peaks/subjects.ts';
import type { Call, Grain } from '../../worker/session/protocol.ts';
import { focusBoard } from '../board/state.ts';
import { select, usePage, usePreferences, useView } from '../common/store.ts';
import { act, remote } from '../common/worker.ts';

export const peaks = remote<typeof import('../../worker/features/peaks/peaks.calls.ts')>('peaks');

/** Shared by the tabs that look at peaks, and kept while another tab is open. */
interface PeaksState {
  /** As the user chose it. */
  readonly of: Of | undefined;
  readonly filter: PeakFilter;
  /** Until the user picks one, each view shows the peak that it finds most telling. */
  readonly picked: PeakKey | undefined;
}

const START: PeaksState = { of: undefined, filter: 'all', picked: undefined };

export const usePeaks = create<PeaksState>(() => START);

usePage.subscribe((page, before) => {
  if (page.view?.opened !== before.view?.opened) {
    usePage.setState({ overlapping: [] });
    usePeaks.setState(START);
  } else if (page.overlapping !== before.overlapping) usePeaks.setState({ ...START, of: 'run' });
});

/** The rules to look at. Someone who typed rules and has taken no step means those. */
export function useOf(): Of {
  const typed = useView(({ hasTypedRules, inferences }) => hasTypedRules && inferences === 0);
  return usePeaks(({ of }) => of) ?? (typed ? 'input' : 'run');
}

/** Opens a tab on one peak, with no filter in its way. */
export function showPeak(picked: PeakKey, tab = 'peaks', of = usePeaks.getState().of): void {
  usePage.setState({ tab, overlapping: [] });
  usePeaks.setState({ of, filter: 'all', picked });
}

export function deducePeak(key: PeakKey): void {
  deduce((grain) => peaks.deduce(key, grain));
}

export function deduceAllOwed(among: readonly number[]): void {
  deduce((grain) => peaks.deduceOwed(among, grain));
}

/** The rules that were selected for the peak must not be what the next button acts on. */
function deduce(call: (grain: Grain) => Call): void {
  usePeaks.setState({ picked: undefined });
  select([]);
  // The next keys are for the board.
  void act(call(usePreferences.getState().grain)).then(({ ok }) => ok && focusBoard());
}
