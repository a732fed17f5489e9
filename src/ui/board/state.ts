import { create } from 'zustand';
import type { Side } from '../../core/kernel/inference.ts';
import type { MarkedSpan } from '../common/Math.tsx';
import type { ChoiceTarget } from '../../worker/features/board/choices.calls.ts';
import { hover, select, usePage } from '../common/store.ts';

/** A subterm of an item, and where it is on the screen. */
export interface Pointed extends MarkedSpan {
  readonly item: number;
  readonly side: Side;
  readonly x: number;
  readonly y: number;
}

export const usePointed = create<{ subterm: Pointed | undefined }>(() => ({ subterm: undefined }));

/** The step that the user is being asked to choose. It lapses when the run changes. */
export const useChoosing = create<{ target: ChoiceTarget | undefined }>(() => ({ target: undefined }));

export function choose(target: ChoiceTarget | undefined): void {
  useChoosing.setState({ target });
}

usePage.subscribe(({ view }, { view: before }) => {
  if (view !== before && (view?.revision !== before?.revision || view?.notice?.tone === 'refusal')) {
    choose(undefined);
    if (usePage.getState().peaksSummoned) usePage.setState({ peaksSummoned: false });
    // What was pointed at may have gone without a word.
    if (usePage.getState().hovered.length > 0) hover([]);
    usePointed.setState({ subterm: undefined });
  }
  if (view?.opened !== before?.opened) usePage.setState({ selection: [], hovered: [] });
});

export function clearSelection(): void {
  select([]);
  choose(undefined);
}

export function focusBoard(): void {
  document.querySelector<HTMLElement>('[data-kind=equation] > [role=grid]')?.focus();
}
