import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  useMemo,
  useState,
} from 'react';
import type { Point } from '../../core/formats/print/drawing.ts';
import { boundsOf, type Box } from '../../core/formats/print/geometry.ts';
import type { Highlight } from '../../core/search/ars/answer.ts';
import type { ArsView } from '../../worker/features/ars/ars.calls.ts';
import { tikzOf } from '../diagram/Diagram.tsx';
import { Figure } from '../diagram/Figure.tsx';
import { ShapeView } from '../diagram/ShapeView.tsx';
import { ARROWS } from '../diagram/arrow-keys.ts';
import { useFonts } from '../diagram/measure.ts';
import { rim, segment } from '../diagram/shapes.ts';
import styles from './ars.module.css';
import { drawArs } from './draw.ts';
import { PAPER } from './layout.ts';

/** What dragging from an element does. */
export type Tool = 'step' | 'second' | 'move';

/** The place of an element or of a step in the graph's lists. */
export type Picked = { readonly kind: 'element' | 'step'; readonly index: number };

export interface Editing {
  readonly tool: Tool;
  readonly picked: Picked | undefined;
  /** With `typing`, the focus goes on to its name or label. */
  pick(picked: Picked | undefined, typing?: boolean): void;
  add(at: Point): void;
  /** To an element, or to a new one at a point. */
  connect(from: number, to: number | Point): void;
  move(element: number, to: Point): void;
  remove(picked: Picked): void;
}

interface Props {
  readonly graph: ArsView;
  readonly points: readonly Point[];
  readonly highlight: Highlight;
  readonly controls: ReactNode;
  readonly caption: ReactNode;
  readonly editing?: Editing;
}

interface Drag {
  readonly from: number;
  readonly to: Point;
  readonly moving: boolean;
  /** The pointer has been outside the element, so this is no click. */
  readonly left: boolean;
  /** The picture holds still under the pointer. */
  readonly box: Box;
}

const REACH = 8;
const FAR = 5000;
/** How far an arrow key moves an element. */
const NUDGE = 21;

