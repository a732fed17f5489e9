import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useRef, useState, type RefObject } from 'react';

export interface Zoom {
  readonly isZoomed: boolean;
  scaleBy(factor: number): void;
  panBy(dx: number, dy: number): void;
  reset(): void;
}

/**
 * Zooms and pans the first group of an SVG. The wheel and a finger scroll the panel, so they are taken
 * only with Ctrl, in a pinch, or once the picture is zoomed. An element with `data-drag` keeps its own drags.
 */
export function useZoom(svg: RefObject<SVGSVGElement | null>): Zoom {
  const [isZoomed, setZoomed] = useState(false);
  const zoomed = useRef(false);
  const [behaviour] = useState(() => zoom<SVGSVGElement, unknown>().scaleExtent([0.5, 40]).clickDistance(4));

  useEffect(() => {
    const element = select(svg.current!);
    behaviour
      .filter((event: MouseEvent | TouchEvent) => {
        if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
        if ((event.target as Element).closest('[data-drag]')) return false;
        return 'touches' in event ? zoomed.current || event.touches.length > 1 : event.button === 0;
      })
      .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        element.select('g').attr('transform', transform.toString());
        zoomed.current = transform.k !== 1 || transform.x !== 0 || transform.y !== 0;
        setZoomed(zoomed.current);
      });
    element.call(behaviour).on('dblclick.zoom', null);
    return () => void element.on('.zoom', null);
  }, [behaviour, svg]);

  return {
    isZoomed,
    scaleBy: (factor) => behaviour.scaleBy(select(svg.current!), factor),
    panBy: (dx, dy) => behaviour.translateBy(select(svg.current!), dx, dy),
    reset: () => behaviour.transform(select(svg.current!), zoomIdentity),
  };
}
