import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { PrintedFamily } from '../../core/analysis/families/print.ts';
import { openTab, usePage, useView } from '../common/store.ts';
import { ask, remote, stop } from '../common/worker.ts';
import { Formula } from './Formula.tsx';
import styles from './infinite.module.css';

const infinite = remote<typeof import('../../worker/api/infinite.ts')>('infinite');

/** Run is looked at when it has gone on for each of these many seconds. */
const LOOKS = [0.3, 2, 8];

/** Speaks up, whatever tab is open, when the rules fall into a family. */
export function Watch(): ReactNode {
  const { revision, opened, running, ruleCount, verdict } = useView((view) => view);
  const isOpen = usePage(({ tab }) => tab === 'infinite');
  const [found, setFound] = useState<{ family?: PrintedFamily; opened: number }>();
  const [dismissed, setDismissed] = useState<number>();
  const look = LOOKS.filter((seconds) => seconds <= (running?.at(-1)?.seconds ?? 0)).length;
  const isSuspect =
    dismissed !== opened &&
    (running ? look > 0 : ruleCount >= 3 && ['unfinished', 'stopped', 'checking'].includes(verdict.status));
  useEffect(() => {
    if (!isSuspect) return undefined;
    const controller = new AbortController();
    void ask(infinite.leadingFamily(), controller.signal).then((outcome) => {
      // A later look at a running search may find it too large to read.
      if (outcome?.ok && (outcome.value || look <= 1)) setFound({ family: outcome.value, opened });
    });
    return () => {
      controller.abort();
      if (look === 0) setFound(undefined);
    };
  }, [isSuspect, revision, look, opened]);
  if (!isSuspect || !found?.family || found.opened !== opened || (isOpen && !running)) return null;
  return (
    <aside className={styles.divergence} aria-label="This run seems infinite">
      <div>
        <p className="heading">Seems infinite: a conjecture</p>
        <Formula family={found.family} />
      </div>
      <button
        type="button"
        className="button"
        onClick={() => {
          if (running) stop();
          openTab('infinite');
        }}
      >
        {running ? 'Halt and explore' : 'Explore'}
      </button>
      <button
        type="button"
        className="button icon quiet"
        aria-label="Dismiss"
        onClick={() => setDismissed(opened)}
      >
        <X aria-hidden />
      </button>
    </aside>
  );
}
