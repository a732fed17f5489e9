import { create } from 'zustand';
import { remote } from '../../worker/session/protocol.ts';
import { usePage } from '../common/store.ts';

export const lecture = remote<typeof import('../../worker/features/present/lecture.calls.ts')>('lecture');

interface LectureState {
  /** The moment that was shown last. */
  readonly moment?: number;
  /** Where the clicker left the page. Anywhere else the lecturer has digressed, and the moment's note does not apply. None while it is on its way. */
  readonly place?: string;
  /** The slides are being collected. */
  readonly printing?: boolean;
}

export const useLecture = create<LectureState>(() => ({}));

export function placeNow({ view, tab }: ReturnType<typeof usePage.getState>): string {
  return `${view?.node} ${tab}`;
}

usePage.subscribe(({ view }, { view: before }) => {
  if (view?.opened !== before?.opened || view?.source !== before?.source) useLecture.setState({}, true);
});
