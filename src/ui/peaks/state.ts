import type { PeakKey } from '../../core/explain/peaks/overlaps.ts';
import type { Of } from '../../worker/features/peaks/subjects.ts';
import type { Call, Grain } from '../../worker/session/protocol.ts';
import { focusBoard } from '../board/state.ts';
import { openTab, select, usePreferences, useView } from '../common/store.ts';
import { changeView, useViewState } from '../common/view-state.ts';
import { act, remote } from '../common/worker.ts';

export const peaks = remote<typeof import('../../worker/features/peaks/peaks.calls.ts')>('peaks');

/** The rules to look at. Someone who typed rules and has taken no step means those. */
export function useOf(): Of {
  const typed = useView(({ hasTypedRules, inferences }) => hasTypedRules && inferences === 0);
  return useViewState(({ of }) => of) ?? (typed ? 'input' : 'run');
}

/** Until the user picks one, each view shows the peak that it finds most telling. */
export function pickPeak(peak: PeakKey | undefined): void {
  changeView({ peak: peak && { ...peak, position: [...peak.position] } });
}

/** Opens a tab on one peak, with no filter in its way. */
export function showPeak(peak: PeakKey, tab = 'peaks', of = useViewState.getState().of): void {
  openTab(tab);
  const { choices } = useViewState.getState();
  changeView({
    of,
    among: undefined,
    filter: undefined,
    choices: tab === 'peaks' ? choices : { ...choices, decreasingness: 'peak' },
  });
  pickPeak(peak);
}

export function deducePeak(key: PeakKey): void {
  deduce((grain) => peaks.deduce(key, grain));
}

export function deduceAllOwed(among: readonly number[]): void {
  deduce((grain) => peaks.deduceOwed(among, grain));
}

/** The rules that were selected for the peak must not be what the next button acts on. */
function deduce(call: (grain: Grain) => Call): void {
  pickPeak(undefined);
  select([]);
  // The next keys are for the board.
  void act(call(usePreferences.getState().grain)).then(({ ok }) => ok && focusBoard());
}
