import { useEffect, useState, type ReactNode } from 'react';
import { Banner } from '../common/controls.tsx';

/** Caching the whole page waits until the first screen has loaded. */
const DELAY_MS = 2000;

/** Keeps the page for offline use. A new version waits to be asked, so that nothing reloads in the middle of a lecture. */
export function UpdateNotice(): ReactNode {
  const [update, setUpdate] = useState<() => Promise<void>>();
  useEffect(() => {
    const timer = setTimeout(() => {
      void import('virtual:pwa-register').then(({ registerSW }) => {
        const activate = registerSW({ immediate: true, onNeedRefresh: () => setUpdate(() => activate) });
      });
    }, DELAY_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!update) return null;
  return (
    <Banner tone="info">
      A new version of Valley is ready. Your documents stay as they are.
      <button type="button" className="button small" onClick={() => void update()}>
        Update now
      </button>
      <button type="button" className="button small quiet" onClick={() => setUpdate(undefined)}>
        Later
      </button>
    </Banner>
  );
}
