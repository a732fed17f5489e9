import { create } from 'zustand';
import type { ViewState } from '../../core/formats/run/viewpoint.ts';
import { currentView, openTab, usePage, useView } from './store.ts';

/** What has been typed and chosen in the views. It lasts until another document is opened, and links and moments hold it. */
export const useViewState = create<ViewState>(() => ({}));

/** For each view, the frame that its picture is turned to, which holds at one node of the run. */
const useTurned = create<Partial<Record<string, { readonly node: number; readonly frame?: number }>>>(
  () => ({}),
);

usePage.subscribe(({ view }, { view: before }) => {
  if (view?.opened === before?.opened) return;
  useViewState.setState({}, true);
  useTurned.setState({}, true);
});

/** A change of what a view shows starts its picture afresh. */
export function changeView(change: ViewState): void {
  useViewState.setState(change);
  turnToFrame(undefined);
}

export function useViewField<Key extends keyof ViewState>(
  key: Key,
): [ViewState[Key], (value: ViewState[Key]) => void] {
  return [useViewState((state) => state[key]), (value) => changeView({ [key]: value })];
}

/** A small choice by name. It may come from a file, so anything that is not on offer counts as no choice. */
export function useChoice<T extends string>(
  name: string,
  offered: readonly { readonly value: T }[],
): [T | undefined, (value: T) => void] {
  const [chosen, choose] = useChosenText(name);
  return [offered.find(({ value }) => value === chosen)?.value, choose];
}

export function useChosenText(name: string): [string | undefined, (text: string) => void] {
  return [
    useViewState(({ choices }) => choices?.[name]),
    (text) => changeView({ choices: { ...useViewState.getState().choices, [name]: text } }),
  ];
}

export function useChosenNumber(name: string): [number | undefined, (value: number | undefined) => void] {
  const [chosen = '', choose] = useChosenText(name);
  return [/^\d{1,9}$/.test(chosen) ? Number(chosen) : undefined, (value) => choose(String(value ?? ''))];
}

/** The frame of the open view, unless its picture is as it opens. */
export function useFrame(): number | undefined {
  const [tab, node] = [usePage((page) => page.tab), useView((view) => view.node)];
  return useTurned((turned) => (turned[tab]?.node === node ? turned[tab].frame : undefined));
}

export function turnToFrame(frame: number | undefined, node = currentView().node): void {
  useTurned.setState({ [usePage.getState().tab]: { node, frame } });
}

export function showOverlaps(among: readonly number[]): void {
  openTab('peaks');
  changeView({ among: [...among], of: 'run', filter: undefined, peak: undefined });
}
