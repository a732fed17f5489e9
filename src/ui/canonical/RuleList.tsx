import type { ReactNode } from 'react';
import type { RuleRows } from '../../worker/features/canonical/canonical.calls.ts';
import { TextLink } from '../common/Action.tsx';
import { MessageView, PairView } from '../common/Math.tsx';
import { lighting, select } from '../common/store.ts';
import styles from './canonical.module.css';

/** With `linked`, the items are those of the board, and pointing at one lights it there. */
export function RuleList({
  label,
  list,
  linked,
}: {
  label: string;
  list: RuleRows;
  linked: boolean;
}): ReactNode {
  const { rows, count } = list;
  return (
    <ul className={styles.rules} aria-label={label}>
      {rows.map(({ item, note, dropped }) => (
        <li key={item.id} data-dropped={dropped || undefined} {...(linked && lighting([item.id]))}>
          {linked ? (
            <TextLink
              className={styles.id}
              aria-label={`Select ${item.id} on the board`}
              onClick={() => select([item.id])}
            >
              {item.id}
            </TextLink>
          ) : (
            <span className={styles.id}>{item.id}</span>
          )}
          <span className={styles.pair}>
            <PairView {...item} />
          </span>
          {note && (
            <span className={styles.note}>
              {dropped && <strong>Dropped: </strong>}
              <MessageView message={note} />
            </span>
          )}
        </li>
      ))}
      {count > rows.length && (
        <li>
          <span className={styles.note}>and {(count - rows.length).toLocaleString('en')} more</span>
        </li>
      )}
    </ul>
  );
}
