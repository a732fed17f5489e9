import { type RefObject, useLayoutEffect } from 'react';
import { create } from 'zustand';
import { useViewState } from '../common/view-state.ts';

type Entry = readonly [element: Element, name: string];

/** The pictures of the view on the stage, in the order of the page. */
const useOnStage = create<{ all: readonly Entry[] }>(() => ({ all: [] }));

/** Of the pictures of a view, one has the stage: the one that was asked for, or else the first. */
export function useStagedFigure(
  svg: RefObject<Element | null>,
  name: string,
  isStaged: boolean,
): { isMain: boolean; names: string[] } {
  useLayoutEffect(() => {
    if (!isStaged) return undefined;
    const entry: Entry = [svg.current!, name];
    const inOrder = ([a]: Entry, [b]: Entry): number =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
    useOnStage.setState(({ all }) => ({ all: [...all, entry].sort(inOrder) }));
    return () => useOnStage.setState(({ all }) => ({ all: all.filter((other) => other !== entry) }));
  }, [svg, name, isStaged]);
  const names = useOnStage(({ all }) => all).map(([, each]) => each);
  const wanted = useViewState(({ figure }) => figure);
  return { isMain: isStaged && name === (names.find((each) => each === wanted) ?? names[0]), names };
}
