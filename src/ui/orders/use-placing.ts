import { useRef, useState, type DOMAttributes, type PointerEvent } from 'react';
import type { OrderEdit } from '../../core/search/orders/edit.ts';

export interface Drag {
  readonly symbol: string;
  readonly dx: number;
  readonly dy: number;
  /** What letting go here would do. */
  readonly edit: OrderEdit | undefined;
}

/** A press that moves less than this is a click. */
const SLACK = 4;
/** How far from a symbol's edge a drop still counts as next to it. */
const REACH = 28;

/** Dragging a symbol next to another, or into the tray. In a line, greater is to the left; otherwise it is higher. */
export function usePlacing(
  inLine: boolean,
  apply: (edit: OrderEdit) => unknown,
): { drag: Drag | undefined; handlers: (symbol: string, click: () => void) => DOMAttributes<HTMLElement> } {
  const [drag, setDrag] = useState<Drag>();
  const press = useRef<{ x: number; y: number; down: boolean; moved: boolean }>(undefined);

  function editAt(
    { currentTarget, clientX: x, clientY: y }: PointerEvent<HTMLElement>,
    symbol: string,
  ): OrderEdit | undefined {
    const editor = currentTarget.closest('[role=group]')!;
    const distanceTo = ({ left, right, top, bottom }: DOMRect): number =>
      Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    const tray = editor.querySelector('[data-tray]');
    const leaves = tray && !tray.contains(currentTarget) && distanceTo(tray.getBoundingClientRect()) === 0;
    const [nearest] = [...editor.querySelectorAll<HTMLElement>('[data-symbol]')]
      .map((chip) => ({ other: chip.dataset.symbol!, box: chip.getBoundingClientRect() }))
      .filter(({ other, box }) => other !== symbol && distanceTo(box) <= (leaves ? 0 : REACH))
      .sort((a, b) => distanceTo(a.box) - distanceTo(b.box));
    if (!nearest) return leaves ? { kind: 'unplace', symbol } : undefined;
    const { other, box } = nearest;
    const before = inLine ? x <= box.left + box.width / 2 : y <= box.top + box.height * 0.6;
    return { kind: 'place', symbol, where: before ? 'above' : 'below', other };
  }

  function release(): void {
    if (press.current) press.current.down = false;
    setDrag(undefined);
  }

  const handlers = (symbol: string, click: () => void): DOMAttributes<HTMLElement> => ({
    onPointerDown(event) {
      if (event.button !== 0) return;
      press.current = { x: event.clientX, y: event.clientY, down: true, moved: false };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      if (!press.current?.down) return;
      const [dx, dy] = [event.clientX - press.current.x, event.clientY - press.current.y];
      press.current.moved ||= Math.hypot(dx, dy) > SLACK;
      if (press.current.moved) setDrag({ symbol, dx, dy, edit: editAt(event, symbol) });
    },
    onPointerUp(event) {
      const edit = press.current?.down && press.current.moved ? editAt(event, symbol) : undefined;
      release();
      if (edit) apply(edit);
    },
    onPointerCancel: release,
    // A click from the keyboard has no detail.
    onClick: (event) => (event.detail === 0 || !press.current?.moved) && click(),
  });

  return { drag, handlers };
}
