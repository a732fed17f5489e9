import { useEffect, useLayoutEffect, useRef } from 'react';
import { usePage } from '../common/store.ts';
import { useMedia } from '../common/useMedia.ts';

const TIMING = { duration: 450, easing: 'ease-out' };

function rows(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>('[role=row][id^=item-]')];
}

/** When the rows change, each glides from where it was, a new one fades in, and what changed in one flashes. */
export function useMotion(wanted: boolean, data: unknown): void {
  const on = useMedia('(prefers-reduced-motion: no-preference)') && wanted;
  const before = useRef<Map<string, DOMRect>>(undefined);
  // The view arrives before the rows that follow from it.
  useEffect(
    () =>
      usePage.subscribe(({ view }, old) => {
        if (on && view?.node !== old.view?.node)
          before.current = new Map(rows().map((row) => [row.id, row.getBoundingClientRect()]));
      }),
    [on],
  );
  useLayoutEffect(() => {
    const places = before.current;
    if (!places || !data) return undefined;
    before.current = undefined;
    // By the next frame the list has measured its rows, and nothing has been painted yet.
    const frame = requestAnimationFrame(() => {
      for (const row of rows()) {
        const [was, now] = [places.get(row.id), row.getBoundingClientRect()];
        if (!was) row.animate({ opacity: [0, 1], translate: ['-1.5em 0', '0 0'] }, TIMING);
        else row.animate({ translate: [`${was.left - now.left}px ${was.top - now.top}px`, '0 0'] }, TIMING);
        for (const token of row.querySelectorAll('[data-mark=changed]'))
          token.animate({ opacity: [0, 1] }, { ...TIMING, duration: 800 });
      }
    });
    return () => cancelAnimationFrame(frame);
  }, [data]);
}
