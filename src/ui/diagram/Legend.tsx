import type { ReactNode } from 'react';
import type { ItemView } from '../../worker/features/board/item-view.ts';
import { PairView } from '../common/Math.tsx';
import { lighting } from '../common/store.ts';

/** The rules and equations that a picture uses. */
export function Legend({ items, marked }: { items: readonly ItemView[]; marked?: number }): ReactNode {
  return (
    <ul className="figure-legend" aria-label="In the picture">
      {items
        .toSorted((a, b) => a.id - b.id)
        .map((item) => (
          <li
            key={`${item.id} ${item.relation} ${item.left.text} ${item.right.text}`}
            aria-current={item.id === marked || undefined}
            {...lighting([item.id])}
          >
            <span>{item.id}</span> <PairView {...item} />
          </li>
        ))}
    </ul>
  );
}
