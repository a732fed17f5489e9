import { createContext, use, useLayoutEffect } from 'react';
import { create } from 'zustand';
import type { ViewState } from '../../core/formats/run/viewpoint.ts';

/** A picture that is seen in several frames, one after the other. */
export interface Frames {
  readonly index: number;
  readonly count: number;
  readonly turnTo: (index: number) => unknown;
  /** The frames are the run itself. A lecture whose next moment is at the same step does not go on through them. */
  readonly isRun?: boolean;
  /** What the view has chosen by itself. A link or a moment must name it to show the same picture. */
  readonly chosen?: ViewState;
}

/** True inside a picture that has given way to another. */
export const OffStage = createContext(false);

/** The frames that the clicker turns. */
export const useFramesInSight = create<{ frames?: Frames }>(() => ({}));

export function useClickable(frames: Frames): void {
  const isHidden = use(OffStage);
  useLayoutEffect(() => {
    if (isHidden) return undefined;
    useFramesInSight.setState({ frames });
    return () => useFramesInSight.setState((now) => (now.frames === frames ? { frames: undefined } : now));
  });
}
