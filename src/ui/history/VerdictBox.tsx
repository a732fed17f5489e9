import { CircleCheck, CircleDashed, CircleEqual, CirclePause, CircleX, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { PopupButton } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { showOverlaps, useView } from '../common/store.ts';
import styles from './history.module.css';

const ICONS = {
  complete: CircleCheck,
  'ground-complete': CircleCheck,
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
  const owed = off.includes('peaks') ? [] : verdict.owed;
  const Icon = ICONS[status];
  return (
    <div className={styles.verdict} data-status={status}>
      <Icon aria-hidden />
      <p role="status" aria-label="Verdict" aria-live={status === 'running' ? 'off' : undefined}>
        <MessageView message={summary} />
      </p>
      {details.length > 0 && (
        <PopupButton
          name="About the verdict"
          button={{ className: 'button small', children: owed.length > 0 ? 'Which?' : 'Why?' }}
        >
          {({ close }) => (
            <>
              {details.map((detail, i) => (
                <p key={i}>
                  <MessageView message={detail} />
                </p>
              ))}
              {owed.length > 0 && (
                <>
                  <ul>
                    {owed.map((pair, i) => (
                      <li key={i}>
                        <MessageView message={pair} />
                      </li>
                    ))}
                  </ul>
                  <p>
                    <button
                      type="button"
                      className="link"
                      onClick={() => {
                        showOverlaps([]);
                        close();
                      }}
                    >
                      Show all peaks
                    </button>
                  </p>
                </>
              )}
            </>
          )}
        </PopupButton>
      )}
    </div>
  );
}
