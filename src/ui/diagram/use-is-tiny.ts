import { useEffect, useState, type RefObject } from 'react';
import { TERM_SIZE } from './measure.ts';

const LEGIBLE_PIXELS = 12;

/** Whether a drawing of this size, fitted into the SVG, has terms too small to read. */
export function useIsTiny(svg: RefObject<SVGSVGElement | null>, width: number, height: number): boolean {
  const [isTiny, setTiny] = useState(false);
  useEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => {
      const room = target.getBoundingClientRect();
      setTiny(TERM_SIZE * Math.min(room.width / width, room.height / height) < LEGIBLE_PIXELS);
    });
    observer.observe(svg.current!);
    return () => observer.disconnect();
  }, [svg, width, height]);
  return isTiny;
}
