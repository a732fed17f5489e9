import type { ReactNode } from 'react';
import type { Way } from '../../core/search/infinite/candidates.ts';
import type { WayView } from '../../worker/features/infinite/ways-out.calls.ts';
import { Action } from '../common/Action.tsx';
import { MessageView } from '../common/Math.tsx';
import { FailureView } from '../common/controls.tsx';
import { usePreferences } from '../common/store.ts';
import { act, type Query, remote, useQuery } from '../common/worker.ts';
import { infinite } from './calls.ts';
import styles from './infinite.module.css';

const api = remote<typeof import('../../worker/features/infinite/ways-out.calls.ts')>('ways-out');

interface Trial {
  readonly name: string;
  readonly idea: string;
  readonly answer: Query<WayView>;
}

function useWay(way: Way, name: string, idea: string, wanted: boolean): Trial {
  return { name, idea, answer: useQuery(wanted ? api.tryOut(way) : undefined) };
}

/** Tries all ways side by side, in the worker's spare time. */
export function useWays(wanted: boolean): Trial[] {
  return [
    useWay(
      'generator',
      'New generators',
      'A name for a part that keeps recurring can make the system finite.',
      wanted,
    ),
    useWay('order', 'Another order', 'Rules that are turned round overlap differently.', wanted),
    useWay(
      'ordered',
      'Ordered completion',
      'KBo keeps equations that cannot be oriented, and asks only for ground confluence.',
      wanted,
    ),
  ];
}

export function WaysOut({ ways }: { ways: readonly Trial[] }): ReactNode {
  const cause = useQuery(infinite.cause()).data;
  return (
    <>
      {cause && <MessageView as="p" message={cause} />}
      {ways.map((trial) => (
        <WayCard key={trial.name} {...trial} />
      ))}
      <p className="muted">Only a few short runs are tried, so a way may exist where none was found.</p>
    </>
  );
}

function WayCard({ name, idea, answer: { data, error, pending } }: Trial): ReactNode {
  const { maxRules, maxSeconds } = usePreferences();
  const found = pending ? undefined : data?.found;
  return (
    <section className={styles.way} aria-label={name} data-found={found && ''}>
      <header>
        <h3>{name}</h3>
        {found && (
          <Action
            className="primary"
            data-controls
            onClick={() => void act(api.take(found.candidate, { maxRules, maxSeconds }))}
          >
            Apply
          </Action>
        )}
      </header>
      {!found && <p>{idea}</p>}
      {error && <FailureView failure={error} />}
      <p className={found ? undefined : 'muted'}>
        {pending ? 'Trying…' : data && <MessageView message={data.text} />}
      </p>
      {found && (
        <ul>
          {found.items.map((item, i) => (
            <MessageView key={i} as="li" message={item} />
          ))}
          {found.more > 0 && <li className={styles.conjectureNote}>and {found.more} more</li>}
        </ul>
      )}
      {found?.caveat && <MessageView as="p" className="muted" message={found.caveat} />}
    </section>
  );
}