export function Canvas({ graph, points, highlight, controls, caption, editing }: Props): ReactNode {
  const fonts = useFonts();
  const [drag, setDrag] = useState<Drag>();
  const moved = drag?.moving && drag.left ? drag : undefined;
  const { elements, arrows, bands, notes } = useMemo(
    () => ({ ...drawArs(graph, moved ? points.with(moved.from, moved.to) : points, highlight), fonts }),
    [graph, points, highlight, moved, fonts],
  );
  const box = drag?.box ?? paperAround(boundsOf([...elements, ...arrows]), boundsOf(notes));
  const elementAt = ([x, y]: Point): number =>
    elements.findIndex(
      ({ at, width, height }) =>
        Math.abs(x - at[0]) < width / 2 + REACH && Math.abs(y - at[1]) < height / 2 + REACH,
    );
  const target = drag && !drag.moving && drag.left ? elementAt(drag.to) : undefined;

  function onPointerDown(event: PointerEvent<SVGGElement>, from: number): void {
    if (!editing || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({
      from,
      to: pointOf(event),
      moving: editing.tool === 'move' || event.shiftKey,
      left: false,
      box,
    });
  }

  function onPointerMove(event: PointerEvent<SVGGElement>): void {
    if (!drag) return;
    const to = pointOf(event);
    const away = drag.moving
      ? Math.hypot(to[0] - drag.to[0], to[1] - drag.to[1]) > 3
      : elementAt(to) !== drag.from;
    if (drag.left || away) setDrag({ ...drag, to, left: true });
  }

  function onPointerUp(): void {
    if (!drag || !editing) return;
    if (!drag.left) editing.pick({ kind: 'element', index: drag.from });
    else if (drag.moving) editing.move(drag.from, drag.to);
    else editing.connect(drag.from, target === -1 ? drag.to : target!);
    setDrag(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !(drag || editing?.picked)) return;
    setDrag(undefined);
    editing?.pick(undefined);
    event.stopPropagation();
  }

  /** Keys act on the shape that has the focus, which need not be the one picked. */
  function onShapeKey(event: KeyboardEvent, shape: Picked): void {
    if (!editing || event.ctrlKey || event.metaKey || event.altKey) return;
    const way = shape.kind === 'element' ? ARROWS.get(event.key) : undefined;
    if (way) {
      const [x, y] = points[shape.index];
      editing.move(shape.index, [x + way[0] * NUDGE, y + way[1] * NUDGE]);
    } else if (event.key === 'Enter') editing.pick(shape, true);
    else if (event.key === 'Delete' || event.key === 'Backspace') editing.remove(shape);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const isPicked = (kind: Picked['kind'], index: number): boolean =>
    editing?.picked?.kind === kind && editing.picked.index === index;
  return (
    <Figure
      name={editing ? 'Graph' : 'Part of a large graph'}
      description={`A graph of ${elements.length} elements and ${arrows.length} steps`}
      box={box}
      crop={boundsOf([...bands, ...arrows, ...notes, ...elements])}
      tikz={() => tikzOf([...bands, ...arrows, ...notes, ...elements])}
      controls={controls}
      caption={caption}
    >
      <g className={styles.graph} data-tool={editing?.tool} onKeyDown={onKeyDown}>
        <rect
          x={-FAR}
          y={-FAR}
          width={2 * FAR}
          height={2 * FAR}
          fill="none"
          pointerEvents="all"
          onClick={() => editing?.pick(undefined)}
          onDoubleClick={(event) => editing?.add(pointOf(event))}
        />
        <g pointerEvents="none">
          {bands.map((shape, i) => (
            <ShapeView key={i} shape={shape} />
          ))}
        </g>
        {arrows.map((shape, index) => {
          const { from, to, second, label } = graph.edges[index];
          const title = `${graph.elements[from]} ${second ? '∼' : '→'} ${graph.elements[to]}${label === undefined ? '' : `, labelled ${label}`}`;
          return (
            <g
              key={index}
              className={styles.step}

              data-witness={shape.tone === 'muted' ? undefined : shape.tone}
              data-picked={isPicked('step', index) || undefined}
              onKeyDownCapture={(event) => onShapeKey(event, { kind: 'step', index })}
            >
              <ShapeView
                shape={{ ...shape, title, pick: '' }}
                onPick={editing && (() => editing.pick({ kind: 'step', index }))}
              />
            </g>
          );
        })}
        <g pointerEvents="none">
          {notes.map((shape, i) => (
            <ShapeView key={i} shape={shape} />
          ))}
        </g>
        {elements.map((shape, index) => (
          <g
            key={graph.elements[index]}
            className={styles.element}
            data-drag={editing && ''}
            data-picked={isPicked('element', index) || target === index || undefined}
            onKeyDownCapture={(event) => onShapeKey(event, { kind: 'element', index })}
            onPointerDown={(event) => onPointerDown(event, index)}
            onPointerMove={onPointerMove}
            onPointerUp={onPointerUp}
            onPointerCancel={() => setDrag(undefined)}
          >
            <ShapeView
              shape={{ ...shape, pick: '' }}
              onPick={editing && (() => editing.pick({ kind: 'element', index }))}
            />
          </g>
        ))}
        {drag && target !== undefined && target !== drag.from && (
          <g pointerEvents="none">
            <ShapeView
              shape={segment(
                rim(elements[drag.from], drag.to),
                target < 0 ? drag.to : rim(elements[target], elements[drag.from].at),
                {
                  arrow: 'step',
                  tone: 'accent',
                  stroke: editing?.tool === 'second' ? 'dashed' : undefined,
                },
              )}
            />
          </g>
        )}
      </g>
    </Figure>
  );
}

function pointOf({ clientX, clientY, currentTarget }: MouseEvent<SVGGraphicsElement>): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()!.inverse());
  return [x, y];
}

/** Room for short notes is always left, so that the picture mostly keeps its size from one witness to the next. */
function paperAround(graph: Box, notes: Box): Box {
  const x = Math.min(graph.x - 16, notes.x, -PAPER.width / 2);
  const y = Math.min(graph.y - 12, notes.y, -PAPER.height / 2);
  const right = Math.max(graph.x + graph.width + 16, notes.x + notes.width, PAPER.width / 2);
  const bottom = Math.max(graph.y + graph.height + 12, notes.y + notes.height, PAPER.height / 2);
  return { x, y, width: right - x, height: bottom - y };
}
