import type { ReactNode } from 'react';
import { remote } from '../../worker/session/protocol.ts';
import { TextLink } from '../common/Action.tsx';
import { FailureView } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { openTab, usePage } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import { askWhether } from '../prove/state.ts';
import styles from './board.module.css';

const api = remote<typeof import('../../worker/features/board/goals.calls.ts')>('goals');

const MAX_SHOWN = 2;
const STATES = { proved: 'Proved', disproved: 'Disproved', inductive: 'Does not follow', unknown: 'Open' };
const WAYS = {
  proved: 'Show the proof',
  disproved: 'Show why',
  inductive: 'May hold by induction',
  unknown: 'Search for a proof',
};

/** What the rules on the board say of the problem's goals. */
export default function Goals(): ReactNode {
  const { data, error, pending } = useQuery(api.states(MAX_SHOWN));
  // Prove searches further, and may know more than the rules do.
  const isBesideProve = usePage(({ tab }) => tab === 'prove');
  return (
    <section className={styles.goals} aria-label="Goal" aria-busy={pending}>
      {error && <FailureView failure={error} />}
      {data?.goals.map(({ text, goal, answer }, i) => (
        <p key={i}>
          <span className="heading">Goal</span>
          <MessageView as="span" className={styles.goal} message={goal} />
          <b data-answer={answer === 'unknown' ? undefined : answer}>
            {STATES[answer]}
            {answer === 'unknown' && isBesideProve && ' on the board'}
          </b>
          <TextLink
            data-controls
            onClick={() => {
              openTab('prove');
              askWhether(text);
            }}
          >
            {WAYS[answer]}
          </TextLink>
        </p>
      ))}
      {data?.more && <TextLink onClick={() => openTab('prove')}>The other goals</TextLink>}
    </section>
  );
}
