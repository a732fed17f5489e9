import { CircleCheck, CircleDashed, CircleEqual, CirclePause, CircleX, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { PopupButton } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { usePage, useView } from '../common/store.ts';
import styles from './history.module.css';
import { VerdictDetails } from './VerdictDetails.tsx';

const ICONS = {
  complete: CircleCheck,
  'ground-complete': CircleCheck,
  limit: CircleCheck,
  saturated: CircleEqual,
  failed: CircleX,
  unfinished: CircleDashed,
  stopped: CirclePause,
  checking: LoaderCircle,
  running: LoaderCircle,
};

export function VerdictBox(): ReactNode {
  const { verdict, off } = useView((view) => view);
  const { status, summary, details } = verdict;
  const listsPairs = verdict.owed.length > 0 && !off.includes('peaks');
  const unread = usePage((page) => page.unread);
  const Icon = ICONS[status];
  return (
    <div className={styles.verdict} data-status={unread ? undefined : status}>
      <Icon aria-hidden />
      <p role="status" aria-label="Verdict" aria-live={status === 'running' ? 'off' : undefined}>
        {unread && <span className="muted">For the last readable text: </span>}
        <MessageView message={summary} />
      </p>
      {details.length > 0 && (
        <PopupButton
          name="About the verdict"
          button={{ className: 'button small', children: listsPairs ? 'Which?' : 'Why?' }}
        >
          {(close) => <VerdictDetails pairs={listsPairs} onLeave={close} />}
        </PopupButton>
      )}
    </div>
  );
}
