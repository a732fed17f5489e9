import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import type { List } from '../../worker/features/board/board.calls.ts';
import { TextLink } from '../common/Action.tsx';
import { isStaged } from '../common/stage.ts';
import { select, usePage, usePreferences } from '../common/store.ts';
import { useMedia } from '../common/useMedia.ts';
import { useChosenText } from '../common/view-state.ts';
import { ask } from '../common/worker.ts';
import styles from './board.module.css';
import { board } from './calls.ts';
import { ItemRow } from './ItemRow.tsx';

/** Rows are fetched in pages of this many. */
export const PAGE = 10;

interface Props {
  readonly kind: 'equation' | 'rule';
  readonly label: string;
  readonly list: List;
  /** What stands in place of no rows. */
  readonly empty: string;
  readonly onWindow: (kind: 'equation' | 'rule', from: number, to: number) => void;
}

export function ItemList({ kind, label, list, empty, onWindow }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const { count, rows, focus } = list;
  const [unfolded, unfold] = useChosenText('members');
  // oxlint-disable-next-line react/incompatible-library -- nothing here is memoised by a compiler
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => 33,
    useFlushSync: false,
    overscan: rows.size === count ? count : 3,
  });
  const columns = useColumns(list);
  const visible = virtualizer.getVirtualItems();
  const first = Math.max(0, Math.floor((visible[0]?.index ?? 0) / PAGE - 0.5));
  const last = Math.max(first + 3, Math.ceil((visible.at(-1)?.index ?? 0) / PAGE + 0.25));
  useEffect(() => onWindow(kind, first * PAGE, last * PAGE), [onWindow, kind, first, last]);
  useEffect(() => {
    if (focus >= 0) virtualizer.scrollToIndex(focus);
  }, [virtualizer, focus, count]);
  const active = usePage((page) => [...rows.values()].find(({ id }) => id === page.selection.at(-1))?.id);

  async function onKeyDown(event: KeyboardEvent): Promise<void> {
    const all = event.key === 'a' && (event.ctrlKey || event.metaKey);
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step && !all) return;
    event.preventDefault();
    const outcome = await ask(board.ids(kind, Boolean(unfolded)));
    if (!outcome?.ok) return;
    const ids = outcome.value;
    if (!step) return select(ids);
    const { selection } = usePage.getState();
    const at = ids.indexOf(selection.at(-1) ?? -1);
    const index = at < 0 ? (step > 0 ? 0 : ids.length - 1) : Math.max(0, Math.min(ids.length - 1, at + step));
    select(event.shiftKey ? [...selection.filter((id) => id !== ids[index]), ids[index]] : [ids[index]]);
    virtualizer.scrollToIndex(index);
  }

  return (
    <div className={styles.list} data-kind={kind} data-long={count > 3 || undefined}>
      <h2 className="heading">
        {label} <span>{count.toLocaleString('en')}</span>
        {list.folds && (
          <TextLink className={styles.fold} data-controls onClick={() => unfold(unfolded ? '' : 'yes')}>
            {unfolded ? 'Fold' : 'Unfold'} {list.folds}
          </TextLink>
        )}
      </h2>
      <div
        ref={scroller}
        role="grid"
        aria-label={label}
        aria-multiselectable
        aria-rowcount={count}
        aria-activedescendant={active === undefined ? undefined : `item-${active}`}
        tabIndex={count > 0 ? 0 : -1}
        onKeyDown={(event) => void onKeyDown(event)}
      >
        {columns ? (
          <div
            role="presentation"
            className={styles.columns}
            style={{ gridTemplateRows: `repeat(${Math.ceil(count / 2)}, auto)` }}
          >
            {[...rows].map(([index, row]) => (
              <ItemRow key={row.id} row={row} index={index} />
            ))}
          </div>
        ) : (
          <div role="presentation" style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
            {visible.map(({ index, start }) => {
              const row = rows.get(index);
              return (
                row && (
                  <ItemRow
                    key={`${index} ${row.id}`}
                    row={row}
                    index={index}
                    top={start}
                    measure={virtualizer.measureElement}
                  />
                )
              );
            })}
          </div>
        )}
      </div>
      {count === 0 && <p className={styles.empty}>{empty}</p>}
    </div>
  );
}

/** A column in large type holds about so many rows, of so many characters. */
const COLUMN = { rows: 6, characters: 30 };

/** In large type, a list that is a little too long stands in two columns, so that a class sees all of it. */
function useColumns({ count, rows }: List): boolean {
  const staged = usePage((page) => isStaged(page));
  const large = usePreferences(({ largeType }) => largeType) && !staged;
  const wide = useMedia('(min-aspect-ratio: 5 / 4) and (min-width: 1001px)');
  return (
    large &&
    wide &&
    COLUMN.rows < count &&
    count <= 3 * COLUMN.rows &&
    [...rows.values()].every(({ left, right }) => left.text.length + right.text.length <= COLUMN.characters)
  );
}
