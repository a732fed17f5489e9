import type { Viewpoint } from '../../core/formats/run/viewpoint.ts';
import type { View } from '../../worker/session/protocol.ts';
import type { Panel } from './feature.ts';
import { panels } from './features.ts';
import { useFramesInSight } from './frames.ts';
import { currentView, openTab, usePage } from './store.ts';
import { turnToFrame, useViewState } from './view-state.ts';

/** A view's name in an address, a link or a moment. */
function addressOf({ label }: Panel): string {
  return label.toLowerCase();
}

/** The open tab, or the first if the document has no such tab. */
export function openPanel(view: View, tab: string): Panel | undefined {
  const tabs = panels('tabs', view);
  return tabs.find(({ id }) => id === tab) ?? tabs.at(0);
}

export function currentViewpoint(): Viewpoint {
  const { frames } = useFramesInSight.getState();
  return {
    view: addressOf(openPanel(currentView(), usePage.getState().tab)!),
    state: { ...useViewState.getState(), ...frames?.chosen },
    frame: frames?.index,
  };
}

export function showViewpoint({ view, state = {}, frame }: Viewpoint): void {
  const tab = panels('tabs', currentView()).find((panel) => addressOf(panel) === view);
  if (tab) openTab(tab.id);
  useViewState.setState(state, true);
  turnToFrame(frame);
}
