import { type ReactNode, useEffect, useState } from 'react';
import { Action } from '../common/Action.tsx';
import { Banner } from '../common/controls.tsx';
import { usePage } from '../common/store.ts';
import { flushed } from '../editor/draft.ts';

/** Caching the whole page waits until the first screen has loaded. */
const DELAY_MS = 2000;

function reload(): void {
  location.reload();
}

/** Keeps the page for offline use. A new version waits to be asked, so that nothing reloads in the middle of a lecture. */
export function UpdateNotice(): ReactNode {
  const [update, setUpdate] = useState<() => Promise<void>>();
  const [taken, setTaken] = useState(false);
  const presenting = usePage(({ mode }) => mode === 'present');
  useEffect(() => {
    const timer = setTimeout(() => {
      void import('virtual:pwa-register').then(({ registerSW }) => {
        const activate = registerSW({
          immediate: true,
          onNeedRefresh() {
            // A first installation that an earlier page began is announced too, though it replaces nothing.
            if (!navigator.serviceWorker.controller) return;
            // The plugin's own reload skips a tab that is on its first visit. Every tab must go, since its scripts do.
            navigator.serviceWorker.addEventListener('controllerchange', reload);
            setUpdate(() => activate);
          },
          onNeedReload() {},
        });
      });
    }, DELAY_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!update || presenting) return null;
  if (taken) return <Banner tone="info">Updating. The page reloads in a moment.</Banner>;
  function take(): void {
    setTaken(true);
    // Typing that is still on its way loads scripts, and the old version does not yield while it serves one.
    void flushed().then(update);
  }
  return (
    <Banner tone="info">
      A new version of Valley is ready. Your documents stay as they are.
      <Action className="small" onClick={take}>
        Update now
      </Action>
      <Action className="small quiet" onClick={() => setUpdate(undefined)}>
        Later
      </Action>
    </Banner>
  );
}
