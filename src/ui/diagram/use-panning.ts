import { type RefObject, useEffect, useState } from 'react';
import type { Point } from '../../core/formats/print/drawing.ts';

/** Whether a picture is larger than its frame. Then it opens on the point to follow, or else on the middle of its top. */
export function usePanning(
  svg: RefObject<SVGSVGElement | null>,
  follow: Point | undefined,
  layout: string,
): boolean {
  const [pans, setPans] = useState(false);
  useEffect(() => {
    const frame = svg.current!.parentElement!;
    const observer = new ResizeObserver(() => {
      const { width, height } = svg.current?.getBoundingClientRect() ?? frame.getBoundingClientRect();
      setPans(width > frame.offsetWidth + 1 || height > frame.offsetHeight + 1);
    });
    for (const element of [frame, svg.current!]) observer.observe(element);
    return () => observer.disconnect();
  }, [svg]);
  const [x, y] = follow ?? [];
  useEffect(() => {
    if (!pans) return;
    const frame = svg.current!.parentElement!;
    const room = frame.getBoundingClientRect();
    const at = new DOMPoint(x, y).matrixTransform(svg.current!.getScreenCTM()!);
    if (x === undefined) frame.scrollTo((frame.scrollWidth - room.width) / 2, 0);
    else frame.scrollBy(at.x - room.x - room.width / 2, at.y - room.y - room.height / 2);
  }, [svg, pans, x, y, layout]);
  return pans;
}
