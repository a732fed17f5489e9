import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef } from 'react';
import type { PeakKey } from '../../core/explain/peaks/overlaps.ts';
import type { Listing, PeakRow } from '../../worker/features/peaks/peaks.calls.ts';
import { PairView } from '../common/Math.tsx';
import { lighting, usePage, usePreferences } from '../common/store.ts';
import { ask, useQuery } from '../common/worker.ts';
import { PeakBadge } from './PeakBadge.tsx';
import styles from './peaks.module.css';
import { peaks } from './state.ts';

interface Props {
  readonly listing: Listing;
  readonly count: number;
  readonly selected: number | undefined;
  /** `settled`: by a click or Enter, not on the way through the list. */
  readonly onSelect: (key: PeakKey, settled: boolean) => void;
  /** What Enter does instead. */
  readonly onEnter?: (key: PeakKey) => void;
  /** The most rows in sight. */
  readonly rows: number;
}

const ROW_REM = 1.8;
/** Rows are fetched in blocks, so that a little scrolling asks for nothing. */
const BLOCK = 20;

/** Only the rows in sight exist, in the page and as printed terms. */
export function PeakList({ listing, count, selected, onSelect, onEnter, rows }: Props): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const largeType = usePreferences((preferences) => preferences.largeType);
  const height = Math.round(ROW_REM * parseFloat(getComputedStyle(document.documentElement).fontSize));
  // oxlint-disable-next-line react/incompatible-library -- nothing here is memoised by a compiler
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 4,
  });
  const visible = virtualizer.getVirtualItems();
  const from = Math.floor((visible[0]?.index ?? 0) / BLOCK) * BLOCK;
  const { data, outdated } = useQuery(peaks.rows(listing, from, Math.min(count, from + 2 * BLOCK)));

  useEffect(() => virtualizer.measure(), [virtualizer, height, largeType]);
  useEffect(() => {
    if (selected !== undefined) virtualizer.scrollToIndex(selected);
  }, [virtualizer, selected]);

  const summoned = usePage((page) => page.peaksSummoned);
  useEffect(() => {
    if (!summoned || !onEnter) return;
    scroller.current?.focus({ preventScroll: true });
    usePage.setState({ peaksSummoned: false });
  }, [summoned, onEnter]);

  async function onKeyDown(event: KeyboardEvent): Promise<void> {
    const at = selected ?? 0;
    const moves = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      Home: 0,
      End: count,
      Enter: at,
    };
    const index = new Map(Object.entries(moves)).get(event.key);
    if (index === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    const target = Math.max(0, Math.min(count - 1, index));
    const outcome = await ask(peaks.rows(listing, target, target + 1));
    const key = outcome?.ok ? outcome.value.rows.at(0)?.key : undefined;
    if (!key) return;
    if (event.key !== 'Enter' || !onEnter) return onSelect(key, event.key === 'Enter');

    onEnter(key);
  }

  return (
    <div
      ref={scroller}
      className={styles.list}
      style={{ maxHeight: rows * height }}
      role="listbox"
      aria-label="Critical peaks"
      aria-activedescendant={
        visible.some(({ index }) => index === selected) ? `${id}-${selected}` : undefined
      }
      tabIndex={0}
      onKeyDown={(event) => void onKeyDown(event)}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {visible.map(({ index, start }) => {
          const row = outdated ? undefined : data?.rows[index - data.from];
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              className={styles.row}
              style={{ height, transform: `translateY(${start}px)` }}
              role="option"
              aria-selected={index === selected}
              aria-posinset={index + 1}
              aria-setsize={count}
              onClick={() => row && onSelect(row.key, true)}
              {...lighting(row ? [Math.abs(row.key.inner), Math.abs(row.key.outer)] : [])}
            >
              {row ? <RowContent row={row} /> : <span className="muted">…</span>}
            </div>
          );
        })}
      </div>
    </div>
  );
}

function RowContent({ row: { key, at, left, right, facts } }: { row: PeakRow }): ReactNode {
  return (
    <>
      <span className={styles.rules}>
        {Math.abs(key.inner) || 'AC'} in {Math.abs(key.outer) || 'AC'} at {at}
      </span>
      <span className={styles.pair} title={`${left.text} ≈ ${right.text}`}>
        <PairView left={left} relation="≈" right={right} />
      </span>
      <PeakBadge facts={facts} />
    </>
  );
}
