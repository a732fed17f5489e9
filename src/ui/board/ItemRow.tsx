import { ArrowLeft, ArrowRight } from 'lucide-react';
import { type DragEvent, memo, type MouseEvent, type PointerEvent, type ReactNode, useState } from 'react';
import type { Side } from '../../core/kernel/inference.ts';
import type { BoardRow } from '../../worker/features/board/board.calls.ts';
import { Action } from '../common/Action.tsx';
import { TermView } from '../common/Math.tsx';
import { hover, select, usePage, usePreferences } from '../common/store.ts';
import { showOverlaps } from '../common/view-state.ts';
import { act } from '../common/worker.ts';
import { FamilyFormula } from '../infinite/FamilyFormula.tsx';
import styles from './board.module.css';
import { orienting } from './calls.ts';
import { choose, type Pointed, usePointed } from './state.ts';

const DRAGGED = 'application/x-valley-item';

const ARROWS = [
  { label: 'Left to right', Icon: ArrowRight, reversed: false },
  { label: 'Right to left', Icon: ArrowLeft, reversed: true },
];

interface Props {
  readonly row: BoardRow;
  readonly index: number;
  /** For a row that its list places. */
  readonly top?: number;
  readonly measure?: (element: HTMLElement | null) => void;
}

/** Every reply makes new rows, most of which say the same as before. */
export const ItemRow = memo(
  RowView,
  (a, b) =>
    a.index === b.index &&
    a.top === b.top &&
    (a.row === b.row || JSON.stringify(a.row) === JSON.stringify(b.row)),
);

function RowView({ row, index, top, measure }: Props): ReactNode {
  const { id, kind } = row;
  const selected = usePage((page) => page.selection.includes(id));
  const lit = usePage(
    ({ hovered, view }) =>
      hovered.includes(id) || (view?.notice?.tone === 'hint' && view.notice.items.includes(id)),
  );
  const pointed = usePointed(({ subterm }) => (subterm?.item === id ? subterm : undefined));
  const [dropping, setDropping] = useState(false);

  function subtermUnder({ target }: MouseEvent): Pointed | undefined {
    const token = (target as Element).closest<HTMLElement>('[data-node]');
    const side = token?.closest<HTMLElement>('[data-side]')?.dataset.side as Side | undefined;
    if (!token || !side) return undefined;
    const { left, bottom } = token.getBoundingClientRect();
    return {
      item: id,
      side,
      node: Number(token.dataset.node),
      end: Number(token.dataset.end),
      x: left,
      y: bottom,
    };
  }

  function onClick(event: MouseEvent): void {
    const { selection } = usePage.getState();
    const subterm = subtermUnder(event);
    if (event.shiftKey || event.ctrlKey || event.metaKey)
      return select(selected ? selection.filter((other) => other !== id) : [...selection, id]);
    select([id]);
    choose(selected && subterm ? { item: id, side: subterm.side, node: subterm.node } : undefined);
  }

  function onDrop(event: DragEvent): void {
    setDropping(false);
    const dragged = event.dataTransfer.getData(DRAGGED);
    if (!dragged) return;
    event.preventDefault();
    showOverlaps([Number(dragged), id]);
  }

  const orient =
    (reversed: boolean) =>
    (event: MouseEvent): void => {
      event.stopPropagation();
      void act(orienting.orientAs(id, reversed, usePreferences.getState().grain)).then(
        ({ ok }) => ok && select([]),
      );
    };

  const side = (which: Side): ReactNode =>
    row.polynomials?.[Number(which === 'right')] ?? (
      <span data-side={which}>
        <TermView term={row[which]} lit={pointed?.side === which ? pointed : undefined} />
      </span>
    );

  return (
    <div
      ref={measure}
      id={`item-${id}`}
      role="row"
      className={styles.row}
      style={
        top === undefined
          ? undefined
          : { position: 'absolute', inset: '0 0 auto', transform: `translateY(${top}px)` }
      }
      data-index={index}
      data-fresh={row.fresh || undefined}
      data-lit={lit || undefined}
      data-dropping={dropping || undefined}
      aria-rowindex={index + 1}
      aria-selected={selected}
      draggable
      onClick={onClick}
      onPointerEnter={() => hover([id])}
      onPointerOver={(event: PointerEvent) =>
        event.pointerType === 'mouse' && usePointed.setState({ subterm: subtermUnder(event) })
      }
      onPointerLeave={() => {
        hover([]);
        usePointed.setState({ subterm: undefined });
      }}
      onDragStart={(event) => {
        usePointed.setState({ subterm: undefined });
        event.dataTransfer.setData(DRAGGED, String(id));
      }}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes(DRAGGED)) return;
        event.preventDefault();
        setDropping(true);
      }}
      onDragLeave={() => setDropping(false)}
      onDrop={onDrop}
    >
      <span role="rowheader" className={styles.number}>
        {id}
      </span>
      <span role="gridcell" className={`math ${styles.pair}`}>
        {row.family ? (
          <FamilyFormula family={row.family} />
        ) : row.theory ? (
          <span className={styles.theory}>{row.theory}</span>
        ) : (
          <>
            {side('left')} <span className="relation">{kind === 'rule' ? '→' : '≈'}</span> {side('right')}
          </>
        )}
      </span>
      <span role="gridcell" className={styles.aside}>
        {kind === 'equation' && (
          <span className={styles.arrows}>
            {ARROWS.map(({ label, Icon, reversed }) => (
              <Action
                key={label}
                className="small"
                tabIndex={-1}
                aria-label={label}
                title={`Orient from ${label.toLowerCase()}`}
                onClick={orient(reversed)}
              >
                <Icon aria-hidden />
              </Action>
            ))}
          </span>
        )}
        <span className={styles.origin}>{row.origin}</span>
      </span>
    </div>
  );
}
